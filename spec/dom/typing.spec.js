import { expect } from "chai";
import {
  heard,
  leave,
  modelValue,
  openBound,
  openControl,
  press,
  retype,
  setModel,
  shown,
  textMechanisms,
  type,
} from "../support/bound-control.js";
import { engine, skipIn } from "../support/engine.js";

const number = `<input class="bound" type="number">`;
const text = `<input class="bound">`;

/** Ways to make a model that trims and upper-cases. */
const normalisers = {
  "a custom lens": () => window.bind(window.normalising("", (text) => text.trim().toUpperCase())),
  "a bound partner": () => {
    const model = Rasher.Model("");
    model.bind(window.normalising("", (text) => text.trim().toUpperCase()));
    window.bind(model);
  },
  "a subscriber": () => {
    window.bind(Rasher.Model(""));
    window.model.onValue((text) => window.model.set(text.trim().toUpperCase()));
  },
  "a Bacon operator": () => {
    const model = Rasher.Model("");
    model.map((text) => text.trim().toUpperCase()).onValue(model.set);
    window.bind(model);
  },
};

for (const { name, markup, enter } of textMechanisms) {
  describe(`Typing into ${name}`, () => {
    for (const [normaliser, setup] of Object.entries(normalisers)) {
      it(`is left alone until blur when ${normaliser} normalises`, async () => {
        const page = await openControl(markup, setup);
        await type(page, "a b");
        expect([await shown(page), await modelValue(page)]).to.eql(["a b", "A B"]);
        await leave(page);
        expect(await shown(page)).to.equal("A B");
      });
    }

    it(enter ? "is committed by Enter" : "takes Enter as text", async () => {
      const page = await openControl(markup, normalisers["a custom lens"]);
      await type(page, "a\nb");
      expect(await shown(page)).to.equal(enter ? "Ab" : "a\nb");
    });

    it("is rewritten at once with live, and the caret keeps its place", async () => {
      const page = await openControl(markup, () =>
        window.bind(
          window.normalising("AD", (text) => text.toUpperCase()),
          { live: true },
        ),
      );
      await type(page, "");
      await press(page, "ArrowLeft", "b", "c");
      expect(await shown(page)).to.equal("ABCD");
      await press(page, "-");
      expect(await modelValue(page)).to.equal("ABC-D");
    });

    it("keeps the caret where a refused key was pressed", async () => {
      const page = await openControl(markup, () =>
        window.bind(
          window.normalising("14", (text, old) => (/\D/.test(text) ? old : text)),
          { live: true },
        ),
      );
      await type(page, "");
      await press(page, "ArrowLeft", "x", "2", "y", "3");
      expect(await shown(page)).to.equal("1234");
    });

    it("keeps the caret behind its digit under a mask", async () => {
      const page = await openControl(markup, () => {
        const mask = (text) => text.replace(/\D/g, "").replace(/(\d{3})(?=\d)/g, "$1-");
        window.bind(window.normalising("", mask), { live: true });
      });
      await type(page, "1289");
      await press(page, "Home", "ArrowRight", "ArrowRight", ..."34567");
      expect(await shown(page)).to.equal("123-456-789");
    });

    it("keeps the caret inside a shadow tree", async () => {
      const page = await openControl(`<div id="host">${markup}</div>`, () => {
        document.querySelector("#host").attachShadow({ mode: "open" }).append(window.control);
        window.bind(
          window.normalising("AD", (text) => text.toUpperCase()),
          { live: true },
        );
      });
      await type(page, "");
      await press(page, "ArrowLeft", "b", "c");
      expect(await shown(page)).to.equal("ABCD");
    });

    it("gives way at once to a change from elsewhere, and goes on from there", async () => {
      const page = await openBound(markup, "");
      await type(page, "abc");
      await setModel(page, "other");
      await page.keyboard.type("s");
      expect([await shown(page), await modelValue(page)]).to.eql(["others", "others"]);
    });

    it("waits for the end of the edit with updateOn: change", async () => {
      const page = await openBound(markup, "", { updateOn: "change" });
      await type(page, "abc");
      expect(await heard(page)).to.eql([]);
      await leave(page);
      expect(await heard(page)).to.eql(["abc"]);
    });

    it("can be undone and redone, even after a blur", async () => {
      skipIn({ webkit: "WebKitGTK leaves the keys for undo and redo to the application around it." });
      const page = await openBound(markup, "one");
      await type(page, "two");
      await leave(page);
      await page.focus(".bound");
      await press(page, "ControlOrMeta+Z");
      expect(await modelValue(page)).to.equal("one");
      await press(page, "ControlOrMeta+Shift+Z");
      expect(await modelValue(page)).to.equal("onetwo");
    });

    it("is committed when a subscriber moves the focus on", async () => {
      const page = await openControl(markup, () => {
        window.bind(Rasher.Model(""));
        window.model.onValue((text) => text.length === 2 && document.querySelector("#away").focus());
        window.model.onValue((text) => window.model.set(text.toUpperCase()));
      });
      await type(page, "ab");
      expect(await shown(page)).to.equal("AB");
    });
  });
}

