import type { Elements, Markup } from "./adapter.js";
import { findJQuery, listenForTriggers } from "./jquery.js";

/** What a control's events mean. */
export interface EditListener {
  /** The control may have changed. `finished` says that the user is not in the middle of typing or dragging. */
  edited(finished: boolean): void;
  /** An event is on its way on, to handlers that may yet change the control. */
  passed(): void;
  /** The user has pressed Enter. */
  commit(): void;
  leave(): void;
  /** An input method has begun or finished composing. */
  compose(composing: boolean): void;
  /** Validation has failed, perhaps for a value that autofill has replaced without an event. */
  recheck(): void;
}

const VALUE_EVENTS = ["input", "change"];
const OWN_EVENTS = ["blur", "invalid"];
const KEY_EVENTS = ["keydown", "keyup", "compositionstart", "compositionend"];

/** Milliseconds after which a composition that no key has ended, and that has given no text, counts as cancelled. */
const RESULT_WAIT = 100;

const SEGMENTED = /^(date|time|month|week)/;

/** Listens to the elements of one binding. */
export class ControlEvents {
  private readonly tag: string;
  private readonly isNative: boolean;
  private hearsLeaving = false;
  private hearsKeys = false;
  private keyIsDown = false;
  /** WebKit takes the draft out and ends the composition, and only then inserts the result, if there is one. */
  private awaitsResult = false;
  private heard: Event | undefined;
  private stopTriggers: (() => void) | undefined;

  constructor(
    private readonly elements: Elements,
    private listener: EditListener | undefined,
    { tag, type = "" }: Markup,
    private readonly valueEvents: readonly string[] = VALUE_EVENTS,
  ) {
    this.tag = tag;
    const isBox = type === "checkbox" || type === "radio";
    this.isNative = tag === "input" || tag === "select" || tag === "textarea";
    this.listen("addEventListener", valueEvents);
    // Until a box is clicked or belongs to a field, leaving it means nothing.
    if (!isBox || valueEvents !== VALUE_EVENTS) this.hearLeaving();
    // Listeners are much of what a row costs, and in most controls keys matter only once there has been an edit.
    if (!this.isNative || valueEvents !== VALUE_EVENTS || (!isBox && SEGMENTED.test(type))) this.hearKeys();
    this.hearTriggers();
  }

  /** jQuery may be loaded later than the control is bound. */
  hearTriggers(): void {
    const jQuery = !this.stopTriggers && findJQuery();
    if (!jQuery) return;
    this.stopTriggers = listenForTriggers(jQuery, this.elements, this.valueEvents, (type) => {
      this.hearKeys();
      this.listener?.edited(type !== "input");
    });
  }

  /** Whether the page is handling an edit of these elements that has yet to get here. */
  awaitsEvent(): boolean {
    const { type = "", target } = window.event ?? {};
    const isHeard = window.event === this.heard;
    return !isHeard && VALUE_EVENTS.includes(type) && this.elements.some((element) => element === target);
  }

  /** Elements that are thrown away may as well keep a listener that does nothing. */
  release(isDiscarded?: boolean): void {
    this.awaitsResult = false;
    this.listener = undefined;
    this.stopTriggers?.();
    if (isDiscarded) return;
    this.listen("removeEventListener", this.valueEvents);
    if (this.hearsLeaving) this.listen("removeEventListener", OWN_EVENTS);
    if (this.hearsKeys) this.listen("removeEventListener", KEY_EVENTS);
  }

  handleEvent(event: Event): void {
    const { elements, listener } = this;
    if (!listener) return;
    // Each member that is asked for costs a call into the browser, and may be missing.
    const given = event as Event & Partial<KeyboardEvent & FocusEvent & InputEvent>;
    const { type } = event;
    this.heard = event;
    switch (type) {
      case "keydown":
        this.keyIsDown = true;
        if (given.key === "Enter" && !given.isComposing && !takesLineBreaks(event)) listener.commit();
        return;
      case "keyup":
        this.keyIsDown = false;
        // Some masks have their say only now.
        if (this.isNative && this.valueEvents === VALUE_EVENTS) listener.edited(false);
        return this.stopAwaitingResult();
      case "compositionstart":
        this.awaitsResult = false;
        return listener.compose(true);
      case "compositionend":
        if (given.data || !this.awaitsResult) return listener.compose(false);
        if (!this.keyIsDown) setTimeout(() => this.stopAwaitingResult(), RESULT_WAIT);
        return;
      case "blur":
        this.keyIsDown = false;
        listener.compose(false);
        if (elements.some((other) => other === given.relatedTarget)) return;
        listener.passed();
        return listener.leave();
      case "invalid":
        return listener.recheck();
      case "input":
        this.hearKeys();
        listener.passed();
        // The composition may have begun before anyone listened.
        if (given.isComposing) listener.compose(true);
        listener.edited(false);
        if (given.isComposing) this.awaitsResult = given.inputType === "deleteCompositionText";
        else this.stopAwaitingResult();
        return;
      case "change":
        this.hearKeys();
        listener.passed();
        // A date input fires `change` for each digit, on its way from the year 0002 to 2024.
        return listener.edited(!(this.keyIsDown && this.isSegmented()));
      default:
        // Nothing says whether an element's own event follows each key or each finished edit.
        return listener.edited(!elements[0].matches(":focus-within"));
    }
  }

  private isSegmented(): boolean {
    return SEGMENTED.test(this.elements[0].getAttribute("type") ?? "");
  }

  hearLeaving(): void {
    if (!this.hearsLeaving) this.listen("addEventListener", OWN_EVENTS);
    this.hearsLeaving = true;
  }

  private hearKeys(): void {
    this.hearLeaving();
    if (!this.hearsKeys) this.listen("addEventListener", KEY_EVENTS);
    this.hearsKeys = true;
  }

  private stopAwaitingResult(): void {
    if (!this.awaitsResult) return;
    this.awaitsResult = false;
    this.listener?.compose(false);
  }

  // Capturing lets the page's handlers see the model up to date. But a mask has its say on `input` first, and a
  // custom element may need the event itself to update its value.
  private listen(method: "addEventListener" | "removeEventListener", types: readonly string[]): void {
    for (const type of types) {
      const captures =
        types !== this.valueEvents || (type === "input" ? this.tag === "select" : this.isNative);
      for (const element of this.elements) element[method](type, this, captures);
    }
  }
}

function takesLineBreaks(event: Event): boolean {
  // The path starts at the focused element, even inside a custom element's shadow tree.
  return (event.composedPath()[0] as Element).matches("textarea,[contenteditable]");
}
