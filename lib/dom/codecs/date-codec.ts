import { kindOf } from "../../values/kinds.js";
import { checkOptionNames } from "../../values/option-names.js";
import type { Codec, CodecContext } from "./codec.js";
import { dateNotation, type Day } from "./date-notation.js";
import { misuse, rejection, wrongValue, type CodecMessage } from "./message.js";
import { isOneEntry, plain } from "./typed-characters.js";

export interface DateCodecOptions {
  /** Reads and shows text as this locale writes dates, not as `2024-02-29`. Date inputs keep their own format. */
  locale?: string;
  /** Reads and shows the date in UTC, not in local time. */
  utc?: boolean;
  /** Replaces the message for text that is no date. */
  messages?: { invalid?: CodecMessage };
}

const MONTH = /^\d{4,6}-\d\d?$/;
const TIME = /[T ](\d\d?):([0-5]\d)(?::([0-5]\d)(\.\d{1,3})?)?$/;

const pad = (value: number, digits = 2): string => String(value).padStart(digits, "0");

/**
 * A codec between a `Date` and a date, datetime-local or month input, or text such as `2024-02-29` or, with a
 * `locale`, `29.02.2024`. Empty is null.
 *
 * @example
 * bindControl(document.querySelector("[type=date]"), Model(new Date()), { codec: dateCodec() });
 * bindControl(textInput, birthday, { codec: dateCodec({ locale: "de" }) });
 */
export function dateCodec(options: DateCodecOptions = {}): Codec<Date | null> {
  checkOptionNames("dateCodec", options, "locale utc messages");
  const { locale, utc, messages } = options;
  const zone = utc ? "UTC" : "";
  const universal = dateNotation();
  const local = locale === undefined ? undefined : dateNotation(locale);
  const notationFor = (type: string | undefined) => (type && type !== "text" ? undefined : local);

  const dayOf = (date: Date): Day => [
    date[`get${zone}FullYear`](),
    date[`get${zone}Month`]() + 1,
    date[`get${zone}Date`](),
  ];

  function write(date: Date, type: string | undefined): string {
    const [year, month, day] = dayOf(date);
    // No control can show an Invalid Date, or a year before 1.
    if (!(year > 0)) return "";
    const isoMonth = `${pad(year, 4)}-${pad(month)}`;
    if (type === "month") return isoMonth;
    const isoDay = `${isoMonth}-${pad(day)}`;
    if (type !== "datetime-local") return notationFor(type)?.write([year, month, day]) ?? isoDay;
    const minute = `${pad(date[`get${zone}Hours`]())}:${pad(date[`get${zone}Minutes`]())}`;
    const seconds = `:${pad(date[`get${zone}Seconds`]())}.${pad(date.getUTCMilliseconds(), 3)}`;
    return `${isoDay}T${minute}${seconds.replace(/(:00)?\.000$/, "")}`;
  }

  function read(text: string, type: string | undefined): Date | undefined {
    const [, hours, minutes = 0, seconds = 0, fraction = 0] = TIME.exec(text) ?? [];
    const typed = hours ? "datetime-local" : MONTH.test(text) ? "month" : "date";
    if (type && typed !== type.replace("text", "date")) return;
    const day = (notationFor(type) ?? universal).read(
      typed === "month" ? `${text}-1` : text.replace(TIME, ""),
    );
    if (!day) return;
    // Setters, because the constructor takes the year 2 for 1902, and reads an ISO date in UTC.
    const date = utc ? new Date(0) : new Date(2000, 0);
    date[`set${zone}FullYear`](day[0], day[1] - 1, day[2]);
    date[`set${zone}Hours`](+(hours ?? 0), +minutes, +seconds, Math.round(+fraction * 1000));
    // A day that does not exist has rolled over into another.
    return day[0] > 0 && dayOf(date).join() === day.join() ? date : undefined;
  }

  const codec: Codec<Date | null> = {
    parse(shown, context) {
      const type = typeOf(context);
      const isReadable = isOneEntry(shown);
      if (isReadable && !plain(shown)) return null;
      const date = isReadable && read(plain(shown), type);
      if (date) return date;
      const example = write(new Date(utc ? "2024-12-31T18:30Z" : "2024-12-31T18:30"), type);
      throw rejection(messages?.invalid ?? `Enter a date such as ${example}`, example);
    },
    format(date, context) {
      // Not `instanceof`: a Date may come from another window.
      if (kindOf(date) !== "Date") throw wrongValue(context, "dateCodec needs a Date", date);
      return write(date, typeOf(context));
    },
  };
  // On the way to the 30th one types the 3rd.
  return Object.assign(codec, { mayGoOn: (shown: string) => /\D[1-3]$/.test(shown) });
}

/** The input type whose form of date a control holds. */
function typeOf(context: CodecContext<unknown> | undefined): string | undefined {
  if (!context) return undefined;
  const type = context.control.getAttribute("type")?.toLowerCase();
  if (type === "week" || type === "time") {
    throw misuse(context, `a ${type} is no Date. Bind its string, without dateCodec.`);
  }
  return type === "date" || type === "month" || type === "datetime-local" ? type : "text";
}
