import { expect } from "chai";
import { openPage } from "../support/browser.js";
import { append, modelOf, named, nextTask, openForm, openUnbound, updatesOf } from "./bound-form.js";

const NEVER = 1e6;

describe("a form's reset", () => {
  const controls = `<input name="text" value="default"><textarea name="area">lines</textarea>
    <input name="number" type="number" value="3"><input name="empty" type="number"><input name="range" type="range">
    <input name="date" type="date" value="2024-02-29"><input name="color" type="color" value="#112233">
    <input name="box" type="checkbox" checked><input name="file" type="file"><input name="token" type="hidden">
    <input name="list" type="checkbox" value="a" checked><input name="list" type="checkbox" value="b">
    <input name="radio" type="radio" value="1" checked><input name="radio" type="radio" value="2">
    <input name="none" type="radio" value="x"><select name="one"><option>a<option selected>b</select>
    <select name="many" multiple><option selected>a<option>b</select>
    <div name="editable" contenteditable></div><input type="reset">`;
  const noDefault = { token: 7, editable: "kept" };
  const edited = {
    text: "x",
    area: "y",
    number: 9,
    empty: 1,
    range: 2,
    date: "2000-01-01",
    color: "#ffffff",
    box: false,
    list: ["b", "off screen"],
    radio: 2,
    none: "x",
    one: "a",
    many: ["b"],
    ...noDefault,
  };
  const defaults = {
    text: "default",
    area: "lines",
    number: 3,
    empty: null,
    range: 50,
    date: "2024-02-29",
    color: "#112233",
    box: true,
    file: [],
    list: ["off screen", "a"],
    radio: 1,
    none: null,
    one: "b",
    many: ["a"],
    ...noDefault,
  };

  for (const [way, reset] of Object.entries({
    button: (page) => page.click("[type=reset]").then(() => nextTask(page)),
    script: (page) => page.evaluate(() => window.form.reset()),
  })) {
    it(`by ${way} gives the model every control's default in one update`, async () => {
      const page = await openForm(controls, edited);
      await named(page, "file").setInputFiles({
        name: "a.txt",
        mimeType: "text/plain",
        buffer: Buffer.from("a"),
      });
      expect(await page.evaluate(() => window.updates.splice(0).at(-1).file.length)).to.equal(1);
      await reset(page);
      expect(await updatesOf(page)).to.eql([defaults]);
    });

    it(`by ${way} changes nothing when it is prevented`, async () => {
      const page = await openForm(controls, edited);
      await page.evaluate(() => addEventListener("reset", (event) => event.preventDefault()));
      await reset(page);
      expect(await updatesOf(page)).to.eql([]);
      expect(await named(page, "text").inputValue()).to.equal("x");
    });
  }

  it("cancels a pending debounce", async () => {
    const page = await openForm(`<input name="a" value="default">`, { a: "x" }, { debounce: 5000 });
    await page.clock.install();
    await append(named(page, "a"), "y");
    await page.evaluate(() => window.form.reset());
    await page.clock.runFor(10_000);
    await named(page, "a").blur();
    expect(await updatesOf(page)).to.eql([{ a: "default" }]);
  });

  it("clears a codec's message", async () => {
    const page = await openUnbound(`<form><input name="a" value="5"></form>`);
    await page.evaluate(() => window.bind({ a: 1 }, { codec: window.wholeNumber }));
    await append(named(page, "a"), "x");
    await page.evaluate(() => window.form.reset());
    expect(await page.evaluate(() => [window.model.get(), window.form.checkValidity()])).to.eql([
      { a: 5 },
      true,
    ]);
  });

  it("shows the model's value where the model refuses the default", async () => {
    const page = await openUnbound(`<form><input name="a"></form>`);
    await page.evaluate(() => {
      const required = { get: (whole) => whole, set: (whole, next) => (next.a ? next : whole) };
      Rasher.bindForm(window.form, Rasher.Model({ a: "kept" }).lens(required));
      window.form.reset();
    });
    expect(await named(page, "a").inputValue()).to.equal("kept");
  });

  it("keeps a value that a script writes straight afterwards", async () => {
    const page = await openForm(`<input name="a"><input name="b">`, { a: "1", b: "2" });
    await page.evaluate(() => {
      window.form.reset();
      window.model.lens("a").set("next");
    });
    expect(await modelOf(page)).to.eql({ a: "next", b: "" });
  });

  it("is over after one microtask, so that a script can then load a record with unchanged fields", async () => {
    const page = await openForm(`<input name="a"><input name="b">`, { a: "1", b: "same" });
    await page.evaluate(async () => {
      window.form.reset();
      await Promise.resolve();
      window.model.set({ a: "2", b: "same" });
    });
    expect(await updatesOf(page)).to.eql([
      { a: "", b: "" },
      { a: "2", b: "same" },
    ]);
  });

  it("includes form-associated custom elements in the one update", async () => {
    const page = await openUnbound(
      `<form><input name="a"><x-stars name="b"></x-stars><input type="reset"></form>`,
    );
    await page.evaluate(() => {
      customElements.define(
        "x-stars",
        class extends HTMLElement {
          static formAssociated = true;
          value = 0;
          formResetCallback() {
            this.value = 0;
          }
        },
      );
      window.bind({ a: "x", b: 4 });
    });
    await page.click("[type=reset]");
    await nextTask(page);
    expect(await updatesOf(page)).to.eql([{ a: "", b: 0 }]);
  });

  it("leaves other forms alone", async () => {
    const page = await openUnbound(`<form><input name="a"></form><form id="other"></form>`);
    await page.evaluate(() => {
      window.bind({ a: null });
      document.forms.other.reset();
    });
    expect(await updatesOf(page)).to.eql([]);
  });
});

