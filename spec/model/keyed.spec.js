import * as Bacon from "baconjs";
import { expect } from "chai";
import { batch, keyed, Model } from "rasher";
import { byId, holders, itemsOf, keysOf, shapes } from "./keyed-lists.js";
import { eventsOf, valuesOf } from "./recording.js";

const watchers = {
  unobserved: () => {},
  observed: (rows) => [rows, ...rows.get()].forEach((model) => model.onValue()),
  "with bound rows": (rows) => rows.get().forEach((row) => Model().bind(row)),
};

function describeRows({ from, keyOf }, hold, watch) {
  let list, rows, a, b, c;
  const put = (ids) => list.set(from(itemsOf(ids)));
  const contents = () => [...list.get().values()].map(({ id, n }) => id + n).join(" ");
  const expectRows = (...expected) => expect(rows.get()).to.have.ordered.members(expected);

  beforeEach(() => {
    list = hold(from(itemsOf("abc")));
    rows = keyed(list, keyOf);
    [a, b, c] = rows.get();
    watch(rows);
  });

  it("gives a Model with a key for each item", () => {
    expect(b).to.be.instanceOf(Model).and.instanceOf(Bacon.Property);
    expect([keysOf(rows.get()), b.get(), rows.set]).to.eql(["abc", { id: "b", n: 0 }, undefined]);
  });

  it("writes to a row's own item wherever that has moved", () => {
    put("cxab");
    a.lens("n").set(1);
    c.modify((item) => ({ ...item, n: 2 }));
    expect(contents()).to.equal("c2 x0 a1 b0");
    expectRows(c, rows.get()[1], a, b);
  });

  it("emits only when the keys or their order change", () => {
    const seen = valuesOf(rows);
    a.lens("n").set(1);
    for (const ids of ["abc", "bac", "bacd", ""]) put(ids);
    expect(seen.map(keysOf)).to.eql(["abc", "bac", "bacd", ""]);
  });

  it("tells a row of its own changes only", () => {
    const seen = [a, b].map((row) => valuesOf(row.derive(({ n }) => ({ n }))));
    a.lens("n").set(1);
    list.set(from([c.get(), b.get(), { id: "a", n: 2 }]));
    expect(seen).to.eql([[{ n: 0 }, { n: 1 }, { n: 2 }], [{ n: 0 }]]);
  });

  for (const [way, remove] of Object.entries({ "remove()": () => b.remove(), "the list": () => put("ac") })) {
    it(`ends a row that is removed through ${way}, with its last value`, () => {
      b.lens("n").set(1);
      const seen = [eventsOf(b.lens("n")), eventsOf(b.lens("n").map(Number))];
      remove();
      for (const events of [...seen, eventsOf(b.lens("n"))]) expect(events).to.eql([1, "<end>"]);
    });

    it(`ignores late writes to a row that is removed through ${way}, even if its key returns`, () => {
      remove();
      for (const expected of ["a0 c0", "a0 b0 c0"]) {
        b.set({ id: "b", n: 1 });
        b.lens("n").modify((n) => n + 1);
        b.remove();
        expect([contents(), b.get()]).to.eql([expected, { id: "b", n: 0 }]);
        put("abc");
      }
      expect(rows.get()[1]).not.to.equal(b);
    });
  }

  it("gives a live row for a key that a subscriber puts back", () => {
    const [before, events] = [list.get(), eventsOf(b)];
    list.onValue((value) => void (value !== before && list.set(before)));
    b.remove();
    expect([events.at(-1), contents()]).to.eql(["<end>", "a0 b0 c0"]);
    expect(eventsOf(rows.get()[1])).to.eql([{ id: "b", n: 0 }]);
  });

  it("rolls back edits, reordering and removal", () => {
    const before = list.get();
    const fail = () => {
      put("cab");
      a.lens("n").set(1);
      b.remove();
      expect(keysOf(rows.get())).to.equal("ca");
      throw new Error("boom");
    };
    expect(() => batch(fail)).to.throw("boom");
    expect(list.get()).to.equal(before);
    expectRows(a, b, c);
    b.lens("n").set(2);
    expect([contents(), a.get().n]).to.eql(["a0 b2 c0", 0]);
  });

  for (const copy of [false, true]) {
    it(`keeps a row that a batch removes and puts back in ${copy ? "a new" : "the old"} list`, () => {
      const [before, lists, events] = [list.get(), valuesOf(rows), eventsOf(b.lens("n"))];
      batch(() => {
        a.lens("n").set(1);
        b.remove();
        rows.get();
        list.set(copy ? from([...before.values()]) : before);
      });
      expect(a.get().n).to.equal(0);
      b.lens("n").set(2);
      expect([contents(), lists.length, events]).to.eql(["a0 b2 c0", 1, [0, 2]]);
    });
  }

  it("keeps a row bound while it moves, and unbinds it when it goes", () => {
    const partner = Model();
    partner.bind(b.lens("n"));
    batch(() => ["ac", "bca"].forEach(put));
    partner.set(1);
    expect(contents()).to.equal("b1 c0 a0");
    b.remove();
    partner.set(2);
    expect([contents(), partner.get(), b.get().n]).to.eql(["c0 a0", 2, 1]);
  });

  it("follows a row's source until the row goes", () => {
    const bus = new Bacon.Bus();
    let released = false;
    b.lens("n").addSource(
      Bacon.fromBinder((sink) => {
        const stop = bus.subscribe(sink);
        return () => ((released = true), stop());
      }),
    );
    batch(() => ["ac", "bac"].forEach(put));
    bus.push(1);
    expect([contents(), released]).to.eql(["b1 a0 c0", false]);
    put("ac");
    bus.push(2);
    expect([contents(), released]).to.eql(["a0 c0", true]);
  });

  it("takes null and undefined for an empty list", () => {
    for (const nothing of [null, undefined]) {
      list.set(nothing);
      a.lens("n").set(1);
      expect([rows.get(), list.get(), a.get().n]).to.eql([[], nothing, 0]);
    }
  });

  it("ends with the list", () => {
    const seen = [eventsOf(rows), eventsOf(a)];
    list.dispose();
    a.remove();
    b.lens("n").set(1);
    expect([...seen.map((events) => events.at(-1)), contents()]).to.eql(["<end>", "<end>", "a0 b0 c0"]);
  });
}

