// What Solid's compiler makes of JSX: cloned templates, a store, and one delegated listener for each event.
import { createRenderEffect, For } from "solid-js";
import { createStore } from "solid-js/store";
import { createComponent, delegateEvents, insert, render, template } from "solid-js/web";

export const flush = undefined;

delegateEvents(["input", "click"]);

const field = template("<p><input><span>");
const tableRow = template("<tr><td></td><td></td><td><input type=checkbox></td><td><button>Remove");

export function form(root, values) {
  const [state, setState] = createStore(values);
  function Field(name) {
    const element = field();
    const input = Object.assign(element.firstChild, { name, $$input: () => setState(name, input.value) });
    insert(element.lastChild, () => state[name]);
    createRenderEffect(() => (input.value = state[name]));
    return element;
  }
  render(() => {
    const element = template("<form>")();
    insert(element, Object.keys(values).map(Field));
    return element;
  }, root);
  return { read: () => state };
}

export function list(root) {
  const [state, setState] = createStore({ rows: [] });
  function Row(row) {
    const element = tableRow();
    const id = element.firstChild;
    const label = id.nextSibling;
    const box = label.nextSibling.firstChild;
    insert(id, () => row.id);
    insert(label, () => row.label);
    box.addEventListener("change", () => setState("rows", state.rows.indexOf(row), "done", box.checked));
    createRenderEffect(() => (box.checked = row.done));
    element.lastChild.firstChild.$$click = () =>
      setState("rows", (all) => all.toSpliced(state.rows.indexOf(row), 1));
    return element;
  }
  render(() => {
    const table = template("<table><tbody>")();
    const props = {
      get each() {
        return state.rows;
      },
      children: Row,
    };
    insert(table.firstChild, createComponent(For, props));
    return table;
  }, root);
  return {
    read: () => state.rows,
    replace: (items) => setState("rows", items),
    edit: (index, label) => setState("rows", index, "label", label),
    swap: (a, b) => setState("rows", (all) => all.with(a, all[b]).with(b, all[a])),
  };
}
