import { expect } from "chai";
import { openPage, takeMessages } from "../support/browser.js";
import { needsChromium } from "../support/engine.js";
import { append, modelOf, named, nextTask, openForm, openUnbound } from "./bound-form.js";
import { errorPaths, focused, openValidated, place, sentBy, submit, textAt } from "./validated-form.js";

describe("bindControl with a field", () => {
  it("makes the control that field's, with no form around it, until it is unbound", async () => {
    const page = await openUnbound(`<input id="name" required><input id="qty"><button>Other</button>`);
    await page.evaluate(() => {
      window.sent = [];
      const onSubmit = (value) => void window.sent.push(value);
      const form = (window.state = Rasher.createForm(Rasher.Model({ name: "", qty: 1 }), { onSubmit }));
      const [name, qty] = document.querySelectorAll("input");
      window.unbind = Rasher.bindControl(name, form.field("name"));
      Rasher.bindControl(qty, form.field("qty"), { codec: window.wholeNumber });
    });
    const qty = page.locator("#qty");
    const shown = () => page.evaluate(() => window.state.field("qty").shownErrors.get());
    await append(qty, "x");
    expect([await errorPaths(page), await shown()]).to.eql([["name", "qty"], []]);
    await page.click("button");
    expect([await shown(), await qty.getAttribute("aria-invalid")]).to.eql([["Enter digits."], "true"]);
    await page.evaluate(() => window.state.submit.execute());
    expect(await focused(page)).to.equal("name");
    await page.evaluate(() => window.state.rebase({ name: "", qty: 2 }));
    expect(await qty.inputValue()).to.equal("1x");
    await page.evaluate(() => window.state.reset());
    expect([await qty.inputValue(), await errorPaths(page)]).to.eql(["2", ["name"]]);
    await page.evaluate(() => (window.unbind(), window.state.submit.execute()));
    expect(await sentBy(page)).to.eql([{ name: "", qty: 2 }]);
  });
});

describe("a field that the model lacks", () => {
  it("takes its control's value and stays clean, however it is bound", async () => {
    const page = await openUnbound();
    const results = await page.evaluate(async () => {
      const ways = {
        bindForm: (box, form) => Rasher.bindForm(box, form),
        "bindForm on the model": (box, form) => Rasher.bindForm(box, form.model),
        field: (box, form) => Rasher.bindControl(box.firstChild, form.field("a.b")),
        lens: (box, form) => Rasher.bindControl(box.firstChild, form.model.lens("a").lens("b")),
        view: (box, form) => Rasher.mount(box, { data: form.model }),
        "view in a bound form": (box, form) => (
          Rasher.mount(box, { data: form.model }),
          Rasher.bindForm(box, form)
        ),
        late(box, form) {
          const input = box.removeChild(box.firstChild);
          Rasher.bindForm(box, form);
          box.append(input);
        },
      };
      const results = [];
      for (const [way, bind] of Object.entries(ways)) {
        const box = document.body.appendChild(document.createElement("form"));
        box.innerHTML = `<input name="a.b" value="x" data-bind="value: data.a.b">`;
        const form = Rasher.createForm(Rasher.Model({ c: 1 }));
        let wasDirty = false;
        form.dirty.onValue((dirty) => void (wasDirty ||= dirty));
        await bind(box, form);
        results.push([way, { wasDirty, value: form.model.get(), baseline: form.baseline.get() }]);
      }
      return results;
    });
    const value = { c: 1, a: { b: "x" } };
    for (const [way, result] of results)
      expect(result, way).to.eql({ wasDirty: false, value, baseline: value });
  });
});

