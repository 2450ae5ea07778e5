// Pressing a button blurs a field. If the page moved before the release, the click would miss.
import { listen, reportingErrors } from "./tree.js";

/** A menu or a drag can take the release away, and then one of the others follows. */
const ENDS = ["mouseup", "dragstart", "contextmenu", "keydown", "mousemove"];

let waiting: (() => void)[] | undefined;

export function notePress(event: Event): void {
  const { view, button } = event as MouseEvent; // It is a `mousedown`.
  const target = event.composedPath()[0] as Element;
  // A drop-down opens at the press.
  if (waiting || button || !view || !event.isTrusted || target.localName === "select") return;
  waiting = [];
  const stops = ENDS.map((type) => listen(view, type, end, true));
  // The click's target has been chosen by the time of the release.
  function end(last: Event): void {
    if (last.type === "mousemove" && (last as MouseEvent).buttons) return; // By the type.
    const jobs = waiting ?? [];
    waiting = undefined;
    for (const job of [...stops, ...jobs]) reportingErrors(job);
  }
}

/** Runs a job that may move the page: now, or when the mouse button has been released. */
export function afterPress(job: () => void): void {
  if (waiting) waiting.push(job);
  else job();
}
