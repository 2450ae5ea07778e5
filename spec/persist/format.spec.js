// The files in samples/ are what users have in their browsers. They must never be edited: a new format adds new ones.
import { readFileSync } from "node:fs";
import { expect } from "chai";
import { closeTabs, memoryStore, openTab, reopen } from "./stores.js";

const sample = (name) => readFileSync(new URL(`samples/${name}.txt`, import.meta.url), "utf8").trim();
const withoutWriter = (text) => text.replace(/"saves":\{"\w+"/, '"saves":{"writer"');

const everyKind = {
  text: "Zoë <b>",
  plain: [1.5, true, null],
  odd: [undefined, NaN, Infinity, -Infinity, -0],
  big: 12345678901234567890n,
  date: new Date("2026-01-02T03:04:05.006Z"),
  url: new URL("https://example.com/a?b"),
  map: new Map([["k", new Set([1.5])]]),
  bare: { __proto__: null, flag: true },
  pin: "present",
};
const record = { name: "Ada", city: "London", note: "old", lines: [{ id: 1, qty: 1, pin: "present" }] };
const edited = { name: "Ada King", city: "London", lines: [{ id: 1, qty: 2, pin: "present" }] };

const samples = {
  "model-1": [{ pin: "present" }, everyKind, { version: 3, exclude: ["pin"] }],
  "form-1": [record, edited, { form: {}, exclude: ["lines.*.pin"] }],
};

const draftOf = (value, fields) =>
  JSON.stringify({ rasher: 1, version: 0, saves: {}, omitted: [], value, ...fields });
const times = (length, make) => Array.from({ length }, (_, index) => make(index));

describe("the stored text", () => {
  afterEach(closeTabs);

  for (const [name, [initial, value, options]] of Object.entries(samples)) {
    it(`is read from the sample ${name}`, () => {
      expect(reopen({ text: sample(name) }, initial, { ...options, exclude: [] })).to.eql(value);
    });

    it(`is written as in the sample ${name}`, async () => {
      const store = memoryStore();
      await openTab(store, initial, options).save([], value);
      expect(withoutWriter(store.text)).to.equal(withoutWriter(sample(name)));
    });
  }

  const refused = {
    "is empty": "",
    "is cut short": sample("model-1").slice(0, -9),
    "is other JSON": "null",
    "is no text": {},
    "has a later format": draftOf([1], { rasher: 2 }),
    "has no value": draftOf(undefined),
    "has wrong saves": draftOf([1], { saves: { a: "1" } }),
    "has wrong omitted paths": draftOf([1], { omitted: [[1]] }),
    "has a prototype key": draftOf([{ ["__proto__"]: 1 }, { polluted: 2 }, true]),
    "has a prototype key in a bare object": draftOf([["null", "__proto__", 1], { polluted: 2 }, true]),
    "has a huge sparse array": draftOf([[-7, 4e9]]),
    "has many sparse arrays": draftOf([times(5000, (i) => i + 1), ...times(5000, () => [-7, 20000])]),
    "doubles a shared part 60 times": draftOf([...times(60, (i) => [i + 1, i + 1]), 0]),
    "holds itself": draftOf([{ self: 0 }]),
    "is 1,500 levels deep": draftOf([...times(1500, (i) => [i + 1]), 0]),
    "is 50,000 levels deep": draftOf([...times(50_000, (i) => [i + 1]), 0]),
    "has a regular expression": draftOf([["RegExp", "(a+)+$"]]),
    "has an unknown type": draftOf([["Function", "1"]]),
  };
  for (const [name, text] of Object.entries(refused)) {
    it(`is refused and kept if it ${name}`, async () => {
      const store = memoryStore(text);
      const { model, draft, save } = openTab(store, { a: 0 });
      await draft.loaded;
      await save("a", 1);
      expect(draft.error.get().message).to.match(/no draft that can be read|later release/);
      expect([model.get(), store.text, {}.polluted]).to.eql([{ a: 1 }, text, undefined]);
    });
  }

  it("reaches no prototype through a constructor, an omitted path or a writer's name", async () => {
    const value = [{ constructor: 1 }, { prototype: 2 }, { polluted: 3 }, true];
    const fields = { omitted: [["__proto__", "polluted"], ["__proto__"]], saves: { ["__proto__"]: 1 } };
    for (const form of [undefined, {}]) {
      const store = memoryStore(draftOf(value, { ...fields, base: form && [{}] }));
      const { model, draft, save } = openTab(store, {}, { form });
      await save("a", 1);
      expect(Object.keys(model.get())).to.eql(["constructor", "a"]);
      expect([draft.error.get(), {}.polluted]).to.eql([undefined, undefined]);
    }
  });

  it("is read with 900 levels, and with very many omitted paths", () => {
    expect(reopen({ text: draftOf([...times(900, (i) => ({ a: i + 1 })), 0]) }, {})).to.have.keys("a");
    const omitted = times(50_000, (i) => ["*", `key${i}`]);
    const text = draftOf([times(5000, () => 1), { a: 2 }, 0], { omitted });
    expect(reopen({ text }, [])).to.have.lengthOf(5000);
  });
});
