export type { Patch } from "./graph/patch.js";
export { lazyMap, lazyValue } from "./lazy/lazy-map.js";
export { manualScheduler, type ManualScheduler } from "./lazy/manual-scheduler.js";
export { animationFrame, idle, microtask, timeout, type Scheduler } from "./lazy/schedulers.js";
export { Lens } from "./lens/lens.js";
export type { LensFactory, OpenLens } from "./lens/lens-types.js";
export type { PathLens } from "./lens/lens-spec.js";
export type { Path } from "./lens/path.js";
export type { CheckedPath, ValueAt } from "./lens/path-types.js";
export type { RamdaLens } from "./lens/ramda-lens.js";
export { applyPatches } from "./model/apply-patches.js";
export { batch } from "./model/batch.js";
export { Binding, type BindingOptions } from "./model/binding.js";
export { command, type Command, type CommandOptions } from "./model/command.js";
export { derive } from "./model/derive.js";
export { keyed, type ReadonlyRow, type Row } from "./model/keyed.js";
export { Model } from "./model/model.js";
export { patches } from "./model/patches.js";
export { toStore, type ReadonlyStore, type Store } from "./model/to-store.js";
export type {
  ModelConstructor,
  ModelOptions,
  ObservableOf,
  ReadonlyModel,
  SourceOptions,
} from "./model/types.js";
