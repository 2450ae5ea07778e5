import FakeTimers from "@sinonjs/fake-timers";
import { expect } from "chai";
import { batch, keyed, Model } from "rasher";
import { createForm } from "rasher/form";
import { createHistory } from "rasher/history";

const byId = (row) => row.id;
const rows = (...ids) => ids.map((id) => ({ id, qty: 1 }));

function open(value, options) {
  const model = Model(value);
  const history = createHistory(model, options);
  const set = (path, ...values) => values.forEach((each) => model.lens(path).set(each));
  /** The value after each undo that is left. */
  function undoAll() {
    const values = [];
    while (history.undo.canExecute.get()) {
      history.undo.execute();
      values.push(model.get());
    }
    return values;
  }
  return { model, history, set, undoAll };
}

describe("createHistory", () => {
  let clock;
  beforeEach(() => void (clock = FakeTimers.install({ toFake: ["Date"] })));
  afterEach(() => clock.uninstall());

  describe("steps", () => {
    it("joins typing until a pause of 500 ms", () => {
      const { set, undoAll } = open({ a: "" });
      for (const [text, wait] of Object.entries({ x: 499, xy: 499, xyz: 500, xyzw: 0 })) {
        set("a", text);
        clock.tick(wait);
      }
      expect(undoAll()).to.eql([{ a: "xyz" }, { a: "" }]);
    });

    it("joins nothing with a pause of 0", () => {
      const { set, undoAll } = open({ a: 0 }, { pause: 0 });
      set("a", 1, 2);
      expect(undoAll()).to.eql([{ a: 1 }, { a: 0 }]);
    });

    it("ends typing at a write elsewhere, and at an undo", () => {
      const { history, set, undoAll } = open({ a: 0, b: 0 });
      set("a", 1, 2);
      set("b", 1);
      history.undo.execute();
      set("a", 3);
      set("b", 2);
      set("a", 4);
      expect(undoAll().map(Object.values)).to.eql([
        [3, 2],
        [3, 0],
        [2, 0],
        [0, 0],
      ]);
    });

    it("takes away a key that typing has added", () => {
      const { set, undoAll } = open({});
      set("a", "x", "xy");
      expect(undoAll()).to.eql([{}]);
    });

    it("has none for typing that comes back to its start", () => {
      const { set, undoAll } = open({ a: "" });
      set("a", "x", "");
      expect(undoAll()).to.eql([]);
    });

    it("has one for a batch, also around an ignore, and none for one that fails", () => {
      const { history, set, undoAll } = open({ a: 0, b: 0, c: 0 });
      batch(() => {
        set("a", 1);
        history.ignore(() => set("c", 1));
        set("b", 1);
      });
      set("b", 2);
      const failing = () => {
        set("a", 2);
        history.undo.execute();
        history.clear();
        throw new Error("No.");
      };
      expect(() => batch(failing)).to.throw("No.");
      expect(undoAll().map(Object.values)).to.eql([
        [1, 1, 1],
        [0, 0, 1],
      ]);
    });

    it("has one for each change to a container", () => {
      const { set, undoAll } = open({ list: [] });
      set("list", [1], [1, 2]);
      set("list[2]", 3, 4);
      expect(undoAll().map(({ list }) => list)).to.eql([[1, 2, 3], [1, 2], [1], []]);
    });

    it("ends redo at a new edit", () => {
      const { history, set } = open({ a: 0 });
      set("a", 1);
      history.undo.execute();
      expect(history.redo.canExecute.get()).to.equal(true);
      set("a", 2);
      expect(history.redo.canExecute.get()).to.equal(false);
    });

    for (const [limit, kept] of [
      [undefined, 100],
      [1, 1],
      [Infinity, 150],
    ]) {
      it(`keeps ${kept} with a limit of ${limit}`, () => {
        const { set, undoAll } = open({ a: 0 }, { limit, pause: 0 });
        for (let n = 1; n <= 150; n++) set("a", n);
        expect(undoAll())
          .to.have.lengthOf(kept)
          .and.deep.include({ a: 150 - kept });
      });
    }

    for (const [kind, list] of Object.entries({
      array: rows(1, 2, 3),
      Map: new Map(rows(1, 2, 3).map((row) => [row.id, row])),
    })) {
      it(`puts a removed row back in its place in a keyed ${kind}`, () => {
        const { model, undoAll } = open({ list });
        const lines = kind === "Map" ? keyed(model.lens("list")) : keyed(model.lens("list"), byId);
        lines.get()[1].remove();
        expect([...undoAll()[0].list]).to.eql([...list]);
      });
    }

    it("follows a part of a model alone", () => {
      const model = Model({ doc: { a: 0 }, zoom: 1 });
      const history = createHistory(model.lens("doc"));
      model.lens("doc.a").set(1);
      model.lens("zoom").set(2);
      history.undo.execute();
      expect(model.get()).to.eql({ doc: { a: 0 }, zoom: 2 });
    });
  });

  describe("ignore", () => {
    it("returns its result, and keeps typing and redo going", () => {
      const { model, history, set, undoAll } = open({ a: "", b: 0 });
      set("a", "x");
      expect(history.ignore(() => (model.set({ a: "x", b: 1 }), 7))).to.equal(7);
      set("a", "xy");
      expect(undoAll()).to.eql([{ a: "", b: 1 }]);
      history.ignore(() => model.set({ a: "", b: 2 }));
      history.redo.execute();
      expect(model.get()).to.eql({ a: "xy", b: 2 });
    });

    for (const fresh of [0, 1, 9]) {
      it(`drops all steps of a field that it sets to ${fresh}`, () => {
        const { history, set, undoAll } = open({ a: 0, b: 0 }, { pause: 0 });
        set("b", 1);
        set("a", 1, 2);
        history.ignore(() => set("a", fresh));
        expect(undoAll()).to.eql([{ a: fresh, b: 0 }]);
      });
    }

    it("brings back no stale field with a replaced object", () => {
      const { history, set, undoAll } = open({ user: { name: "a", role: "guest" } });
      set("user", { name: "b", role: "guest" });
      history.ignore(() => set("user.role", "admin"));
      expect(undoAll()).to.eql([{ user: { name: "a", role: "admin" } }]);
    });

    it("follows a form's row through a rebase, and drops the step of one that has gone", () => {
      const { model, history, set, undoAll } = open({ list: rows(1, 2) });
      const form = createForm(model, { keys: { list: byId } });
      set("list[0].qty", 5);
      set("list[1].qty", 6);
      history.ignore(() => form.rebase({ list: rows(3, 1, 2) }));
      history.ignore(() => model.lens("list").modify((list) => list.filter(({ id }) => id !== 1)));
      expect(undoAll()).to.eql([{ list: rows(3, 2) }]);
    });

    it("follows a row of an observed keyed list", () => {
      const { model, history, set, undoAll } = open({ list: rows(1, 2) });
      keyed(model.lens("list"), byId).onValue(() => {});
      set("list[0].qty", 5);
      history.ignore(() => model.lens("list").modify((list) => list.toReversed()));
      expect(undoAll()).to.eql([{ list: rows(2, 1) }]);
    });

    it("never writes into another row of a list without keys", () => {
      const { history, set, undoAll } = open({ list: rows(1, 2) });
      set("list[0].qty", 5);
      history.ignore(() =>
        set(
          "list",
          [2, 1].map((id) => ({ id, qty: 5 })),
        ),
      );
      expect(undoAll()).to.eql([]);
    });

    it("covers what subscribers write in answer to it, and to an undo", () => {
      const { model, history, set, undoAll } = open({ a: 0, seen: 0 });
      set("a", 1);
      model
        .lens("a")
        .changes()
        .onValue(() => model.lens("seen").modify((n) => n + 1));
      expect(undoAll()).to.eql([{ a: 0, seen: 1 }]);
      history.ignore(() => set("a", 5));
      expect(undoAll()).to.eql([]);
    });

    it("takes back its writes if it throws, and records again", () => {
      const { history, set, undoAll } = open({ a: 0, b: 0 });
      expect(() => history.ignore(() => (set("b", 1), expect.fail("No.")))).to.throw("No.");
      set("a", 1);
      expect(undoAll()).to.eql([{ a: 0, b: 0 }]);
    });
  });

  it("records again after clear, and not after dispose", () => {
    const { history, set, undoAll } = open({ a: 0 });
    set("a", 1);
    history.clear();
    set("a", 2);
    expect(undoAll()).to.eql([{ a: 1 }]);
    history.dispose();
    history.dispose();
    history.ignore(() => set("a", 3));
    set("a", 4);
    expect([undoAll(), history.redo.canExecute.get()]).to.eql([[], false]);
  });

  it("ends with its model, also one that has ended already", () => {
    const { model, set, undoAll } = open({ a: 0 });
    set("a", 1);
    model.dispose();
    expect(undoAll()).to.eql([]);
    expect(createHistory(model).undo.canExecute.get()).to.equal(false);
  });

  it("refuses wrong arguments", () => {
    const model = Model(0);
    expect(() => createHistory(model.derive(String))).to.throw(TypeError, "writable Model");
    expect(() => createHistory(model, { limit: 0 })).to.throw(TypeError, "limit");
    expect(() => createHistory(model, { pause: NaN })).to.throw(TypeError, "pause");
    expect(() => createHistory(model, { max: 1 })).to.throw(TypeError, "max");
    expect(() => createHistory(model).ignore(async () => {})).to.throw(TypeError, "async");
  });
});
