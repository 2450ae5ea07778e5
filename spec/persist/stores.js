import { Model } from "rasher";
import { createForm } from "rasher/form";
import { persist } from "rasher/persist";

/** A synchronous store for one key. It throws its `failure` at a write, if it has one. */
export function memoryStore(text = null) {
  const store = {
    text,
    writes: 0,
    getItem: () => store.text,
    setItem(_, next) {
      if (store.failure) throw store.failure;
      store.writes++;
      store.text = next;
    },
    removeItem: () => void (store.text = null),
  };
  return store;
}

export const turn = () => new Promise(setImmediate);

/** Puts off each call to a store until `answer`. */
export function slowStore(store) {
  const calls = [];
  const later =
    (name) =>
    (...args) =>
      new Promise((resolve) => calls.push(resolve)).then(() => store[name](...args));
  async function answer(count = Infinity) {
    await turn();
    for (let n = 0; n < count && calls.length; n++) {
      calls.shift()();
      await turn();
    }
  }
  return {
    calls,
    answer,
    getItem: later("getItem"),
    setItem: later("setItem"),
    removeItem: later("removeItem"),
  };
}

const opened = [];

/** A persisted model, or with the option `form` a persisted form. */
export function openTab(storage, value, { form: formOptions, ...options } = {}) {
  const model = Model(value);
  const form = formOptions && createForm(model, formOptions);
  const draft = persist(form ?? model, { key: "key", storage, ...options });
  opened.push(draft);
  const set = (path, next) => model.lens(path).set(next);
  return { model, form, draft, set, save: (path, next) => (set(path, next), draft.flush()) };
}

export function closeTabs() {
  for (const draft of opened.splice(0)) draft.dispose();
}

/** What the next visit would find. It writes nothing. */
export function reopen(store, value, options) {
  const { model, draft } = openTab(memoryStore(store.text), value, options);
  if (draft.error.get()) throw draft.error.get();
  return model.get();
}
