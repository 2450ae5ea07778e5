/**
 * Each library has an adapter in this folder, named after its id. An adapter exports:
 *
 *   create(state)               a store that holds a plain object
 *   read(store)                 its state, as plain data
 *   replace(store, state)
 *   field(store, keys)          a handle on the value at a path
 *   single(value)               a handle on a value that stands alone
 *   write(handle, value)
 *   observe(handle, listener)   calls the listener now and on each change; returns the function that releases it
 *
 * It may export `subscribeTogether(store, body)`, where subscribing in bulk is faster. Each feature adds more:
 *
 *   snapshots   observeState(store, listener), which hands out immutable states
 *   bind        bind(handle, handle)
 *   combine     combine({ name: handle }), a handle on the composite; `split` says that it can be written
 *   keyed       keyedList(items), which gives { observeRows(listener), textOf(row), read() }
 *   moves       swap(a, b) on a keyed list, whose handles follow their rows
 *   forms       openForm(description, view), which may be async. It validates `values` at `paths` by a `rule` or a
 *               `schema`, reports to a FormView, and gives { type(index, value), leave(index), untouchAll(), read() }.
 *               An adapter exports `isAsync` if these have to be awaited, and nothing else if it `isOnlyForForms`.
 */
export const libraries = [
  {
    id: "rasher",
    name: "Rasher",
    packages: [],
    features: ["snapshots", "bind", "combine", "split", "keyed", "moves", "forms"],
  },
  {
    id: "bacon-model",
    name: "bacon.model",
    packages: ["bacon.model", "baconjs"],
    features: ["snapshots", "bind", "combine", "split"],
  },
  { id: "lonna", name: "lonna", packages: ["lonna"], features: ["snapshots", "combine"] },
  {
    id: "kefir-atom",
    name: "kefir.atom",
    packages: ["kefir.atom", "kefir", "partial.lenses"],
    features: ["snapshots", "combine", "split"],
  },
  {
    id: "jotai-optics",
    name: "jotai-optics",
    packages: ["jotai-optics", "jotai", "optics-ts"],
    features: ["snapshots", "keyed", "moves"],
  },
  {
    id: "preact-signals",
    name: "Preact signals",
    packages: ["@preact/signals-core"],
    features: ["snapshots"],
  },
  { id: "alien-signals", name: "alien-signals", packages: ["alien-signals"], features: ["snapshots"] },
  { id: "final-form", name: "final-form", packages: ["final-form"], features: ["snapshots", "forms"] },
  { id: "legend-state", name: "Legend-State", packages: ["@legendapp/state"], features: ["keyed"] },
  { id: "mobx", name: "MobX", packages: ["mobx"], features: ["keyed", "moves"] },
  {
    id: "react-hook-form",
    name: "react-hook-form",
    packages: ["react-hook-form", "@hookform/resolvers", "zod"],
    features: ["forms"],
    isOnlyForForms: true,
  },
  {
    id: "tanstack-form",
    name: "TanStack Form",
    packages: ["@tanstack/form-core"],
    features: ["forms"],
    isOnlyForForms: true,
  },
];

export const [rasher] = libraries;

export const canRun = (library, { needs }) =>
  needs ? library.features.includes(needs) : !library.isOnlyForForms;
