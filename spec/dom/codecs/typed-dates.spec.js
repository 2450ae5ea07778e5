import { expect } from "chai";
import fc from "fast-check";
import { dateCodec } from "rasher/dom";

const iso = dateCodec({ utc: true });

// Locale, the texts that it reads by the day that they mean, and the texts that it rejects.
// prettier-ignore
const cases = [
  [undefined, {
    "2024-02-09": ["2024-2-9", "2024/02/09", "2024.2.9", "9 Feb 2024", "February 9th, 2024", "09-FEB-2024"],
    "2024-02-29": ["29.02.2024", "2/29/2024", "29th of February 2024", "2024-2-29 9:30"],
  }, [
    "3/4/2024", "2024-29-02", "-2024-02-29", "2024-02-29-1", "2024\t02\t29", "Feb 2024", "29 2024", "9 Feb 24", "45351",
    "9 Feb Mar 2024", "9 Ma 2024", "9 Marching 2024", "2024-02-29?", "2024-002-09", ",".repeat(100_000),
  ]],
  ["en-US", { "2024-03-04": ["3/4/2024", "2024-03-04", "4 Mar 2024"], "2024-09-01": ["Sept. 1st 2024"] }, ["29/2/2024", "3/4/24"]],
  ["en-GB", { "2024-04-03": ["3/4/2024", "3-4-2024", "Apr 3, 2024"] }, ["2/29/2024", "31/4/2024", "3/4/202", "3/4"]],
  ["de", { "2024-02-29": ["29.02.2024", "29. 2. 2024", "29 Feb 2024"], "2024-03-01": ["1. MÄRZ 2024"] }, ["29.02.2023", "29.02.24"]],
  ["fr", { "2024-02-01": ["1er février 2024", "1 fevrier 2024", "1 févr. 2024"] }, ["1 jui 2024"]],
  ["ru", { "2024-05-09": ["9 мая 2024 г.", "9 май 2024"] }, []],
  ["cs", { "2024-06-01": ["1. červen 2024"], "2024-07-01": ["1. července 2024"] }, ["1. čer 2024"]],
  ["fi", { "2024-11-01": ["1. marraskuuta 2024"] }, ["1 Mar 2024"]],
  ["sv", { "2024-02-29": ["29/2 2024"] }, ["3/4/2024", "24-02-29"]],
  ["ky", { "2024-02-29": ["2024-02-29", "2024-29-02"] }, ["2024-03-04"]],
  ["zh-HK", { "2024-03-04": ["２０２４年３月４日", "4/3/2024"] }, ["3月4日2024年"]],
  ["th", { "2024-02-29": ["29/2/2024", "๒๙/๒/๒๐๒๔"] }, ["1/2/2567", "1 ก.พ. 2567"]],
  ["fa", { "2024-02-29": ["۲۰۲۴/۲/۲۹"] }, ["۱۴۰۲/۱۲/۱۰", "۱۰ اسفند ۱۴۰۲"]],
];

describe("dateCodec with typed text", () => {
  for (const [locale, good, bad] of cases) {
    const { parse } = dateCodec({ locale, utc: true });

    it(`reads dates as they are typed in ${locale ?? "no locale"}`, () => {
      for (const [day, texts] of Object.entries(good)) {
        for (const text of texts) expect(iso.format(parse(text)), text).to.equal(day);
      }
    });

    it(`does not guess in ${locale ?? "no locale"}`, () => {
      for (const text of bad) expect(() => parse(text), text.slice(0, 30)).to.throw("Enter a date such as");
    });
  }

  it("shows the locale's order, in the Gregorian calendar", () => {
    const show = (locale) => dateCodec({ locale }).format(new Date(2024, 2, 4));
    expect(["de", "en-US", "en-GB", "th"].map(show)).to.eql([
      "04.03.2024",
      "03/04/2024",
      "04/03/2024",
      "04/03/2024",
    ]);
  });

  it("refuses a malformed locale at once", () => {
    expect(() => dateCodec({ locale: "not a locale" })).to.throw(RangeError);
  });

  const locales =
    `en en-GB en-CA de fr es pt ca eu pl cs ru uk bg el fi lt hu tr kk ky mn he ar-EG ar-SA fa ps hi mr
    bn my th vi ja ko zh zh-HK ff-Adlm ja-u-ca-japanese he-u-ca-hebrew`.split(/\s+/);
  const days = (from, to) =>
    fc
      .date({ min: iso.parse(from), max: iso.parse(to), noInvalidDate: true })
      .map((date) => iso.parse(iso.format(date)));

  for (const locale of locales) {
    it(`reads back what it shows in ${locale}, and every month as Intl names it`, () => {
      const { format, parse } = dateCodec({ locale, utc: true });
      const anyDay = fc.oneof(days("0001-01-01", "2999-12-31"), days("1900-01-01", "275760-09-13"));
      fc.assert(
        fc.property(anyDay, (date) => void expect(parse(format(date)), format(date)).to.eql(date)),
        { seed: 3, numRuns: 30 },
      );
      for (const month of ["long", "short"]) {
        const options = { calendar: "gregory", timeZone: "UTC", year: "numeric", month, day: "numeric" };
        const named = new Intl.DateTimeFormat(locale, options);
        for (let index = 0; index < 12; index++) {
          const date = new Date(Date.UTC(2024, index, 3));
          expect(parse(named.format(date)), named.format(date)).to.eql(date);
        }
      }
    });
  }
});
