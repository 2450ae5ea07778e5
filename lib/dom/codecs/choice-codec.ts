import type { ReadonlyModel } from "../../model/types.js";
import { checkOptionNames } from "../../values/option-names.js";
import type { Codec } from "./codec.js";
import { misuse, rejection, wrongValue, type CodecMessage } from "./message.js";

export interface ChoiceCodecOptions {
  /** Replaces the message for an option that stands for no item. */
  messages?: { invalid?: CodecMessage };
}

/** Any value. Naming the primitives keeps a list of literals from being widened. */
type Choice = string | number | NonNullable<unknown> | null | undefined;

type Items<T> = Iterable<T> | null | undefined;

type Source<T> = Iterable<T> | Pick<ReadonlyModel<Items<T>>, "get"> | (() => Items<T>);

/**
 * A codec between objects and the options of a select, or a list of radios or checkboxes. An option stands for the
 * item whose key is its `value`, and the empty option for null. Items that arrive later can be given as a model or
 * a function.
 *
 * @example
 * bindControl(select, order.lens("country"), { codec: choiceCodec(countries, (country) => country.code) });
 */
export function choiceCodec<const T extends string | number>(
  // Without this form, TypeScript 5.4 would widen a list of literals.
  items: readonly T[],
  keyOf: (item: T) => string | number | bigint | boolean,
  options?: ChoiceCodecOptions,
): Codec<T | null>;
/** The same for items of any kind, also in a model or behind a function. */
export function choiceCodec<T extends Choice>(
  items: Source<T>,
  keyOf: (item: T) => string | number | bigint | boolean,
  options?: ChoiceCodecOptions,
): Codec<T | null>;
export function choiceCodec<T extends Choice>(
  items: Source<T>,
  keyOf: (item: T) => string | number | bigint | boolean,
  options: ChoiceCodecOptions = {},
): Codec<T | null> {
  checkOptionNames("choiceCodec", options, "messages");
  const { messages } = options;
  const currentItems = readerOf(items);
  if (typeof currentItems !== "function" || typeof keyOf !== "function") {
    throw misuse(
      undefined,
      "choiceCodec needs items (a list, a model or a function), and a function for their keys.",
    );
  }

  const format: Codec<T | null>["format"] = (item, context) => {
    const key = keyOf(item);
    if (/^(string|number|bigint|boolean)$/.test(typeof key)) return String(key);
    throw wrongValue(context, "choiceCodec needs keyOf to give a string or a number", key);
  };

  return {
    format,
    parse(key, context) {
      if (!key) return null;
      // What the model holds stays a valid choice after it has left the items. For a list, that is an array of them.
      const held = [context?.value].flat() as T[];
      const known = [...(currentItems() ?? []), ...held].filter(
        (item) => item !== null && item !== undefined,
      );
      const chosen = known.find((item) => format(item, context) === key);
      if (chosen !== undefined) return chosen;
      throw rejection(messages?.invalid ?? "This choice is not available.", known[0] ? format(known[0]) : "");
    },
  };
}

function readerOf<T extends Choice>(items: Source<T>): (() => Items<T>) | undefined {
  if (typeof items === "function") return items;
  if (typeof items !== "object" || !items) return undefined;
  if (!(Symbol.iterator in items)) return items.get;
  // An iterator, such as `map.values()`, can be walked only once.
  const list = "next" in items ? [...items] : items;
  return () => list;
}
