import { expect } from "chai";
import { append, modelOf, named } from "./bound-form.js";
import { errorPaths, focused, openValidated, place, sentBy, submit, textAt } from "./validated-form.js";

const digits = () => ({ bind: { codec: window.wholeNumber } });

describe("a control's own errors in a form", () => {
  it("include a parse error, which blocks submit.execute() and leaves with the control", async () => {
    const page = await openValidated(`<input name="a">${place("a")}`, { a: 1 }, digits);
    await append(named(page, "a"), "x");
    expect([await errorPaths(page), await textAt(page, "a")]).to.eql([["a"], ""]);
    await page.evaluate(() => window.state.submit.execute());
    expect([await sentBy(page), await textAt(page, "a")]).to.eql([[], "Enter digits."]);
    await page.evaluate(() => (window.field("a").remove(), window.state.submit.execute()));
    expect([await sentBy(page), await textAt(page, "a")]).to.eql([[{ a: 1 }], ""]);
  });

  for (const [markup, value, keys, configure, text] of [
    [`<input name="a">`, 1, "x", digits, "1"],
    [`<input name="a" type="number">`, null, "e", undefined, ""],
    [`<input name="a" type="date">`, "", "1", undefined, ""],
  ]) {
    it(`are cleared with the unparsable text of ${markup} by form.reset()`, async () => {
      const page = await openValidated(markup + place("a"), { a: value }, configure);
      await named(page, "a").pressSequentially(keys);
      await submit(page);
      expect([await errorPaths(page), await sentBy(page)]).to.eql([["a"], []]);
      await page.evaluate(() => window.state.reset());
      expect([await errorPaths(page), await named(page, "a").inputValue()]).to.eql([[], text]);
    });
  }

  for (const [markup, value] of [
    [`<input type="radio" name="a" value="x" disabled><input id="it" type="radio" name="a" required>`, null],
    [`<input type="checkbox" name="a" value="x"><input id="it" type="checkbox" name="a" required>`, []],
    [`<input id="it" type="checkbox" name="a" required>`, false],
  ]) {
    it(`include the constraint of ${markup}`, async () => {
      const page = await openValidated(markup, { a: value });
      expect(await errorPaths(page)).to.eql(["a"]);
      await page.click("#it");
      expect(await errorPaths(page)).to.eql([]);
    });
  }

  it("follow the model, constraints and fieldsets, also outside the form", async () => {
    const outside = `<input name="b" form="f">`;
    const page = await openValidated(`<fieldset><input name="a"></fieldset>`, {}, undefined, outside);
    for (const [change, paths] of [
      [() => (window.field("a").required = true), ["a"]],
      [() => (window.field("b").required = true), ["a", "b"]],
      [() => (document.querySelector("fieldset").disabled = true), ["b"]],
      [() => window.model.lens("b").set("x"), []],
      [() => (window.field("b").pattern = "\\d"), ["b"]],
      [() => window.field("b").removeAttribute("form"), []],
      [() => window.form.insertAdjacentHTML("beforeend", `<input name="c" required>`), ["c"]],
      [() => window.field("c").remove(), []],
    ]) {
      await page.evaluate(change);
      expect(await errorPaths(page), String(change)).to.eql(paths);
    }
  });

  it("include a message that the page sets", async () => {
    const markup = `<input name="a" oninput="setCustomValidity(value === 'x' ? 'No x.' : '')">`;
    const page = await openValidated(markup, { a: "" });
    await append(named(page, "a"), "x");
    expect(await errorPaths(page)).to.eql(["a"]);
    await page.keyboard.type("y");
    expect(await errorPaths(page)).to.eql([]);
  });

  it("block the submit for a control without a name, which is focused", async () => {
    const page = await openValidated(`${place("")}<input name="a"><input id="it" required>`, { a: "" });
    await named(page, "a").press("Tab");
    expect(await textAt(page, "")).to.equal("");
    await submit(page);
    expect([await sentBy(page), await focused(page)]).to.eql([[], "it"]);
    expect(await textAt(page, "")).to.match(/fill/i);
    await page.keyboard.type("x");
    expect(await textAt(page, "")).to.equal("");
    await submit(page);
    expect(await sentBy(page)).to.eql([{ a: "" }]);
  });

  it("include the validity of a custom element", async () => {
    const page = await openValidated(`<x-text id="it" name="a"></x-text>${place("a")}`, { a: "" }, () => {
      class Text extends HTMLElement {
        static formAssociated = true;
        #internals = this.attachInternals();
        #input = document.createElement("input");
        constructor() {
          super();
          this.attachShadow({ mode: "open", delegatesFocus: true }).append(this.#input);
          this.#input.addEventListener("input", () => this.#validate());
          this.#validate();
        }
        get value() {
          return this.#input.value;
        }
        set value(text) {
          this.#input.value = text;
          this.#validate();
        }
        #validate() {
          this.#internals.setValidity({ valueMissing: !this.value }, "Empty.");
        }
      }
      customElements.define("x-text", Text);
    });
    await submit(page);
    expect([await textAt(page, "a"), await focused(page)]).to.eql(["This value is not valid.", "it"]);
    await page.keyboard.type("x");
    expect([await textAt(page, "a"), await modelOf(page)]).to.eql(["", { a: "x" }]);
  });
});
