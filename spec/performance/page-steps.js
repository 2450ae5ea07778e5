/* global Model, job, root */
// A step is a call, a turn of a loop or a branch taken in the library, as V8's coverage counts them.
import { expect } from "chai";
import { openPage } from "../support/browser.js";

/** `prepare(options)` runs in the page and returns the job to count. The job returns what is to equal `n`. */
export async function stepsOf(prepare, n, options) {
  // The optimiser would inline calls, which are then not counted.
  const page = await openPage(`<div id="root"></div>`, { jsFlags: "--no-opt --no-maglev" });
  const profiler = await page.context().newCDPSession(page);
  await profiler.send("Profiler.enable");
  await profiler.send("Profiler.startPreciseCoverage", { callCount: true, detailed: true });
  // Loops are counted only in code that is compiled afterwards.
  await page.reload();
  await page.evaluate((n) => {
    Object.assign(window, Rasher);
    window.times = (each) => Array.from({ length: n }, (_, i) => each(i));
    window.itemsOf = (size) => window.times((id) => ({ id, size }));
    window.m = Model({ items: window.itemsOf("s") });
    window.radios = (name, binding = "") =>
      ["s", "m"].map((size) => `<input type="radio" name="${name}" value="${size}" ${binding}>`).join("");
    window.count = (selector) => root.querySelectorAll(selector).length;
  }, n);
  await (await page.evaluateHandle(prepare, options)).evaluate((job) => void (window.job = job));

  await profiler.send("Profiler.takePreciseCoverage");
  expect(await page.evaluate(() => job())).to.equal(n);
  const { result } = await profiler.send("Profiler.takePreciseCoverage");
  const { functions } = result.find(({ url }) => url.endsWith("/rasher.js"));
  return functions.flatMap(({ ranges }) => ranges).reduce((steps, { count }) => steps + count, 0);
}
