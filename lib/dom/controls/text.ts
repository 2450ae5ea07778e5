import { decode, encode, isEmpty, NO_ANSWER, textOf, wrongShape, type Adapter } from "./adapter.js";
import { carryCaret, hasFocus, lengthAfterEdit, selectionAround } from "./caret.js";
import type { ControlOptions } from "./options.js";
import { checkPeriod, missingPeriod } from "./periods.js";
import { TextEdits, type Field } from "./text-edits.js";

const TAKES_LENGTH = /^(text|textarea|search|url|tel|email|password)$/;

/** Text-like inputs, textarea, color, and the date and time inputs. */
export function textAdapter(field: Field, options: ControlOptions): Adapter<string> {
  // A color input cannot be empty, and warns in the console when it is asked to be.
  const empty = field.type === "color" ? "#000000" : "";
  const edits = new TextEdits(field);
  /** The browser's words for the user's text, and that text's length. */
  let complaint: readonly [string, number] | undefined;
  return {
    read: () => field.value,
    parse(text, value) {
      const period = missingPeriod(field);
      if (!period) return decode(field, options, text, value);
      // The codec comes first, since its message may be in the user's language.
      const parsed = decode(field, options, text.trim(), value);
      checkPeriod(field, period, text.trim());
      return parsed;
    },
    show(value) {
      if (edits.previous !== undefined && (field.validity.tooShort || field.validity.tooLong)) {
        complaint = [field.validationMessage, field.value.length];
      }
      showText(field, edits, textOf(field, encode(field, options, value)) || empty);
    },
    lengthProblem() {
      const { minLength, maxLength, value, validity, type } = field;
      if (!value || validity.tooShort || validity.tooLong || !TAKES_LENGTH.test(type)) return "";
      const isShort = value.length < minLength;
      if (!isShort && (maxLength < 0 || value.length <= maxLength)) return "";
      if (complaint?.[1] === value.length) return complaint[0];
      return isShort ? `Enter at least ${minLength} characters` : `Enter at most ${maxLength} characters`;
    },
    // A half-typed date reads as empty, and showing that would wipe it.
    keepsEdit: () => field.validity.badInput,
    release: () => edits.release(),
  };
}

/** Number and range inputs. The state is null while the text is no number, when `value` says it is empty. */
export function numberAdapter(field: HTMLInputElement, options: ControlOptions): Adapter<string | null> {
  const edits = new TextEdits(field);
  return {
    read: () => (field.validity.badInput ? null : field.value),
    parse(text, value) {
      if (text === null) return NO_ANSWER;
      if (options.codec) return decode(field, options, text, value);
      return text ? Number(text) : null;
    },
    show(value) {
      if (!options.codec && !isEmpty(value) && typeof value !== "number")
        throw wrongShape(field, value, "a number");
      showText(field, edits, Number.isNaN(value) ? "" : textOf(field, encode(field, options, value)));
    },
    // `1.50` is as good as `1.5`, unless a codec says how numbers look.
    keepsEdit: () => !options.codec,
    // A range clamps its value, without an event, to the limits that it has at the time.
    mutations: () => field.type === "range" && { attributeFilter: ["min", "max", "step"] },
    release: () => edits.release(),
  };
}

function showText(field: Field, edits: TextEdits, text: string): void {
  const old = field.value;
  // Assigning an equal value would move the caret and switch off `minlength` checks.
  if (old === text && !field.validity.badInput) return;
  const restoreCaret = hasFocus(field) && saveCaret(field, old, text, edits.previous);
  field.value = text;
  if (!text && field.validity.badInput) {
    // WebKit keeps half a date unless the value changes. Only inputs that have this property can be bad while empty.
    (field as HTMLInputElement).valueAsNumber = 0;
    field.value = "";
    // It judges validity before it empties the segments, so `:invalid` follows only at the next write.
    field.value = "";
  }
  edits.written = field.value;
  edits.previous = undefined;
  if (restoreCaret) restoreCaret();
}

function saveCaret(field: Field, old: string, text: string, previous = old): (() => void) | false {
  const { selectionStart: start, selectionEnd: end, selectionDirection: direction } = field;
  if (start !== null && end !== null) {
    return () =>
      field.setSelectionRange(
        carryCaret(start, old, text),
        carryCaret(end, old, text),
        direction ?? undefined,
      );
  }
  // Email and number inputs have no selection API, but the page's selection can be measured and moved in them.
  const selection = selectionAround(field);
  if (!selection || !/^(email|number)$/.test(field.type)) return false;
  const measure = (direction: string): number => {
    selection.modify("extend", direction, "lineboundary");
    return String(selection).length;
  };
  const measured = measure("forward");
  // In Firefox it cannot, and finds no text on either side. There the last edit tells where the caret is.
  const isBlind = !measured && !measure("backward");
  const tail = isBlind ? lengthAfterEdit(previous, old) : measured;
  const caret = carryCaret(Math.max(0, old.length - tail), old, text);
  return () => {
    selection.modify("move", "forward", "lineboundary");
    if (!isBlind) {
      for (let steps = text.length - caret; steps > 0; steps--)
        selection.modify("move", "backward", "character");
    } else if (caret < text.length) {
      // A text input lets its caret be set, and keeps it when it gets its own type back.
      const { type } = field;
      field.setAttribute("type", "text");
      field.setSelectionRange(caret, caret);
      field.setAttribute("type", type);
    }
  };
}
