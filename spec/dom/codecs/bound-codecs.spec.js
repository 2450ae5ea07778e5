import { expect } from "chai";
import { leave, modelValue, openControl, retype, shown } from "../../support/bound-control.js";
import { openPage } from "../../support/browser.js";
import { engine, segments, skipIn } from "../../support/engine.js";

const message = (page) => page.evaluate(() => window.control.validationMessage);

describe("numberCodec in a page", () => {
  it("keeps bad text and the last good value, and blocks the form until it is mended", async () => {
    const page = await openControl(`<form lang="de"><input class="bound"></form>`, () => {
      window.bind(Rasher.Model(1234.5), { codec: Rasher.numberCodec() });
      window.submits = 0;
      window.control.form.addEventListener("submit", (event) => {
        event.preventDefault();
        window.submits++;
      });
    });
    const state = async () => [await shown(page), await modelValue(page), await page.evaluate("submits")];
    expect(await state()).to.eql(["1.234,5", 1234.5, 0]);
    await retype(page, "1.5\n");
    await leave(page);
    expect(await state()).to.eql(["1.5", 1, 0]);
    expect(await message(page)).to.equal("Enter a number such as 12.345,67");
    await retype(page, "2500,50\n");
    expect(await state()).to.eql(["2.500,5", 2500.5, 1]);
    await retype(page, "");
    expect(await modelValue(page)).to.equal(null);
  });

  const languages = [
    ["the nearest lang", "en", `<p lang="de"><input></p>`, "1.234,5"],
    ["the page's lang", "de_DE", `<input>`, "1.234,5"],
    ["the next lang when one is malformed", "de", `<input lang="{{ lang }}">`, "1.234,5"],
    ["the browser's language when lang is malformed", "x!", `<input>`, "1234,5"],
    ["the browser's language when there is no lang", "", `<input>`, "1234,5"],
    [
      "the lang of a form whose control hides a member",
      "en",
      `<form lang="de"><input name="getAttribute"></form>`,
      "1.234,5",
    ],
    [
      "the lang around a shadow tree",
      "en",
      `<div lang="de"><template shadowrootmode="open"><input></template></div>`,
      "1.234,5",
    ],
  ];
  for (const [name, lang, markup, text] of languages) {
    it(`uses ${name}`, async () => {
      if (name.includes("browser"))
        skipIn({ webkit: "WebKitGTK takes its language from the system's locales." });
      const input = (await openPage(markup, { lang, locale: "es-ES" })).locator("input");
      await input.evaluate(
        (input) => void Rasher.fromControl(input, 1234.5, { codec: Rasher.numberCodec() }),
      );
      expect(await input.inputValue()).to.equal(text);
    });
  }
});

describe("dateCodec in a page", () => {
  async function openDate(type, timezoneId, { utc, locale, start = null } = {}) {
    const page = await openPage(`<input class="bound" type="${type}" step="any">`, { timezoneId });
    await page.evaluate(
      ([utc, start, locale]) => {
        window.control = document.querySelector("input");
        window.model = Rasher.Model(start && new Date(start));
        Rasher.bindControl(window.control, window.model, { codec: Rasher.dateCodec({ utc, locale }) });
        window.control.focus();
      },
      [utc, start, locale],
    );
    return page;
  }
  const instant = (page) => page.evaluate(() => window.model.get().toISOString());

  const days = [
    ["Pacific/Kiritimati", false, "2018-11-03T10:00:00.000Z"],
    ["Pacific/Pago_Pago", false, "2018-11-04T11:00:00.000Z"],
    ["Pacific/Pago_Pago", true, "2018-11-04T00:00:00.000Z"],
    // The day began at one o'clock.
    ["America/Sao_Paulo", false, "2018-11-04T03:00:00.000Z"],
  ];
  for (const [zone, utc, expected] of days) {
    it(`keeps the day in ${zone}${utc ? " with utc" : ""}`, async () => {
      const page = await openDate("date", zone, { utc });
      await page.keyboard.type(segments("11/04/2018"));
      await page.locator("input").blur();
      expect([await shown(page), await instant(page)]).to.eql(["2018-11-04", expected]);
    });
  }

  it("follows a year while it is typed", async () => {
    skipIn({ firefox: "It gives a date no value while the year is being typed." });
    const page = await openDate("date", "UTC");
    await page.keyboard.type(segments("03/04/2"));
    expect(await instant(page)).to.equal("0002-03-04T00:00:00.000Z");
    await page.keyboard.type("0245");
    expect(await instant(page)).to.equal("+020245-03-04T00:00:00.000Z");
  });

  it("keeps the seconds when the month of a datetime-local is edited", async () => {
    const page = await openDate("datetime-local", "Asia/Tokyo", { start: "2024-01-15T20:30:45.123Z" });
    expect(await shown(page)).to.equal("2024-01-16T05:30:45.123");
    await page.keyboard.press("ArrowUp");
    expect(await instant(page)).to.equal("2024-02-15T20:30:45.123Z");
  });

  it("takes a month for its first day", async () => {
    const page = await openDate("month", "America/New_York", { start: "2024-02-01T03:00Z" });
    expect(await shown(page)).to.equal("2024-01");
    await (engine === "firefox" ? retype(page, "2024-02") : page.keyboard.press("ArrowUp"));
    // Whether the month or the year has the focus first depends on the browser's build.
    expect(await shown(page)).to.be.oneOf(["2024-02", "2025-01"]);
    expect(await instant(page)).to.equal(`${await shown(page)}-01T05:00:00.000Z`);
  });

  it("reads and shows a text input in its locale", async () => {
    const page = await openDate("text", "Europe/Berlin", { locale: "de", start: "2024-01-01T12:00Z" });
    expect(await shown(page)).to.equal("01.01.2024");
    await retype(page, "29.2.24\n");
    expect(await message(page)).to.equal("Enter a date such as 31.12.2024");
    await retype(page, "29. Februar 2024\n");
    expect([await shown(page), await instant(page)]).to.eql(["29.02.2024", "2024-02-28T23:00:00.000Z"]);
  });

  it("leaves a date input its own format, whatever the locale", async () => {
    const page = await openDate("date", "UTC", { locale: "ky", start: "2024-01-02T12:00Z" });
    expect(await shown(page)).to.equal("2024-01-02");
    await page.keyboard.type(segments("03/04/2018"));
    expect(await instant(page)).to.equal("2018-03-04T00:00:00.000Z");
  });

  it("accepts only a whole, real day in a text input", async () => {
    const page = await openDate("text", "Pacific/Apia", { start: "2024-01-01T00:00Z" });
    // Samoa skipped 30 December 2011.
    for (const text of ["2024-02-30", "2024-02", "01/02/2024", "2011-12-30"]) {
      await retype(page, `${text}\n`);
      expect([await shown(page), await instant(page)]).to.eql([text, "2024-01-01T00:00:00.000Z"]);
      expect(await message(page)).to.equal("Enter a date such as 2024-12-31");
    }
  });
});

