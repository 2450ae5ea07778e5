import * as Bacon from "baconjs";
import { expect } from "chai";
import { batch, derive, keyed, Lens, Model, patches } from "rasher";
import { add, listsOf, remove, replace } from "./patch-lists.js";
import { eventsOf, valuesOf } from "./recording.js";

const createOrder = (options) =>
  Model({ user: { name: "Ada", age: 36 }, lines: [1, 2].map((id) => ({ id, qty: 0 })) }, options);

function failingBatch(body) {
  const fail = () => {
    body();
    throw new Error("boom");
  };
  expect(() => batch(fail)).to.throw("boom");
}

describe("patches", () => {
  let order, lists;
  beforeEach(() => (lists = listsOf((order = createOrder()))));

  it("is an EventStream, and refuses what is no model", () => {
    expect(patches(order)).to.be.instanceOf(Bacon.EventStream);
    expect(() => patches({})).to.throw(TypeError, "needs a model");
  });

  it("gives a lens's path, with numbers for an array's indexes alone", () => {
    order.lens("lines.1.qty").set(3);
    order.lens(["user", 7]).set("seven");
    expect(lists).to.eql([[replace(["lines", 1, "qty"], 0, 3)], [add(["user", "7"], "seven")]]);
  });

  it("gives one patch for a container that is set", () => {
    order.lens("user").modify((user) => ({ ...user, age: 37 }));
    expect(lists).to.eql([[replace(["user"], { name: "Ada", age: 36 }, { name: "Ada", age: 37 })]]);
  });

  it("adds the first container that was missing", () => {
    order.lens("gift.tags[0]").set("red");
    expect(lists).to.eql([[add(["gift"], { tags: ["red"] })]]);
  });

  it("lengthens an array before adding past its end, and shortens it item by item", () => {
    order.lens("lines[3]").set("x");
    order.lens("lines.length").set(2);
    expect(lists).to.eql([
      [replace(["lines", "length"], 2, 3), add(["lines", 3], "x")],
      [remove(["lines", 3], "x"), remove(["lines", 2], undefined)],
    ]);
  });

  it("gives a row's position at the time of the write", () => {
    const [first, second] = keyed(order.lens("lines"), (line) => line.id).get();
    first.remove();
    second.lens("qty").set(5);
    expect(lists).to.eql([[remove(["lines", 0], { id: 1, qty: 0 })], [replace(["lines", 0, "qty"], 0, 5)]]);
  });

  it("gives a Map's key if a path can hold it, and otherwise the Map", () => {
    const stock = Model(new Map(["ham", NaN].map((key) => [key, { qty: 0 }])));
    const lists = listsOf(stock);
    for (const row of keyed(stock).get()) row.lens("qty").set(1);
    expect(lists.map(([{ path }]) => path)).to.eql([["ham", "qty"], []]);
  });

  it("gives the nearest known path for a custom lens", () => {
    order.lens("user").lens(Lens.pick("age")).lens("age").set(1);
    expect(lists.map(([{ path }]) => path)).to.eql([["user"]]);
  });

  it("keeps the path through equals, a binding and a composite", () => {
    const other = createOrder({ equals: Object.is });
    const mirror = Model();
    mirror.bind(other);
    const all = [other, mirror, Model.combine({ other })].map(listsOf);
    other.lens("user.age").set(1);
    const patch = (...above) => [[replace([...above, "user", "age"], 36, 1)]];
    expect(all).to.eql([patch(), patch(), patch("other")]);
  });

  it("is relative to a lens, and tells it only of what changes it", () => {
    const user = order.lens("user").get();
    const lists = listsOf(order.lens("user"));
    order.modify((whole) => ({ ...whole, lines: [] }));
    order.lens("user.age").set(1);
    order.set({ user });
    expect(lists).to.eql([[replace(["age"], 36, 1)], [replace([], { ...user, age: 1 }, user)]]);
  });

  it("tells a lens what a class's setter has made of a write", () => {
    class Volume {
      stored = 0;
      get level() {
        return this.stored;
      }
      set level(level) {
        this.stored = Math.min(level, 10);
      }
    }
    const volume = Model(new Volume());
    const all = [volume.lens("level"), volume.lens("stored")].map(listsOf);
    volume.lens("level").set(99);
    expect(all).to.eql([[[replace([], 0, 10)]], [[replace([], 0, 10)]]]);
  });

  it("gives one list for a batch, without an inner batch that failed", () => {
    batch(() => {
      order.lens("user.age").set(1);
      failingBatch(() => order.lens("user.name").set("Bo"));
      order.lens("note").set("");
    });
    expect(lists).to.eql([[replace(["user", "age"], 36, 1), add(["note"], "")]]);
  });

  it("gives none for a batch that fails, or that puts the value back", () => {
    failingBatch(() => order.lens("user.age").set(1));
    batch(() => [1, 36].forEach(order.lens("user.age").set));
    expect(lists).to.eql([]);
  });

  it("goes on after a failed batch that gave its lens a converter", () => {
    const age = order.lens("user.age");
    const lists = listsOf(age);
    failingBatch(() => {
      age.set(1);
      age.syncConverter = Number;
    });
    age.set(2);
    expect(lists).to.eql([[replace([], 36, 2)]]);
  });

  it("gives one list for all that one Bacon event writes, in step with the model", () => {
    const bus = new Bacon.Bus();
    order.lens("user.age").addSource(bus);
    order.lens("user.name").addSource(bus.map(String));
    const seen = valuesOf(patches(order).withLatestFrom(order, (list, { user }) => [list.length, user]));
    bus.push(5);
    expect(seen).to.eql([[2, { name: "5", age: 5 }]]);
  });

  it("follows a derived model, and a model that has no value yet", () => {
    const count = Model();
    const all = [count, derive([count], (n) => n * 2)].map(listsOf);
    count.set(1);
    expect(all).to.eql([[[replace([], undefined, 1)]], [[replace([], undefined, 2)]]]);
  });

  it("ends with the model, after its last list", async () => {
    const events = eventsOf(patches(order));
    batch(() => {
      order.lens("note").set("");
      order.dispose();
    });
    expect(events).to.eql([[add(["note"], "")], "<end>"]);
    expect(await patches(order).mapEnd("ended").toPromise()).to.equal("ended");
  });

  it("leaves nothing on the model once nobody follows", () => {
    const model = createOrder();
    patches(model).onValue()();
    patches(model.lens("user")).take(1).onValue();
    model.lens("user.age").set(1);
    expect([model.cell.onWrite, model.cell.tree.watched]).to.eql([undefined, 0]);
  });
});

