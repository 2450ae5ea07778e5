/* global InputEvent */
// A workload's `start` shows its view. Then `prepare` runs before each step, off the clock, and gives the
// function to time. `check` throws unless the page and the model are as they should be.
import { expectForm, expectList } from "./expectations.js";

const size = 1000;

// A prime stride visits every position, in an order that no cache can guess.
const positionAt = (step) => (step * 389) % size;

const itemsFor = (step) =>
  Array.from({ length: size }, (_, i) => ({ id: step * size + i, label: `Item ${i}`, done: i % 3 === 0 }));

/** With a rule, the form shows each field's error in the place of its text. */
const keystroke = (rule) => async (library, root) => {
  const values = Object.fromEntries(Array.from({ length: size }, (_, i) => [`field${i}`, `Text ${i}`]));
  const view = await (rule
    ? library.validatedForm(root, { ...values }, rule)
    : library.form(root, { ...values }));
  const inputs = root.querySelectorAll("input");
  return {
    prepare(step) {
      const input = inputs[positionAt(step)];
      input.value = values[input.name] =
        `${values[input.name].startsWith("Text") ? "Typed" : "Text"} ${step}`;
      const event = new InputEvent("input", { bubbles: true, inputType: "insertText" });
      return () => input.dispatchEvent(event);
    },
    check: () => expectForm(root, view, values, rule),
  };
};

/** Every field starts with an error, and each keystroke takes one away or brings it back. */
const rule = (text) => text.startsWith("Text") && "Type something.";

/** Starts with a full list, whose checkboxes and buttons are shown to work. `items` is what it should hold. */
const onList = (prepare) => async (library, root) => {
  const view = library.list(root);
  const list = {
    view,
    items: [],
    rows: () => root.querySelectorAll("tr"),
    /** Gives the function that replaces the items. The library gets a copy, since some write to it. */
    replacing(items) {
      list.items = items;
      const copy = items.map((item) => ({ ...item }));
      return () => view.replace(copy);
    },
    async show(items) {
      list.replacing(items)();
      await library.flush?.();
    },
  };
  function check() {
    expectList(root, view, list.items);
    list.checkMore?.();
  }

  await list.show(itemsFor(0));
  list.rows()[1].querySelector("input").click();
  list.items[1].done = true;
  list.rows()[2].querySelector("button").click();
  list.items.splice(2, 1);
  await library.flush?.();
  check();

  await list.show([]);
  await list.show(itemsFor(0));
  return { prepare: (step) => prepare(list, step), check };
};

async function create(list, step) {
  await list.show([]);
  return list.replacing(itemsFor(step));
}

function edit({ view, items }, step) {
  const index = positionAt(step);
  const label = (items[index].label = `Edited ${step}`);
  return () => view.edit(index, label);
}

function swap(list) {
  const { view, items, rows } = list;
  const [a, b] = [1, size - 2];
  const moved = rows()[a];
  [items[a], items[b]] = [items[b], items[a]];
  list.checkMore = () => {
    if (rows()[b] !== moved) throw new Error("A row's element has not moved with its item.");
  };
  return () => view.swap(a, b);
}

async function clear(list, step) {
  await list.show(itemsFor(step));
  return list.replacing([]);
}

/** `steps` is the number of operations in one sample. */
export const workloads = [
  { id: "keystroke", title: "a keystroke in a form of 1,000 controls", steps: 20, start: keystroke() },
  {
    id: "validated",
    title: "the same, validated, with its errors shown",
    steps: 20,
    start: keystroke(rule),
    validates: true,
  },
  { id: "create", title: "create 1,000 rows", steps: 1, start: onList(create) },
  { id: "edit", title: "edit one of 1,000 rows", steps: 20, start: onList(edit) },
  // An odd number, so that a sample never ends in the order that it began with.
  { id: "swap", title: "swap two of 1,000 rows", steps: 5, start: onList(swap) },
  { id: "clear", title: "clear 1,000 rows", steps: 1, start: onList(clear) },
];
