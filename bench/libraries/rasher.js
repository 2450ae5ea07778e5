import { loadRasher } from "../load-rasher.js";
import { withSwapped } from "../plain-data.js";
import { formOpener } from "./rasher-form.js";

const rasher = await loadRasher();
const { Model, keyed } = rasher;

export const create = (state) => Model(state);
export const read = (model) => model.get();
export const field = (model, keys) => model.lens(keys);
export const write = (model, value) => model.set(value);
export const observe = (model, listener) => model.onValue(listener);
export const bind = (model, other) => model.bind(other);
export const combine = (parts) => Model.combine(parts);
export const openForm = formOpener(rasher);
export { create as single, write as replace, observe as observeState };

export function keyedList(items) {
  const list = Model(items);
  const rows = keyed(list, (item) => item.id);
  return {
    observeRows: (listener) => rows.onValue(listener),
    textOf: (row) => row.lens("text"),
    swap: (a, b) => list.modify((current) => withSwapped(current, a, b)),
    read: () => list.get(),
  };
}
