export type Field = HTMLInputElement | HTMLTextAreaElement;

/** Whichever of these follows an Enter first, the browser has fired its `change` by then, if it is going to. */
const AFTER_ENTER = ["click", "submit", "keyup"];

/**
 * Follows the user's edits of a field. WebKit fires no `change` for text that a script wrote last, even if an edit led
 * to it, so this fires the event where the browser has passed it over, on Enter or on leaving.
 */
export class TextEdits {
  /** The text that the binding wrote last. */
  written: string | undefined;
  /** The text before the last key, or any other step of an edit. */
  previous: string | undefined;
  /** The text before the edit that no `change` has announced yet. */
  private before: string | undefined;
  /** The Enter that is to finish the edit, and the tree in which its consequences are awaited. */
  private enter: { press: Event; root: Node } | undefined;

  constructor(private readonly field: Field) {
    field.addEventListener("beforeinput", this, true);
  }

  handleEvent(event: Event): void {
    const { field, before, enter } = this;
    switch (event.type) {
      case "beforeinput":
        this.previous = field.value;
        if (before !== undefined) return;
        this.before = this.previous;
        // Most fields are never edited, so the other listeners come only now.
        return this.listen("addEventListener");
      case "keypress":
        if (Reflect.get(event, "key") !== "Enter" || field.type === "textarea") return;
        this.enter = { press: event, root: enter?.root ?? field.getRootNode() };
        return this.listen("addEventListener");
      case "change":
        return this.forget();
      default:
        if (event.type !== "blur" && (enter?.press.eventPhase || enter?.press.defaultPrevented)) return;
        this.forget();
        if (field.value === before || field.value !== this.written) return;
        field.dispatchEvent(new Event("change", { bubbles: true }));
    }
  }

  release(): void {
    this.field.removeEventListener("beforeinput", this, true);
    if (this.before !== undefined) this.forget();
  }

  private forget(): void {
    this.listen("removeEventListener");
    this.before = this.enter = undefined;
  }

  private listen(method: "addEventListener" | "removeEventListener"): void {
    const { field, enter } = this;
    for (const type of ["keypress", "change", "blur"]) field[method](type, this, true);
    if (enter) for (const type of AFTER_ENTER) enter.root[method](type, this, true);
  }
}
