import { expect } from "chai";
import fc from "fast-check";
import { numberCodec } from "rasher/dom";

const money = (currency) => ({ style: "currency", currency });
const dollars = { style: "currency", currency: "USD" };
const euros = { style: "currency", currency: "EUR" };
const accounting = { ...dollars, currencySign: "accounting" };
const percent = { style: "percent" };
const metres = { style: "unit", unit: "meter" };

// Locale, options, the texts that it reads, and the texts that it rejects.
// prettier-ignore
const cases = [
  ["en", {}, {
    "1,234.5": 1234.5, " 12\u00a0": 12, "1.": 1, ".5": 0.5, "-.5": -0.5, "+5": 5, "007": 7, "−5": -5, "–5": -5,
    "１，２３４．５": 1234.5, "－５": -5, "1 234.5": 1234.5, "1.5E+10": 1.5e10, "1e-3": 0.001, "\u200e5\u200b": 5,
    "١٢٫٥": 12.5, "۱۲": 12, "१२": 12, "9007199254740992": 2 ** 53, "": null, " \t": null,
  }, [
    "250,45", "1,2345", ",5", "1,", "0,123", "1,,234", "1,23,456", "1.234,5", "1.234,567", "1.2.3", "1 2", "1 234,567",
    "10²", "½", "①", "0x10", "1e", "1_000", "12abc", "5-", "--5", "+-5", "-", ".", "(5)", "$5", "5%", "5k", "Infinity", "NaN",
  ]],
  ["de", {}, { "1.234,5": 1234.5, "1,5": 1.5, "1.500": 1500, "1 234,5": 1234.5 }, ["1.5", "1.", "0.500", "1,234.5", "5,-"]],
  ["en-IN", {}, { "12,34,567.5": 1234567.5, "1,234": 1234 }, ["1,234,567", "12,34"]],
  ["fr", {}, { "1 234,5": 1234.5, "1\u00a0234": 1234, "1\u202f234 567": 1234567 }, ["1.5", "12 34"]],
  ["de-CH", {}, { "1'234.5": 1234.5, "1’234’567": 1234567 }, ["1'23", "1,5"]],
  ["es", {}, { "1.234": 1234, "1234,5": 1234.5, "12.345": 12345 }, ["1.23"]],
  ["pl", {}, { "1 234": 1234, "1234,5": 1234.5 }, ["1.234"]],
  ["sv", {}, { "-5": -5, "−5": -5 }, ["5.5"]],
  ["ar-EG", {}, { "١٬٢٣٤٫٥": 1234.5, "-١٢": -12, "1,234.5": 1234.5, "١.٥": 1.5 }, ["١٬٢", "1,5"]],
  ["en", dollars, { "$1,234.50": 1234.5, "5": 5, "$-5": -5, "-$5": -5, "5 USD": 5, "us$5": 5, "$.5": 0.5 }, ["€5", "($5)", "$", "5$5", "$1,23"]],
  ["en", accounting, { "($5.00)": -5, "(5)": -5, "$(5)": -5, "-5": -5, "$5": 5 }, ["(5", "5)", "(-5)", "()5"]],
  ["de", euros, { "1.234,50 €": 1234.5, "€5": 5, "-5 EUR": -5 }, ["5,- €", "1.50 €"]],
  ["ja", { style: "currency", currency: "JPY" }, { "¥500": 500, "￥５００": 500, "0.5": 0.5 }, ["$5"]],
  ["en", percent, { "7%": 0.07, "7": 0.07, "12.345 %": 0.12345, "-.5％": -0.005, "1,000%": 10 }, ["7,5%", "%", "7%%", "7‰"]],
  ["de", percent, { "7,5 %": 0.075 }, ["5,-"]],
  ["en", metres, { "5m": 5, "5": 5 }, ["5 mm", "5 km"]],
  ["en", { ...metres, unitDisplay: "long" }, { "2 meter": 2, "1 meters": 1 }, ["2 miles"]],
  ["en-PK", money("PKR"), {
    "Rs. 500": 500, "Rs.1,500": 1500, "rs.500.50": 500.5, "500 Rs.": 500, "Rs.-500": -500, "RS 0.5": 0.5,
  }, ["Rs.500", "rs.500", "-Rs.5", "PKR.50", "Rs．500", "Rs\u200e.500", "Rs..5", "Mr. 500"]],
  ["en-IN", money("INR"), { "₹.1,500": 1500, "5 inr": 5 }, ["₹.500", "Rs.500"]],
  ["es-PA", money("PAB"), { "B/.500": 500, "b/.500": 500, "B/. 0.50": 0.5 }, []],
  ["es-PE", money("PEN"), { "S/. 500": 500 }, ["S/.500"]],
  ["da", money("DKK"), { "kr.500": 500, "500 kr": 500, "5 DKK": 5, "5 dkk": 5, "KR. 1.500,5": 1500.5 }, ["kr.1.5"]],
  ["de-AT", {}, { "1.234,5": 1234.5, "1 234,5": 1234.5, "1.234": 1234 }, ["1.5", "1.234 567", "1,234.5"]],
  ["de-AT", euros, { "5 eur": 5, "Eur -5": -5, "5 Euro": 5, "5 euros": 5, "€ 1 234,5": 1234.5 }, ["5 usd", "5 eu", "5 eur-"]],
  ["de-AT", percent, { "1.234,5 %": 12.345 }, ["1.5"]],
  ["fr-CH", {}, { "1'234.50": 1234.5, "1 234,5": 1234.5 }, ["1'23"]],
  ["pt-PT", {}, { "1.234,5": 1234.5, "1.234.567": 1234567 }, ["1.234", "1.23,5", "1.2.3"]],
  ["en-ZM", money("ZMW"), { "K5": 5, "zmw 5": 5 }, ["5k"]],
  ["en", { style: "unit", unit: "megabyte" }, { "5 MB": 5, "5 MB.": 5 }, ["5 Mb", "MB.5"]],
];

