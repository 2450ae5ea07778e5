import { Observable } from "baconjs";
import type { Key } from "../../lens/path.js";
import { asModel, peekAt } from "../../model/cells.js";
import { Model } from "../../model/model.js";
import type { ReadonlyModel } from "../../model/types.js";
import { isViewModel } from "../../model/view-model.js";
import { checkPath } from "../forms/strict-path.js";
import { suggestion } from "../forms/nearest-name.js";

/** What the paths of one part of a view are relative to. */
export interface Scope {
  readonly data: unknown;
  readonly parent?: Scope;
  /** The item of the nearest `each` or `with`. */
  readonly item?: unknown;
  readonly index?: (() => unknown) | undefined;
  /** Whether a path that a model's value does not have is an error. */
  readonly isStrict?: boolean | undefined;
}

/** Keys inside a model. */
export class Part {
  constructor(
    readonly model: ReadonlyModel<unknown>,
    readonly keys: readonly Key[],
  ) {}

  toModel(): ReadonlyModel<unknown> {
    return this.model.lens(this.keys);
  }
}

/** Stands for an item that does not exist yet, while a closed template is checked. Any path leads on from it. */
export const UNKNOWN = /* @__PURE__ */ Symbol("unknown");

/** The scope inside a `with` or `each`. An item that is a view model is used as one, not read through lenses. */
export function itemScope(parent: Scope, item: unknown, index = parent.index): Scope {
  const value = asModel(item)?.get();
  const data = isViewModel(value) ? value : item;
  return { parent, data, item: data, index, isStrict: parent.isStrict };
}

const leadsOut = (key: Key | undefined): boolean => key === "$parent" || key === "$root";

/** The scope that a path is read in, after any `$parent` and `$root`. */
export function scopeOf(start: Scope, keys: readonly Key[]): Scope {
  let scope = start;
  for (let level = 0; leadsOut(keys[level]); level++) {
    if (keys[level] === "$root") while (scope.parent) scope = scope.parent;
    else scope = scope.parent ?? outside("$parent");
  }
  return scope;
}

/** What a path leads to: a model or a part of one, a command, a function bound to its owner, or any other value. */
export function locate(start: Scope, keys: readonly Key[]): unknown {
  const scope = scopeOf(start, keys);
  let level = 0;
  while (leadsOut(keys[level])) level++;

  let value = scope.data;
  const first = String(keys[level]);
  if (first === "$item") value = scope.item ?? outside(first);
  if (first === "$index") value = (scope.index ?? outside(first))();
  if (first === "$item" || first === "$index") level++;
  else if (first.startsWith("$") && (asModel(value) || value === UNKNOWN)) {
    throw new Error(`There is no "${first}".${suggestion(first, ["$item", "$index", "$parent", "$root"])}`);
  }

  for (; value !== UNKNOWN; level++) {
    const model = asModel(value);
    const key = keys[level];
    if (model && key === undefined) return model;
    if (model) {
      const part = new Part(model, level ? keys.slice(level) : keys);
      if (start.isStrict) checkPath(peekAt(model), part.keys);
      return part;
    }
    if (value instanceof Observable)
      throw new TypeError("An EventStream has no current value. Use toProperty().");
    if (key === undefined) break;
    value = member(value, key);
  }
  return value;
}

/** Whether an item's data has nothing at a path whose first name a view model further out has. */
export function isMeantForOuter({ data, parent }: Scope, keys: readonly Key[]): boolean {
  const [name = ""] = keys;
  for (let outer = parent; outer; outer = outer.parent) {
    if (!asModel(outer.data) && Object.hasOwn(Object(outer.data) as object, name)) {
      const item = asModel(data);
      return !!item && !(name in Object(item.get()));
    }
  }
  return false;
}

function member(owner: unknown, key: Key): unknown {
  const holder = Object(owner) as Record<Key, unknown>; // `Object` makes anything safe to ask.
  if (!(key in holder) || (key in Object.prototype && !Object.hasOwn(holder, key))) {
    throw new Error(`The view model has no "${key}".${suggestion(String(key), Object.keys(holder))}`);
  }
  const value = holder[key];
  return typeof value === "function" ? value.bind(owner) : value;
}

function outside(name: string): never {
  throw new Error(`${name} exists only inside ${name === "$index" ? "each" : "each or with"}.`);
}

/** Calls `show` at once, with undefined for a model that has no value, and again for each change. */
export function watch(source: unknown, show: (value: unknown) => void): (() => void) | undefined {
  const model = asModel(source);
  let shown = false as boolean; // The compiler cannot see that the callback sets it.
  const stop = model?.onValue((value) => {
    shown = true;
    show(value);
  });
  if (!shown) show(model ? undefined : source);
  return stop;
}

/** Anything as a model. A constant gives a read-only one. */
export function toModel(value: unknown): ReadonlyModel<unknown> {
  return asModel(value) ?? Model(0).derive(() => value);
}