describe("a write that patches are followed for", () => {
  /** The steps of a write, other than the first, into a state with `size` fields and rows. */
  function costs(size, createTarget) {
    const rows = Array.from({ length: size }, (_, id) => ({ id, qty: 0 }));
    const model = Model({ fields: {}, rows });
    for (const { id } of rows) model.lens(["fields", `f${id}`]).set(0);
    for (const path of ["", "fields", "fields.f0", "fields.f1", "rows"]) patches(model.lens(path)).onValue();
    const target = createTarget(model);
    target.set(1);
    const containers = ({ value } = model.cell) => [value, value.fields, value.rows];
    const before = containers();
    let steps = 0;
    const spied = ["hasOwn", "getOwnPropertyDescriptor", "is"].map((name) => [name, Object[name]]);
    for (const [name, original] of spied) Object[name] = (...args) => ++steps && original(...args);
    try {
      target.set(2);
    } finally {
      for (const [name, original] of spied) Object[name] = original;
    }
    return { steps, copies: containers().filter((each, i) => each !== before[i]).length };
  }

  const targets = {
    "a path": (model) => model.lens("fields.f0"),
    "a row": (model) =>
      keyed(model.lens("rows"), ({ id }) => id)
        .get()[1]
        .lens("qty"),
  };
  for (const [name, createTarget] of Object.entries(targets)) {
    it(`copies nothing and takes the same steps in a state of any size, through ${name}`, () => {
      expect(costs(1000, createTarget)).to.eql({ steps: costs(10, createTarget).steps, copies: 0 });
    });
  }
});