describe("a form's submission", () => {
  async function openRecorded(controls, bind) {
    const page = await openUnbound(`<form>${controls}<button>Send</button></form>`);
    await page.evaluate(() => {
      window.submitted = [];
      const record = (event) => {
        event.preventDefault();
        window.submitted.push(window.model.get());
      };
      document.addEventListener("submit", record, true);
    });
    await page.evaluate(bind);
    return page;
  }
  const submittedBy = (page) => page.evaluate(() => window.submitted);

  it("reads silent autofill in one update, before the page's handlers, from the changed controls only", async () => {
    const page = await openRecorded(
      `<input name="user"><input name="password" type="password"><input name="none"><input name="id">
       <input name="lines"><input name="range" type="range"><select name="unlisted"><option>a</select>`,
      () =>
        window.bind({ user: "", password: "", none: null, id: 7, lines: "a\nb", range: 500, unlisted: "z" }),
    );
    await page.evaluate(() => {
      window.field("user").value = "ada";
      window.field("password").value = "secret";
    });
    await page.click("button");
    const expected = [
      { user: "ada", password: "secret", none: null, id: 7, lines: "a\nb", range: 500, unlisted: "z" },
    ];
    expect(await submittedBy(page)).to.eql(expected);
    expect(await updatesOf(page)).to.eql(expected);
  });

  for (const options of [{ debounce: NEVER }, { updateOn: "change" }]) {
    it(`flushes an edit that waits for ${Object.keys(options)}`, async () => {
      const page = await openRecorded(`<input name="a">`, `window.bind({}, ${JSON.stringify(options)})`);
      await append(named(page, "a"), "x");
      expect(await modelOf(page)).to.eql({ a: "" });
      await page.evaluate(() => window.form.requestSubmit());
      await named(page, "a").pressSequentially("y");
      await page.keyboard.press("Enter");
      expect(await submittedBy(page)).to.eql([{ a: "x" }, { a: "xy" }]);
    });
  }

  describe("with autofilled text that does not parse", () => {
    const open = () =>
      openRecorded(`<input name="a"><input name="matches"><input name="reportValidity">`, () => {
        window.bind({ a: 1 }, { fields: { a: { codec: window.wholeNumber } } });
        window.field("a").value = "one";
      });

    it("is refused", async () => {
      const page = await open();
      await page.click("button");
      expect(await submittedBy(page)).to.eql([]);
      expect(
        await page.evaluate(() => [document.activeElement.value, document.activeElement.validationMessage]),
      ).to.eql(["one", "Enter digits."]);
    });

    for (const [selector, attribute] of [
      ["form", "novalidate"],
      ["button", "formnovalidate"],
      ["input", "disabled"],
    ]) {
      it(`goes ahead with <${selector} ${attribute}>`, async () => {
        const page = await open();
        await page.evaluate(
          ([selector, attribute]) => document.querySelector(selector).setAttribute(attribute, ""),
          [selector, attribute],
        );
        await page.click("button");
        expect((await submittedBy(page)).map(({ a }) => a)).to.eql([1]);
      });
    }
  });
});

