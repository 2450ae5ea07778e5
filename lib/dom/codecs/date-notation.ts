import { plain } from "./typed-characters.js";

/** A day of the Gregorian calendar, which need not exist. January is 1. */
export type Day = [year: number, month: number, day: number];

/** How days are written in one locale. */
export interface DateNotation {
  write(day: Day): string;
  /** Takes plain text. Gives undefined unless it has exactly one reading. */
  read(text: string): Day | undefined;
}

const MONTHS = Array.from({ length: 12 }, (_, index) => index + 1);
const NUMERIC = { year: "numeric", month: "2-digit", day: "2-digit" } as const;
const NAMED = { ...NUMERIC, month: "long" } as const;
/** Many languages inflect a month beside a day, and put words of their own between the parts. */
const STYLES = [NUMERIC, NAMED, { ...NAMED, month: "short" }, { month: "long" }, { month: "short" }] as const;

/** All but digits and separators, without case, accents or the endings of ordinals. */
const wordsOf = (text: string): string[] =>
  text
    .toLowerCase()
    .normalize("NFD")
    .replace(/[\u0300-\u036f]|(?<=\d)(st|nd|rd|th|er|º)(?!\p{L})|\bof\b/gu, "")
    .match(/[\p{L}\p{M}]+|[^\d .,،/'-]/gu) ?? [];

const formatter = (locale: string, style: Intl.DateTimeFormatOptions): Intl.DateTimeFormat =>
  new Intl.DateTimeFormat(locale, { calendar: "gregory", timeZone: "UTC", ...style });

/** Such as "dmy". */
const orderOf = (format: Intl.DateTimeFormat): string =>
  format
    .formatToParts(0)
    .map(({ type }) => (type in NUMERIC ? type[0] : ""))
    .join("");

/** For each month, the words of each way to write a date in it. */
function spellingsOf(locale: string): string[][][] {
  const formats = STYLES.map((style) => formatter(locale, style));
  return MONTHS.map((month) =>
    formats.map((format) => wordsOf(plain(format.format(Date.UTC(2000, month - 1))))),
  );
}

let english: string[][][] | undefined;

/** Without a locale, it reads only what means the same everywhere. */
export function dateNotation(locale?: string): DateNotation {
  const language = locale ?? "en";
  // Made when first needed: most dates are typed in digits.
  let own: string[][][] | undefined;

  /** The months that a date with these words can be in. English names are understood in every locale. */
  function monthsWith(words: string[]): number[] {
    if (words.length === 0) return MONTHS;
    own ??= spellingsOf(language);
    english ??= spellingsOf("en");
    const exact = MONTHS.filter((month) => own?.[month - 1]?.some((known) => known.join() === words.join()));
    if (exact.length > 0) return exact;
    return MONTHS.filter((month) => {
      const known = [own?.[month - 1], english?.[month - 1]].flat(2);
      return words.every((word) => known.some((full) => (word[2] ? full?.startsWith(word) : full === word)));
    });
  }

  const [numericOrder, namedOrder] = [NUMERIC, NAMED].map((style) =>
    locale === undefined ? "ymd" : orderOf(formatter(locale, style)),
  );
  // In digits, year-day-month would be taken for an ISO date.
  const shown = formatter(language, numericOrder === "ydm" ? NAMED : NUMERIC);

  // Someone who types 2567 in Thai or 1403 in Persian counts in the locale's own calendar. In a Gregorian locale,
  // the distance between the calendars is zero and no year is in doubt.
  const ownYear = Number(
    new Intl.DateTimeFormat(language, { numberingSystem: "latn" })
      .formatToParts(Date.UTC(2024, 6))
      .find(({ type }) => type === "year")?.value,
  );
  const yearDigits = (year: number): number =>
    Math.abs(year - ownYear) < Math.abs(2024 - ownYear) / 3 ? 5 : 4;

  return {
    read(text) {
      const numbers: string[] = text.match(/\d+/g) ?? [];
      const isYearFirst = /^\D*\d{3}/.test(text);
      const year = (isYearFirst ? numbers.shift() : numbers.pop()) ?? "";
      if (year.length < yearDigits(+year) || !/^\d\d?(,\d\d?)?$/.test(numbers.join()) || text[0] === "-")
        return;

      const words = wordsOf(text);
      const months = monthsWith(words);
      const [first = 0, second] = numbers.map(Number);
      if (second === undefined) return months.length === 1 ? [+year, Number(months[0]), first] : undefined;

      const order = words.length > 0 ? namedOrder : numericOrder;
      const isDayFirst = !isYearFirst && order === "dmy";
      const isMonthFirst = isYearFirst ? order !== "ydm" : order === "mdy";
      // Where the locale does not say which is the day, the numbers must.
      if (!isDayFirst && !isMonthFirst && first !== second && first <= 12 && second <= 12) return;
      const [month, day] = isDayFirst || (!isMonthFirst && first > 12) ? [second, first] : [first, second];
      return months.includes(month) ? [+year, month, day] : undefined;
    },
    write([year, month, day]) {
      const digits = { minimumIntegerDigits: yearDigits(year), useGrouping: false };
      // A leap year has every day. Intl does not pad years, so the real one is put in afterwards.
      return shown
        .formatToParts(Date.UTC(2000, month - 1, day))
        .map(({ type, value }) => (type === "year" ? year.toLocaleString(language, digits) : value))
        .join("");
    },
  };
}
