import { expect } from "chai";
import { Lens, Model } from "rasher";

describe("a custom lens", () => {
  it("has its getter and setter called as methods", () => {
    class Scaled {
      #factor = 60;
      get(whole) {
        return whole / this.#factor;
      }
      set(_whole, part) {
        return part * this.#factor;
      }
    }
    for (const lens of [Lens(new Scaled()), Lens.compose(Lens.iso(Number, Number), new Scaled())]) {
      expect([lens.get(120), lens.set(120, 3)]).to.eql([2, 180]);
    }
  });

  it("may replace the setter of a path lens", () => {
    const doubling = { ...Lens("a"), set: (whole, part) => ({ ...whole, a: part * 2 }) };
    expect(Lens.compose("x", doubling).set({}, 2)).to.eql({ x: { a: 4 } });
  });

  for (const [name, spec, kind] of [
    ["undefined", undefined, "Undefined"],
    ["null", null, "Null"],
    ["a boolean", true, "Boolean"],
    ["a getter alone", { get: (whole) => whole }, "Object"],
    ["a Map", new Map(), "Map"],
    ["a model", Model(1), "Model"],
    ["a selector", (whole) => whole.a, "Function"],
    ["a nested selector", (whole) => whole.a.b, "Function"],
    ["the identity function", (whole) => whole, "Function"],
  ]) {
    it(`cannot be ${name}`, () => {
      expect(() => Lens(spec)).to.throw(TypeError, `Bad lens (${kind})`);
    });
  }
});