describe("numberCodec", () => {
  for (const [locale, options, good, bad] of cases) {
    const name = [locale, ...Object.values(options)].join(" ");

    it(`reads numbers as they are typed in ${name}`, () => {
      const { parse } = numberCodec({ locale, ...options });
      for (const [text, value] of Object.entries(good)) expect(parse(text), text).to.equal(value);
    });

    it(`does not guess in ${name}`, () => {
      const { parse } = numberCodec({ locale, ...options });
      for (const text of bad) expect(() => parse(text), text).to.throw("Enter a number such as");
    });
  }

  it("shows the expected form in its message", () => {
    expect(() => numberCodec({ locale: "en" }).parse("250,45")).to.throw("12,345.67");
    expect(() => numberCodec({ locale: "de" }).parse("1.5")).to.throw("12.345,67");
  });

  it("refuses a number that a double would change", () => {
    for (const text of ["9007199254740993", "-9,007,199,254,740,993", "1e400", "1e-400"]) {
      expect(() => numberCodec({ locale: "en" }).parse(text), text).to.throw("too many digits");
    }
  });

  it("refuses two pasted cells, and reads one", () => {
    const { parse } = numberCodec({ locale: "fr" });
    for (const text of ["12\t345", "12\n345", "12\r\n345", "12\u2028345", "-\t5"]) {
      expect(() => parse(text), text).to.throw("Enter a number");
    }
    expect(parse("\t12 345\r\n")).to.equal(12345);
  });

  it("refuses text of more than 1,000 characters", () => {
    const { parse } = numberCodec({ locale: "en" });
    expect(parse("5".padStart(1000, "0"))).to.equal(5);
    for (const text of [
      "5".padStart(1001, "0"),
      ",".repeat(100_000),
      ",".repeat(1000),
      `1${"a".repeat(998)}b`,
    ]) {
      expect(() => parse(text)).to.throw("Enter a number");
    }
  });

  it("takes other messages", () => {
    const messages = { invalid: (example) => `Etwa ${example}`, inexact: "Zu lang." };
    const { parse } = numberCodec({ locale: "de", messages });
    expect(() => parse("x")).to.throw(/^Etwa 12.345,67$/);
    expect(() => parse("1e999")).to.throw(/^Zu lang.$/);
  });

  it("pads, but never rounds", () => {
    const format = (options, value) => numberCodec({ locale: "en", ...options }).format(value);
    expect(format({}, 0.1 + 0.2)).to.equal("0.30000000000000004");
    expect([5, 1234.5, 1.005].map((value) => format(dollars, value))).to.eql([
      "$5.00",
      "$1,234.50",
      "$1.005",
    ]);
    expect([0.07, 0.12345].map((value) => format(percent, value))).to.eql(["7%", "12.345%"]);
    expect(format({ minimumFractionDigits: 1, useGrouping: false }, 1234)).to.equal("1234.0");
    expect(format(accounting, -5)).to.equal("($5.00)");
    expect(format({}, NaN)).to.equal("");
  });

  it("refuses options that lose digits or the sign, bad options, and values that are no numbers", () => {
    const lossy = {
      maximumFractionDigits: 2,
      maximumSignificantDigits: 3,
      roundingIncrement: 5,
      notation: "compact",
      signDisplay: "never",
    };
    for (const [name, value] of Object.entries(lossy)) {
      expect(() => numberCodec({ [name]: value })).to.throw(RangeError, name);
    }
    expect(() => numberCodec({ locale: "not a locale" })).to.throw(RangeError);
    expect(() => numberCodec({ style: "currency" })).to.throw(TypeError);
    expect(() => numberCodec().format("5")).to.throw(TypeError, "needs a number");
  });

  describe("reads back what it shows", () => {
    const locales =
      `en en-IN de de-AT de-CH fr fr-CH es pl sv nl fy tr eu pt-CV ru he ar-EG ar-AE fa ps bn my ja
      ff-Adlm`.split(/\s+/);
    const styles = [
      {},
      percent,
      accounting,
      euros,
      { style: "currency", currency: "CVE", signDisplay: "always" },
      { ...dollars, currencyDisplay: "name" },
      { minimumIntegerDigits: 5, minimumFractionDigits: 2 },
    ];
    const numbers = fc.oneof(
      fc.double({ noNaN: true, noDefaultInfinity: true }),
      fc.integer().map((value) => value / 1000),
      fc.integer({ min: -3, max: 3 }),
    );
    const forAllNumbers = (check) => fc.assert(fc.property(numbers, check), { seed: 3, numRuns: 25 });

    for (const locale of locales) {
      it(`in ${locale}, in the form that Intl gives`, () => {
        for (const options of styles) {
          const { format, parse } = numberCodec({ locale, ...options });
          forAllNumbers((value) => void expect(parse(format(value)), format(value)).to.equal(value));
          expect(format(-12345)).to.equal(new Intl.NumberFormat(locale, options).format(-12345));
        }
      });
    }

    it("where Intl's form has no digits", () => {
      for (const options of [
        { locale: "ar-EG", ...metres, unitDisplay: "long" },
        { locale: "de", ...percent, numberingSystem: "hanidec" },
      ]) {
        const { format, parse } = numberCodec(options);
        forAllNumbers((value) => void expect(parse(format(value))).to.equal(value));
        expect(parse(format(-2))).to.equal(-2);
      }
    });
  });
});
