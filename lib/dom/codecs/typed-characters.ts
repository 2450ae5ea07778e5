const isDigit = (codePoint: number): boolean => /\p{Nd}/u.test(String.fromCodePoint(codePoint));

/** Unicode lays out the digits of every script in runs from zero to nine. */
function digitValue(digit: string): string {
  let value = 0;
  while (isDigit((digit.codePointAt(0) ?? 0) - value - 1)) value++;
  return String(value % 10);
}

/** The longest double, written out in digits of two code units each, is shorter. */
const MAX_LENGTH = 1000;

/** Whether text can be one number or date. A tab or a line break inside it parts cells of a spreadsheet. */
export const isOneEntry = (text: string): boolean =>
  text.length <= MAX_LENGTH && !/[\t-\r\u2028\u2029]/.test(text.trim());

/** Gives one spelling to the characters that keyboards and word processors spell in many ways. */
export function plain(text: string): string {
  return (
    text
      // Only the full-width forms: normalising everything would turn 10² into 102.
      .replace(/[\uff01-\uffe6]/g, (wide) => wide.normalize("NFKC"))
      .replace(/\p{Nd}/gu, digitValue)
      .replace(/\p{Cf}/gu, "")
      .replace(/[\u2010-\u2013\u2212]/g, "-")
      .replace(/[\u2018\u2019]/g, "'")
      .replace(/\s/g, " ")
      .trim()
  );
}
