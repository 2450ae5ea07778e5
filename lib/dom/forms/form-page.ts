// All that shows one form in a page. `bindControl`, `bindForm` and views attach their controls and places here.
import type { FieldHost, FormHost, FormView, Spot } from "../../form/form-host.js";
import type { Field } from "../../form/types.js";
import type { ControlBinding } from "../controls/control-binding.js";
import { afterPress } from "../controls/press.js";
import { findAll, matches, memberOf, parentOf } from "../controls/tree.js";
import { clear, ErrorDisplay } from "./error-display.js";
import { FieldControl, Place } from "./members.js";

const CONSTRAINTS = "required disabled readonly min max step pattern minlength maxlength multiple type".split(
  " ",
);

/** An element that `bindForm` has bound. */
export interface FormContainer {
  readonly element: HTMLElement;
  beforeCheck(isSubmit: boolean): void;
  afterSubmit(succeeded: boolean): void;
  afterReset(): void;
}

const pages = /* @__PURE__ */ new WeakMap<FormHost, FormPage>();

export function pageOf(form: FormHost): FormPage {
  const page = pages.get(form) ?? new FormPage(form);
  pages.set(form, page);
  return page;
}

export class FormPage implements FormView {
  readonly display: ErrorDisplay;
  private readonly containers = new Set<FormContainer>();
  private readonly controls = new Map<Node, FieldControl>();
  private readonly unbound = new Map<Node, () => void>();
  private readonly constraints = new MutationObserver((records) => this.constraintsChanged(records));
  private readonly due = new Set<Spot>();
  private users = 0;
  private removeView: (() => void) | undefined;
  /** What had the focus at the submit, until the user types on. */
  private focusedAtCheck: Element | undefined;

  constructor(private readonly form: FormHost) {
    this.display = new ErrorDisplay(form, () => [...this.containers].map(({ element }) => element));
  }

  /** This and the next two return the function that detaches. */
  addControl(field: FieldHost, elements: readonly HTMLElement[], binding?: ControlBinding): () => void {
    const { controls, constraints } = this;
    const control = new FieldControl(field, elements, binding, () => (this.focusedAtCheck = undefined));
    for (const element of elements) {
      controls.set(element, control);
      constraints.observe(element, { attributeFilter: CONSTRAINTS });
      this.watchFieldsets(element);
    }
    const detach = this.addMember(field, control);
    const release = (): void => {
      leave?.();
      if (!binding) this.unbound.delete(elements[0] as Node); // There is one.
      for (const element of elements) if (controls.get(element) === control) controls.delete(element);
      detach();
    };
    const leave = binding?.join(control, release);
    if (!binding) this.unbound.set(elements[0] as Node, release); // As above.
    control.updated();
    return release;
  }

  addPlace(field: FieldHost, element: HTMLElement): () => void {
    return this.addMember(field, new Place(element));
  }

  addContainer(container: FormContainer): () => void {
    this.containers.add(container);
    const release = this.use();
    this.display.updateSummaries();
    return () => {
      this.containers.delete(container);
      this.display.updateSummaries();
      release();
    };
  }

  has(element: Element): boolean {
    return this.controls.has(element);
  }

  /** A control has moved, or the page may have given it a message. */
  recheck(element: Node): void {
    const control = this.controls.get(element);
    if (control) this.watchFieldsets(element);
    control?.updated();
  }

  /** A control without a field counts only while it is in the form. */
  dropUnbound(element: Node): void {
    this.unbound.get(element)?.();
  }

  update(spots: readonly Spot[]): void {
    const isWaiting = this.due.size > 0;
    for (const spot of spots) this.due.add(spot);
    if (!isWaiting) afterPress(() => this.paint());
  }

  beforeCheck(isSubmit: boolean): void {
    this.focusedAtCheck = this.focused();
    for (const container of [...this.containers]) container.beforeCheck(isSubmit);
  }

  afterCheck(parts: readonly Spot[], succeeded?: boolean): void {
    if (succeeded !== undefined)
      for (const container of [...this.containers]) container.afterSubmit(succeeded);
    // The page may have disabled its controls for the time of the submit.
    this.constraintsChanged(this.constraints.takeRecords());
    this.paint();
    this.display.reveal(parts);
    // A slow answer must not send the keys of a user who has gone on into another control.
    const focused = this.focused();
    if (!focused || !takesInput(focused) || focused === this.focusedAtCheck) this.display.focusFirst(parts);
    this.focusedAtCheck = undefined;
  }

  afterReset(): void {
    for (const container of this.containers) container.afterReset();
  }

  private paint(): void {
    const spots = [...this.due];
    this.due.clear();
    this.display.update(spots);
  }

  private addMember(field: FieldHost, member: FieldControl | Place): () => void {
    const release = this.use();
    const detach = field.attach(member);
    return () => {
      member.isAttached = false;
      clear(member);
      detach();
      release();
    };
  }

  /** The form tells its page of changes for as long as anything is attached. */
  private use(): () => void {
    let isUsed = true;
    if (!this.users++) this.removeView = this.form.addView(this);
    return () => {
      if (!isUsed) return;
      isUsed = false;
      if (--this.users) return;
      this.removeView?.();
      this.constraints.disconnect();
      this.due.clear();
      this.display.forget();
    };
  }

  private watchFieldsets(control: Node): void {
    for (let around = parentOf(control); around; around = parentOf(around)) {
      if (memberOf(around, "localName") === "fieldset")
        this.constraints.observe(around, { attributeFilter: ["disabled"] });
    }
  }

  private constraintsChanged(records: readonly MutationRecord[]): void {
    for (const target of new Set(records.map((record) => record.target))) {
      const elements = target.nodeName === "FIELDSET" ? findAll(target, "*") : [target];
      for (const element of elements) this.controls.get(element)?.updated();
    }
  }

  private focused(): Element | undefined {
    const [near] = this.containers.size
      ? [...this.containers].map(({ element }) => element)
      : this.controls.keys();
    // A detached root has none.
    return (near && (Node.prototype.getRootNode.call(near) as Partial<Document>).activeElement) ?? undefined;
  }
}

function takesInput(element: Element): boolean {
  return (
    matches(element, "input,select,textarea,:read-write") || memberOf(element, "localName").includes("-")
  );
}

export function fieldHostOf(value: unknown): FieldHost | undefined {
  const { host } = Object(value) as Partial<Field<unknown>>; // `Object` makes anything safe to ask.
  return typeof host?.attach === "function" ? host : undefined;
}
