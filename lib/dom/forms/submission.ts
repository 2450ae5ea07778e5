import type { Form } from "../../form/types.js";
import { guardSubmit } from "../controls/page-events.js";
import { setAttribute } from "../controls/set-attribute.js";
import { afterDispatch, findAll, isForm, listen } from "../controls/tree.js";
import { beginDialogSubmit } from "./dialog-method.js";
import { executeForUser } from "./execute-command.js";
import { refuseRepeatedSubmit } from "./repeated-submit.js";

/** Takes over the submit and the reset of the forms in a container. */
export class Submission {
  private readonly forms: HTMLFormElement[];
  private readonly cleanups: (() => void)[];
  /** Ends the submit that the user has begun. */
  private finish: ((succeeded: boolean) => void) | undefined;
  private isHandingOn = false;

  /** With `isNative`, a submit that has succeeded goes on to the page and the browser. */
  constructor(
    container: HTMLElement,
    private readonly form: Form<unknown, unknown>,
    private readonly isNative: boolean,
  ) {
    const onSubmit = (event: Event): void => this.submit(event as SubmitEvent); // By its type.
    this.forms = [container, ...findAll(container, "form")].filter(isForm);
    this.cleanups = [
      // The browser's own bubbles would stop the submit before the form could show its errors.
      ...this.forms.map((element) => setAttribute(element, "novalidate", "")),
      ...(isNative ? this.forms.map((element) => guardSubmit(element, onSubmit)) : []),
      listen(container, "submit", onSubmit, isNative),
      listen(container, "reset", (event) => {
        if (event.defaultPrevented) return;
        event.preventDefault();
        form.reset();
      }),
      this.refuseRepeats(container),
    ];
  }

  /** For the container, and for an element outside it that its `form` attribute attaches. */
  refuseRepeats(element: Element): () => void {
    const stops = ["click", "keydown"].map((type) => listen(element, type, refuseRepeatedSubmit));
    return () => stops.forEach((stop) => stop());
  }

  afterSubmit(succeeded: boolean): void {
    const { finish, forms } = this;
    this.finish = undefined;
    if (finish) finish(succeeded);
    else if (succeeded && this.isNative && forms[0]) this.handOn(forms[0], null);
  }

  release(): void {
    this.finish?.(false);
    for (const cleanup of this.cleanups.splice(0)) cleanup();
  }

  private submit(event: SubmitEvent): void {
    const { submitter } = event;
    const element = event.target as HTMLFormElement; // Only forms fire it.
    // What has been typed during `onSubmit` would be posted too. It has been read by now, and has to pass as well.
    if (this.isHandingOn && this.form.valid.get()) return;
    // A button with `formnovalidate` asks for what `form.submit` never does, so it is left to the browser.
    if (event.defaultPrevented || submitter?.hasAttribute("formnovalidate")) return;
    event.preventDefault();
    if (this.isNative) event.stopImmediatePropagation();
    if (!this.form.submit.canExecute.get()) return;
    // A browser ignores a submit that is asked for during another.
    this.finish = this.isNative
      ? (succeeded) => void (succeeded && afterDispatch(event, () => this.handOn(element, submitter)))
      : (beginDialogSubmit(element, submitter) ?? (() => undefined));
    executeForUser(this.form.submit, submitter ?? undefined);
  }

  private handOn(element: HTMLFormElement, submitter: HTMLElement | null): void {
    if (!this.cleanups.length) return;
    const button = submitter && Reflect.get(submitter, "form") === element ? submitter : null;
    // htmx 2 ignores `submitter`. It goes by the last button to get a click or the focus, until the focus moves.
    if ("htmx-internal-data" in element) button?.dispatchEvent(new FocusEvent("focusin", { bubbles: true }));
    this.isHandingOn = true;
    try {
      HTMLFormElement.prototype.requestSubmit.call(element, button);
    } finally {
      this.isHandingOn = false;
    }
  }
}
