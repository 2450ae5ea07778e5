// What is shown is what is sent, on pages where other scripts write to the controls.
import { expect } from "chai";
import { serve } from "../support/browser.js";
import { needsChromium } from "../support/engine.js";
import { modelOf, named, nextTask, openForm, openUnbound, updatesOf } from "./bound-form.js";
import { loadInto, tagsFor } from "./packages.js";
import { errorPaths, openValidated, place, sentBy, submit, textAt } from "./validated-form.js";

const nextFrame = (page) => page.evaluate(() => new Promise(requestAnimationFrame).then(() => {}));

describe("a select that another script changes", () => {
  for (const isGlobal of [true, false]) {
    it(`takes select2's remote results, from a jQuery that is ${isGlobal ? "" : "not "}global`, async () => {
      const results = ["Oslo", "Rome"].map((id) => ({ id, text: id }));
      serve("/cities.json", { body: JSON.stringify({ results }) });
      const page = await openUnbound(`${await tagsFor("jquery", "select2")}<form>
        <p id="one"><select name="one"><option>Bern</select>
        <p id="none"><select name="none">${isGlobal ? "" : "<option></option>"}</select>
        <p id="many"><select name="many" multiple><option>Bern</select></form>`);
      await page.evaluate((isGlobal) => {
        window.$("select").select2({ width: "200px", ajax: { url: "/cities.json" } });
        if (!isGlobal) window.$.noConflict(true);
        window.bind({ one: "Bern", none: null, many: ["Bern"] });
      }, isGlobal);
      for (const name of ["one", "none", "many"]) {
        await page.click(`#${name} .select2-selection`);
        await page.locator(".select2-results__option", { hasText: "Rome" }).click();
      }
      expect(await modelOf(page)).to.eql({ one: "Rome", none: "Rome", many: ["Bern", "Rome"] });
      expect(await updatesOf(page)).to.have.lengthOf(3);
    });
  }

  it("keeps a pick in a <selectedcontent>, on a page that captures input", async () => {
    needsChromium("Only Chromium has <selectedcontent>.");
    const page = await openForm(
      `<style>select, ::picker(select) { appearance: base-select }</style>
      <select name="a"><button><selectedcontent></selectedcontent></button><option>x<option id="y">y</select>`,
      { a: "x" },
    );
    await page.evaluate(() => window.addEventListener("input", () => {}, true));
    await page.click("select");
    await page.click("#y");
    expect([await page.inputValue("select"), await updatesOf(page)]).to.eql(["y", [{ a: "y" }]]);
  });
});

describe("a page with jQuery or a mask", () => {
  it("hears what jQuery triggers on each kind of control, though it loads late, until it is unbound", async () => {
    const page = await openForm(
      `<input name="a"><input name="b" type="checkbox"><input name="c" type="radio" value="x">
      <select name="d"><option>1<option>2</select><textarea name="e"></textarea>`,
      { a: "", b: false, c: null, d: 1, e: "" },
    );
    await loadInto(page, "jquery");
    const listening = await page.evaluate(() => {
      const { $ } = window;
      $("[name=a]").val("x").trigger("change");
      $("[name=b], [name=c]").prop("checked", true).trigger("change");
      $("select").val("2").trigger("change");
      $("textarea").val("y").trigger("input");
      window.heard = window.model.get();
      window.unbind();
      return $("[name]").filter((_, control) => $._data(control, "events")).length;
    });
    expect(await page.evaluate(() => window.heard)).to.eql({ a: "x", b: true, c: "x", d: 2, e: "y" });
    expect(listening).to.equal(0);
  });

  it("takes no key that IMask refuses, whether that is attached before binding or after", async () => {
    const page = await openUnbound(`${await tagsFor("imask")}<form><input name="a"><input name="b"></form>`);
    await page.evaluate(() => {
      window.IMask(window.field("a"), { mask: "00-00" });
      window.bind({ a: "", b: "" });
      window.IMask(window.field("b"), { mask: "00-00" });
    });
    for (const name of ["a", "b"]) {
      await named(page, name).pressSequentially("12x34");
      await page.keyboard.down("5");
      expect((await modelOf(page))[name]).to.equal("12-34");
      await page.keyboard.up("5");
    }
  });
});

