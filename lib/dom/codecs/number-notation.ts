import { NumberParser } from "@internationalized/number";
import { plain } from "./typed-characters.js";

/** How numbers are written in one locale and style. */
export interface Notation {
  write(value: number): string;
  /** Gives NaN for text that is not clearly a number, and an infinity for one that a double would change. */
  read(text: string): number;
}

/** From the first digit to the last, with the separators that touch them. The rest is the frame: sign and symbol. */
const DIGITS = /[.,٫．，]*\p{Nd}(?:.*\p{Nd})?[.,٫．，]*/su;

/** A dot that may close an abbreviation. Rupee signs get one too, as "Rs." did before them. */
const ABBREVIATION_DOT = /(?<=[\p{L}\p{M}/₨₹]\p{Cf}*)[.．](?![.．])/gu;

/** Without dots and case. A single letter keeps its case: `5k` is not five kwacha. */
const loose = (text: string): string =>
  text.replace(ABBREVIATION_DOT, "").replace(/[^-+()1]{2,}/g, (word) => word.toLowerCase());
const frameOf = (text: string): string => plain(text.replace(DIGITS, "1")).replaceAll(" ", "");
const significantDigits = (numeral: string): string =>
  numeral.replace(/e.*|\D/gi, "").replace(/^0+|0+$/g, "");

function partsOf(formatter: Intl.NumberFormat, value: number, ...types: string[]): string[] {
  return formatter
    .formatToParts(value)
    .filter(({ type }) => types.includes(type))
    .map((part) => plain(part.value));
}

export function numberNotation(locale: string | undefined, options: Intl.NumberFormatOptions): Notation {
  const padded = new Intl.NumberFormat(locale, options);
  const { locale: resolved, numberingSystem, style, currencySign } = padded.resolvedOptions();
  const unrounded = (more?: Intl.NumberFormatOptions): Intl.NumberFormat =>
    new Intl.NumberFormat(locale, { ...options, maximumSignificantDigits: 21, ...more });
  const exact = unrounded();
  const shift = style === "percent" ? 2 : 0;
  const grouped = unrounded({ useGrouping: true });
  // People whose script has separators of its own also type the Latin ones. Where money has separators of its own,
  // as in Austria, they type either kind.
  const spellings = [
    {},
    { style: "decimal" } as const,
    { style: "currency", currency: "USD" } as const,
  ].flatMap((kind) =>
    [numberingSystem, "latn"].map((numberingSystem) =>
      unrounded({ ...kind, numberingSystem, useGrouping: true }),
    ),
  );
  // A pasted amount may carry any of the currency's names, whatever the locale shows. World English has "US$".
  const currencyNames = (style === "currency" ? [resolved, "en-001"] : []).flatMap((language) =>
    (["symbol", "narrowSymbol", "code", "name"] as const).flatMap((currencyDisplay) => {
      const named = new Intl.NumberFormat(language, {
        ...options,
        currencyDisplay,
        minimumFractionDigits: 0,
      });
      return [1, 2, 5].map((count) => partsOf(named, count, "currency").join("").replaceAll(" ", ""));
    }),
  );
  const bare = { ...options, useGrouping: false, currencySign: "standard" } as const;
  const frameParsers = [
    new NumberParser(resolved, bare),
    new NumberParser("en", { ...bare, numberingSystem: "latn" }),
  ];

  const decimalOf = (spelling: Intl.NumberFormat): string => partsOf(spelling, 0.001, "decimal").join("");

  function format(value: number): string {
    const decimals = (formatter: Intl.NumberFormat): number =>
      partsOf(formatter, value, "fraction").join("").length;
    return (decimals(padded) < decimals(exact) ? exact : padded).format(value);
  }

  // Not left to NumberParser, which drops group separators wherever they are, and rounds percentages.
  function magnitudeOf(digits: string, spelling: Intl.NumberFormat): number {
    const [mantissa = "", exponent = 0] = digits.split(/e([+-]?\d+)$/i);
    const [whole = "", fraction = "", extra] = mantissa
      .replace("٫", decimalOf(spelling))
      .split(decimalOf(spelling));
    const [group = ""] = partsOf(spelling, 1e9, "group");
    const mark = /\D/.exec(whole)?.[0] ?? " ";
    const groups = whole.split(mark);
    // Another locale's point or comma groups digits only where it cannot be meant as the decimal separator.
    const isGroupMark =
      ` '٬${group}`.includes(mark) || (/[.,]/.test(mark) && (fraction || groups.length > 2));
    const numeral = `${groups.join("")}.${fraction}`;
    if (!isGroupMark || extra !== undefined || !/^\d*\.\d*$/.test(numeral)) return NaN;

    // Moving the point, unlike dividing by 100, makes 7% exactly 0.07.
    const value = Number(`${numeral}e${+exponent - shift}`);
    const mayHaveLostDigits = value > Number.MAX_SAFE_INTEGER || value === 0;
    if (mayHaveLostDigits && significantDigits(numeral) !== significantDigits(String(value))) return Infinity;
    return groups.length < 2 || groups.join() === partsOf(grouped, value, "integer").join() ? value : NaN;
  }

  function signOf(text: string, magnitude: number): number {
    const frame = frameOf(text);
    const asFormatted = [1, -1].find((sign) => frame === frameOf(format(sign * magnitude)));
    if (asFormatted) return asFormatted;
    const signed = currencySign === "accounting" ? frame.replace(/\((.*1.*)\)/, "-$1") : frame;
    const unnamed = currencyNames.map((name) => loose(signed).replace(loose(name), ""));
    const one = unnamed.find((rest) => /^[-+]?1$/.test(rest));
    if (one) return +one;
    // NumberParser would take `5 mm` for metres, and the `5,-` of price tags for a negative percentage.
    if (/(.+)\1$|1[-+]/.test(frame)) return NaN;
    // It knows the symbol in all its plural forms. With a one in the frame, it gives the sign.
    const ones = frameParsers.flatMap((parser) => [
      parser.parse(signed),
      parser.parse(signed.replace(ABBREVIATION_DOT, "")),
      parser.parse(text.replace(DIGITS, "1")),
    ]);
    return ones.map((one) => one * 10 ** shift).find((one) => Math.abs(one) === 1) ?? NaN;
  }

  function read(typed: string): number {
    const text = typed.replace(ABBREVIATION_DOT, ". ");
    const value = readSpaced(text);
    // `Rs.500` may be 500 or 0.5, unless the currency's own name ends in that dot.
    const isOwnDot = currencyNames.some(
      (name) => name.endsWith(".") && plain(typed).toLowerCase().includes(name.toLowerCase()),
    );
    const other = text === typed || isOwnDot ? NaN : readSpaced(typed);
    return Number.isNaN(other) || other === value ? value : NaN;
  }

  function readSpaced(text: string): number {
    const digits = plain(DIGITS.exec(text)?.[0] ?? "");
    const magnitude = spellings.map((spelling) => magnitudeOf(digits, spelling)).find((value) => value >= 0);
    return magnitude === undefined ? NaN : magnitude * signOf(text, magnitude);
  }

  function write(value: number): string {
    const text = format(value);
    if (read(text) === value || !Number.isFinite(value)) return text;
    // Some forms cannot be read back: Arabic has one word, with no digit or sign, for both 2 and -2 metres.
    const [mantissa = "", exponent = 0] = value.toExponential().split("e");
    return (shift ? `${mantissa}e${+exponent + shift}` : String(value)).replace(".", decimalOf(exact));
  }

  return { read, write };
}
