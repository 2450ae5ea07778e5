// Random work on a form, against a reference that computes everything from the value each time.
import { isDeepStrictEqual as isSame } from "node:util";
import { expect } from "chai";
import fc from "fast-check";
import { batch, keyed, Model } from "rasher";
import { createForm } from "rasher/form";
import { search, weighted } from "../graph/random/values.js";
import { inFailedBatch } from "./failed-batch.js";

const byId = ({ id }) => id;
const line = (id, qty = 1) => ({ id, qty, max: 1, notes: [1] });
const initial = () => ({
  on: 1,
  home: { a: 1, b: 1 },
  tags: [1, 1],
  rates: { x: 1 },
  stock: new Map([["x", { n: 1 }]]),
  lines: [line(0), line(1), line(2)],
});

const zero = (value) => value === 0 && "zero";
const options = {
  keys: { lines: byId },
  when: { home: ({ get }) => get("on"), "lines.*.notes": ({ get }) => get("lines.*.max") },
  validate: {
    "home.a": zero,
    "home.b": (b, { get }) => b === 2 && get("lines.0.qty") === 2 && "first",
    "tags.*": zero,
    "rates.*": zero,
    "stock.*.n": zero,
    "lines.*.qty": (qty, { get }) => qty > get("lines.*.max") && "over",
    "lines.1.max": zero,
    "lines.*.notes.*": zero,
    lines: (lines) => lines.map(({ qty }, i) => qty === 0 && { path: [i, "qty"], message: "none" }),
  },
};

function errorsOf({ on, home, tags, rates, stock, lines }) {
  const zeros = (path, items) => Object.entries(items).map(([key, n]) => n === 0 && `${path}.${key} zero`);
  return [
    on && home.a === 0 && "home.a zero",
    on && home.b === 2 && lines[0]?.qty === 2 && "home.b first",
    zeros("tags", tags),
    zeros("rates", rates),
    [...stock].map(([key, { n }]) => n === 0 && `stock.${key}.n zero`),
    lines[1]?.max === 0 && "lines.1.max zero",
    lines.map(({ qty, max, notes }, i) => [
      qty > max && `lines.${i}.qty over`,
      qty === 0 && `lines.${i}.qty none`,
      max && zeros(`lines.${i}.notes`, notes),
    ]),
  ]
    .flat(3)
    .filter(Boolean);
}

function changedPaths(value, base, path) {
  const under = (key) => (path ? `${path}.${key}` : String(key));
  if (path === "lines" || path === "stock") {
    const [own, old] = [value, base].map((list) =>
      path === "stock" ? list : new Map(list.map((item) => [item.id, item])),
    );
    const rows = [...own].flatMap(([key, item], i) =>
      old.has(key) ? changedPaths(item, old.get(key), under(path === "stock" ? key : i)) : [],
    );
    return isSame([...own.keys()], [...old.keys()]) ? rows : [path, ...rows];
  }
  if (isSame(value, base)) return [];
  if (typeof value !== "object" || value.length !== base?.length) return [path];
  return Object.keys({ ...value, ...base }).flatMap((key) => changedPaths(value[key], base[key], under(key)));
}

const PATHS = ["home", "home.a", "home.b", "tags.1", "rates.y", "lines.0.qty", "lines.1.max", "lines.2.qty"];
const read = (value, path) => path.split(".").reduce((part, key) => part?.[key], value);

class Run {
  baseline = initial();
  /** Paths, in which a line is named by its id. */
  touched = new Set();
  lastId = 2;
  subscriptions = new Map();

  constructor(createModel) {
    this.model = createModel();
    this.form = createForm(this.model, options);
    this.rows = keyed(this.model.lens("lines"), byId);
    // Reading the model would keep it from being written in place.
    this.value = initial();
    this.facts = this.listFacts();
  }

  set(path, part) {
    const keys = path.split(".");
    this.model.lens(path).set(structuredClone(part));
    this.value = structuredClone(this.value);
    const last = keys.pop();
    keys.reduce((outer, key) => outer[key], this.value)[last] = part;
    this.forgetRemoved();
  }

  forgetRemoved() {
    const ids = this.value.lines.map(({ id }) => `#${id}`);
    this.touched = new Set(
      [...this.touched].filter((name) => name[0] !== "#" || ids.includes(name.split(".")[0])),
    );
  }

  nameOf(path) {
    return path.replace(/^lines\.(\d)/, (_, i) => `#${this.value.lines[i]?.id}`);
  }

  /** Each thing that can be read, as a model and what it must hold. */
  listFacts() {
    const { form } = this;
    const known = new WeakMap();
    const errors = () => known.get(this.value) ?? known.set(this.value, errorsOf(this.value)).get(this.value);
    const isDirty = (path) => {
      const [, index, key] = /^lines\.(\d)\.(.*)/.exec(path) ?? [];
      const item = this.value.lines[index];
      if (!item) return !isSame(read(this.value, path), read(this.baseline, path));
      return item[key] !== this.baseline.lines.find(({ id }) => id === item.id)?.[key];
    };
    const messagesAt = (path) =>
      errors().flatMap((text) => (text.startsWith(`${path} `) ? text.split(" ")[1] : []));
    const isTouched = (path) =>
      [...this.touched].some((name) => `${name}.`.startsWith(`${this.nameOf(path)}.`));
    return [
      ["errors", form.errors, errors],
      ["valid", form.valid, () => !errors().length],
      ["dirty", form.dirty, () => changedPaths(this.value, this.baseline, "").length > 0],
      ["dirtyPaths", form.dirtyPaths, () => changedPaths(this.value, this.baseline, "")],
      ...PATHS.flatMap((path) => [
        [`${path} errors`, form.field(path).errors, () => messagesAt(path)],
        [`${path} shown`, form.field(path).shownErrors, () => (isTouched(path) ? messagesAt(path) : [])],
        [`${path} dirty`, form.field(path).dirty, () => isDirty(path)],
        [`${path} touched`, form.field(path).touched, () => isTouched(path)],
      ]),
    ];
  }

