import { expect } from "chai";
import { isEqual } from "../../lib/values/is-equal.js";

class Point {
  constructor(x) {
    this.x = x;
  }
  get mirrored() {
    return new Point(-this.x);
  }
}

class Money {
  #cents;
  currency = "EUR";
  constructor(cents) {
    this.#cents = cents;
  }
  toString() {
    return String(this.#cents);
  }
}

class ComparableMoney extends Money {
  equals(other) {
    return String(this) === String(other);
  }
}

const secrets = new WeakMap();
const secretOf = (owner) => secrets.get(owner);

class Compiled {
  kind = "day";
  constructor(time) {
    secrets.set(this, new Date(time));
  }
  get date() {
    return secretOf(this);
  }
}

class Hidden {
  kind = "secret";
  constructor(secret) {
    secrets.set(this, secret);
  }
  reveal() {
    return secrets.get(this);
  }
}

describe("isEqual", () => {
  const byContent = {
    "plain data": (n) => ({ list: [n, NaN, null], nested: { n } }),
    Dates: (n) => new Date(n),
    Maps: (n) => new Map([[{ key: 1 }, [n]]]),
    Sets: (n) => new Set([{ n }]),
    "typed arrays": (n) => new Float32Array([0, n]).subarray(1),
    buffers: (n) => new Uint8Array([n]).buffer,
    URLs: (n) => new URL(`https://example.com/${n}`),
    "search parameters": (n) => new URLSearchParams({ n }),
    "regular expressions": (n) => new RegExp(n),
    errors: (n) => new Error("failed", { cause: n }),
    "instances with public fields": (n) => new Point(n),
    "values with their own equals": (n) => new ComparableMoney(n),
    "state behind a getter": (n) => new Compiled(n),
  };
  for (const [name, create] of Object.entries(byContent)) {
    it(`compares ${name} by content`, () => {
      expect([isEqual(create(1), create(1)), isEqual(create(1), create(500))]).to.eql([true, false]);
    });
  }

  const unseen = {
    "private fields": () => new Money(1),
    "a WeakMap of its class": () => new Hidden(1),
    "a Blob": () => new Blob(["a"]),
    "a Promise": () => Promise.resolve(),
    "a closure": () => ({ read: () => 1 }),
    "an equals that throws": () => ({ equals: () => null.x }),
  };
  for (const [name, create] of Object.entries(unseen)) {
    it(`takes state in ${name} for equal only to itself`, () => {
      const value = create();
      expect([isEqual(value, value), isEqual(value, create())]).to.eql([true, false]);
    });
  }

  it("heeds the order of a Map or a Set, but not of an object's keys", () => {
    expect(isEqual(new Set([1, 2]), new Set([2, 1]))).to.equal(false);
    expect(
      isEqual(new Map(Object.entries({ a: 1, b: 1 })), new Map(Object.entries({ b: 1, a: 1 }))),
    ).to.equal(false);
    expect(isEqual({ a: 1, b: 2 }, { b: 2, a: 1 })).to.equal(true);
  });

  it("tells kinds and classes apart, and a missing key from undefined", () => {
    const values = [[], {}, { x: undefined }, { x: 1 }, new Point(1), new Map(), new Set(), null, undefined];
    for (const a of values) for (const b of values) expect(isEqual(a, b)).to.equal(a === b);
  });

  const large = {
    "a Map of 20,000": (n) => new Map(Array.from({ length: 20_000 }, (_, id) => [id, { n: id ? 0 : n }])),
    "a chain of 50,000": (n) =>
      Array(50_000)
        .fill()
        .reduce((next) => ({ next }), n),
    "parts that are shared at every level": (n) =>
      Array(100)
        .fill()
        .reduce((part) => [part, part], n),
    "twelve objects that all refer to each other": (n) => {
      const people = Array.from({ length: 12 }, (_, id) => ({ n: id === 7 ? n : 0 }));
      for (const person of people) person.friends = [...people];
      return people[0];
    },
  };
  for (const [name, create] of Object.entries(large)) {
    it(`gets through ${name}`, () => {
      expect([isEqual(create(1), create(1)), isEqual(create(1), create(2))]).to.eql([true, false]);
    });
  }

  it("keeps no match from a comparison that failed", () => {
    const [a, b, matches] = [{ n: 1 }, { n: 2 }, new Map()];
    expect([isEqual([a], [b], matches), isEqual(a, b, matches)]).to.eql([false, false]);
  });
});
