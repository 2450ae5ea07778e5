import { expect } from "chai";
import { Lens, Model } from "rasher";
import { listsOf } from "./patch-lists.js";
import { valuesOf } from "./recording.js";

const keysOf = (count) => Array(count).fill("a");

describe("a path", () => {
  it("of 1,000 keys can be observed, followed and written", () => {
    const model = Model({});
    const deep = model.lens(keysOf(1000));
    const [values, lists] = [valuesOf(deep), listsOf(deep)];
    [1, 2].forEach(deep.set);
    model.set({});
    expect([values, lists.length]).to.eql([[undefined, 1, 2, undefined], 3]);
  });

  const tooLong = {
    "as text": () => Model({}).lens(keysOf(100_000).join(".")),
    "as keys": () => Lens(keysOf(1001)),
    "lens by lens": () => keysOf(100_000).reduce((model, key) => model.lens(key), Model({})),
    "by composing": () => Lens.compose(keysOf(600), keysOf(600)),
    "in a template": () => Model.combine(keysOf(100_000).reduce((a) => ({ a }), Model(1))),
  };
  for (const [way, create] of Object.entries(tooLong)) {
    it(`that is too long ${way} is refused, with the remedy`, () => {
      expect(create).to.throw(RangeError, "1,000 keys at most. Flatten");
    });
  }
});

describe("a large index", () => {
  it("is an object's key where there is no container yet", () => {
    const model = Model({});
    model.lens("qty[20241231]").set(1);
    model.lens("qty[4000000000]").set(2);
    expect(model.get()).to.eql({ qty: { 20241231: 1, 4000000000: 2 } });
  });

  it("is refused in an array, which goes on working", () => {
    const model = Model({ items: [] });
    for (const [key, value] of [
      [4_000_000_000, 1],
      ["length", 4_000_000_000],
    ]) {
      expect(() => model.lens(["items", key]).set(value)).to.throw(RangeError, "Keep ids in an object");
    }
    model.lens("items[0]").set(1);
    expect(model.get()).to.eql({ items: [1] });
  });

  it("cannot be reached by many small steps", () => {
    const list = Model([]);
    list.lens(9000).set(1);
    expect(() => list.lens(18_000).set(1)).to.throw(RangeError, "10,000 holes");
  });

  it("is fine at the end of a long array", () => {
    expect(Lens(50_001).set(Array(50_000).fill(0), 1)).to.have.length(50_002);
  });
});

describe("no limit applies to", () => {
  it("a chain of custom lenses, whose steps grow with its length", () => {
    let reads = 0;
    const plusOne = { get: (n) => ++reads && n + 1, set: (_, n) => n - 1 };
    const chain = Lens.compose(...Array(20_000).fill(plusOne));
    expect([chain.get(0), chain.set(0, 20_005)]).to.eql([20_000, 5]);
    expect(reads).to.be.at.most(3 * 20_000);
  });

  it("the keys of Lens.pick", () => {
    expect(Lens.pick(...Array(2000).keys()).get({ 1999: 1, other: 2 })).to.eql({ 1999: 1 });
  });

  it("a constant of a template that is shared at every level", () => {
    const shared = keysOf(100).reduce((part) => [part, part], 0);
    expect(Model.combine({ shared, count: Model(1) }).get().shared).to.equal(shared);
  });
});
