import { expect } from "chai";
import { batch, Model } from "rasher";
import { createForm } from "rasher/form";
import { valuesOf } from "../model/recording.js";
import { answeredByHand } from "./answers.js";
import { errorPaths } from "./error-paths.js";

const required = (value) => !value && "empty";

describe("a * in a rule's path", () => {
  for (const [what, value, path, expected] of [
    ["an array", ["a", ""], "*", ["1"]],
    ["a record", { rates: { eur: 0, usd: 1 } }, "rates.*", ["rates.eur"]],
    ["a Map", { stock: new Map([[7, { n: 0 }]]) }, "stock.*.n", ["stock.7.n"]],
    ["nested lists", { a: [{ b: [1, 0] }, { b: [0] }] }, "a.*.b.*", ["a.0.b.1", "a.1.b.0"]],
    ["a list of Maps", [new Map([["x", 0]])], "*.*", ["0.x"]],
    ["rows that lack the field", [{}], "*.n", ["0.n"]],
    ["a list that is missing", { a: null }, "a.*.n", []],
    ["a text, which has no items", { a: "0" }, "a.*.n", []],
    ['a record with a key "*", which stays literal', { allow: { "*": 0, x: 0 } }, "allow.*", ["allow.*"]],
    ['a Map with a key "*", which stays literal', new Map(Object.entries({ "*": 0, x: 0 })), "*", ["*"]],
  ]) {
    it(`checks the items of ${what}`, () => {
      expect(errorPaths(createForm(Model(value), { validate: { [path]: required } }))).to.eql(expected);
    });
  }

  it("follows the keys that a record gains and loses", () => {
    const form = createForm(Model({ a: 0 }), { validate: { "*": required } });
    form.field("b").model.set(0);
    expect(errorPaths(form)).to.eql(["a", "b"]);
    form.field("*").model.set(0);
    expect(errorPaths(form)).to.eql(["*"]);
    form.model.set({ c: 0 });
    expect(errorPaths(form)).to.eql(["c"]);
  });

  it("sees the items that a write to length has emptied", () => {
    const form = createForm(Model([1, 1]), { validate: { "*": required } });
    batch(() => [1, 2].forEach((length) => form.model.lens("length").set(length)));
    expect(errorPaths(form)).to.eql(["1"]);
  });

  it("reads the rule's own row at each level with get", () => {
    const form = createForm(Model([1, 5].map((max) => ({ max, parts: [{ n: 3 }] }))), {
      validate: { "*.parts.*": (_, { get }) => get("*.parts.*.n") > get("*.max") && "over" },
    });
    expect(errorPaths(form)).to.eql(["0.parts.0"]);
    form.field("1.max").model.set(2);
    expect(errorPaths(form)).to.eql(["0.parts.0", "1.parts.0"]);
  });

  it("is an error in the get of a rule that has no row", () => {
    const form = createForm(Model({ sum: 0, lines: [1] }), {
      validate: { sum: (_, { get }) => get("lines.*") },
    });
    expect(form.field("sum").errors.get()[0]).to.include("Read the list itself");
  });
});

describe("the rows of a list with keys", () => {
  const line = (id, qty = 1) => ({ id, qty, price: 1 });
  let form, lines, ran;
  function start(
    check = (qty, { get }) => (ran.push(get("lines.*.id")), !(qty * get("lines.*.price")) && "free"),
  ) {
    ran = [];
    form = createForm(Model({ lines: [line("a"), line("b", 0), line("c")] }), {
      keys: { lines: ({ id }) => id },
      validate: { "lines.*.qty": check },
    });
    lines = form.field("lines").model;
    ran.length = 0;
  }

  it("run the rule of the edited row alone", () => {
    start();
    form.field("lines.2.qty").model.set(2);
    form.field("lines.0.price").model.set(0);
    expect([ran, errorPaths(form)]).to.eql([
      ["c", "a"],
      ["lines.0.qty", "lines.1.qty"],
    ]);
  });

  it("take errors and touched state along, and rerun nothing", () => {
    start();
    form.field("lines.1.qty").touched.set(true);
    form.setErrors([{ path: "lines.0.price", message: "no" }]);
    const shown = valuesOf(form.field("lines.0.qty").shownErrors);
    lines.modify(([a, b, c]) => [b, c, a]);
    expect([ran, shown, errorPaths(form)]).to.eql([[], [[], ["free"]], ["lines.0.qty", "lines.2.price"]]);
  });

  it("take pending checks along, and abort that of a row that goes", async () => {
    const check = answeredByHand();
    start(check);
    lines.modify(([a, , c]) => [c, a]);
    expect(check.calls.map(({ args }) => args[1].signal.aborted)).to.eql([false, true, false]);
    await check.calls[0].resolve("late");
    expect([errorPaths(form), form.field("lines.0.qty").validating.get()]).to.eql([["lines.1.qty"], true]);
    await check.calls[2].resolve();
    expect(form.validating.get()).to.equal(false);
  });

  it("are told apart in a list inside a row", () => {
    const nested = createForm(Model([{ parts: [line("a"), line("b")] }]), {
      keys: { "*.parts": ({ id }) => id },
    });
    nested.field("0.parts.0").touched.set(true);
    nested.field("0.parts").model.modify((all) => all.toReversed());
    expect([0, 1].map((i) => nested.field([0, "parts", i]).touched.get())).to.eql([false, true]);
  });
});

describe("a row that is added after a failed submit", () => {
  const row = (id) => ({ id, qty: 0 });
  for (const [what, rows, keys, next, path] of [
    ["to an array", [row(1)], {}, [row(1), row(2)], 1],
    ["to an empty array", [], {}, [row(2)], 0],
    ["before a keyed row", [row(1)], { rows: ({ id }) => id }, [row(2), row(1)], 0],
    ["to a record", { a: row(1) }, {}, { a: row(1), b: row(2) }, "b"],
    ["to a Map", new Map([["a", row(1)]]), {}, new Map(Object.entries({ a: row(1), b: row(2) })), "b"],
  ]) {
    for (const isAskedEarly of [false, true]) {
      it(`${what} starts untouched${isAskedEarly ? ", though its field was observed before" : ""}`, async () => {
        const form = createForm(Model({ rows, name: "" }), {
          keys,
          validate: { name: required, "rows.*.qty": required },
        });
        const qty = form.field(["rows", path, "qty"]);
        if (isAskedEarly) valuesOf(qty.touched);
        await form.submit.execute();
        form.field("rows").model.set(next);
        expect([qty.errors.get(), qty.shownErrors.get(), qty.touched.get()]).to.eql([["empty"], [], false]);
        await form.submit.execute();
        expect(qty.shownErrors.get()).to.eql(["empty"]);
      });
    }
  }
});
