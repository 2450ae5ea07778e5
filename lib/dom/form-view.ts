import type { FormView } from "../form/form-host.js";
import type { Form } from "../form/types.js";
import { beginDialogSubmit } from "./dialog-method.js";
import { ControlIssues } from "./control-issues.js";
import { hasFocus } from "./controls/caret.js";
import { ErrorDisplay, PLACES } from "./error-display.js";
import { executeForUser } from "./execute-command.js";
import { keysOfName } from "./field-names.js";
import { comeOrGone, findAll, findCandidates, rootOf, type BoundGroup } from "./form-controls.js";
import { isForm } from "./page-events.js";
import { refuseRepeatedSubmit } from "./repeated-submit.js";
import { RowMoves } from "./row-moves.js";
import { setAttribute } from "./set-attribute.js";
import { viewBindings, viewBindingsIn, viewPlaces, type FieldBinding } from "./view-bindings.js";

const CONSTRAINTS = "required disabled readonly min max step pattern minlength maxlength multiple type";

/** Shows a form's state in a bound container, and tells the form what only the page knows. */
export class BoundFormView implements FormView {
  private readonly controls = new ControlIssues();
  readonly issues = this.controls.issues;
  private readonly display: ErrorDisplay;
  private readonly listeners = new AbortController();
  private readonly observer = new MutationObserver((records) => this.mutated(records));
  /** A row that moves changes the paths of what a view has bound in it. */
  private readonly rowMoves = new RowMoves(() => this.followSoon());
  private readonly cleanups: (() => void)[];
  private named: readonly BoundGroup[] = [];
  private groups: readonly FieldBinding[] = [];
  private followIsDue = false;
  private finishDialogSubmit: ((succeeded: boolean) => void) | undefined;
  /** What had the focus at the submit, until the user types on. */
  private focusedAtSubmit: Element | null | undefined;
  /** What had the focus at a reset. Closing it or its dialog blurs it, although the user has not left it. */
  private focusedAtReset: FieldBinding | undefined;

  /** `rebind` catches up with the controls that have come and gone. */
  constructor(
    private readonly container: HTMLElement,
    private readonly form: Form<unknown, unknown>,
    private readonly rebind: () => void,
  ) {
    const { host } = form;
    const initial = form.model.get();
    this.display = new ErrorDisplay(container, (place) => {
      const name = place.dataset["errorsFor"];
      const keysIn = viewPlaces.get(place);
      const keys = keysIn ? keysIn(form.model, this.rowMoves.watch) : name ? keysOfName(name, initial) : [];
      return keys && host.pathOf(keys);
    });
    this.watch(container);
    host.views.modify((views) => [...views, this]);

    // The browser's own bubbles would stop the submit before the form could show its errors.
    const forms = [container, ...findAll(container, "form")].filter(isForm);
    this.cleanups = [
      ...forms.map((element) => setAttribute(element, "novalidate", "")),
      host.shown.onValue(() => this.showErrors()),
      () => host.views.modify((views) => views.filter((view) => view !== this)),
    ];
  }

  /** Takes note of the controls that are bound now. */
  follow(named: readonly BoundGroup[]): void {
    const { container, controls, form, rowMoves } = this;
    this.named = named;
    rowMoves.clear();
    const groups = (this.groups = [...named, ...viewBindingsIn(container, form.model, rowMoves.watch)]);
    for (const { keys, elements, binding } of groups) {
      binding.onUpdate = () => controls.recheck(elements[0]);
      binding.onLeave = () => {
        controls.recheck(elements[0]);
        if (this.focusedAtReset?.binding === binding) this.focusedAtReset = undefined;
        else form.field(keys).touched.set(true);
      };
    }
    // The events of an element with a `form` attribute need not pass through its form.
    for (const element of findCandidates(container)) if (element.hasAttribute("form")) this.watch(element);
    controls.follow(groups.map((group) => ({ ...group, path: form.host.pathOf(group.keys) })));
    this.refresh();
  }

