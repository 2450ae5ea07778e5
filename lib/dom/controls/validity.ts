import { matches } from "./tree.js";

const NOT_VALIDATED =
  ":disabled,fieldset:disabled :not(legend *),[disabled],[readonly],[contenteditable=false]";

/** Whether the browser validates a control, or would if it were a native one. */
export function isValidated(control: Element): boolean {
  const { willValidate, disabled } = control as Partial<HTMLInputElement>; // Others may lack them.
  return willValidate ?? !(disabled === true || matches(control, NOT_VALIDATED));
}

/** What is wrong with a control, or "". `problem` is its binding's. */
export function errorOf(control: Element, problem = ""): string {
  if (!isValidated(control)) return "";
  try {
    // A custom element may keep its message to itself.
    const { validationMessage } = control as Partial<HTMLInputElement>; // As above.
    return (
      problem ||
      validationMessage ||
      (matches(control, ":invalid:not(form)") ? "This value is not valid." : "")
    );
  } catch {
    // It may also ask an inner input that it has yet to render.
    return problem;
  }
}

/** Has one of Lit's elements, such as Shoelace's, render what it was given, since its validity may lag until then. */
export function renderNow(element: Element): void {
  const lit = element as { hasUpdated?: boolean; performUpdate?(): void }; // Others lack them.
  if (lit.hasUpdated) lit.performUpdate?.();
}

/** Runs a job when a custom element has had the time to render what it was given. */
export function afterRendering(element: Element, job: () => void): void {
  // Lit's elements, and so Shoelace's and Material's, say when.
  void Promise.resolve(Reflect.get(element, "updateComplete")).then(job, job);
  requestAnimationFrame(job);
}
