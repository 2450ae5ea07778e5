import { runInNewContext } from "node:vm";
import { expect } from "chai";
import { Lens } from "rasher";

class Rectangle {
  width = 2;
  height = 3;
  get area() {
    return this.width * this.height;
  }
  get side() {
    return this.width;
  }
  set side(length) {
    this.width = this.height = length;
  }
}

describe("the containers along a path", () => {
  it("keep their class, also when frozen", () => {
    const before = Object.freeze(new Rectangle());
    const after = Lens("width").set(before, 5);
    expect(after).to.be.instanceOf(Rectangle);
    expect([Lens("area").get(before), Lens("area").get(after)]).to.eql([6, 15]);
  });

  it("run a class's setter on the copy", () => {
    const before = new Rectangle();
    expect({ ...Lens("side").set(before, 4) }).to.eql({ width: 4, height: 4 });
    expect(before.area).to.equal(6);
  });

  it("keep an instance's hidden and symbol keys", () => {
    const tag = Symbol("tag");
    const before = Object.defineProperties(new Rectangle(), { id: { value: 7 }, [tag]: { value: 8 } });
    const after = Lens("width").set(before, 5);
    expect([after.id, after[tag], Object.keys(after)]).to.eql([7, 8, ["width", "height"]]);
  });

  it("keep an object literal's getters and setters, also when frozen", () => {
    const before = Object.freeze({
      width: 2,
      get double() {
        return this.width * 2;
      },
      set double(value) {
        this.width = value / 2;
      },
    });
    expect(Lens("width").set(before, 5).double).to.equal(10);
    expect(Lens("double").set(before, 8).width).to.equal(4);
    expect(before.double).to.equal(4);
  });

  it("keep a plain object's symbol keys and key order, and an array's holes", () => {
    const tag = Symbol("tag");
    const record = Lens("b").set(Object.freeze({ b: 1, a: 2, [tag]: 3 }), 4);
    expect([Reflect.ownKeys(record), record.b, record[tag]]).to.eql([["b", "a", tag], 4, 3]);
    const list = Lens(2).set(Object.freeze(new Array(4)), "c");
    expect([Object.keys(list), list.length]).to.eql([["2"], 4]);
  });

  for (const [name, start] of [
    ["an object literal", () => ({})],
    ["an object with no prototype", () => Object.create(null)],
    ["an object with a symbol key", () => ({ [Symbol.for("tag")]: 1 })],
  ]) {
    it(`keep the prototype, keys and order of ${name} that has 1,000 keys`, () => {
      const keys = ["z", "__proto__", "toString", ...Array.from({ length: 997 }, (_, i) => `f${i}`)];
      const large = start();
      for (const key of keys) Object.defineProperty(large, key, { value: key, enumerable: true });
      const copy = Lens("f1").set(Lens("f0").set(Object.freeze(large), 0), 1);
      expect(Object.getPrototypeOf(copy)).to.equal(Object.getPrototypeOf(large));
      expect(Reflect.ownKeys(copy)).to.eql(Reflect.ownKeys(large));
      expect(Object.values(copy)).to.eql(keys.with(3, 0).with(4, 1));
    });
  }

  it("keep the getter of an object that has 1,000 keys", () => {
    const large = Object.fromEntries(Array.from({ length: 1000 }, (_, i) => [`f${i}`, i]));
    Object.defineProperty(large, "sum", {
      enumerable: true,
      get() {
        return this.f0 + this.f1;
      },
    });
    expect(Lens("f1").set(Lens("f0").set(large, 20), 22).sum).to.equal(42);
  });

  it("keep an array's subclass, and a missing prototype", () => {
    class Stack extends Array {}
    const stack = Lens(1).set(Object.freeze(Stack.of("a", "b")), "c");
    expect([stack instanceof Stack, Array.isArray(stack), ...stack]).to.eql([true, true, "a", "c"]);
    expect(Object.getPrototypeOf(Lens("a").set(Object.create(null), 1))).to.equal(null);
  });

  it("give the length of an array or a string, but no methods", () => {
    expect(["ab", [1, 2]].map(Lens("length").get)).to.eql([2, 2]);
    expect(Lens("link").get("text")).to.equal(undefined);
    expect(Lens("values").get([])).to.equal(undefined);
    expect(Lens("onSave").get({ onSave: parseInt })).to.equal(parseInt);
  });

  for (const key of ["__proto__", "constructor", "toString", "hasOwnProperty"]) {
    it(`treat "${key}" as an ordinary key`, () => {
      for (const whole of [{}, new Rectangle(), Object.create(null), runInNewContext("({})")]) {
        expect(Lens(key).get(whole)).to.equal(undefined);
        const written = Lens([key, "b"]).set(Lens([key, "a"]).set(whole, 1), 2);
        expect(Object.getOwnPropertyDescriptor(written, key).value).to.eql({ a: 1, b: 2 });
        expect(Object.getPrototypeOf(written)).to.equal(Object.getPrototypeOf(whole));
      }
      expect(Object.keys(Object.prototype)).to.eql([]);
    });
  }

  for (const [value, kind] of [
    [5, "Number"],
    ["", "String"],
    [false, "Boolean"],
    [() => 1, "Function"],
    [new Map(), "Map"],
    [new Set(), "Set"],
    [new Date(0), "Date"],
    [new Uint8Array(1), "Uint8Array"],
  ]) {
    it(`refuse a write into a ${kind}, naming the path`, () => {
      expect(() => Lens("a[0].b").set({ a: [value] }, 1)).to.throw(
        TypeError,
        `Cannot write "a[0].b": "a[0]" holds a value of type ${kind}`,
      );
    });
  }

  it("name the root, and keys that need quotes", () => {
    expect(() => Lens(["x.y"]).set(5, 1)).to.throw(TypeError, `"["x.y"]": the root holds`);
  });

  it("refuse to copy private fields, which would be lost", () => {
    class Account {
      #balance = 1;
      get balance() {
        return this.#balance;
      }
    }
    expect(Lens("balance").get(new Account())).to.equal(1);
    expect(() => Lens("name").set(new Account(), "Ada")).to.throw(TypeError, "#private fields");
  });

  it("refuse a key that has only a getter", () => {
    expect(() => Lens("area").set(new Rectangle(), 1)).to.throw(TypeError, `"area": it has a getter but no`);
  });

  it("refuse a key that an array would lose", () => {
    expect(() => Lens("name").set([], 1)).to.throw(TypeError, `"name": not an array index`);
    expect(() => Lens(-1).set([], 1)).to.throw(TypeError, `"-1": not an array index`);
  });
});