  handleEvent(event: Event): void {
    if (event.type === "submit" || event.type === "reset") {
      // A button with `formnovalidate` asks for what `form.submit` never does, so it is left to the browser.
      const { submitter } = event as Partial<SubmitEvent>; // A reset has none.
      if (event.defaultPrevented || submitter?.hasAttribute("formnovalidate")) return;
      event.preventDefault();
      if (event.type === "reset") this.form.reset();
      else this.submit(event.target as HTMLFormElement, submitter); // Only forms fire it.
    } else if (event.type === "input") {
      this.focusedAtReset = this.focusedAtSubmit = undefined;
      // By now the page's own handler may have called `setCustomValidity`.
      this.controls.recheck(event.target);
    } else {
      refuseRepeatedSubmit(event);
    }
  }

  private submit(element: HTMLFormElement, submitter: HTMLElement | null | undefined): void {
    const { submit } = this.form;
    if (!submit.canExecute.get()) return;
    this.finishDialogSubmit = beginDialogSubmit(element, submitter);
    executeForUser(submit, undefined);
  }

  beforeSubmit(): void {
    const { container } = this;
    this.focusedAtSubmit = activeElementAround(container);
    this.rebind();
    for (const { binding } of this.groups) binding.flush();
    for (const { binding } of this.groups) binding.reconcile();
    this.controls.setUnbound(isForm(container) ? findCandidates(container) : findAll(container, ":invalid"));
  }

  afterSubmit(succeeded: boolean): void {
    this.finishDialogSubmit?.(succeeded);
    this.finishDialogSubmit = undefined;
    // Subscribers may not have run yet, if a subscriber has submitted.
    this.refresh();
    this.display.reveal();
    this.showErrors();
    // A slow answer must not send the keys of a user who has gone on into another control.
    const focused = activeElementAround(this.container);
    if (!focused || !takesInput(focused) || focused === this.focusedAtSubmit) this.display.focusFirst();
    this.focusedAtSubmit = undefined;
  }

  afterReset(): void {
    // The model may not have changed, while a control holds text that it never took.
    for (const { binding } of this.groups) binding.show();
    this.controls.setUnbound([]);
    this.focusedAtReset = this.groups.find(({ elements }) => elements.some(hasFocus));
  }

  release(): void {
    this.listeners.abort();
    this.observer.disconnect();
    this.rowMoves.clear();
    this.finishDialogSubmit?.(false);
    for (const { binding } of this.groups) binding.onUpdate = binding.onLeave = undefined;
    for (const cleanup of this.cleanups.splice(0)) cleanup();
    this.display.clear();
  }

  private watch(element: Element): void {
    const { signal } = this.listeners;
    for (const type of ["submit", "reset", "input", "click", "keydown"]) {
      EventTarget.prototype.addEventListener.call(element, type, this, { signal });
    }
    const attributeFilter = [...CONSTRAINTS.split(" "), "data-errors-for"];
    this.observer.observe(element, { subtree: true, childList: true, attributeFilter });
  }

  private mutated(records: MutationRecord[]): void {
    const isField = (element: Element): boolean =>
      viewBindings.has(element) ||
      this.controls.has(element) ||
      Element.prototype.matches.call(element, `${PLACES},input,select,textarea`);
    const concernsMany = (record: MutationRecord): boolean =>
      record.attributeName === "data-errors-for" ||
      (record.attributeName === "disabled" && record.target.nodeName === "FIELDSET") ||
      comeOrGone(record, "*").some(isField);
    if (records.some(concernsMany)) this.followSoon();
    else for (const { target } of records) this.controls.recheck(target);
  }

  private followSoon(): void {
    if (this.followIsDue) return;
    this.followIsDue = true;
    const follow = (): void => {
      this.followIsDue = false;
      if (!this.listeners.signal.aborted) this.follow(this.named);
    };
    // The second wait is for the page's observers, through which a view's fieldset hears of its new choices.
    queueMicrotask(() => queueMicrotask(follow));
  }

  private refresh(): void {
    this.display.findPlaces();
    this.controls.recheckAll();
    this.showErrors();
  }

  private showErrors(): void {
    this.display.show(this.form.host.shown.get(), (path) => this.controls.at(path));
  }
}

function takesInput(element: Element): boolean {
  return element.matches("input,select,textarea,:read-write") || element.localName.includes("-");
}

function activeElementAround(node: Node): Element | null | undefined {
  return (rootOf(node) as Partial<Document>).activeElement; // A detached root has none.
}
