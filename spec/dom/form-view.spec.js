import { expect } from "chai";
import { takeMessages } from "../support/browser.js";
import { skipIn } from "../support/engine.js";
import { append, modelOf, named, nextTask } from "./bound-form.js";
import { focused, openValidated, place, sentBy, submit, textAt } from "./validated-form.js";

const input = `<input name="a">${place("a")}`;
const isDirty = (page) => page.evaluate(() => window.state.dirty.get());

describe("submitting a bound form", () => {
  const outside = `<input name="b" form="f"><button id="out" form="f"><b>Out</b></button>`;

  for (const button of ["#go", "#out b"]) {
    it(`runs once for a double click on ${button}, and again for a later click`, async () => {
      const page = await openValidated(input, { a: "", b: "" }, undefined, outside);
      await page.dblclick(button);
      expect(await sentBy(page)).to.have.lengthOf(1);
      await page.click(button);
      expect(await sentBy(page)).to.have.lengthOf(2);
    });
  }

  it("runs once for a held Enter, which still repeats in a textarea", async () => {
    skipIn({ webkit: "Its driver does not repeat a held key." });
    const page = await openValidated(`${input}<textarea name="c"></textarea>`, {}, undefined, outside);
    const counts = [];
    for (const selector of ["[name=a]", "[name=b]", "#go", "textarea"]) {
      await page.focus(selector);
      for (let i = 0; i < 3; i++) await page.keyboard.down("Enter");
      await page.keyboard.up("Enter");
      counts.push((await sentBy(page)).length);
    }
    expect([counts, (await modelOf(page)).c]).to.eql([[1, 2, 3, 3], "\n\n\n"]);
  });

  it("runs once while the server is asked, and then focuses the server's error", async () => {
    const page = await openValidated(input, { a: "" }, () => ({
      onSubmit: () => new Promise((resolve) => window.sent.push(resolve)).then(window.state.setErrors),
    }));
    await page.click("#go");
    await page.click("#go");
    expect(await page.evaluate(() => window.sent.length)).to.equal(1);
    await page.evaluate(() => window.sent[0]([{ path: "a", message: "Taken." }]));
    expect([await textAt(page, "a"), await focused(page)]).to.eql(["Taken.", "a"]);
  });

  it("focuses in document order, past hidden controls, and on a group's chosen radio", async () => {
    const page = await openValidated(
      `<input name="h" hidden><input type="radio" name="r" value="x"><input id="y" type="radio" name="r" value="y">${input}`,
      { a: "", h: "", r: "y" },
      () => ({ validate: { a: window.needed, r: () => "No.", h: window.needed } }),
    );
    await submit(page);
    expect([await focused(page), await sentBy(page)]).to.eql(["y", []]);
  });

  it("moves no focus when onSubmit resets the form to an invalid value", async () => {
    const page = await openValidated(`<input name="a" required>${place("a")}`, { a: "" }, () => ({
      onSubmit: () => window.state.reset(),
    }));
    await append(named(page, "a"), "x");
    await submit(page);
    expect([await focused(page), await textAt(page, "a"), await modelOf(page)]).to.eql(["go", "", { a: "" }]);
  });

  it("sends a debounced edit, by Enter and by submit.execute()", async () => {
    const page = await openValidated(input, { a: "" }, () => ({ bind: { debounce: 1e6 } }));
    await append(named(page, "a"), "x\ny");
    await page.evaluate(() => window.state.submit.execute());
    expect(await sentBy(page)).to.eql([{ a: "x" }, { a: "xy" }]);
  });

  it("leaves a formnovalidate button to the browser", async () => {
    const draft = `<button id="draft" formnovalidate formaction="/">Draft</button>`;
    const page = await openValidated(`<input name="a" required>${draft}`, { a: "" });
    await Promise.all([page.waitForURL("**/?a="), page.click("#draft")]);
    expect(new URL(page.url()).search).to.equal("?a=");
  });

  it("can be vetoed by an earlier listener", async () => {
    const page = await openValidated(input, {}, () => void (window.form.onsubmit = () => false));
    await submit(page);
    expect(await sentBy(page)).to.eql([]);
  });

  it("reports a failure only if nothing observes submit.error", async () => {
    const page = await openValidated(input, {}, () => ({
      onSubmit: () => Promise.reject(new Error("Down.")),
    }));
    await submit(page);
    expect(await takeMessages(page)).to.eql(["uncaught: Error: Down."]);
    await page.evaluate(() => void window.state.submit.error.onValue(() => {}));
    await submit(page);
    expect(await takeMessages(page)).to.eql([]);
  });
});

describe("a bound form's baseline", () => {
  it("is what a native reset returns to, not the markup", async () => {
    const markup = `<input name="a" value="markup" pattern="[a-z]+"><input type="reset">${place("a")}`;
    const page = await openValidated(markup, { a: "base" });
    await append(named(page, "a"), "1");
    await submit(page);
    expect(await textAt(page, "a")).to.not.equal("");
    await page.click("[type=reset]");
    await nextTask(page);
    expect([await modelOf(page), await named(page, "a").inputValue()]).to.eql([{ a: "base" }, "base"]);
    expect([await textAt(page, "a"), await isDirty(page)]).to.eql(["", false]);
  });

  for (const value of [{}, undefined]) {
    it(`takes in the fields that binding adds to ${JSON.stringify(value)}, now and later`, async () => {
      const page = await openValidated(input, value, () => ({ bind: { keepEarlyInput: true } }));
      await page.evaluate(() => window.form.insertAdjacentHTML("beforeend", `<input name="b.c" value="x">`));
      expect([await modelOf(page), await isDirty(page)]).to.eql([{ a: "", b: { c: "x" } }, false]);
    });
  }

  it("leaves out early input", async () => {
    const page = await openValidated(input, {}, () => {
      window.field("a").value = "early";
      return { bind: { keepEarlyInput: true } };
    });
    expect(await isDirty(page)).to.equal(true);
  });
});
