// Random changes on both sides, against a reference that merges flat tables of fields.
import { expect } from "chai";
import fc from "fast-check";
import { Model } from "rasher";
import { createForm } from "rasher/form";
import { search } from "../graph/random/values.js";

const IDS = [..."abcd"];
const leaf = fc.nat(2);
const record = (fields, requiredKeys) => fc.record(fields, { requiredKeys, noNullPrototype: true });
const lines = fc
  .tuple(fc.shuffledSubarray(IDS), fc.array(record({ x: fc.nat(1), y: fc.nat(1) }), { minLength: 4 }))
  .map(([ids, rows]) => ids.map((id, i) => ({ id, ...rows[i] })));
const version = record({
  home: record({ a: leaf, b: leaf }, ["a"]),
  tags: fc.array(leaf, { maxLength: 1 }),
  lines,
});

const rowOf = ({ lines }, id) => lines.find((line) => line.id === id);
const text = JSON.stringify;

/** The merged fields, with the rows by id, and the fields that are in conflict. */
function reference(base, mine, theirs) {
  const conflicts = [];
  function choose(name, read) {
    const [old, own, other] = [base, mine, theirs].map((side) => text(read(side)));
    if (own !== old && other !== old && own !== other) conflicts.push(name);
    return read(own === old ? theirs : mine);
  }
  const home = { a: choose("home.a", ({ home }) => home.a), b: choose("home.b", ({ home }) => home.b) };
  const rows = IDS.map((id) => {
    if (!rowOf(mine, id) || !rowOf(theirs, id)) return choose("row", (side) => rowOf(side, id));
    const [x, y] = ["x", "y"].map((key) => choose(`${id}.${key}`, (side) => rowOf(side, id)?.[key]));
    return { id, x, y };
  });
  return { fields: text([home, choose("tags", ({ tags }) => tags), rows]), conflicts: conflicts.sort() };
}

function outcome(value, conflicts) {
  const nameOf = (path) =>
    path.replace(/^lines\.\d$/, "row").replace(/^lines\.(\d)/, (_, index) => value.lines[index].id);
  return {
    fields: text([{ a: value.home.a, b: value.home.b }, value.tags, IDS.map((id) => rowOf(value, id))]),
    conflicts: conflicts.flatMap(({ path }) => (path === "lines" ? [] : nameOf(path))).sort(),
  };
}

/** The ids of `side` that `other` has too. */
const order = (side, other) => side.lines.flatMap(({ id }) => (rowOf(other, id) ? id : [])).join();
const keys = { lines: ({ id }) => id };

describe("a random rebase", () => {
  for (const afterSubmit of [false, true]) {
    it(`loses no edit${afterSubmit ? " that was made since the submit" : ""}`, () => {
      const property = fc.asyncProperty(
        version,
        version,
        version,
        version,
        async (first, base, mine, theirs) => {
          const form = createForm(Model(afterSubmit ? first : base), { keys });
          form.model.set(base);
          if (afterSubmit) await form.submit.execute();
          form.model.set(mine);
          const conflicts = form.rebase(theirs, { afterSubmit });
          const value = form.model.get();
          expect(outcome(value, conflicts)).to.eql(reference(base, mine, theirs));
          const leader = order(mine, base) === order(base, mine) ? theirs : mine;
          expect(order(value, leader)).to.equal(order(leader, value));
          expect(form.baseline.get()).to.eql(theirs);
          expect(form.dirty.get()).to.equal(
            text(value.lines) !== text(theirs.lines) ||
              outcome(value, []).fields !== outcome(theirs, []).fields,
          );
          expect(form.rebase(structuredClone(theirs))).to.eql([]);
          expect(form.model.get()).to.equal(value);
        },
      );
      return fc.assert(property, search(200));
    });
  }

  it("during a save gives what it gives without one, if the user has made no edit since", () => {
    const property = fc.property(version, version, version, (base, mine, theirs) => {
      const form = createForm(Model(base), { keys, onSubmit: () => new Promise(() => {}) });
      form.model.set(mine);
      void form.submit.execute();
      const conflicts = form.rebase(theirs);
      expect(outcome(form.model.get(), conflicts)).to.eql(reference(base, mine, theirs));
    });
    fc.assert(property, search(200));
  });
});
