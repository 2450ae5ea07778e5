// A browser that has no month or week input shows a text input instead, and checks nothing.
const PERIODS = {
  month: { pattern: /^(\d{4,6})-(0[1-9]|1[0-2])$/, example: "2024-12" },
  week: { pattern: /^(\d{4,6})-W(0[1-9]|[1-4]\d|5[0-3])$/, example: "2024-W52" },
};

type Period = keyof typeof PERIODS;

/** The type that a field asks for, if the browser has given it plain text instead. */
export function missingPeriod(field: Element & { type: string }): Period | undefined {
  const type = field.getAttribute("type")?.toLowerCase();
  return (type === "month" || type === "week") && field.type === "text" ? type : undefined;
}

/** Throws an error for the user unless the text is empty, or a month or week within the field's limits. */
export function checkPeriod(field: Element, period: Period, text: string): void {
  if (!text) return;
  const rank = rankOf(period, text);
  if (!rank) throw new Error(`Enter a ${period} such as ${PERIODS[period].example}`);
  const min = field.getAttribute("min") ?? "";
  const max = field.getAttribute("max") ?? "";
  if (rank < rankOf(period, min)) throw new Error(`Enter ${min} or later`);
  if (rank > rankOf(period, max)) throw new Error(`Enter ${max} or earlier`);
}

/** A number that grows with time, or NaN if there is no such month or week. */
function rankOf(period: Period, text: string): number {
  const [, year = 0, part = 0] = PERIODS[period].pattern.exec(text) ?? [];
  const isThursday = (month: number, day: number): boolean =>
    new Date(new Date(0).setUTCFullYear(+year, month, day)).getUTCDay() === 4;
  // Only a year that begins or ends on a Thursday has a 53rd week.
  const exists = +year > 0 && (+part < 53 || isThursday(0, 1) || isThursday(11, 31));
  return exists ? +year * 100 + +part : NaN;
}