describe("Typing into a number input", () => {
  for (const live of [false, true]) {
    for (const [keys, value] of [
      ["1.05", 1.05],
      ["1.00", 1],
      ["-0.5", -0.5],
      ["1e-10", 1e-10],
      ["007", 7],
    ]) {
      it(`keeps every step of ${keys}${live ? " with live" : ""}`, async () => {
        const page = await openBound(number, 5, { live });
        await retype(page, keys);
        await leave(page);
        expect([await shown(page), await modelValue(page)]).to.eql([keys, value]);
      });
    }
  }

  it("gives null when it is emptied, and keeps the last number while the text is none", async () => {
    const page = await openBound(number, 5);
    await retype(page, "-");
    await leave(page);
    expect(await page.evaluate(() => [window.model.get(), window.control.validity.badInput])).to.eql([
      5,
      true,
    ]);
    await retype(page, "");
    expect(await heard(page)).to.eql([null]);
  });

  it("loses half-typed text to a model that is emptied", async () => {
    const page = await openBound(number, 5);
    await retype(page, "-");
    await setModel(page, null);
    expect(await page.evaluate(() => window.control.validity.badInput)).to.equal(false);
  });

  for (const key of ["Tab", "Enter"]) {
    it(`shows the clamped value after ${key}, though the model emitted nothing`, async () => {
      const page = await openControl(number, () =>
        window.bind(window.normalising(100, (n) => Math.min(n, 100))),
      );
      await type(page, "1");
      expect(await shown(page)).to.equal("1001");
      await press(page, key);
      expect([await shown(page), await heard(page)]).to.eql(["100", []]);
    });
  }

  it("keeps the caret with live, although there is no selection API", async () => {
    const page = await openControl(number, () =>
      window.bind(
        window.normalising(14, (n) => +String(n).replace("9", "2")),
        { live: true },
      ),
    );
    await type(page, "");
    await press(page, "ArrowLeft", "9", "3");
    expect(await shown(page)).to.equal("1234");
  });
});

describe("Typing into a date input", () => {
  const date = `<input class="bound" type="date">`;
  // WebKit moves to the next segment only at a separator.
  const christmasEve = engine === "webkit" ? "12/24/2024" : "12242024";

  it("passes through the year 0002 in a model that refuses it", async () => {
    const page = await openControl(date, () =>
      window.bind(window.normalising("2020-01-01", (day, old) => (day < "2000" ? old : day))),
    );
    await page.focus(".bound");
    await page.keyboard.type(christmasEve);
    expect([await shown(page), await modelValue(page)]).to.eql(["2024-12-24", "2024-12-24"]);
  });

  it("gives one value with updateOn: change", async () => {
    const page = await openBound(date, "2020-01-01", { updateOn: "change" });
    await page.focus(".bound");
    await page.keyboard.type(christmasEve);
    await leave(page);
    expect(await heard(page)).to.eql(["2024-12-24"]);
  });

  it("keeps the other segments when one is cleared, even with a codec", async () => {
    const page = await openControl(date, () =>
      window.bind(Rasher.Model("2020-01-15"), { codec: { parse: (text) => text || null, format: String } }),
    );
    await page.press(".bound", "Backspace");
    await leave(page);
    await page.press(".bound", "3");
    expect(await heard(page)).to.eql([null, "2020-03-15"]);
  });
});

describe("Typing", () => {
  for (const markup of [
    `<input class="bound" minlength="5">`,
    `<textarea class="bound" minlength="5"></textarea>`,
  ]) {
    it(`leaves minlength at work in ${markup}`, async () => {
      const page = await openBound(markup, "");
      await type(page, "abc");
      await leave(page);
      expect(await page.evaluate(() => window.control.validity.tooShort)).to.equal(true);
    });
  }

  it("shows at once in another control of the same model", async () => {
    const page = await openControl(`${text}<input id="twin">`, normalisers["a custom lens"]);
    await page.evaluate(() => void Rasher.bindControl(document.querySelector("#twin"), window.model));
    await type(page, "a ");
    expect([await shown(page), await page.inputValue("#twin")]).to.eql(["a ", "A"]);
  });

  it("is not disturbed by changes to the rest of the model", async () => {
    const page = await openControl(number, () => {
      window.whole = Rasher.Model({ price: 1, count: 0 });
      window.bind(window.whole.lens("price"));
    });
    await type(page, ".0");
    await page.evaluate(() => window.whole.set({ price: 1, count: 1 }));
    expect(await shown(page)).to.equal("1.0");
  });

  it("is taken back at blur when the model throws", async () => {
    const page = await openControl(text, () => {
      window.errors = [];
      addEventListener("error", (event) => {
        event.preventDefault();
        window.errors.push(event.error.message);
      });
      window.bind(
        window.normalising("a", () => {
          throw new Error("Locked");
        }),
      );
    });
    await type(page, "b");
    await leave(page);
    expect([await shown(page), await page.evaluate(() => window.errors)]).to.eql(["a", ["Locked"]]);
  });

  for (const live of [false, true]) {
    for (const key of ["Tab", "Enter"]) {
      it(`still fires the page's change event at ${key} when it is rewritten${live ? " live" : ""}`, async () => {
        const page = await openControl(
          text,
          (live) => {
            window.bind(
              window.normalising("", (text) => text.toUpperCase()),
              { live },
            );
            window.changes = [];
            window.control.addEventListener("change", () => window.changes.push(window.model.get()));
          },
          live,
        );
        await type(page, "ab");
        await press(page, key);
        expect(await page.evaluate(() => window.changes)).to.eql(["AB"]);
      });
    }
  }
});
