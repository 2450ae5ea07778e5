import { decode, encode, isEmpty, textOf, wrongShape } from "./adapter.js";
import type { ControlOptions } from "./options.js";

export const CHOICES = "[type=radio],[type=checkbox]";

/** The translation between the `value` attributes of options, radios or checkboxes and a model's values. */
export interface Choices {
  /** The model's value for an option. */
  valueOf(this: void, text: string, current: unknown): unknown;
  /** Gives a test for the options that stand for one of these values. */
  matcher(this: void, values: readonly unknown[]): (text: string) => boolean;
  /** The reverse: a test for the values that one of these options stands for. */
  valueMatcher(this: void, texts: readonly string[]): (value: unknown) => boolean;
}

export function choices(control: Element, options: ControlOptions): Choices {
  // Remembered, so that a model of numbers is still one after it has been null or empty.
  let type = "string";

  function typed(text: string): unknown {
    if (type !== "string" && !text) return null;
    if (type === "number" && text.trim() && Number.isFinite(+text)) return +text;
    if (type === "bigint" && /^-?\d+$/.test(text)) return BigInt(text);
    if (type === "boolean" && /^(true|false)$/.test(text)) return text === "true";
    return text;
  }

  function noteType(value: unknown): void {
    if (/^(number|bigint|boolean)$/.test(typeof value)) type = typeof value;
  }

  return {
    valueOf(text, current) {
      if (options.codec) return decode(control, options, text, current);
      [current].flat().forEach(noteType);
      return typed(text);
    },
    matcher(values) {
      const shown = values.map((value) => encode(control, options, value));
      shown.forEach(noteType);
      const wanted = new Set([...shown, ...shown.map((value) => textOf(control, value))]);
      return (text) => wanted.has(text) || wanted.has(typed(text));
    },
    valueMatcher(texts) {
      const wanted = new Set([...texts, ...texts.map(typed)]);
      return (value) => {
        const shown = encode(control, options, value);
        return wanted.has(shown) || wanted.has(textOf(control, shown));
      };
    },
  };
}

export function listOf(control: Element, value: unknown): readonly unknown[] {
  if (isEmpty(value)) return [];
  if (Array.isArray(value)) return value;
  throw wrongShape(control, value, "an array", "a control for one value");
}