describe("bindForm's names", () => {
  it("make no array of ids, whichever comes first", async () => {
    const page = await openForm(
      `<input name="qty[7]" value="a"><input name="qty[20241231]" value="b">
      <input name="n[20241231]" value="c"><input name="n[7]" value="d"><input name="list[0]" value="e">`,
      {},
    );
    expect(await modelOf(page)).to.eql({
      qty: { 7: "a", 20241231: "b" },
      n: { 7: "d", 20241231: "c" },
      list: ["e"],
    });
  });

  it("match * in fields, and a row that is added costs the same in any form", async () => {
    const page = await openUnbound();
    const [small, large] = await page.evaluate(async () => {
      let steps = 0;
      for (const [prototype, members] of [
        [Element.prototype, ["getAttribute", "matches", "querySelectorAll"]],
        [HTMLInputElement.prototype, ["value", "validationMessage", "form", "name"]],
      ]) {
        for (const member of members) {
          const descriptor = Object.getOwnPropertyDescriptor(prototype, member);
          const part = descriptor.get ? "get" : "value";
          const counted = function (...args) {
            steps++;
            return descriptor[part].apply(this, args);
          };
          Object.defineProperty(prototype, member, { ...descriptor, [part]: counted });
        }
      }
      const row = (i) =>
        `<p><input name="lines[${i}][price]" value="5" required><b data-errors-for="lines.${i}.price"></b></p>`;
      const results = [];
      for (const size of [5, 200]) {
        const box = document.body.appendChild(document.createElement("form"));
        box.innerHTML = Array.from({ length: size }, (_, i) => row(i)).join("");
        const model = Rasher.Model({ lines: [] });
        const form = Rasher.createForm(model, { validate: { "lines.*.price": () => (steps++, "Wrong.") } });
        const unbind = Rasher.bindForm(box, form, {
          fields: { "lines.*.price": { codec: window.wholeNumber } },
        });
        await form.validate();
        steps = 0;
        box.insertAdjacentHTML("beforeend", row(size));
        await new Promise((resolve) => setTimeout(resolve));
        results.push({ steps, added: model.get().lines[size] });
        unbind();
      }
      return results;
    });
    expect(small.added).to.eql({ price: 5 });
    expect(large).to.eql(small);
  });

  it("must be in the value with strict, or nothing is written", async () => {
    const page = await openUnbound(`<form></form>`);
    const value = { customer: { name: "Ada" }, lines: [{ price: 1 }], tags: [] };
    const results = await page.evaluate((value) => {
      const attempt = (markup, fields) => {
        window.form.innerHTML = `<input name="note" value="x">${markup}`;
        window.model = Rasher.Model({ ...value, note: undefined });
        try {
          Rasher.bindForm(window.form, Rasher.createForm(window.model), { strict: true, fields });
        } catch ({ message }) {
          return window.model.get().note ?? message;
        }
      };
      return [
        attempt(`<input name="customer.nmae">`),
        attempt(`<p data-errors-for="customer[nmae]"></p>`),
        attempt("", { "lines.*.prise": {} }),
        attempt(`<input type="checkbox" name="tags[]"><button name="go"></button><p data-errors-for="">`, {
          "lines.*.price": {},
        }) ?? "bound",
      ];
    }, value);
    expect(results[0]).to.match(/<input name="customer.nmae">.*Did you mean "name"/);
    expect(results[1]).to.match(/<p.*Did you mean "name"/);
    expect(results[2]).to.match(/<form.*Did you mean "price"/);
    expect(results[3]).to.equal("bound");
    await page.evaluate(() => window.form.insertAdjacentHTML("beforeend", `<input name="nite">`));
    expect((await takeMessages(page)).join()).to.match(/Did you mean "note"/);
    expect(await modelOf(page)).to.eql({ ...value, note: "x" });
  });
});

