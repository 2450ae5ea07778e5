// A small spreadsheet of derive(get), with random formulas, against a plain evaluator.
import { expect } from "chai";
import fc from "fast-check";
import { batch, derive, Model } from "rasher";
import { search, weighted } from "../graph/random/values.js";

const SIZE = 5;
const CYCLE = "a cycle";
const position = fc.nat(SIZE - 1);
const formula = weighted(
  [3, fc.record({ number: fc.nat(2) })],
  [3, fc.record({ sum: fc.array(position, { minLength: 1, maxLength: 2 }) })],
  [2, fc.record({ choice: fc.tuple(position, position, position) })],
  [1, fc.constant({ error: "a bad formula" })],
);
const step = weighted(
  [5, fc.record({ write: position, formula })],
  [2, fc.record({ read: position })],
  [2, fc.record({ toggle: position })],
  [1, fc.record({ bind: position })],
);
const { update } = fc.letrec((tie) => ({
  update: fc.oneof(
    { maxDepth: 2 },
    step,
    step,
    fc.record({ steps: fc.array(tie("update"), { maxLength: 4 }), fails: fc.boolean() }),
  ),
}));

function evaluate({ number, sum, choice, error }, valueAt) {
  if (error) throw new Error(error);
  if (sum) return sum.reduce((total, at) => total + valueAt(at), 0);
  return choice ? valueAt(valueAt(choice[0]) ? choice[1] : choice[2]) : number;
}

function reference(formulas, at, way = []) {
  if (way.includes(at)) throw new Error(CYCLE);
  return evaluate(formulas[at], (next) => reference(formulas, next, [...way, at]));
}

function shown(read) {
  try {
    return read();
  } catch (error) {
    return /cycle/.test(error.message) ? CYCLE : error.message;
  }
}

function check(initial, wrapped, updates) {
  let formulas = initial;
  const sheet = Model(initial);
  const cells = initial.map((_, at) => {
    const cell = derive((get) => evaluate(get(sheet.lens(at)), (next) => get(cells[next])));
    return wrapped.includes(at) ? cell.derive((value) => value) : cell;
  });
  const texts = cells.map((cell) => derive((get) => shown(() => get(cell))));
  const expected = (at) => shown(() => reference(formulas, at));
  const observers = new Map();
  const mirrors = new Map();
  const failure = new Error("The batch fails.");

  function perform({ write, formula, read, toggle, bind, steps, fails }) {
    if (formula) {
      formulas = formulas.with(write, formula);
      sheet.lens(write).set(formula);
    } else if (read !== undefined) {
      expect(shown(cells[read].get)).to.equal(expected(read));
    } else if (bind !== undefined) {
      if (mirrors.has(bind)) return;
      mirrors.set(bind, Model());
      mirrors.get(bind).bind(Model.combine({ text: texts[bind] }));
    } else if (observers.has(toggle)) {
      observers.get(toggle).stop();
      observers.delete(toggle);
    } else if (!steps) {
      const observer = {};
      observer.stop = texts[toggle].onValue((text) => void (observer.text = text));
      observers.set(toggle, observer);
    } else {
      const before = formulas;
      const bound = [...mirrors.keys()];
      try {
        batch(() => {
          steps.forEach(perform);
          if (fails) throw failure;
        });
      } catch (error) {
        if (error !== failure) throw error;
        formulas = before;
        for (const at of mirrors.keys()) if (!bound.includes(at)) mirrors.delete(at);
      }
    }
  }

  for (const update of updates) {
    perform(update);
    for (const [at, { text }] of observers) expect(text, `observer ${at}`).to.equal(expected(at));
    for (const [at, mirror] of mirrors) expect(mirror.get().text, `mirror ${at}`).to.equal(expected(at));
  }
  cells.forEach((cell, at) => expect(shown(cell.get)).to.equal(expected(at)));
  for (const { stop } of observers.values()) stop();
  if (!mirrors.size) expect(sheet.cell.tree.watched, "watchers left behind").to.equal(0);
}

const [zero, bad] = [{ number: 0 }, { error: "a bad formula" }];
const sum = (...positions) => ({ sum: positions });
const write = (at, formula) => ({ write: at, formula });
const failing = (...steps) => ({ steps, fails: true });

describe("a spreadsheet of derive(get)", () => {
  it("leaves no watcher when a cycle is first observed in a batch that fails", () => {
    check(
      [zero, sum(3, 0), zero, sum(0), zero],
      [],
      [{ toggle: 1 }, { toggle: 1 }, write(0, sum(3)), { steps: [failing({ toggle: 1 })] }],
    );
  });

  it("feeds a binding that is made while two cells swap places", () => {
    const steps = [write(3, zero), write(1, sum(3)), { bind: 1 }, write(3, { number: 1 })];
    check([zero, zero, zero, sum(1, 0), zero], [], [{ toggle: 3 }, { steps }]);
  });

  it("reports a new error after a failed batch has bound a cycle", () => {
    const steps = [failing(write(2, sum(0)), { bind: 0 }, write(2, zero)), write(4, sum(4))];
    check([zero, bad, sum(4), zero, bad], [4], [{ toggle: 4 }, write(0, sum(2)), { steps }]);
  });

  it("agrees with a plain evaluator through edits, cycles, batches and rollbacks", () => {
    const formulas = fc.array(formula, { minLength: SIZE, maxLength: SIZE });
    const updates = fc.array(update, { maxLength: 20, size: "max" });
    fc.assert(fc.property(formulas, fc.array(position, { maxLength: 2 }), updates, check), search(300));
  });
});
