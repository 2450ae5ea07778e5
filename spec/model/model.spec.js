import * as Bacon from "baconjs";
import { expect } from "chai";
import { Model } from "rasher";
import { eventsOf, mappedValuesOf, valuesOf } from "./recording.js";

describe("Model", () => {
  it("is a Model and a Bacon Property, with or without new", () => {
    for (const model of [Model(1), new Model(1), Model([1]).lens(0), Model.combine([Model(1)]).lens(0)]) {
      expect(model).to.be.instanceOf(Model).and.instanceOf(Bacon.Property);
      expect(Bacon.isProperty(model)).to.equal(true);
      expect(model.get()).to.equal(1);
    }
    expect(Bacon.constant(1)).not.to.be.instanceOf(Model);
  });

  it("emits its value and each change until unsubscribed", () => {
    const model = Model(1);
    const seen = [];
    const unsubscribe = model.onValue((n) => seen.push(n));
    model.set(2);
    model.modify((n) => n * 2);
    unsubscribe();
    unsubscribe();
    model.set(5);
    expect(seen).to.eql([1, 2, 4]);
  });

  it("has get, set and modify that work detached", () => {
    const { get, set, modify } = Model(0);
    const bus = new Bacon.Bus();
    bus.onValue(set);
    bus.push(2);
    modify((n) => n + 1);
    expect(get()).to.equal(3);
  });

  it("has get, set and modify as plain properties, since Sinon and Vitest cannot spy on accessors", () => {
    const properties = Object.getOwnPropertyDescriptors(Model(0));
    for (const name of ["get", "set", "modify"]) expect(properties[name]).to.include({ writable: true });
  });

  it("unsubscribes a callback that returns Bacon.noMore", () => {
    const model = Model(1);
    const seen = [];
    model.onValue((n) => (seen.push(n) === 2 ? Bacon.noMore : Bacon.more));
    model.set(2);
    model.set(3);
    expect(seen).to.eql([1, 2]);
  });

  it("subscribes an object's method by name, as programs for bacon.model do", () => {
    const model = Model("a");
    const log = [];
    model.onValue(log, "push");
    model.set("b");
    expect(log).to.eql(["a", "b"]);
    expect(() => model.onValue(log, "shout")).to.throw(TypeError, '"shout"');
  });

  it("has no value until it is given one, and undefined is one", () => {
    const model = Model();
    const seen = valuesOf(model);
    expect([model.get(), seen]).to.eql([undefined, []]);
    model.set(undefined);
    expect(seen).to.eql([undefined]);
    expect(valuesOf(Model(undefined))).to.eql([undefined]);
  });

  it("modifies undefined while it has no value", () => {
    const model = Model();
    model.modify((old) => [old]);
    expect(model.get()).to.eql([undefined]);
  });

  it("stores functions, Promises and observables as they are", () => {
    const values = [() => 1, Promise.resolve(1), Bacon.constant(1), Model(1)];
    const model = Model();
    const seen = [valuesOf(model), mappedValuesOf(model)];
    values.forEach(model.set);
    for (const each of seen) expect(each).to.have.ordered.members(values);
  });

  it("compares by Object.is", () => {
    const model = Model(NaN);
    const seen = valuesOf(model);
    [NaN, 0, 0, -0, "0", [], []].forEach(model.set);
    expect(seen).to.eql([NaN, 0, -0, "0", [], []]);
  });

  it("keeps the old value when its equals option calls the new one the same", () => {
    const first = { id: 1, note: "a" };
    const model = Model(first, { equals: (a, b) => a.id === b.id });
    const seen = valuesOf(model);
    model.set({ id: 1 });
    model.lens("note").set("b");
    expect(model.get()).to.equal(first);
    model.lens("id").set(2);
    expect(seen).to.eql([first, { id: 2, note: "a" }]);
  });

  const badInput = {
    equals: () => Model(1, { equals: true }),
    modification: () => Model(1).modify(2),
    subscriber: () => Model(1).onValue("log"),
    syncConverter: () => (Model(1).syncConverter = null),
    source: () => Model(1).addSource([1]),
    bind: () => Model(1).bind(Bacon.constant(1)),
    lens: () => Model(1).lens({}),
  };
  for (const [cause, attempt] of Object.entries(badInput)) {
    it(`names a bad argument: ${cause}`, () => expect(attempt).to.throw(TypeError, cause));
  }

  describe("dispose", () => {
    it("ends its subscribers and those of its lenses and derived models, once", () => {
      const model = Model({ n: 1 });
      const n = model.lens("n");
      const custom = model.lens({ get: (whole) => whole.n, set: (_, part) => ({ n: part }) });
      const seen = [n, custom, model.derive((whole) => whole.n), model.map((whole) => whole.n)].map(eventsOf);
      model.dispose();
      model.dispose();
      for (const events of [...seen, eventsOf(n), eventsOf(custom)]) expect(events).to.eql([1, "<end>"]);
    });

    it("ignores later writes and keeps the last value", () => {
      const model = Model({ n: 1 });
      model[Symbol.dispose]();
      model.set({ n: 2 });
      model.modify(() => expect.fail("ran"));
      model.lens("n").set(3);
      model.addSource(Bacon.constant({ n: 4 }));
      model.bind(Model({ n: 5 }));
      expect(model.get()).to.eql({ n: 1 });
    });

    it("parts it from a bound model, which lives on", () => {
      const [a, b] = [Model(1), Model(1)];
      a.bind(b);
      const seen = eventsOf(b);
      a.dispose();
      b.set(2);
      expect([a.get(), seen]).to.eql([1, [1, 2]]);
    });

    it("delivers a subscriber's last write before the end", () => {
      for (const view of [(model) => model, (model) => model.map(Number)]) {
        const [bus, model] = [new Bacon.Bus(), Model(0)];
        model.addSource(bus);
        const seen = eventsOf(view(model).doAction((n) => n === 1 && [model.set(2), model.dispose()]));
        bus.push(1);
        expect(seen).to.eql([0, 1, 2, "<end>"]);
      }
    });
  });
});
