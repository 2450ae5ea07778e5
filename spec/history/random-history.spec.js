import { expect } from "chai";
import fc from "fast-check";
import { batch, keyed, Model } from "rasher";
import { createHistory } from "rasher/history";
import { search } from "../graph/random/values.js";

const edit = fc.tuple(
  fc.constantFrom("type", "nest", "drop", "qty", "add", "remove", "reverse", "entry", "unmap", "whole"),
  fc.nat(2),
  fc.nat(2),
);
const runs = (...others) =>
  fc.array(
    fc.oneof(
      fc.array(edit, { minLength: 1, maxLength: 3 }),
      edit.map((each) => [each]),
      ...others,
    ),
    { maxLength: 20, size: "max" },
  );

function open(pause) {
  const list = [0, 1].map((id) => ({ id, qty: 0, price: 0 }));
  const model = Model({
    f0: 0,
    list,
    map: new Map([
      ["a", 0],
      ["b", 0],
    ]),
  });
  const [rows, entries] = [keyed(model.lens("list"), (row) => row.id), keyed(model.lens("map"))];
  rows.onValue(() => {});
  let lastId = 1;
  const edits = {
    type: (at, n) => model.lens(`f${at}`).set(n),
    nest: (at, n) => model.lens(["deep", at, "x"]).set(n),
    drop: () =>
      model.modify((value) => Object.fromEntries(Object.entries(value).filter(([key]) => key !== "deep"))),
    qty: (at, n) => rows.get()[at]?.lens("qty").set(n),
    add: (at, qty) =>
      model.lens("list").modify((old) => old.toSpliced(at, 0, { id: ++lastId, qty, price: 0 })),
    remove: (at) => rows.get()[at]?.remove(),
    reverse: () => model.lens("list").modify((old) => old.toReversed()),
    entry: (at, n) => entries.get()[at]?.set(n),
    unmap: (at) => entries.get()[at]?.remove(),
    whole: () => model.set(structuredClone(model.get())),
  };
  const history = createHistory(model, { pause });
  const apply = (list) => batch(() => list.forEach(([name, ...args]) => edits[name](...args)));
  function exhaust(command, check) {
    while (command.canExecute.get()) {
      command.execute().catch(() => {});
      if (command.error.get()) throw command.error.get();
      check?.();
    }
  }
  // Chai does not compare the order of a Map.
  const snapshot = () => structuredClone({ ...model.get(), map: [...model.get().map] });
  return { model, history, apply, exhaust, snapshot };
}

describe("a history of random edits", () => {
  it("gives the first value when all is undone, and the last when all is redone", () => {
    const property = fc.property(runs(fc.constant("undo")), fc.constantFrom(0, Infinity), (run, pause) => {
      const { history, apply, exhaust, snapshot } = open(pause);
      const first = snapshot();
      for (const step of run) step === "undo" ? history.undo.execute() : apply(step);
      exhaust(history.redo);
      const last = snapshot();
      for (let round = 0; round < 2; round++) {
        exhaust(history.undo);
        expect(snapshot()).to.eql(first);
        exhaust(history.redo);
        expect(snapshot()).to.eql(last);
      }
    });
    fc.assert(property, search(200));
  });

  it("leaves an ignored change in place through every undo and redo", () => {
    const property = fc.property(runs(), fc.nat(3), (run, undos) => {
      const { model, history, apply, exhaust } = open(0);
      run.forEach(apply);
      for (let n = 0; n < undos; n++) history.undo.execute();
      const list = model.get().list.map((row) => ({ ...row, price: row.id + 10 }));
      history.ignore(() => model.set({ ...model.get(), f0: "fresh", list }));
      function check() {
        expect(model.get().f0).to.equal("fresh");
        expect(
          model
            .get()
            .list.filter(({ price }) => price)
            .map(({ id, price }) => [id, price]),
        ).to.have.deep.members(list.map(({ id, price }) => [id, price]));
      }
      exhaust(history.undo, check);
      exhaust(history.redo, check);
    });
    fc.assert(property, search(200));
  });
});
