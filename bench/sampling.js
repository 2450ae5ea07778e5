const warmUpMs = 300;
const samplingMs = 600;
// Long enough to dwarf the clock's cost and to take in its share of minor garbage collections.
const sampleMs = 15;
const fewestSamples = 3;

export function median(values) {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

/**
 * Times `run`, then checks what it did. Gives the median time of a step, in nanoseconds. With `isAsync` each step is
 * awaited. After every `period` steps, `rewind` runs off the clock.
 */
export async function measureTime({ run, check, isAsync, period = Infinity, rewind }) {
  let steps = 0;

  function timeAtOnce(count) {
    const start = performance.now();
    for (let left = count; left > 0; left--) run(++steps);
    return performance.now() - start;
  }

  async function timeInTurn(count) {
    const start = performance.now();
    for (let left = count; left > 0; left--) await run(++steps);
    return performance.now() - start;
  }

  async function timePerStep(count) {
    const end = steps + count;
    let time = 0;
    while (steps < end) {
      time += await (isAsync ? timeInTurn : timeAtOnce)(Math.min(end - steps, period - (steps % period)));
      if (steps % period === 0) await rewind();
    }
    return time / count;
  }

  globalThis.gc();
  let count = 1;
  const warmUpEnd = performance.now() + warmUpMs;
  while (performance.now() < warmUpEnd)
    count = Math.min(2 * count, Math.ceil(sampleMs / (await timePerStep(count))));

  const samples = [];
  const samplingEnd = performance.now() + samplingMs;
  while (samples.length < fewestSamples || performance.now() < samplingEnd)
    samples.push(await timePerStep(count));

  await check(steps);
  return { value: median(samples) * 1e6 };
}