describe("onShow", () => {
  it("follows each write and each reset, but no key, and its events are no edit", async () => {
    const page = await openValidated(`<input name="a">`, { a: "x" }, () => {
      window.shown = [];
      const onShow = (input, value) => {
        window.shown.push([input.name, value]);
        input.value = `(${value})`;
        for (const type of ["input", "change"]) input.dispatchEvent(new Event(type, { bubbles: true }));
      };
      return { bind: { onShow } };
    });
    const takeShown = () => page.evaluate(() => [...new Set(window.shown.splice(0).map(String))].join(" "));
    await page.evaluate(() => window.model.set({ a: "y" }));
    await submit(page);
    expect([await takeShown(), await sentBy(page)]).to.eql(["a,x a,y", [{ a: "y" }]]);
    await named(page, "a").pressSequentially("z");
    expect(await takeShown()).to.equal("");
    await page.evaluate(() => window.form.reset());
    expect([await takeShown(), await modelOf(page)]).to.eql(["a,x", { a: "x" }]);
  });

  it("follows a reset of a plain model's form, and never runs in an open batch", async () => {
    const page = await openUnbound(`<form><input name="a" value="default"></form>`);
    const seen = await page.evaluate(() => {
      const seen = [];
      const input = window.field("a");
      window.bind({ a: "x" }, { onShow: (_, value) => seen.push(value) });
      window.form.reset();
      window.unbind();

      const model = Rasher.Model({ a: "b" });
      const form = Rasher.createForm(model);
      Rasher.bindForm(window.form, form);
      Rasher.batch(() => {
        form.reset({ a: "a" });
        seen.push(input.value);
        model.set({ a: "b" });
      });
      const late = document.createElement("input");
      Rasher.batch(() => {
        model.set({ a: "a" });
        Rasher.bindControl(late, model.lens("a"));
        model.set({ a: "b" });
      });
      return [...seen, input.value, late.value];
    });
    expect(seen).to.eql(["x", "default", "b", "b", "b"]);
  });
});

