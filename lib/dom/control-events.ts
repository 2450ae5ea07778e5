import type { Elements } from "./controls/adapter.js";

/** What a control's events mean. */
export interface EditListener {
  /** The control may have changed. `finished` says that the user is not in the middle of typing or dragging. */
  edited(finished: boolean): void;
  /** The user has left the control or pressed Enter. */
  commit(): void;
  /** The user has left the control, and the edit has been committed. */
  onLeave: (() => void) | undefined;
  /** An input method has begun or finished composing. */
  compose(composing: boolean): void;
  /** Validation has failed, perhaps for a value that autofill has replaced without an event. */
  recheck(): void;
}

const EVENTS = ["keydown", "blur", "invalid"];
const TYPING_EVENTS = ["keydown", "blur", "invalid", "keyup", "compositionstart", "compositionend"];

/** Milliseconds after which a composition that no key has ended, and that has given no text, counts as cancelled. */
const RESULT_WAIT = 100;

/** Returns the function that stops listening. */
export function listenForEdits(
  elements: Elements,
  listener: EditListener,
  valueEvents: readonly string[] = ["input", "change"],
): () => void {
  const [element] = elements;
  let keyIsDown = false;
  // WebKit takes the draft out and ends the composition, and only then inserts the result, if there is one.
  let awaitsResult = false;

  function stopAwaitingResult(): void {
    if (!awaitsResult) return;
    awaitsResult = false;
    listener.compose(false);
  }

  function handle(event: Event): void {
    // Each may be missing.
    const { key, isComposing, relatedTarget, data, inputType } = event as Partial<
      KeyboardEvent & FocusEvent & InputEvent
    >;
    switch (event.type) {
      case "keydown":
        keyIsDown = true;
        if (key === "Enter" && !isComposing && !takesLineBreaks(event)) listener.commit();
        return;
      case "keyup":
        keyIsDown = false;
        return stopAwaitingResult();
      case "compositionstart":
        awaitsResult = false;
        return listener.compose(true);
      case "compositionend":
        if (data || !awaitsResult) return listener.compose(false);
        if (!keyIsDown) setTimeout(stopAwaitingResult, RESULT_WAIT);
        return;
      case "blur":
        keyIsDown = false;
        listener.compose(false);
        if (elements.some((other) => other === relatedTarget)) return;
        listener.commit();
        listener.onLeave?.();
        return;
      case "invalid":
        return listener.recheck();
      case "input":
        // The composition may have begun before the control was bound.
        if (isComposing) listener.compose(true);
        listener.edited(false);
        if (isComposing) awaitsResult = inputType === "deleteCompositionText";
        else stopAwaitingResult();
        return;
      case "change":
        // A date input fires `change` for each digit, on its way from the year 0002 to 2024.
        return listener.edited(
          !(keyIsDown && element.matches("[type^=date],[type=time],[type=month],[type=week]")),
        );
      default:
        // Nothing says whether an element's own event follows each key or each finished edit.
        return listener.edited(!element.matches(":focus-within"));
    }
  }

  // Capturing lets the page's handlers see the model up to date. But a mask has its say on `input` first, and a
  // custom element may need the event itself to update its value.
  const tag = element.localName;
  const isNative = /^(input|select|textarea)$/.test(tag);
  // Listeners are much of what a row costs, and nobody types into a box.
  const ownEvents = element.matches("input[type=checkbox],input[type=radio]") ? EVENTS : TYPING_EVENTS;
  const captures = (type: string): boolean =>
    ownEvents.includes(type) || (type === "input" ? tag === "select" : isNative);
  const types = valueEvents.concat(ownEvents);
  const listen = (method: "addEventListener" | "removeEventListener"): void => {
    for (const each of elements) for (const type of types) each[method](type, handle, captures(type));
  };
  listen("addEventListener");
  return () => {
    awaitsResult = false;
    listen("removeEventListener");
  };
}

function takesLineBreaks(event: Event): boolean {
  // The path starts at the focused element, even inside a custom element's shadow tree.
  return (event.composedPath()[0] as Element).matches("textarea,[contenteditable]");
}
