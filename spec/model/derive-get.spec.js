import * as Bacon from "baconjs";
import { expect } from "chai";
import { batch, derive, Model } from "rasher";
import { eventsOf, mappedValuesOf, valuesOf } from "./recording.js";

function orElse(fallback, read) {
  try {
    return read();
  } catch {
    return fallback;
  }
}

describe("derive with get", () => {
  let metric, km, miles, distance, runs;
  beforeEach(() => {
    [metric, km, miles, runs] = [Model(true), Model(8), Model(5), 0];
    distance = derive((get) => ++runs && (get(metric) ? get(km) : get(miles)));
  });

  it("runs only when needed, and only for what its last run read", () => {
    expect(runs).to.equal(0);
    const values = valuesOf(distance);
    miles.set(6);
    metric.set(false);
    km.set(9);
    miles.set(7);
    expect([values, runs]).to.eql([[8, 6, 7], 3]);
  });

  it("is current without subscribers, and then costs its inputs nothing", () => {
    distance.onValue()();
    metric.set(false);
    expect([distance.get(), distance.get(), runs]).to.eql([5, 5, 2]);
    expect([metric, km, miles].map(({ cell }) => cell.tree.watched)).to.eql([0, 0, 0]);
  });

  it("does not compute a branch that it has left, even for a new subscriber", () => {
    const user = Model({ name: "Ada" });
    const seen = [];
    const name = user.derive((value) => seen.push(value) && value.name);
    const title = derive((get) => (get(user) ? get(name) : "Nobody"));
    title.get();
    user.set(null);
    expect([valuesOf(title), seen]).to.eql([["Nobody"], [{ name: "Ada" }]]);
  });

  it("is one update in a diamond, and for Bacon's combinators", () => {
    const twice = derive((get) => get(distance) + get(km));
    const values = valuesOf(Bacon.combineAsArray(km, twice).map(String));
    km.set(1);
    expect(values).to.eql(["8,16", "1,2"]);
  });

  it("is one update for an event whose sources feed inputs that are new", () => {
    const bus = new Bacon.Bus();
    const other = Model(0);
    miles.addSource(bus);
    other.addSource(bus.map((n) => n * 10));
    const values = mappedValuesOf(derive((get) => (get(metric) ? 0 : get(miles) + get(other))));
    metric.set(false);
    bus.push(1);
    expect(values).to.eql([0, 5, 11]);
  });

  it("drops a result that equals the last", () => {
    const rounded = derive((get) => [Math.floor(get(km))], { equals: (a, b) => a[0] === b[0] });
    const first = rounded.get();
    km.set(8.5);
    expect(rounded.get()).to.equal(first);
  });

  it("keeps its value through a batch that puts the inputs back", () => {
    const boxed = derive((get) => [get(distance)]);
    const values = valuesOf(boxed);
    batch(() => {
      metric.set(false);
      expect(boxed.get()).to.eql([5]);
      metric.set(true);
    });
    expect(values).to.eql([[8]]);
  });

  it("follows its old inputs after a rollback", () => {
    const values = valuesOf(distance);
    const fail = () => {
      metric.set(false);
      throw new Error(`at ${distance.get()}`);
    };
    expect(() => batch(fail)).to.throw("at 5");
    km.set(9);
    expect(values).to.eql([8, 9]);
  });

  it("feeds a binding from a new input within the write", () => {
    const mirror = Model();
    mirror.bind(Model.combine({ distance }));
    batch(() => {
      metric.set(false);
      miles.set(6);
      expect(mirror.get()).to.eql({ distance: 6 });
    });
  });

  it("reads a plain Property, observed or not, and subscribes to it once", () => {
    let subscriptions = 0;
    const bus = new Bacon.Bus();
    const rate = Bacon.fromBinder((sink) => ++subscriptions && bus.onValue(sink)).toProperty(2);
    const cost = derive((get) => get(km) * get(rate));
    expect(cost.get()).to.equal(16);
    const values = valuesOf(cost);
    subscriptions = 0;
    bus.push(3);
    km.set(1);
    expect([values, subscriptions]).to.eql([[16, 24, 3], 0]);
  });

  it("has no value while an input that it reads has none, whatever it catches", () => {
    const late = Model();
    const values = valuesOf(derive((get) => orElse("caught", () => get(late))));
    late.set(1);
    expect(values).to.eql([1]);
  });

  it("passes on the errors of its inputs' sources, and ends when all that it last read has ended", () => {
    const bus = new Bacon.Bus();
    km.addSource(bus);
    const events = eventsOf(distance);
    bus.error("offline");
    metric.dispose();
    km.set(9);
    km.dispose();
    expect(events).to.eql([8, "<error> offline", 9, "<end>"]);
  });

  it("throws to the writer, and recovers when a failing input comes back to its old value", () => {
    const checked = derive([metric], (isMetric) => (isMetric ? 1 : null.unit));
    const values = valuesOf(derive((get) => get(checked) * get(km)));
    expect(() => metric.set(false)).to.throw(TypeError);
    metric.set(true);
    km.set(9);
    expect(values).to.eql([8, 9]);
  });

  it("refuses what is no model, and a get that is called late", () => {
    expect(derive((get) => get(5)).get).to.throw(TypeError, "needs a model");
    expect(() => derive((get) => get).get()(km)).to.throw("until the function returns");
  });

  it("says when a chain is too long, and works when it is read from its start", () => {
    const chain = [km];
    for (let i = 0; i < 5000; i++) chain.push(derive((get) => get(chain[i]) + 1));
    expect(chain.at(-1).get).to.throw(RangeError, "chain of derived models");
    expect(chain.map((link) => link.get()).at(-1)).to.equal(5008);
  });
});

describe("a cycle of derive with get", () => {
  let aReadsB, bReadsA, a, b;
  beforeEach(() => {
    [aReadsB, bReadsA] = [Model(true), Model(false)];
    a = derive((get) => (get(aReadsB) ? orElse("caught", () => get(b)) : "a"));
    b = derive((get) => (get(bReadsA) ? get(a) : "b"));
  });

  it("fails every model on it, even one that catches", () => {
    bReadsA.set(true);
    for (const model of [b, a]) expect(model.get).to.throw("cycle");
  });

  it("reaches the writer, and mends at either end", () => {
    const values = valuesOf(a);
    expect(() => bReadsA.set(true)).to.throw("cycle");
    aReadsB.set(false);
    expect(() => aReadsB.set(true)).to.throw("cycle");
    bReadsA.set(false);
    expect(values).to.eql(["b", "a", "b"]);
  });

  it("can be caught from outside", () => {
    const values = valuesOf(derive((get) => orElse("#CYCLE", () => get(a))));
    [true, false].forEach(bReadsA.set);
    expect(values).to.eql(["b", "#CYCLE", "b"]);
  });
});
