const SUBMITS = "[type=submit],[type=image],button:not([type])";

/** Cancels the second click of a double click, and the repeats of a held Enter: a quick submit is over by then. */
export function refuseRepeatedSubmit(event: Event): void {
  const { detail = 0, key, repeat } = event as Partial<KeyboardEvent>; // A click has only the first.
  const selector = key === "Enter" && repeat ? `input,select,${SUBMITS}` : detail > 1 && SUBMITS;
  if (selector && Element.prototype.closest.call(event.target, selector)) event.preventDefault();
}
