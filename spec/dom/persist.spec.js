import { expect } from "chai";
import { sampleUnder } from "../docs/manual.js";
import { openWithRecipe } from "../docs/walkthroughs/undo-and-drafts.js";
import { openPage } from "../support/browser.js";

const valuesIn = (page) =>
  page.evaluate(() => [...document.querySelectorAll("input")].map(({ value }) => value));

describe("A draft in a page", () => {
  const markup = `<form autocomplete="off"><input name="a"><input name="b"><input name="late"><input name="pin" type="password"></form>`;

  async function start(storeName) {
    const storage = storeName === "IndexedDB" ? (await import("/recipe.js")).storage : undefined;
    window.form = Rasher.createForm(Rasher.Model({ a: "", b: "", late: "", pin: "", due: null }));
    // Before the controls, so that its listeners come first.
    window.draft = Rasher.persist(window.form, { key: "key", storage, debounce: 60_000 });
    Rasher.bindForm(document.querySelector("form"), window.form, { fields: { late: { debounce: 60_000 } } });
    await window.draft.loaded;
  }

  for (const storeName of ["localStorage", "IndexedDB"]) {
    it(`outlasts a reload in ${storeName}, with the edits made just before it`, async () => {
      const page = await openWithRecipe(markup, sampleUnder("docs/drafts.md", "IndexedDB"));
      await page.evaluate(start, storeName);
      await page.locator("[name=a]").pressSequentially("one");
      await page.evaluate(() => {
        window.form.model.lens("due").set(new Date(5));
        return window.draft.flush();
      });
      for (const name of ["pin", "b", "late"]) await page.locator(`[name=${name}]`).pressSequentially(name);
      await page.reload();
      await page.evaluate(start, storeName);
      expect(await valuesIn(page)).to.eql(["one", "b", "late", ""]);
      const state = () => [
        window.form.dirty.get(),
        window.form.model.get().due.getTime(),
        !window.draft.error.get(),
      ];
      expect(await page.evaluate(state)).to.eql([true, 5, true]);
    });
  }

  it("never holds a password, and is saved when the page is hidden", async () => {
    const page = await openPage(`<form><input name="name"><input name="field" type="password"></form>
      <input id="lens" type="password"><input id="custom" type="password"><input id="part" type="password">
      <input id="toggled" type="password"><input id="shown" autocomplete="new-password"><input id="gone" type="password">
      <main><template data-bind="each: users"><input type="password" data-bind="value: pin"></template></main>`);
    const { texts, held, loaded } = await page.evaluate(() => {
      const { Model, bindControl, persist } = Rasher;
      const names = ["name", "field", "lens", "custom", "part", "toggled", "shown", "gone"];
      const blank = {
        ...Object.fromEntries(names.map((name) => [name, ""])),
        users: [1, 2].map((id) => ({ id, pin: "" })),
      };
      const model = Model(blank);
      const form = Rasher.createForm(model);
      const users = Rasher.keyed(model.lens("users"), (user) => user.id);
      const sources = { form, model, composite: Model.combine({ model }), row: users.get()[0] };
      for (const [key, source] of Object.entries(sources)) persist(source, { key, debounce: 60_000 });

      const input = (id) => document.getElementById(id);
      Rasher.bindForm(document.querySelector("form"), form);
      Rasher.mount(document.querySelector("main"), { users });
      for (const id of ["lens", "toggled", "shown"]) bindControl(input(id), model.lens(id));
      bindControl(
        input("custom"),
        model.lens("custom").lens({ get: (text) => text, set: (_, text) => text }),
      );
      bindControl(input("part"), Model.combine({ text: model.lens("part") }).lens("text"));
      const unbind = bindControl(input("gone"), model.lens("gone"));
      input("toggled").type = "text";
      for (const each of document.querySelectorAll("input")) {
        each.value = each.name === "name" ? "Ada" : "secret";
        each.dispatchEvent(new Event("input", { bubbles: true }));
      }
      unbind();
      input("gone").remove();
      model.lens("users").modify((list) => list.toReversed());

      Object.defineProperty(document, "hidden", { value: true, configurable: true });
      document.dispatchEvent(new Event("visibilitychange", { bubbles: true }));
      delete document.hidden;
      const texts = Object.keys(sources).map((key) => localStorage.getItem(key));
      const next = Model(blank);
      persist(next, { key: "model" }).dispose();
      return { texts, held: JSON.stringify(model.get()), loaded: next.get() };
    });
    expect(held.match(/secret/g)).to.have.lengthOf(9);
    for (const text of texts) expect(text).to.be.a("string").and.not.include("secret");
    expect(loaded).to.deep.include({
      name: "Ada",
      field: "",
      gone: "",
      users: [2, 1].map((id) => ({ id, pin: "" })),
    });
  });

  it("loads late around a waiting edit and a half-typed one, and over what a control has filled in", async () => {
    const page = await openPage(
      `<form><input name="late"><input name="qty"><input name="other"></form><input id="filled">`,
    );
    await page.evaluate(async () => {
      const { Model, createForm, persist } = Rasher;
      const gate = new Promise((resolve) => (window.answer = resolve));
      const storage = {
        getItem: (key) => gate.then(() => localStorage.getItem(key)),
        setItem() {},
        removeItem() {},
      };
      function reopen(key, make, value) {
        const earlier = make();
        const draft = persist(earlier, { key });
        (earlier.model ?? earlier).set(value);
        draft.dispose();
        const source = make();
        window.loads = [...(window.loads ?? []), persist(source, { key, storage }).loaded];
        return source;
      }
      const form = reopen("form", () => createForm(Model({ late: "", qty: null, other: "" })), {
        late: "old",
        qty: 7,
        other: "old",
      });
      const fields = { late: { debounce: 60_000 }, qty: { codec: Rasher.numberCodec() } };
      Rasher.bindForm(document.querySelector("form"), form, { fields });
      const model = reopen("model", () => Model({}), { filled: "old" });
      Rasher.bindControl(document.querySelector("#filled"), model.lens("filled"));
    });
    await page.locator("[name=qty]").pressSequentially("-");
    await page.locator("[name=late]").pressSequentially("new");
    await page.evaluate(() => (window.answer(), Promise.all(window.loads)));
    expect(await valuesIn(page)).to.eql(["new", "-", "old", "old"]);
  });
});
