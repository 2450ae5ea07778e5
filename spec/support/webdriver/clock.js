// Playwright's clock, on @sinonjs/fake-timers.
import { bundled } from "./scripts.js";

const toFake = `setTimeout clearTimeout setInterval clearInterval Date performance requestAnimationFrame
  cancelAnimationFrame`.split(/\s+/);

function install(options) {
  window.harness.clock = window.FakeTimers.install({ ...options, shouldClearNativeTimers: true });
}

export function clockOf(page) {
  let next;

  /** The page's next document starts at this one's time. */
  async function carryOver(isRunning) {
    const now = await page.evaluate(() => Date.now());
    next?.remove();
    next = page.atStart(`(${install})(${JSON.stringify({ now, toFake, shouldAdvanceTime: isRunning })})`);
  }

  let isRunning = true;
  return {
    async install({ time = Date.now() } = {}) {
      const library = await bundled("fakeTimers");
      page.atStart(library);
      await page.evaluate(library);
      await page.evaluate(install, { now: new Date(time).getTime(), toFake, shouldAdvanceTime: true });
      await carryOver(isRunning);
    },
    async pauseAt(time) {
      await page.evaluate((time) => {
        const { clock } = window.harness;
        clock.setTickMode({ mode: "manual" });
        clock.jump(time - clock.now);
      }, new Date(time).getTime());
      await carryOver((isRunning = false));
    },
    async runFor(milliseconds) {
      await page.evaluate((milliseconds) => window.harness.clock.tickAsync(milliseconds), milliseconds);
      await carryOver(isRunning);
    },
  };
}