describe("keyed", () => {
  for (const [shapeName, shape] of Object.entries(shapes)) {
    for (const [holder, hold] of Object.entries(holders)) {
      for (const [state, watch] of Object.entries(watchers)) {
        describe(`over ${shapeName} in ${holder}, ${state}`, () => describeRows(shape, hold, watch));
      }
    }

    for (const observed of [false, true]) {
      it(`gives read-only rows over ${shapeName} that is derived, ${observed ? "" : "un"}observed`, () => {
        const source = Model(itemsOf("ab"));
        const rows = keyed(source.derive(shape.from), shape.keyOf);
        const [a, b] = rows.get();
        if (observed) watchers.observed(rows);
        expect([a.key, a.set, a.remove, a.lens("n").set]).to.eql(["a", undefined, undefined, undefined]);
        source.set([{ id: "b", n: 1 }]);
        expect([b.get().n, eventsOf(a.lens("id"))]).to.eql([1, ["a", "<end>"]]);
        expect(rows.get()).to.have.members([b]);
      });
    }
  }

  it("ends the rows of a nested list with the row that holds it", () => {
    const [outer] = keyed(Model([{ id: 1, list: itemsOf("a") }]), byId).get();
    const [inner] = keyed(outer.lens("list"), byId).get();
    const events = eventsOf(inner.lens("n"));
    outer.remove();
    inner.lens("n").set(1);
    expect([events, inner.get().n]).to.eql([[0, "<end>"], 0]);
  });

  it("leaves the item of a disposed row in the list", () => {
    const list = Model(itemsOf("a"));
    const [a] = keyed(list, byId).get();
    a.dispose();
    a.lens("n").set(1);
    a.remove();
    expect(list.get()).to.eql(itemsOf("a"));
  });

  it("keeps the last item of a row that is disposed while its list fails", () => {
    const source = Model(itemsOf("a"));
    const list = source.lens({ get: (items) => items.slice(), set: (_, items) => items });
    const [a] = keyed(list, byId).get();
    source.set(null);
    a.dispose();
    source.set([{ id: "a", n: 5 }]);
    expect(a.get()).to.eql(itemsOf("a")[0]);
  });

  it("has no value until the list has one", () => {
    const list = Model();
    const seen = valuesOf(keyed(list, byId));
    expect(seen).to.eql([]);
    list.set(itemsOf("a"));
    expect(seen.map(keysOf)).to.eql(["a"]);
  });

  it("updates Bacon's combinators over a list and its rows at once", () => {
    const list = Model(itemsOf("ab"));
    const rows = keyed(list, byId);
    const seen = valuesOf(Bacon.combineAsArray(rows.map(keysOf), rows.get()[0].lens("n")));
    list.set([{ id: "a", n: 1 }]);
    expect(seen.map(String)).to.eql(["ab,0", "a,1"]);
  });

  it("says what is wrong with its arguments", () => {
    expect(() => keyed([], byId)).to.throw(TypeError, "a model of an array or a Map");
    expect(() => keyed(Model([]), "id")).to.throw(TypeError, "keyOf must be a function");
    expect(() => keyed(Model([1])).get()).to.throw(TypeError, "gives the key");
    expect(() => keyed(Model(new Set()), byId).get()).to.throw(TypeError, "not Set");
  });

  it("keeps what is bound to a view of a row that a batch removes and puts back", () => {
    const before = [{ id: 1, list: [{ id: 2, n: 0 }] }];
    const list = Model(before);
    const [outer] = keyed(list, (item) => item.id).get();
    const [inner] = keyed(
      outer.lens({ get: (o) => o.list, set: (o, list) => ({ ...o, list }) }),
      (item) => item.id,
    ).get();
    const partner = Model();
    partner.bind(inner.lens("n"));
    batch(() => [[], before].forEach((value) => list.set(value)));
    partner.set(1);
    expect(list.get()[0].list[0].n).to.equal(1);
  });
});
