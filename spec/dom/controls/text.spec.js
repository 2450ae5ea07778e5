import { expect } from "chai";
import {
  leave,
  modelValue,
  openBound,
  openControl,
  press,
  retype,
  shown,
  type,
} from "../../support/bound-control.js";
import { skipIn } from "../../support/engine.js";
import { errorPaths, openValidated, submit } from "../validated-form.js";

describe("The change event of rewritten text", () => {
  async function openLogged(control, live) {
    const page = await openControl(
      `<form onsubmit="return false">${control}</form>`,
      (live) => {
        const rewrite = (value) =>
          typeof value === "number" ? value + 1 : value.toUpperCase().replace("!", "");
        window.bind(window.normalising(null, rewrite), { live });
        window.log = [];
        for (const type of ["change", "submit"]) document.addEventListener(type, () => window.log.push(type));
      },
      live,
    );
    return { page, log: () => page.evaluate(() => window.log) };
  }

  for (const live of [false, true]) {
    for (const kind of ["text", "email", "number"]) {
      it(`comes once for each edit of a ${kind} input, before the submit${live ? ", with live" : ""}`, async () => {
        const { page, log } = await openLogged(`<input class="bound" type="${kind}">`, live);
        await type(page, kind === "number" ? "1\n" : "a@b\n");
        expect(await log()).to.eql(["change", "submit"]);
        await type(page, kind === "number" ? "1" : "c");
        await leave(page);
        await type(page, "");
        await leave(page);
        expect(await log()).to.eql(["change", "submit", "change"]);
      });
    }
  }

  it("waits until a textarea is left", async () => {
    const { page, log } = await openLogged(`<textarea class="bound"></textarea>`, true);
    await type(page, "a\nb");
    expect(await log()).to.eql([]);
    await leave(page);
    expect(await log()).to.eql(["change"]);
  });

  it("does not come for an edit that was refused", async () => {
    const { page, log } = await openLogged(`<input class="bound">`, true);
    await type(page, "!");
    await leave(page);
    expect(await log()).to.eql([]);
  });
});

describe("A half-typed date or time", () => {
  for (const kind of ["date", "time", "datetime-local", "month", "week"]) {
    for (const [name, reset] of Object.entries({
      "the form's reset": () => window.state.reset(),
      "a write of null": () => window.model.set({ a: null }),
    })) {
      it(`leaves a ${kind} input with its error at ${name}`, async () => {
        if (kind === "week") skipIn({ webkit: "WebKitGTK draws a week input with no segments to type in." });
        const page = await openValidated(`<input name="a" type="${kind}">`, { a: "" });
        await page.locator("input").pressSequentially("11");
        await submit(page);
        expect(await errorPaths(page)).to.eql(["a"]);
        await page.evaluate(reset);
        const isValid = await page.evaluate(() => window.field("a").matches(":valid"));
        expect([await errorPaths(page), isValid]).to.eql([[], true]);
      });
    }
  }
});

describe("A month or week input that is shown as text", () => {
  const reason = "It knows the month and week types.";
  const message = (page) => page.evaluate(() => window.control.validationMessage);

  for (const [attributes, good, mistakes] of [
    [
      `type="month"`,
      "2024-02",
      ["junk", "2024-13", "0000-01", "2024-2"].map((text) => [text, "Enter a month such as 2024-12"]),
    ],
    [
      `type="week"`,
      "2020-W53",
      ["junk", "2021-W53", "2024-W00"].map((text) => [text, "Enter a week such as 2024-W52"]),
    ],
    [
      `type="month" min="2024-02" max="2024-04"`,
      "2024-04",
      [
        ["2024-01", "Enter 2024-02 or later"],
        ["2024-05", "Enter 2024-04 or earlier"],
      ],
    ],
  ]) {
    it(`keeps mistakes out of the model with ${attributes}`, async () => {
      skipIn({ chromium: reason, webkit: reason });
      const page = await openBound(`<input class="bound" ${attributes}>`, "");
      await retype(page, ` ${good} `);
      await leave(page);
      expect([await shown(page), await modelValue(page)]).to.eql([good, good]);
      for (const [text, error] of mistakes) {
        await retype(page, text);
        await leave(page);
        expect([await shown(page), await modelValue(page), await message(page)]).to.eql([text, good, error]);
      }
      await retype(page, "");
      expect([await modelValue(page), await message(page)]).to.eql(["", ""]);
    });
  }

  it("works with dateCodec, and shows its message", async () => {
    skipIn({ chromium: reason, webkit: reason });
    const page = await openControl(`<input class="bound" type="month">`, () =>
      window.bind(Rasher.Model(new Date(2024, 1)), {
        codec: Rasher.dateCodec({ messages: { invalid: "No." } }),
      }),
    );
    expect(await shown(page)).to.equal("2024-02");
    await retype(page, "2025-03x");
    expect(await message(page)).to.equal("No.");
    await press(page, "Backspace");
    expect([await page.evaluate(() => window.model.get().toISOString()), await message(page)]).to.eql([
      "2025-03-01T00:00:00.000Z",
      "",
    ]);
  });
});
