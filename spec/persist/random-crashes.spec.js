import { expect } from "chai";
import fc from "fast-check";
import { search } from "../graph/random/values.js";
import { closeTabs, memoryStore, openTab, reopen, slowStore } from "./stores.js";

const initial = { a: 0, b: 0, list: [] };
const action = fc.constantFrom(
  "a",
  "b",
  "list",
  "reset",
  "flush",
  "flush",
  "answer",
  "answer",
  "answer",
  "fill",
  "free",
);

describe("a crash at any point", () => {
  afterEach(closeTabs);

  it("leaves the last whole save", async () => {
    const run = fc.array(action, { maxLength: 30, size: "max" });
    const property = fc.asyncProperty(run, fc.constantFrom(undefined, {}), async (actions, form) => {
      const options = { form, debounce: Infinity };
      const store = memoryStore();
      const slow = slowStore(store);
      let saved = initial;
      // A save is of the value at the moment when the store is asked.
      const noting =
        (name) =>
        async (...args) => {
          const value = tab.model.get();
          await slow[name](...args);
          saved = value;
        };
      const tab = openTab(
        { ...slow, setItem: noting("setItem"), removeItem: noting("removeItem") },
        initial,
        options,
      );

      for (const [index, name] of actions.entries()) {
        if (name === "answer") await slow.answer(1);
        else if (name === "flush") tab.draft.flush();
        else if (name === "fill" || name === "free") store.failure = name === "fill" && new Error("Full.");
        else if (name === "reset") tab.model.set(initial);
        else tab.set(name, name === "list" ? [new Date(index)] : index);
        expect(reopen(store, initial, options)).to.eql(saved);
      }
      store.failure = undefined;
      await Promise.all([tab.draft.flush(), slow.answer()]);
      expect(reopen(store, initial, options)).to.eql(tab.model.get());
      expect(tab.draft.error.get()).to.equal(undefined);
      closeTabs();
    });
    await fc.assert(property, search(100));
  });
});
