// The work in these would not end within the specs' timeout if it were more than linear.
import { expect } from "chai";
import { Model } from "rasher";
import { createForm } from "rasher/form";
import { valuesOf } from "../model/recording.js";
import { errorPaths } from "./error-paths.js";

class Money {
  #cents;
  constructor(cents) {
    this.#cents = cents;
  }
  toString() {
    return String(this.#cents);
  }
}

function clique(mark = 0) {
  const all = Array.from({ length: 12 }, (_, id) => ({ id, mark }));
  for (const each of all) Object.assign(each, all);
  return all[0];
}

function chain(end) {
  let value = end;
  for (let i = 0; i < 20_000; i++) value = { next: value };
  return value;
}

describe("a form's equality", () => {
  for (const [what, before, after, differs] of [
    ["a private field", () => new Money(1), () => new Money(500), true],
    ["equal URLs", () => new URL("https://example.com"), () => new URL("https://example.com"), false],
    ["equal objects that all refer to each other", clique, clique, false],
    ["different objects that all refer to each other", clique, () => clique(1), true],
    ["equal deep data", () => chain(1), () => chain(1), false],
    ["different deep data", () => chain(1), () => chain(2), true],
  ]) {
    it(`finds ${differs ? "a" : "no"} change with ${what}`, () => {
      const form = createForm(Model({ part: before() }));
      const [dirty, paths] = [valuesOf(form.dirty), valuesOf(form.dirtyPaths)];
      form.setErrors([{ path: "part", message: "no" }]);
      form.field("part").model.set(after());
      expect([dirty.at(-1), paths.at(-1).length > 0, form.valid.get()]).to.eql([differs, differs, differs]);
    });

    it(`rebases onto ${what}`, () => {
      const form = createForm(Model({ part: before() }));
      const { part } = form.model.get();
      expect(form.rebase({ part: after() })).to.eql([]);
      expect([form.model.get().part === part, form.dirty.get()]).to.eql([!differs, false]);
    });
  }

  it("rebases an edit of objects that all refer to each other", () => {
    const form = createForm(Model(clique()));
    const mine = clique(1);
    form.model.set(mine);
    expect(form.rebase(clique(2)).map(({ path }) => path)).to.include("mark");
    expect(form.model.get()).to.equal(mine);
  });

  it("takes edits in a large Map at once", () => {
    const entries = new Map(Array.from({ length: 2000 }, (_, i) => [i, { n: 0 }]));
    const form = createForm(Model({ entries }));
    const dirty = valuesOf(form.dirty);
    for (const n of [1, 2, 0]) form.field("entries").model.modify((all) => new Map(all).set(1999, { n }));
    expect(dirty).to.eql([false, true, false]);
  });
});

describe("a form's limits", () => {
  const pathOf = (length) => Array(length).fill("a");

  it("refuse a server's path of 10,000 keys, and keep the last errors", () => {
    const form = createForm(Model({}));
    form.setErrors([{ path: "", message: "no" }]);
    for (const path of [
      pathOf(1e4),
      pathOf(1e4).join("."),
      `/${pathOf(1e4).join("/")}`,
      `a${"[a]".repeat(1e4)}`,
    ]) {
      expect(() => form.setErrors([{ path, message: "no" }])).to.throw(RangeError, "1,000 keys");
    }
    expect(errorPaths(form)).to.eql([""]);
  });

  it("take a path of 1,000 keys", async () => {
    const form = createForm(Model({}));
    const field = form.field(pathOf(1000));
    const errors = valuesOf(field.errors);
    form.setErrors([{ path: pathOf(1000), message: "no" }]);
    await form.submit.execute();
    field.model.set(1);
    expect([errors, form.dirtyPaths.get()]).to.eql([[[], ["no"], []], ["a"]]);
  });

  it("cut a schema's path short", () => {
    const validate = () => ({ issues: [{ path: pathOf(1e4), message: "no" }] });
    const form = createForm(Model({}), { schema: { "~standard": { validate } } });
    expect(errorPaths(form)).to.eql([pathOf(1000).join(".")]);
  });

  it("leave the form working after a refused write, and make no slots for a far index", () => {
    const form = createForm(Model({ items: [0] }), { validate: { "items.*": (n) => !n && "zero" } });
    expect(() => form.field("items[4000000000]").model.set(1)).to.throw(RangeError);
    form.field("qty[20241231]").model.set(1);
    form.setErrors([{ path: "items[4000000000]", message: "no" }]);
    expect(errorPaths(form)).to.eql(["items.0", "items.4000000000"]);
    expect(form.model.get()).to.eql({ items: [0], qty: { 20241231: 1 } });
  });
});
