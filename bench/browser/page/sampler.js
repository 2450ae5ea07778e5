/* global crossOriginIsolated, document, requestAnimationFrame */
import { workloads } from "./workloads.js";

const warmUpMs = 1000;

const layOut = () => document.body.getBoundingClientRect();
const painted = () => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));

/** Gives the function that takes one sample: the mean times of a step, in nanoseconds. */
export async function createSampler(libraryId, workloadId) {
  if (!crossOriginIsolated) throw new Error("The page is not isolated, so its clock is too coarse.");
  const library = await import(`./libraries/${libraryId}.js`);
  const { start, steps } = workloads.find(({ id }) => id === workloadId);
  const { prepare, check } = await start(library, document.querySelector("main"));
  let step = 0;

  async function stepUntimed() {
    (await prepare(++step))();
    await library.flush?.();
  }

  // Without layout, so that even the quickest operation is repeated until its code has been optimised.
  for (const end = performance.now() + warmUpMs; performance.now() < end;) {
    await stepUntimed();
    // A check leads some libraries down other paths. Met first in a sample, those would discard the optimised code.
    if (Number.isInteger(Math.log2(step))) check();
  }

  return async () => {
    let script = 0;
    let withLayout = 0;
    for (let left = steps; left > 0; left--) {
      const act = await prepare(++step);
      layOut();
      const began = performance.now();
      act();
      if (library.flush) await library.flush();
      script += performance.now() - began;
      layOut();
      withLayout += performance.now() - began;
    }
    // At once, so that work which a library has put off fails the check rather than escaping the clock.
    check();
    // Painting would compete with the next library's sample.
    await painted();
    return { script: (script / steps) * 1e6, withLayout: (withLayout / steps) * 1e6 };
  };
}