describe("a bound form", () => {
  it("shows and focuses only the parts that validate names", async () => {
    const controls = ["a", "b.x", "b.y"].map((name) => `<input name="${name}" required>${place(name)}`);
    const page = await openValidated(`${controls.join("")}<input required>`, { a: "", b: { x: "", y: "" } });
    expect(await page.evaluate(() => window.state.validate("b"))).to.equal(false);
    const texts = await page.locator("[data-errors-for]").allTextContents();
    expect([texts.map(Boolean), await focused(page)]).to.eql([[false, true, true], "b.x"]);
    await page.keyboard.type("1");
    await named(page, "b.y").pressSequentially("2");
    expect(await page.evaluate(() => window.state.validate("b"))).to.equal(true);
    expect([await textAt(page, "a"), await focused(page)]).to.eql(["", "b.y"]);
  });

  it("keeps half-typed text and the focus through a rebase", async () => {
    const page = await openValidated(
      `<input name="a" type="number"><input name="b"><input name="c">`,
      { a: null, b: null, c: "old" },
      () => ({ bind: { fields: { b: { codec: Rasher.numberCodec() } } } }),
    );
    for (const [name, fresh] of [
      ["a", { a: null, b: null, c: "new" }],
      ["b", { a: null, b: 7, c: "newer" }],
    ]) {
      await named(page, name).pressSequentially("-");
      await page.evaluate((fresh) => window.state.rebase(fresh), fresh);
      await page.keyboard.type("5");
    }
    expect(await modelOf(page)).to.eql({ a: -5, b: -5, c: "newer" });
    expect(await named(page, "c").inputValue()).to.equal("newer");
  });

  it("ignores the errors of controls under a false condition, and of those that are not validated", async () => {
    const page = await openValidated(
      `<input name="on" type="checkbox"><input name="ship.city" required><input name="ship.floor">
      ${place("ship.floor")}<fieldset><input name="qty"><div name="count" contenteditable></div></fieldset>`,
      { on: true, ship: { city: "", floor: 1 }, qty: 1, count: 1 },
      () => ({
        when: { ship: ({ get }) => get("on") },
        bind: {
          codec: window.wholeNumber,
          fields: { on: { codec: undefined }, "ship.city": { codec: undefined } },
        },
      }),
    );
    for (const name of ["ship.floor", "qty", "count"]) await append(named(page, name), "x");
    await submit(page);
    expect(await errorPaths(page)).to.have.members(["ship.city", "ship.floor", "qty", "count"]);
    await named(page, "on").click();
    await page.evaluate(() => void (document.querySelector("fieldset").disabled = true));
    expect([await errorPaths(page), await textAt(page, "ship.floor")]).to.eql([[], ""]);
    await submit(page);
    expect(await sentBy(page)).to.have.lengthOf(1);
    await named(page, "on").click();
    expect(await textAt(page, "ship.floor")).to.equal("Enter digits.");
  });

  it("gives onSubmit the pressed button, and shows a server's base error until any edit", async () => {
    const page = await openValidated(
      `${place("")}<input name="a"><button id="save">Save</button><button id="delete">Delete</button>`,
      { a: "" },
      () => ({
        onSubmit(_value, _signal, button) {
          window.sent.push(button.id);
          window.state.setErrors([{ path: "base", message: "Locked." }]);
        },
      }),
    );
    await page.click("#delete");
    expect(await textAt(page, "")).to.equal("Locked.");
    await named(page, "a").pressSequentially("x");
    expect(await textAt(page, "")).to.equal("");
    await page.keyboard.press("Enter");
    expect(await sentBy(page)).to.eql(["delete", "save"]);
  });
});

describe("errors in the page", () => {
  it("cost no click when they move what is being pressed", async () => {
    const page = await openValidated(
      `<style>[data-errors-for]:not(:empty) { height: 60px }</style>
      <input name="a" required>${place("a")}<input name="b" required>${place("b")}<input name="c">${place("c")}
      <p><label><input type="checkbox" name="on"> Agree</label>
      <p><a href="#help" onclick="sent.push('help'); return false">Help</a></p>`,
      { a: "", b: "", c: "", on: false },
      () => ({ validate: { c: window.needed }, bind: { updateOn: "change" } }),
    );
    await named(page, "a").click();
    await page.click("label");
    await named(page, "b").click();
    await page.click("a");
    expect([(await modelOf(page)).on, await sentBy(page)]).to.eql([true, ["help"]]);
    for (const name of ["a", "b"]) expect(await textAt(page, name)).not.to.equal("");
    // A message that goes moves the page too.
    await page.evaluate(() => window.model.modify((value) => ({ ...value, a: "x", b: "x" })));
    await submit(page);
    await page.keyboard.type("x");
    await page.click("#go");
    expect(await sentBy(page)).to.have.lengthOf(2);
  });

  it("cost no tap either", async () => {
    needsChromium("Only Chromium is driven by touch.");
    const page = await openPage(
      `<form><input name="a" required><p data-errors-for="a" style="line-height: 80px"></p>
      <p><input type="checkbox" name="on"></form>`,
      { hasTouch: true },
    );
    await page.evaluate(() => void Rasher.bindForm(document.forms[0], Rasher.createForm(Rasher.Model({}))));
    for (const name of ["a", "on"]) await named(page, name).tap();
    expect([await named(page, "on").isChecked(), !!(await textAt(page, "a"))]).to.eql([true, true]);
  });

  it("stand in each place of a field, and in the summary while their <details> is closed", async () => {
    const part = (name) =>
      `<details name="steps"><summary id="${name}">${name}</summary><input name="${name}">${place(name)}</details>`;
    const page = await openValidated(
      `${place("")}${part("a")}${part("b")}${`<input name="c">${place("c")}`.repeat(2)}`,
      { a: "", b: "", c: "" },
      () => ({ validate: { a: () => "A.", b: () => "B.", c: () => "C." } }),
    );
    await submit(page);
    await nextTask(page);
    expect(await page.locator("[data-errors-for]").allTextContents()).to.eql(["B.", "A.", "B.", "C.", "C."]);
    expect(await focused(page)).to.equal("a");
    await page.click("#b");
    await page.waitForFunction(() => document.querySelector("p").textContent === "A.");
  });
});
