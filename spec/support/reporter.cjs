// Mocha's dots, and then each reason for which specs were left out, with their number.
const { reporters, Runner } = require("mocha");
const { engine, REASON_MARK } = require("./engine.js");

const { EVENT_TEST_PENDING, EVENT_RUN_END } = Runner.constants;

module.exports = class extends reporters.Dot {
  constructor(runner, options) {
    super(runner, options);
    const counts = new Map();
    runner.on(EVENT_TEST_PENDING, ({ title }) => {
      const [, reason = "No reason is given."] = title.split(REASON_MARK);
      counts.set(reason, (counts.get(reason) ?? 0) + 1);
    });
    runner.once(EVENT_RUN_END, () => {
      const { passes, failures, pending } = this.stats;
      for (const [reason, count] of counts) console.log(`  Left out ${count}: ${reason}`);
      console.log(
        `${engine === "none" ? "node" : engine}: ${passes} passed, ${failures} failed, ${pending} skipped\n`,
      );
    });
  }
};