describe("A codec on the wrong control", () => {
  for (const [type, codec, remedy] of [
    ["number", "numberCodec", 'needs type="text"'],
    ["week", "dateCodec", "Bind its string"],
    ["time", "dateCodec", "Bind its string"],
  ]) {
    it(`names a ${type} input and the remedy`, async () => {
      const error = await openControl(
        `<input class="bound" type="${type}">`,
        (codec) =>
          window.bind(Rasher.Model(codec === "dateCodec" ? new Date() : 1), { codec: Rasher[codec]() }),
        codec,
      ).catch((error) => error);
      expect(error.message).to.include(`<input type="${type}">`).and.include(remedy);
    });
  }
});

describe("choiceCodec in a page", () => {
  const options = `<option value="1">One</option><option value="2">Two</option>`;
  const inputs = (type) =>
    [1, 2].map((id) => `<input class="bound" type="${type}" name="n" value="${id}">`).join("");
  const [one, two, offScreen] = [{ id: 1 }, { id: 2 }, { id: 9 }];
  const bindChoice = (value) =>
    window.bind(Rasher.Model(value), {
      codec: Rasher.choiceCodec([{ id: 1 }, { id: 2 }], (item) => item.id),
    });

  const edits = [
    ["a select", `<select class="bound">${options}</select>`, one, "ArrowDown", two],
    [
      "the empty option",
      `<select class="bound"><option value="">None</option>${options}</select>`,
      one,
      "ArrowUp",
      null,
    ],
    [
      "a multiple select",
      `<select class="bound" multiple>${options}</select>`,
      [one],
      "ControlOrMeta+A",
      [one, two],
    ],
    ["radios", inputs("radio"), one, "ArrowDown", two],
    ["checkboxes", inputs("checkbox"), [offScreen, one], "Space", [offScreen]],
  ];
  for (const [name, markup, start, key, end] of edits) {
    it(`binds ${name} by key`, async () => {
      const page = await openControl(markup, bindChoice, start);
      expect(await shown(page)).to.eql(["1"]);
      await page.press(".bound", key);
      expect(await modelValue(page)).to.eql(end);
    });
  }

  it("keeps the model's item until the options arrive", async () => {
    const page = await openControl(`<select class="bound"></select>`, () => {
      window.items = Rasher.Model([]);
      window.bind(Rasher.Model({ id: 2 }), { codec: Rasher.choiceCodec(window.items, (item) => item.id) });
    });
    await page.evaluate((options) => {
      window.items.set([{ id: 1 }, { id: 2 }]);
      window.control.innerHTML = options;
    }, options);
    expect([await shown(page), await modelValue(page)]).to.eql([["2"], two]);
    await page.press(".bound", "ArrowUp");
    expect(await modelValue(page)).to.eql(one);
  });

  it("is invalid on an option with no item, and may go back to what the model holds", async () => {
    const markup = `<select class="bound"><option>9</option><option>8</option></select>`;
    const page = await openControl(markup, bindChoice, offScreen);
    await page.press(".bound", "ArrowDown");
    expect([await message(page), await modelValue(page)]).to.eql([
      "This choice is not available.",
      offScreen,
    ]);
    await page.press(".bound", "ArrowUp");
    expect(await message(page)).to.equal("");
  });
});