describe("a click that leaves the focus in a control", () => {
  /** Like Safari's buttons, this one takes no focus. */
  async function openWithButton(controls, value, options) {
    const page = await openForm(`${controls}<button type="button">Save</button>`, value, options);
    await page.evaluate(() => {
      const button = document.querySelector("button");
      button.onmousedown = () => false;
      button.onclick = () => (window.saved = [window.model.get(), document.activeElement.name]);
    });
    return page;
  }

  for (const options of [{ debounce: NEVER }, { updateOn: "change" }]) {
    it(`first writes an edit that waits for ${Object.keys(options)}`, async () => {
      const page = await openWithButton(`<input name="a">`, { a: "" }, options);
      for (const a of ["x", "xx"]) {
        await append(named(page, "a"), "x");
        await page.click("button");
        expect(await page.evaluate(() => window.saved)).to.eql([{ a }, "a"]);
      }
      await named(page, "a").blur();
      expect(await updatesOf(page)).to.eql([{ a: "x" }, { a: "xx" }]);
    });

    it(`goes on waiting for ${Object.keys(options)} if it is in the control itself`, async () => {
      const page = await openWithButton(`<input name="a">`, { a: "" }, options);
      await append(named(page, "a"), "x");
      await named(page, "a").click();
      expect(await updatesOf(page)).to.eql([]);
      await page.click("button");
      expect(await updatesOf(page)).to.eql([{ a: "x" }]);
    });
  }

  it("first writes a debounced tick, whose box may never have had the focus", async () => {
    const page = await openWithButton(`<input name="a" type="checkbox">`, { a: false }, { debounce: NEVER });
    await page.evaluate(() => window.field("a").click());
    await page.click("button");
    expect(await page.evaluate(() => window.saved[0])).to.eql({ a: true });
  });
});

describe("showing a page again", () => {
  for (const type of ["text/javascript", "module"]) {
    it(`reads the values that Back restores, bound by a ${type} script`, async () => {
      const page = await openPage(
        `<form><input name="a"><input name="box" type="checkbox"><input name="none">
        <select name="size"><option>1<option>2</select></form><a href="?next">Next</a>
        <script type="${type}">
          window.model = Rasher.Model({ a: "x", box: false, none: null, size: 1 });
          Rasher.bindForm(document.forms[0], window.model);
        </script>`,
        // Firefox restores nothing on a no-store page.
        { headers: { "cache-control": "no-cache" } },
      );
      await append(named(page, "a"), "y");
      await named(page, "box").click();
      await named(page, "size").press("ArrowDown");
      await page.click("a");
      await page.waitForURL(/next/);
      await page.goBack();
      await page.waitForFunction(() => document.forms[0].elements.a.value === "xy");
      await nextTask(page);
      expect(await modelOf(page)).to.eql({ a: "xy", box: true, none: null, size: 2 });
    });
  }

  it("reads values that are restored with no event, before pageshow or just after it", async () => {
    const page = await openForm(`<input name="a"><input name="b">`, {});
    await page.evaluate(() => {
      window.field("a").value = "before";
      dispatchEvent(new PageTransitionEvent("pageshow"));
      window.field("b").value = "after";
    });
    await nextTask(page);
    expect(await updatesOf(page)).to.eql([
      { a: "before", b: "" },
      { a: "before", b: "after" },
    ]);
  });
});
