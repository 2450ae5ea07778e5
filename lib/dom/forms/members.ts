// The two things that a field can have in a page: controls, and places for its errors.
import type { FieldHost, FieldMember } from "../../form/form-host.js";
import { hasFocus } from "../controls/caret.js";
import type { ControlBinding, ControlOwner } from "../controls/control-binding.js";
import { afterPress } from "../controls/press.js";
import { setAttribute } from "../controls/set-attribute.js";
import { afterRendering, errorOf, renderNow } from "../controls/validity.js";

let lastId = 0;

/** An element that holds nothing but messages, as text. */
export class Place implements FieldMember {
  readonly error = "";
  isAttached = true;
  private text = "";
  private restoreId: (() => void) | undefined;

  constructor(readonly element: HTMLElement) {
    // A place that was copied or rendered with a message would show it for ever.
    if (element.firstChild) element.textContent = "";
  }

  show(messages: readonly string[]): void {
    const { element } = this;
    const text = this.isAttached ? [...new Set(messages)].join("\n") : "";
    if (text === this.text) return;
    element.textContent = this.text = text;
    if (text) this.restoreId ??= setAttribute(element, "id", element.id || `rasher-errors-${++lastId}`);
    else this.restoreId = void this.restoreId?.();
  }
}

/** The controls that hold one field's value. Without a binding they hold none, and are only validated. */
export class FieldControl implements FieldMember, ControlOwner {
  error = "";
  isAttached = true;
  /** Closing a control or its dialog at a reset blurs it, although the user has not left it. */
  private hadFocusAtReset = false;
  private describedBy: string | undefined;
  private unmark: (() => void)[] = [];

  constructor(
    readonly field: FieldHost,
    readonly elements: readonly HTMLElement[],
    readonly binding: ControlBinding | undefined,
    private readonly onEdit: () => void,
  ) {}

  updated(): void {
    this.readError();
    for (const element of this.elements) {
      if (element.localName.includes("-")) afterRendering(element, () => this.isAttached && this.readError());
    }
  }

  private readError(): void {
    let error = "";
    for (const element of this.elements) error ||= errorOf(element, this.binding?.problem);
    if (error === this.error) return;
    this.error = error;
    this.field.update();
  }

  edited(): void {
    this.hadFocusAtReset = false;
    this.onEdit();
  }

  left(): void {
    if (this.hadFocusAtReset) this.hadFocusAtReset = false;
    else afterPress(() => this.field.setTouched(true));
  }

  flush(): void {
    this.binding?.flush();
    this.binding?.reconcile();
    this.elements.forEach(renderNow);
    this.readError();
  }

  hurry(): void {
    this.binding?.hurry();
  }

  holdsDraft(): boolean {
    return !!this.binding?.holdsDraft();
  }

  beforeReset(): void {
    this.hadFocusAtReset = this.elements.some(hasFocus);
  }

  afterReset(): void {
    this.binding?.show();
  }

  /** `places` hold the field's messages. It is undefined if there are none. */
  show(places: readonly Place[] | undefined): void {
    const ids = this.isAttached ? places?.map(({ element }) => element.id) : undefined;
    if (ids?.join() === this.describedBy) return;
    this.describedBy = ids?.join();
    for (const undo of this.unmark) undo();
    this.unmark = ids ? this.elements.map((element) => markInvalid(element, ids)) : [];
  }
}

/** The description that the page gives the control stays, even if it changes meanwhile. */
function markInvalid(control: Element, ids: readonly string[]): () => void {
  const described = (): string[] => control.getAttribute("aria-describedby")?.match(/\S+/g) ?? [];
  const describe = (all: string[]): void => {
    if (all.length) control.setAttribute("aria-describedby", all.join(" "));
    else control.removeAttribute("aria-describedby");
  };
  const added = ids.filter((id) => !described().includes(id));
  if (added.length) describe([...described(), ...added]);
  const restoreInvalid = setAttribute(control, "aria-invalid", "true");
  return () => {
    if (added.length) describe(described().filter((id) => !added.includes(id)));
    restoreInvalid();
  };
}
