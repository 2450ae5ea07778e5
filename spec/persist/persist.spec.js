import FakeTimers from "@sinonjs/fake-timers";
import { expect } from "chai";
import { batch, Model } from "rasher";
import { createHistory } from "rasher/history";
import { persist } from "rasher/persist";
import { copiesFor } from "../performance/copy-count.js";
import { closeTabs, memoryStore, openTab, reopen, slowStore, turn } from "./stores.js";

const blank = { a: "", b: "" };
const asForm = { form: { keys: { list: (row) => row.id } } };

describe("persist", () => {
  let clock, store;
  beforeEach(() => {
    clock = FakeTimers.install({ toFake: ["setTimeout", "clearTimeout"] });
    store = memoryStore();
  });
  afterEach(() => {
    closeTabs();
    clock.uninstall();
  });

  describe("what is stored", () => {
    it("comes back as it was", async () => {
      const value = {
        date: new Date(5),
        map: new Map([[{ id: 1 }, new Set([2n])]]),
        odd: [undefined, NaN, -0, Infinity, null, "</script>\ud800"],
        none: undefined,
        url: new URL("https://example.com/"),
      };
      await openTab(store, {}).save([], value);
      expect(reopen(store, {})).to.eql(value);
    });

    it("leaves out files", async () => {
      const file = new File(["x"], "x.txt");
      await openTab(store, {}).save([], { a: 1, photo: file, files: [file] });
      expect(reopen(store, { a: 0, photo: null, files: [] })).to.eql({ a: 1, photo: null, files: [] });
    });

    const cycle = {};
    cycle.self = cycle;
    const unstorable = {
      function: () => {},
      symbol: Symbol(),
      instance: new (class Money {})(),
      subclass: new (class extends Map {})(),
      cycle,
    };
    for (const [kind, value] of Object.entries(unstorable)) {
      it(`names the path of a ${kind}, and saves again once that has gone`, async () => {
        const { draft, save } = openTab(store, { list: [{}] });
        await save("list[0].x", value);
        expect(draft.error.get().message).to.match(/^"list\.0\.x(\.self)?" cannot be stored/);
        await save("list[0].x", 1);
        expect([draft.error.get(), reopen(store, {})]).to.eql([undefined, { list: [{ x: 1 }] }]);
      });
    }

    it("has nothing of an excluded path, which keeps its present value", async () => {
      const options = { exclude: ["pin", "cards.*.number"] };
      const cards = (number, name) => [{ number, name }];
      await openTab(store, {}, options).save([], { pin: "secret", cards: cards("secret", "Ada") });
      expect(store.text).not.to.include("secret");
      expect(reopen(store, { pin: "1", cards: cards("2", "") }, options)).to.eql({
        pin: "1",
        cards: cards("2", "Ada"),
      });
    });

    it("does not load a path that has been excluded since", async () => {
      await openTab(store, blank).save([], { a: "x", b: "y" });
      expect(reopen(store, blank, { exclude: ["b"] })).to.eql({ a: "x", b: "" });
    });
  });

  describe("saves", () => {
    it("wait for a pause of 300 ms, and need an edit", async () => {
      const { draft, set } = openTab(store, blank);
      await draft.flush();
      for (const text of ["x", "xy"]) {
        set("a", text);
        clock.tick(299);
      }
      expect(store.writes).to.equal(0);
      clock.tick(1);
      await draft.flush();
      expect([store.writes, reopen(store, blank).a]).to.eql([1, "xy"]);
    });

    for (const [kind, options] of Object.entries({ model: {}, form: { form: {} } })) {
      it(`make a keystroke in a ${kind} copy nothing`, async () => {
        const slow = slowStore(store);
        const { model, set } = openTab(slow, { user: blank }, options);
        await slow.answer();
        set("user.a", "x");
        await slow.answer();
        expect(["y", "z"].map((text) => copiesFor(model, model.lens("user.a"), text))).to.eql([0, 0]);
      });
    }

    it("never overtake one another", async () => {
      const slow = slowStore(store);
      const { save } = openTab(slow, blank);
      for (const text of ["x", "y", "z"]) {
        save("a", text);
        await slow.answer(2);
        expect(slow.calls.length).to.be.at.most(1);
      }
      await slow.answer();
      expect(reopen(store, blank).a).to.equal("z");
    });

    it("hold nothing of a batch that fails", () => {
      const { save } = openTab(store, blank);
      expect(() => batch(() => (save("a", "x"), expect.fail("No.")))).to.throw("No.");
      expect(store.text ?? "").not.to.include('"x"');
    });

    for (const kind of ["sync", "async"]) {
      it(`recover after a ${kind} store was full`, async () => {
        const storage =
          kind === "sync" ? store : { ...store, setItem: async (...args) => store.setItem(...args) };
        const { draft, save } = openTab(storage, blank);
        store.failure = new Error("Full.");
        await save("a", "x");
        expect(draft.error.get()).to.equal(store.failure);
        store.failure = undefined;
        await draft.flush();
        expect([draft.error.get(), reopen(store, blank).a]).to.eql([undefined, "x"]);
      });
    }

    it("keep a draft that a blocked store could not give", async () => {
      await openTab(store, blank).save("a", "x");
      const storage = { ...store, getItem: () => expect.fail("Blocked.") };
      const { draft, save } = openTab(storage, blank);
      await draft.loaded;
      expect(draft.error.get().message).to.equal("Blocked.");
      storage.getItem = store.getItem;
      await save("b", "y");
      expect([draft.error.get(), reopen(store, blank)]).to.eql([undefined, { a: "x", b: "y" }]);
    });

    it("end at dispose, which saves the edits so far and no later one", async () => {
      const slow = slowStore(store);
      const { draft, set } = openTab(slow, blank);
      set("a", "x");
      draft.dispose();
      draft.dispose();
      set("a", "later");
      await slow.answer();
      await draft.flush();
      expect(clock.countTimers()).to.equal(0);
      expect(reopen(store, blank).a).to.equal("x");
    });

    it("end with the model", () => {
      const { model, set } = openTab(store, blank);
      set("a", "x");
      model.dispose();
      expect(clock.countTimers()).to.equal(0);
      expect(reopen(store, blank).a).to.equal("x");
    });

    for (const answers of [1, 2, 3, 4]) {
      it(`do not undo a clear after ${answers} answers, nor lose the edit after it`, async () => {
        const slow = slowStore(store);
        const { draft, save } = openTab(slow, blank);
        save("a", "x");
        await slow.answer(answers);
        draft.clear();
        draft.flush();
        await slow.answer();
        expect(store.text).to.equal(null);
        draft.clear();
        save("b", "y");
        await slow.answer();
        expect(reopen(store, blank)).to.eql({ a: "x", b: "y" });
      });
    }
  });

  describe("a load", () => {
    beforeEach(() => openTab(store, blank).save([], { a: "old", b: "old" }));

    it("overwrites no edit made meanwhile", async () => {
      const slow = slowStore(store);
      const { model, save } = openTab(slow, blank);
      save("a", "new");
      await slow.answer();
      expect([model.get(), reopen(store, blank)]).to.eql(Array(2).fill({ a: "new", b: "old" }));
    });

    for (const ending of ["dispose", "clear"]) {
      it(`writes nothing after ${ending}`, async () => {
        const slow = slowStore(store);
        const { model, draft } = openTab(slow, blank);
        draft[ending]();
        await slow.answer();
        await draft.loaded;
        expect(model.get()).to.eql(blank);
      });
    }

    it("is no step in a history of the model or of a part", async () => {
      const slow = slowStore(store);
      const { model } = openTab(slow, blank);
      const histories = [model, model.lens("a")].map((each) => createHistory(each));
      await slow.answer();
      expect(model.get().a).to.equal("old");
      expect(histories.map(({ undo }) => undo.canExecute.get())).to.eql([false, false]);
    });

    it("migrates an older version", () => {
      const migrate = ({ a }, from) => ({ c: a, from });
      expect(reopen(store, {}, { version: 2, migrate })).to.eql({ c: "old", from: 0 });
    });

    const refusals = {
      "is newer": [{ version: -1 }, "newer"],
      "has no migration": [{ version: 1 }, "no migrate"],
      "fails to migrate": [{ version: 1, migrate: () => expect.fail("No.") }, "No."],
      "migrates to nothing": [{ version: 1, migrate() {} }, "no value"],
      "is not a form's": [{ form: {} }, "not of a form"],
    };
    for (const [name, [options, message]] of Object.entries(refusals)) {
      it(`keeps a draft that ${name}, until clear`, async () => {
        const { text } = store;
        const { draft, save } = openTab(store, blank, options);
        await save("a", "new");
        expect(draft.error.get().message).to.include(message);
        expect(store.text).to.equal(text);
        await draft.clear();
        expect([store.text, draft.error.get()]).to.eql([null, undefined]);
        await save("b", "new");
        expect(reopen(store, blank, options)).to.eql({ a: "new", b: "new" });
      });
    }
  });

  describe("a form's draft", () => {
    const record = { a: "", b: "record", list: [{ id: 1, qty: 1 }] };

    it("holds the edits alone, and merges them over today's record", async () => {
      const { set, save } = openTab(store, { ...record, method() {} }, asForm);
      set("a", "mine");
      await save("list[0].qty", 5);
      expect(store.text).not.to.include("record");
      const today = {
        a: "theirs",
        b: "fresh",
        list: [
          { id: 2, qty: 1 },
          { id: 1, qty: 1, price: 3 },
        ],
      };
      const { model, form } = openTab(store, today, asForm);
      expect(model.get()).to.eql({
        a: "mine",
        b: "fresh",
        list: [today.list[0], { id: 1, qty: 5, price: 3 }],
      });
      expect([form.dirty.get(), form.baseline.get()]).to.eql([true, today]);
    });

    const ways = {
      "the edit is taken back": ({ set }) => set("a", ""),
      "the form is reset": ({ form }) => form.reset(),
      "the record catches up": ({ form, model }) => form.rebase(model.get()),
    };
    for (const [name, clean] of Object.entries(ways)) {
      it(`goes when ${name}`, async () => {
        const tab = openTab(store, record, asForm);
        await tab.save("a", "x");
        clean(tab);
        clock.tick(300);
        expect(store.text).to.equal(null);
      });
    }

    it("goes when the next visit's record holds its edits", async () => {
      await openTab(store, record, asForm).save("a", "x");
      await openTab(store, { ...record, a: "x" }, asForm).draft.loaded;
      clock.tick(300);
      expect(store.text).to.equal(null);
    });

    it("is not made for an excluded edit, and gives each row its own excluded part", async () => {
      const options = { ...asForm, exclude: ["list.*.pin"] };
      const list = [1, 2].map((id) => ({ id, pin: `pin${id}` }));
      const { save } = openTab(store, { list }, options);
      await save("list[0].pin", "typed");
      expect(store.text).to.equal(null);
      await save("list", list.toReversed());
      expect(store.text).not.to.match(/pin\d/);
      expect(reopen(store, { list }, options)).to.eql({ list: list.toReversed() });
    });

    it("is migrated with its fields alone", async () => {
      await openTab(store, record, asForm).save("a", "x");
      const options = { form: {}, version: 1, migrate: ({ a, b }) => ({ first: a, second: b }) };
      expect(reopen(store, { first: "", second: "kept" }, options)).to.eql({ first: "x", second: "kept" });
    });
  });

  for (const [kind, options] of Object.entries({ model: {}, form: { form: {} } })) {
    describe(`two tabs of a ${kind}`, () => {
      it("merge their edits of different fields", async () => {
        const [one, two] = [1, 2].map(() => openTab(store, blank, options));
        await one.save("a", "x");
        await two.save("b", "y");
        await one.save("a", "xx");
        await two.save("b", "yy");
        expect([two.model.get(), reopen(store, blank, options)]).to.eql(Array(2).fill({ a: "xx", b: "yy" }));
      });

      it("keep the first edit of one field, and tell the second tab until it agrees", async () => {
        const [one, two] = [1, 2].map(() => openTab(store, blank, options));
        await one.save("a", "x");
        await two.save("a", "y");
        expect(two.draft.error.get().conflicts).to.eql([{ path: "a", mine: "y", theirs: "x" }]);
        expect([two.model.get().a, reopen(store, blank, options).a]).to.eql(["y", "x"]);
        two.set("b", "z");
        await two.save("a", "x");
        expect([two.draft.error.get(), reopen(store, blank, options)]).to.eql([
          undefined,
          { a: "x", b: "z" },
        ]);
      });

      it("put back a save that the other has written over unseen", async () => {
        const slow = slowStore(store);
        const [one, two] = [store, slow].map((storage) => openTab(storage, blank, options));
        await slow.answer();
        two.save("b", "y");
        await slow.answer(2);
        await one.save("a", "x");
        await slow.answer();
        expect(reopen(store, blank, options)).to.eql({ a: "", b: "y" });
        await one.draft.flush();
        expect(reopen(store, blank, options)).to.eql({ a: "x", b: "y" });
      });
    });
  }

  it("leaves another tab's draft alone when a form is clean", async () => {
    const [one, two] = [1, 2].map(() => openTab(store, blank, { form: {} }));
    await one.save("a", "x");
    two.form.rebase({ a: "", b: "fresh" });
    await two.draft.flush();
    expect([two.form.dirty.get(), reopen(store, blank, { form: {} }).a]).to.eql([false, "x"]);
  });

  it("reports a store that rejects without a reason", async () => {
    const { draft } = openTab({ ...store, getItem: () => Promise.reject() }, blank);
    await turn();
    expect(draft.error.get()).to.be.an("error");
  });

  it("refuses wrong arguments", () => {
    const model = Model(0);
    for (const source of [undefined, {}, model.derive(String)])
      expect(() => persist(source, { key: "key" })).to.throw(TypeError, "writable Model or a form");
    const wrong = { key: "", storage: {}, version: "1", migrate: 1, exclude: "a", debounce: -1, delay: 1 };
    for (const [name, value] of Object.entries(wrong))
      expect(() => persist(model, { key: "key", [name]: value })).to.throw(TypeError, name);
    expect(() => persist(model)).to.throw(TypeError, "persist");
  });
});
