import type { Form } from "../form/types.js";
import { keysOfText } from "../lens/outside-path.js";
import { parsePath, type Path } from "../lens/path.js";
import { readonly } from "../model/cells.js";
import { Model } from "../model/model.js";
import type { ReadonlyModel } from "../model/types.js";
import { checkOptionNames } from "../values/option-names.js";
import { DraftStore, type DraftStorage } from "./draft-store.js";
import { Saver } from "./saver.js";
import { Subject } from "./subject.js";

export type { DraftStorage };

export interface PersistOptions {
  /** The name in the store. */
  key: string;
  /** Default: `localStorage`. */
  storage?: DraftStorage;
  /** The version of your data's shape. Default: 0. */
  version?: number;
  /** Brings a value of an older version to this one. For a form it gets the edited fields alone. */
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- The old shape has no type any more.
  migrate?: (value: any, fromVersion: number) => unknown;
  /** Paths that never reach the store. `*` stands for each item. */
  exclude?: readonly Path[];
  /** Milliseconds without an edit before a save. Default: 300. */
  debounce?: number;
}

/** A saved draft. Its methods work detached, and its promises never reject: a failure goes to `error`. */
export interface Persistence {
  /** Resolves when the stored draft has been taken in, or has failed to be. */
  readonly loaded: Promise<void>;
  /** Why the draft could not be loaded or saved, until a save succeeds. */
  readonly error: ReadonlyModel<unknown>;
  /** Saves now. */
  flush(this: void): Promise<void>;
  /** Removes what is stored. The model keeps its value, and the next edit is saved again. */
  clear(this: void): Promise<void>;
  /** Saves an edit that is waiting, and no later one. */
  dispose(this: void): void;
}

/**
 * Keeps a model's value, or a form's edits, in a store, and brings it back on the next visit.
 *
 * @example
 * const draft = persist(form, { key: `invoice-${id}`, exclude: ["card.number"] });
 * await draft.loaded;
 */
export function persist<T, Result>(
  source: Model<T> | Form<T, Result, never>,
  options: PersistOptions,
): Persistence {
  // Nothing in here depends on the type of the value.
  const form = source instanceof Model ? undefined : (source as unknown as Form<unknown> | undefined);
  const model: unknown = form ? form.model : source;
  if (!(model instanceof Model) || (form && !form.baseline))
    throw new TypeError("persist needs a writable Model or a form.");
  const { key, storage, version = 0, migrate, exclude = [], debounce = 300 } = checked(options);
  const patterns = exclude.map((path) =>
    (typeof path === "string" ? keysOfText(path, undefined) : parsePath(path)).map(String),
  );
  const subject = new Subject(model, form?.baseline, patterns);
  const store = new DraftStore(subject, () => storage ?? defaultStorage(), key, { version, migrate });
  const saver = new Saver(subject, store, debounce);
  return {
    loaded: saver.start(),
    error: readonly(store.error),
    flush: () => saver.flush(),
    clear: () => saver.clear(),
    dispose: () => saver.dispose(),
  };
}

function defaultStorage(): DraftStorage {
  const { localStorage } = globalThis as { localStorage?: DraftStorage }; // A browser may refuse it, by throwing.
  if (!localStorage) throw new Error("There is no localStorage here. Give persist a storage.");
  return localStorage;
}

function checked(options: PersistOptions): PersistOptions {
  checkOptionNames("persist", options, "key storage version migrate exclude debounce");
  const { key, storage, version = 0, migrate, exclude = [], debounce = 0 } = options;
  const check = (isValid: boolean, rule: string): void => {
    if (!isValid) throw new TypeError(`persist: the option ${rule}.`);
  };
  const methods = ["getItem", "setItem", "removeItem"] as const;
  check(typeof key === "string" && key !== "", "key must be a name");
  check(
    storage === undefined || methods.every((name) => typeof storage?.[name] === "function"),
    `storage must have ${methods.join(", ")}`,
  );
  check(Number.isFinite(version), "version must be a number");
  check(migrate === undefined || typeof migrate === "function", "migrate must be a function");
  check(Array.isArray(exclude), "exclude must be an array of paths");
  check(typeof debounce === "number" && debounce >= 0, "debounce must be a number of milliseconds");
  return options;
}
