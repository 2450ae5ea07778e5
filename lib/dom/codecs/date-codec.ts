import { kindOf } from "../../values/kinds.js";
import { checkOptionNames } from "../../values/option-names.js";
import type { Codec, CodecContext } from "../options.js";
import { misuse, rejection, wrongValue, type CodecMessage } from "./message.js";
import { plain } from "./typed-characters.js";

export interface DateCodecOptions {
  /** Reads and shows the date in UTC, not in local time. */
  utc?: boolean;
  /** Replaces the message for text that is no date. */
  messages?: { invalid?: CodecMessage };
}

const ISO = /^(\d{4,6})-(\d\d)(?:-(\d\d)(?:T(\d\d):([0-5]\d)(?::([0-5]\d)(\.\d{1,3})?)?)?)?$/;

const pad = (value: number, digits = 2): string => String(value).padStart(digits, "0");

/**
 * A codec between a `Date` and a date, datetime-local or month input, or text such as `2024-02-29`. Empty is null.
 *
 * @example
 * bindControl(document.querySelector("[type=date]"), Model(new Date()), { codec: dateCodec() });
 */
export function dateCodec(options: DateCodecOptions = {}): Codec<Date | null> {
  checkOptionNames("dateCodec", options, "utc messages");
  const { utc, messages } = options;
  const zone = utc ? "UTC" : "";

  function write(date: Date, type: string | undefined): string {
    const year = date[`get${zone}FullYear`]();
    // No control can show an Invalid Date, or a year before 1.
    if (!(year > 0)) return "";
    const month = `${pad(year, 4)}-${pad(date[`get${zone}Month`]() + 1)}`;
    if (type === "month") return month;
    const day = `${month}-${pad(date[`get${zone}Date`]())}`;
    if (type !== "datetime-local") return day;
    const minute = `${pad(date[`get${zone}Hours`]())}:${pad(date[`get${zone}Minutes`]())}`;
    const seconds = `:${pad(date[`get${zone}Seconds`]())}.${pad(date.getUTCMilliseconds(), 3)}`;
    return `${day}T${minute}${seconds.replace(/(:00)?\.000$/, "")}`;
  }

  return {
    parse(shown, context) {
      const type = typeOf(context);
      const text = plain(shown);
      if (!text) return null;
      const [, year = NaN, month = 1, day, hours, minutes = 0, seconds = 0, fraction = 0] =
        ISO.exec(text) ?? [];
      // Setters, because the constructor takes the year 2 for 1902, and reads an ISO date in UTC.
      const date = utc ? new Date(0) : new Date(2000, 0);
      date[`set${zone}FullYear`](+year, +month - 1, +(day ?? 1));
      date[`set${zone}Hours`](+(hours ?? 0), +minutes, +seconds, Math.round(+fraction * 1000));

      const typed = hours ? "datetime-local" : day ? "date" : "month";
      // A day that does not exist has rolled over into another.
      const exists = write(date, day ? "date" : "month") === text.replace(/T.*/, "");
      if (exists && typed === (type ?? typed)) return date;
      const example = write(new Date(utc ? "2024-12-31T18:30Z" : "2024-12-31T18:30"), type);
      throw rejection(messages?.invalid ?? `Enter a date such as ${example}`, example);
    },
    format(date, context) {
      // Not `instanceof`: a Date may come from another window.
      if (kindOf(date) !== "Date") throw wrongValue(context, "dateCodec needs a Date", date);
      return write(date, typeOf(context));
    },
  };
}

/** The input type whose form of date a control holds. */
function typeOf(context: CodecContext<unknown> | undefined): string | undefined {
  if (!context) return undefined;
  const type = context.control.getAttribute("type")?.toLowerCase();
  if (type === "week" || type === "time") {
    throw misuse(context, `a ${type} is no Date. Bind its string, without dateCodec.`);
  }
  return type === "month" || type === "datetime-local" ? type : "date";
}
