// The engine that this run's pages open in, and how a spec says that it cannot apply to one.
import { Runnable } from "mocha";

const engines = ["chromium", "firefox", "webkit", "none"];

/** From RASHER_ENGINE. With `none`, a spec that opens a page is left out. */
export const engine = process.env.RASHER_ENGINE || "chromium";

if (!engines.includes(engine)) {
  throw new Error(`RASHER_ENGINE is "${engine}", but must be one of: ${engines.join(", ")}.`);
}

/** Stands between the title of a spec that was left out and the reason. */
export const REASON_MARK = " # left out: ";

// Mocha hands a spec or hook to itself only as `this`, which arrow functions and their helpers lack.
let running;
const { run } = Runnable.prototype;
Runnable.prototype.run = function (done) {
  running = this;
  return run.call(this, done);
};

/** Ends the running spec if `reasons` has one for this engine. The run counts it, and prints the reason. */
export function skipIn(reasons) {
  const reason = reasons[engine];
  if (!reason) return;
  const spec = running.type === "test" ? running : running.ctx.currentTest;
  spec.title += REASON_MARK + reason;
  running.skip();
}

export function needsChromium(reason) {
  skipIn({ firefox: reason, webkit: reason });
}

export function needsPhoneWidth() {
  skipIn({ webkit: "WebKitGTK's window cannot be as narrow as a phone." });
}

/** The keys for a date or a time, given with its separators. Only WebKit waits for those to go to the next part. */
export function segments(text) {
  return engine === "webkit" ? text : text.replace(/[/: ]/g, "");
}