describe("web components", () => {
  const choices = `<sl-checkbox name="a">A</sl-checkbox><sl-switch name="b">B</sl-switch>
    <md-checkbox name="c"></md-checkbox><md-switch name="d"></md-switch>
    <md-radio name="e" value="1" id="one"></md-radio><md-radio name="e" value="2" id="two"></md-radio>
    <sl-checkbox name="f" value="x" id="x">X</sl-checkbox><sl-checkbox name="f" value="y">Y</sl-checkbox>`;

  for (const isLate of [false, true]) {
    it(`hold booleans, groups and lists, when defined ${isLate ? "after" : "before"} binding`, async () => {
      const value = { a: false, b: true, c: false, d: true, e: 1, f: ["y"] };
      const tags = isLate ? "" : await tagsFor("shoelace", "material");
      const page = await openValidated(tags + choices, value);
      if (isLate) await loadInto(page, "shoelace", "material");
      const states = () =>
        page.$$eval("form > [name]", (all) => all.map((each) => +(each.checked ?? each.selected)).join(""));
      expect(await states()).to.equal("01011001");
      for (const target of ["[name=a]", "[name=b]", "[name=c]", "[name=d]", "#two", "#x"])
        await page.locator(`form > ${target}`).click();
      await nextTask(page);
      expect(await modelOf(page)).to.eql({ a: true, b: false, c: true, d: false, e: 2, f: ["y", "x"] });
      await page.evaluate(() => window.form.reset());
      expect(await states()).to.equal("01011001");
      await submit(page);
      expect(await sentBy(page)).to.eql([value]);
      expect(await page.$$eval("md-radio", (all) => all.map(({ value }) => value))).to.eql(["1", "2"]);
    });
  }

  it("are a group of radios when they are bound one by one", async () => {
    const page = await openUnbound(
      `${await tagsFor("material")}
      <md-radio name="a" value="x" style="margin: 30px"></md-radio><md-radio name="a" value="y"></md-radio>`,
    );
    await page.evaluate(() => {
      const model = Rasher.Model("x");
      window.updates = [];
      model.changes().onValue((value) => void window.updates.push(value));
      for (const radio of document.querySelectorAll("md-radio")) Rasher.bindControl(radio, model);
    });
    await page.click("[value=x]");
    await page.keyboard.press("ArrowDown");
    await page.click("[value=x]");
    await nextTask(page);
    expect(await updatesOf(page)).to.eql(["y", "x"]);
  });

  it("are judged by what they are about to render", async () => {
    const page = await openValidated(
      `${await tagsFor("shoelace")}<sl-input name="a" required></sl-input>${place("a")}
      <sl-input name="off" required disabled></sl-input>`,
      { a: "", off: "" },
    );
    const errorsAfter = async (job) => {
      await page.evaluate(job);
      await nextFrame(page);
      return errorPaths(page);
    };
    await submit(page);
    expect(await textAt(page, "a")).not.to.equal("");
    expect(await page.evaluate(() => document.activeElement.name)).to.equal("a");
    expect(await errorsAfter(() => window.model.lens("a").set("x"))).to.eql([]);
    expect(await errorsAfter(() => window.model.lens("a").set(""))).to.eql(["a"]);
    expect(await errorsAfter(() => window.field("a").removeAttribute("required"))).to.eql([]);
    expect(await errorsAfter(() => window.field("a").setAttribute("required", ""))).to.eql(["a"]);
    await page.evaluate(() => (window.model.lens("a").set("y"), window.state.submit.execute()));
    expect(await sentBy(page)).to.eql([{ a: "y", off: "" }]);
  });
});

describe("native controls", () => {
  it("leave a stand-in and a control with no form alone, and keep a BigInt's type", async () => {
    const page = await openForm(
      `<input type="hidden" name="r" value=""><input type="radio" name="r" value="x" checked>
      <input type="radio" name="r" value="y"><input name="loose" form="" value="z">
      <select name="id"><option>1<option>9007199254740993</select>`,
      {},
    );
    expect(await modelOf(page)).to.eql({ r: "x", id: "1" });
    expect(await page.locator("[value=x]").isChecked()).to.equal(true);
    await page.evaluate(() => window.model.lens("id").set(1n));
    await page.press("select", "ArrowDown");
    expect(await page.evaluate(() => window.model.get().id === 9007199254740993n)).to.equal(true);
  });

  it("hold to minlength after the model has rewritten the text", async () => {
    const page = await openUnbound(
      ["plain", "live", "validated"].map((id) => `<form><input id="${id}" minlength="5"></form>`).join(""),
    );
    await page.evaluate(() => {
      window.sent = [];
      for (const input of document.querySelectorAll("input")) {
        const model = Rasher.Model({ code: "" });
        const upper = model.lens({
          get: (value) => value,
          set: (_, { code }) => ({ code: code.toUpperCase() }),
        });
        const onSubmit = () => void window.sent.push(model.get().code);
        input.name = "code";
        const source = input.id === "validated" ? Rasher.createForm(upper, { onSubmit }) : upper;
        Rasher.bindForm(input.form, source, { live: input.id === "live" });
        if (source === upper) input.form.onsubmit = () => (onSubmit(), false);
      }
    });
    for (const id of ["#plain", "#live", "#validated"]) {
      await page.locator(id).pressSequentially("ab\n");
      expect(await sentBy(page), id).to.eql([]);
      await page.keyboard.press("End");
      await page.keyboard.type("cde\n");
      expect(await page.evaluate(() => window.sent.splice(0)), id).to.eql(["ABCDE"]);
    }
  });
});