  expectFact([name, , expected], actual) {
    const text = (item) => (item.message ? `${item.path} ${item.message}` : item);
    const sorted = (value) => (Array.isArray(value) ? value.map(text).sort() : value);
    const [given, right] = [sorted(actual), sorted(expected())];
    // Chai is too slow to ask each time.
    if (String(given) !== String(right)) expect(given, name).to.eql(right);
  }

  expectSubscribersCurrent() {
    for (const { fact, last } of this.subscriptions.values()) this.expectFact(fact, last);
  }

  step([kind, i, n, more], isInBatch) {
    const { form, value } = this;
    const { lines } = value;
    const at = i % (lines.length || 1);
    const pick = (list) => list[i % list.length];
    const steps = {
      leaf: () => this.set(pick(["on", "home.a", "home.b", "rates.x", "rates.y", "tags.0"]), n),
      part: () =>
        this.set(
          ...pick([
            ["home", { a: n, b: 2 }],
            ["tags", [1, 0, 1].slice(n)],
            [`tags.${value.tags.length}`, n],
            ["rates", { x: n }],
            ["stock", new Map([["x", { n }]])],
            ["stock", new Map([["y", { n }], ...value.stock])],
            ["stock", new Map()],
          ]),
        ),
      cell: () => lines.length && this.set(`lines.${at}.${["qty", "max", "notes.0"][(i >> 2) % 3]}`, n),
      row: () => {
        if (!lines.length) return;
        const row = this.rows.get()[at];
        (i & 4 ? form.field(row).field("qty").model : row.lens("qty")).set(n);
        this.value = { ...value, lines: lines.with(at, { ...lines[at], qty: n }) };
      },
      swapId: () => lines.length && this.set(`lines.${at}.id`, ++this.lastId),
      append: () => this.set(`lines.${lines.length}`, line(++this.lastId, n)),
      insert: () => this.set("lines", lines.toSpliced(at, 0, line(++this.lastId, n))),
      remove: () => this.set("lines", lines.toSpliced(at, 1)),
      rotate: () => {
        const rotate = (list) => [...list.slice(at), ...list.slice(0, at)];
        this.model.lens("lines").modify(rotate);
        this.value = { ...value, lines: rotate(lines) };
      },
      look: () => this.model.lens(pick(["", "lines", "lines.0", "home"])).get(),
      whole: () => this.model.set(structuredClone(value)),
      touch: () => {
        const path = pick(["home.a", "home.b", "lines.0.qty", "lines.1.max", "lines.2.qty"]);
        if (read(value, path) === undefined) return;
        form.field(path).touched.set(n > 0);
        this.touched = new Set(this.touched);
        this.touched[n > 0 ? "add" : "delete"](this.nameOf(path));
      },
      reset: () => {
        form.reset(n ? structuredClone(value) : undefined);
        this.value = this.baseline = n ? value : this.baseline;
        this.touched = new Set();
      },
      read: () => {
        const fact = n ? pick(this.facts) : this.facts[i % 4];
        this.expectFact(fact, fact[1].get());
      },
      observe: () => {
        const fact = n ? pick(this.facts) : this.facts[i % 4];
        if (isInBatch) return;
        this.subscriptions.get(fact[0])?.stop();
        if (!this.subscriptions.delete(fact[0])) this.observe(fact);
      },
      batch: () => {
        const { baseline, touched } = this;
        const body = () => more.forEach((each) => this.step(each, true));
        if (n) return batch(body);
        inFailedBatch(body);
        Object.assign(this, { value, baseline, touched });
      },
    };
    steps[kind]();
  }

  observe(fact) {
    const subscription = { fact };
    subscription.stop = fact[1].onValue((value) => void (subscription.last = value));
    this.subscriptions.set(fact[0], subscription);
  }
}

const KINDS = "leaf leaf part part cell cell cell row swapId append insert remove rotate rotate whole look";
function steps(depth) {
  const kind = fc.constantFrom(
    ...KINDS.split(" "),
    "touch",
    "touch",
    "reset",
    "read",
    "read",
    "read",
    "observe",
  );
  const choices = [[5, fc.tuple(kind, fc.nat(71), fc.nat(2))]];
  if (depth) choices.push([1, fc.tuple(fc.constant("batch"), fc.constant(0), fc.nat(1), steps(depth - 1))]);
  return fc.array(weighted(...choices), { maxLength: depth > 1 ? 20 : 5, size: "max" });
}

describe("random work on a form", () => {
  for (const [kind, createModel] of [
    ["a root model", () => Model(initial())],
    ["a lens", () => Model({ all: [initial()] }).lens("all[0]")],
    [
      "a composite",
      () =>
        Model.combine(Object.fromEntries(Object.entries(initial()).map(([key, part]) => [key, Model(part)]))),
    ],
    ["a row", () => keyed(Model([initial()]), () => 1).get()[0]],
  ]) {
    it(`over ${kind} leaves every state as a fresh look at the value gives it`, () => {
      const property = fc.property(fc.boolean(), steps(2), (isObserved, all) => {
        const run = new Run(createModel);
        if (isObserved) for (const fact of run.facts) run.observe(fact);
        for (const step of all) {
          run.step(step, false);
          run.expectSubscribersCurrent();
        }
        for (const fact of run.facts) run.expectFact(fact, fact[1].get());
        expect(run.model.get()).to.eql(run.value);
        expect(run.form.baseline.get()).to.eql(run.baseline);
      });
      fc.assert(property, search(100));
    });
  }
});
