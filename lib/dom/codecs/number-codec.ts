import type { Codec, CodecContext } from "./codec.js";
import { misuse, rejection, wrongValue, type CodecMessage } from "./message.js";
import { numberNotation, type Notation } from "./number-notation.js";
import { pageLocale } from "./page-locale.js";
import { isOneEntry, plain } from "./typed-characters.js";

export interface NumberCodecOptions extends Omit<
  Intl.NumberFormatOptions,
  `maximum${string}` | `rounding${string}`
> {
  /** Default: the nearest `lang` of the control or the page, then the browser's language. */
  locale?: string;
  /** Replaces the messages for text that is no number, and for a number with too many digits. */
  messages?: { invalid?: CodecMessage; inexact?: CodecMessage };
}

/**
 * A codec for a text input that reads and shows numbers in a locale. Empty text is null. It rejects what is not
 * clearly a number, and never rounds.
 *
 * @example
 * bindControl(input, price, { codec: numberCodec({ locale: "de", style: "currency", currency: "EUR" }) });
 */
export function numberCodec(settings: NumberCodecOptions = {}): Codec<number | null> {
  // The names cannot be checked: Intl's grow with the platform.
  if (typeof settings !== "object")
    throw new TypeError(`numberCodec takes options, such as { locale: "de" }.`);
  const { locale, messages, ...options } = settings;
  refuseLossyOptions(options);
  // Made now, so that Intl reports a bad locale or option where it was written.
  const notations = new Map([[locale, numberNotation(locale, options)]]);

  function notationFor(context: CodecContext<unknown> | undefined): Notation {
    const control = context?.control;
    // The value of these is in no locale, so 1.500 would be misread in German.
    if (control?.matches("input[type=number],input[type=range]")) {
      throw misuse(context, 'numberCodec needs type="text".');
    }
    const language = locale ?? pageLocale(control);
    const notation = notations.get(language) ?? numberNotation(language, options);
    notations.set(language, notation);
    return notation;
  }

  return {
    parse(text, context) {
      const notation = notationFor(context);
      const isReadable = isOneEntry(text);
      if (isReadable && !plain(text)) return null;
      const value = isReadable ? notation.read(text) : NaN;
      if (Number.isFinite(value)) return value;
      const example = notation.write(options.style === "percent" ? 0.125 : 12345.67);
      throw Number.isNaN(value)
        ? rejection(messages?.invalid ?? `Enter a number such as ${example}`, example)
        : rejection(messages?.inexact ?? "This number has too many digits.", example);
    },
    format(value, context) {
      if (typeof value !== "number") throw wrongValue(context, "numberCodec needs a number", value);
      return Number.isNaN(value) ? "" : notationFor(context).write(value);
    },
  };
}

function refuseLossyOptions(options: Intl.NumberFormatOptions): void {
  for (const [name, value] of Object.entries(options)) {
    const isLossy = /^(maximum|rounding|notation:(?!standard)|signDisplay:never)/.test(`${name}:${value}`);
    if (isLossy && value !== undefined) {
      throw new RangeError(
        `numberCodec shows numbers in full, so it cannot take ${name}: ${value}. Round in a lens.`,
      );
    }
  }
}
