// Random updates, whose patches are replayed forwards and backwards, by Immer and by applyPatches.
import { expect } from "chai";
import fc from "fast-check";
import { Immer, enableMapSet, enablePatches } from "immer";
import { applyPatches, batch, keyed, Lens, Model } from "rasher";
import { compact } from "../../lib/graph/patch.js";
import { search, weighted } from "../graph/random/values.js";
import { inverse, listsOf } from "./patch-lists.js";

enablePatches();
enableMapSet();
const immer = new Immer({ autoFreeze: false });

const leaf = fc.constantFrom(0, 1, 2, undefined, null);
const part = fc.oneof(
  leaf,
  fc.record({ x: leaf }, { noNullPrototype: true }),
  fc.array(fc.nat(1), { maxLength: 3 }),
);
const keys = fc.array(fc.constantFrom("x", "y", 0, 1, 3), { maxLength: 3 });
const kinds = ["path", "custom", "composite", "bound", "row", "setRow", "entry", "removeRow", "removeEntry"];
const rareKinds = ["append", "reverse", "addEntry", "length", "whole", "read", "convert", "patch"];
const step = fc.record({
  kind: weighted(
    [3, fc.constantFrom(...kinds)],
    [2, fc.constant("path")],
    [2, fc.constantFrom(...rareKinds)],
  ),
  keys,
  part,
  index: fc.nat(3),
});
const { update } = fc.letrec((tie) => ({
  update: fc.oneof(
    { maxDepth: 2 },
    step,
    fc.record({ steps: fc.array(tie("update"), { maxLength: 5 }), fails: fc.boolean() }),
  ),
}));

function createWorld(options) {
  const root = Model(
    {
      free: { x: { x: 0 }, y: [0, 1] },
      shared: { x: 0 },
      numbers: [0, 1, 2],
      list: [1, 2, 3].map((id) => ({ id, data: {} })),
      map: new Map(["a", 7].map((key) => [key, { data: {} }])),
    },
    options,
  );
  const partner = Model();
  partner.bind(root.lens("shared"));
  const free = root.lens("free");
  const rows = keyed(root.lens("list"), (item) => item.id);
  const entries = keyed(root.lens("map"));
  const custom = free.lens({ get: (whole) => whole?.x, set: (whole, x) => Lens("x").set(whole, x) });
  const composite = Model.combine({ x: root.lens("free.y"), y: { x: partner }, own: 0 });
  const converted = root.lens("free.x");
  const pick = (list, index) => list.get()[index % list.get().length];
  let lastId = 3;
  const actions = {
    path: ({ keys, part }) => free.lens(keys).set(part),
    custom: ({ keys, part }) => custom.lens(keys).set(part),
    composite: ({ keys, part }) => composite.lens(["x", ...keys]).set(part),
    bound: ({ keys, part }) => partner.lens(keys).set(part),
    row: ({ keys, part, index }) =>
      pick(rows, index)
        ?.lens(["data", ...keys])
        .set(part),
    setRow: ({ part, index }) => pick(rows, index)?.modify(({ id }) => ({ id, data: part })),
    entry: ({ keys, part, index }) =>
      pick(entries, index)
        ?.lens(["data", ...keys])
        .set(part),
    removeRow: ({ index }) => pick(rows, index)?.remove(),
    removeEntry: ({ index }) => pick(entries, index)?.remove(),
    append: () => root.lens(["list", root.lens("list.length").get()]).set({ id: ++lastId }),
    reverse: () => root.lens("list").modify((list) => list.toReversed()),
    addEntry: ({ index }) => root.lens("map").lens(Lens.key(index)).set({}),
    length: ({ index }) => root.lens("numbers.length").set(index),
    whole: ({ part }) => root.modify((whole) => ({ ...whole, free: part })),
    read: ({ keys }) => free.lens(keys).get(),
    convert: () => (converted.syncConverter = (value) => value),
    patch: ({ index, part }) =>
      applyPatches(root, [
        { op: "add", path: ["numbers", 0], value: part },
        { op: "remove", path: ["numbers", index] },
      ]),
  };
  const followed = [
    root,
    free,
    root.lens("free.y[1]"),
    root.lens("free.y.length"),
    root.lens("numbers[1]"),
    root.lens("list"),
    root.lens("map"),
    converted,
    custom,
    composite,
    partner,
    rows.get()[1],
    entries.get()[0],
  ];
  return { actions, followed };
}

const failure = new Error("The batch fails.");

function perform(actions, update) {
  try {
    if (!update.steps) return void actions[update.kind](update);
    batch(() => {
      for (const inner of update.steps) perform(actions, inner);
      if (update.fails) throw failure;
    });
  } catch (error) {
    if (error !== failure && !/^Cannot (write|apply)/.test(error.message)) throw error;
  }
}

function replayed(value, list) {
  const model = Model(value);
  applyPatches(model, list);
  return model.get();
}

function check(updates, chosen, hasEquals, readsBetween) {
  const { actions, followed } = createWorld(hasEquals ? { equals: Object.is } : undefined);
  const followers = followed
    .filter((_, index) => chosen.includes(index))
    .map((model) => ({ model, known: structuredClone(model.get()), lists: listsOf(model) }));
  const catchUp = (follower) => {
    const { known, lists, model } = follower;
    const list = lists.splice(0).flat();
    const value = (follower.known = structuredClone(model.get()));
    for (const form of [list, compact(list)]) {
      expect(immer.applyPatches(known, form), "by Immer").to.eql(value);
      expect(replayed(known, form), "by applyPatches").to.eql(value);
      expect(replayed(value, inverse(form)), "backwards").to.eql(known);
    }
  };
  for (const update of updates) {
    const counts = followers.map(({ lists }) => lists.length);
    perform(actions, update);
    followers.forEach(({ lists }, i) => expect(lists.length - counts[i]).to.be.at.most(update.fails ? 0 : 1));
    // Without reads in between, the writes are made in place.
    if (readsBetween) followers.forEach(catchUp);
  }
  followers.forEach(catchUp);
}

describe("the patches of random updates", () => {
  it("lead from each model's old value to its new one, and back", () => {
    const chosen = fc.uniqueArray(fc.nat(12), { minLength: 1, maxLength: 5 });
    const updates = fc.array(update, { maxLength: 12 });
    fc.assert(fc.property(updates, chosen, fc.boolean(), fc.boolean(), check), search(150));
  });
});
