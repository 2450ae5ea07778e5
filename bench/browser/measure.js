import { mkdir, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { median } from "../sampling.js";

const warmUpRounds = 2;

async function openPage(browser, url, library, workload) {
  const page = await browser.newPage();
  const errors = [];
  page.on("pageerror", (error) => errors.push(error));
  const blame = (cause) => {
    throw new Error(`${library.name} fails at "${workload.title}": ${cause.message}`, { cause });
  };
  await page.goto(url);
  for (const script of library.scripts) await page.addScriptTag({ url: script });
  const sampler = await page
    .evaluateHandle(
      async (ids) => (await import("/bench/browser/page/sampler.js")).createSampler(...ids),
      [library.id, workload.id],
    )
    .catch(blame);

  async function sample() {
    const times = await sampler.evaluate((takeSample) => takeSample()).catch(blame);
    if (errors.length > 0) blame(errors[0]);
    return times;
  }
  return { library, page, sample, samples: [] };
}

/** Gives the function that stops profiling and writes the file. */
async function startProfile({ page, library }, workload, folder) {
  const session = await page.context().newCDPSession(page);
  await session.send("Profiler.enable");
  await session.send("Profiler.setSamplingInterval", { interval: 200 });
  await session.send("Profiler.start");
  return async () => {
    const { profile } = await session.send("Profiler.stop");
    await mkdir(folder, { recursive: true });
    await writeFile(join(folder, `${library.id}-${workload.id}.cpuprofile`), JSON.stringify(profile));
  };
}

/** Each library has a page and a process of its own. They take turns, so a busy moment costs them all alike. */
export async function measure(browser, url, workload, { libraries, rounds, profile }) {
  const runs = [];
  for (const library of libraries.filter((each) => each.validates || !workload.validates))
    runs.push(await openPage(browser, url, library, workload));

  for (let round = 0; round < warmUpRounds; round++) for (const run of runs) await run.sample();
  const profiles = profile ? await Promise.all(runs.map((run) => startProfile(run, workload, profile))) : [];
  for (let round = 0; round < rounds; round++) {
    for (const run of round % 2 ? runs.toReversed() : runs) run.samples.push(await run.sample());
  }
  for (const finish of profiles) await finish();
  for (const { page } of runs) await page.close();

  return runs.map(({ library, samples }) => ({
    library,
    script: median(samples.map(({ script }) => script)),
    withLayout: median(samples.map(({ withLayout }) => withLayout)),
  }));
}
