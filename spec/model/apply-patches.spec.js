import { expect } from "chai";
import { enableMapSet, enablePatches, produceWithPatches } from "immer";
import { applyPatches, Model } from "rasher";
import { add, deepFreeze, listsOf, remove, replace } from "./patch-lists.js";
import { valuesOf } from "./recording.js";

enablePatches();
enableMapSet();

const createState = () =>
  deepFreeze({
    name: "Ada",
    list: [1, 2, 3],
    map: new Map([["a", { n: 1 }]]),
    set: new Set([1]),
    day: new Date(0),
  });

// A model with `equals` takes the whole list in one write.
for (const [kind, options] of Object.entries({
  "a model": undefined,
  "a model with equals": { equals: Object.is },
})) {
  describe(`applyPatches on ${kind}`, () => {
    let state, model, values;
    beforeEach(() => (values = valuesOf((model = Model((state = createState()), options)))));

    it("applies Immer's patches as one update, and their inverse", () => {
      const [next, forwards, backwards] = produceWithPatches(state, (draft) => {
        delete draft.name;
        draft.list.splice(0, 2);
        draft.map.get("a").n = 2;
        draft.map.set(5, undefined);
        draft.set.delete(1);
        draft.set.add(2);
        draft.note = undefined;
      });
      applyPatches(model, forwards);
      applyPatches(model, backwards);
      expect(values).to.eql([state, next, state]);
    });

    it("inserts into an array, and appends for a dash", () => {
      applyPatches(model, [add(["list", 1], "x"), add(["list", "-"], "y"), remove(["list", "0"])]);
      expect(model.get().list).to.eql(["x", 2, 3, "y"]);
    });

    it("leaves the patches' own values as they are", () => {
      applyPatches(model, deepFreeze([add(["more"], { list: [] }), add(["more", "list", 0], 1)]));
      expect(model.get().more).to.eql({ list: [1] });
    });

    it("is relative to a lens, and passes the patches on", () => {
      const lists = listsOf(model);
      applyPatches(model.lens("list"), [remove([1])]);
      expect(lists).to.eql([[remove(["list", 1], 2)]]);
    });

    it("takes time in step with a long list", function () {
      const ids = Array.from({ length: 10_000 }, (_, id) => `id${id}`);
      this.timeout(10_000);
      applyPatches(model, [
        add(["users"], {}),
        ...ids.flatMap((id) => [add(["users", id], 1), add(["map", id], 1)]),
      ]);
      applyPatches(
        model,
        ids.flatMap((id) => [remove(["users", id]), remove(["map", id])]),
      );
      expect(model.get()).to.eql({ ...state, users: {} });
    });

    const refused = {
      "what is no patch": [null, "op must be"],
      "an unknown op": [{ op: "move", path: [] }, "op must be"],
      "a path as text": [add("/name", 1), "array of keys"],
      "a key that is an object": [add([["__proto__"], "x"], 1), "Malformed path"],
      "a way to the prototype": [add(["__proto__", "x"], 1), "__proto__"],
      "a way through the constructor": [add(["constructor", "prototype", "x"], 1), "holds nothing"],
      "a missing container": [add(["a", "b"], 1), '"a" holds nothing'],
      "a key of a string": [add(["name", "x"], 1), "type String"],
      "a key of a Date": [add(["day", "x"], 1), "type Date"],
      "an index past the end": [add(["list", 4_000_000_000], 1), "in a list of 3"],
      "an item that is not there": [remove(["list", 3]), "in a list of 3"],
      "an array's key that is no index": [add(["list", "push"], 1), "in a list of 3"],
      "a huge length": [replace(["list", "length"], 3, 4_000_000_000), "10,000 holes"],
      "a huge path": [add(Array(10_000).fill("a"), 1), "1,000 keys"],
      "a huge key, in a short message": [add(["a".repeat(1e6), "b"], 1), /^.{0,400}$/],
    };
    for (const [name, [patch, message]] of Object.entries(refused)) {
      it(`refuses ${name}, and changes nothing`, () => {
        const apply = () => applyPatches(model, [replace(["name"], "Ada", "Bo"), patch]);
        expect(apply).to.throw(message).with.property("message").that.includes("patch 1");
        expect(model.get()).to.equal(state);
        expect(values).to.have.length(1);
      });
    }
  });
}

describe("applyPatches", () => {
  it("needs a writable model and a list", () => {
    expect(() => applyPatches(Model(1).derive(String), [])).to.throw(TypeError, "writable Model");
    expect(() => applyPatches(Model(1), {})).to.throw(TypeError, "array of patches");
  });

  it("never shows a custom lens a value that is half patched", () => {
    const range = Model([1, 2]).lens({
      get: (pair) => pair,
      set: (old, pair) => (pair[0] < pair[1] ? pair : old),
    });
    applyPatches(range, [replace([0], 1, 5), replace([1], 2, 6)]);
    expect(range.get()).to.eql([5, 6]);
  });
});
