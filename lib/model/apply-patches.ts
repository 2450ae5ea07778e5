import type { Cell } from "../graph/cell.js";
import { onCopy } from "../graph/copies.js";
import { NO_VALUE } from "../graph/no-value.js";
import type { Patch } from "../graph/patch.js";
import { PathCell } from "../graph/path-cell.js";
import { transact } from "../graph/transaction.js";
import { peek } from "../graph/write-watcher.js";
import { copyForWrite, readKey, writeKey } from "../lens/container.js";
import { formatPath, parsePath, type Key } from "../lens/path.js";
import { kindOf } from "../values/kinds.js";
import { cellBehind } from "./cells.js";
import { Model } from "./model.js";

/**
 * Applies a list of patches, Rasher's or Immer's, as one update. If one is malformed or does not fit the value, it
 * throws and nothing changes.
 *
 * @example
 * socket.onmessage = ({ data }) => applyPatches(order, JSON.parse(data));
 */
export function applyPatches<T>(model: Model<T>, list: readonly Patch[]): void {
  if (!(model instanceof Model)) throw new TypeError("applyPatches needs a writable Model.");
  if (!Array.isArray(list))
    throw new TypeError(`applyPatches needs an array of patches, not ${kindOf(list)}.`);
  transact(() => {
    for (const [index, patch] of (list as unknown[]).entries()) {
      try {
        applyPatch(cellBehind(model), checked(patch));
      } catch (error) {
        if (!(error instanceof TypeError || error instanceof RangeError)) throw error;
        const Kind = error instanceof RangeError ? RangeError : TypeError;
        throw new Kind(`Cannot apply patch ${index}: ${error.message}`, { cause: error });
      }
    }
  });
}

function checked(patch: unknown): Patch {
  const { op, path, value } = Object(patch) as Partial<Patch>; // `Object` makes anything safe to ask.
  if (op !== "add" && op !== "replace" && op !== "remove") {
    throw new TypeError('its op must be "add", "replace" or "remove".');
  }
  if (!Array.isArray(path)) throw new TypeError("its path must be an array of keys.");
  // Here it would be a key like any other, but not in all code that the value goes on to.
  if (path.includes("__proto__")) throw new TypeError('its path must not hold "__proto__".');
  return { op, path: [...parsePath(path)], value };
}

/** Needs an open transaction. */
export function applyPatch(cell: Cell, patch: Patch): void {
  const { op, path, value } = patch;
  const last = path.length - 1;
  if (last < 0) return cell.write(op === "remove" ? undefined : value);
  // A lens goes as far as it can. It cannot enter a Map, or take a key away.
  let level = 0;
  let holder = containerAt(peek(cell), path, 0);
  for (; level < last && !(holder instanceof Map); level++) {
    holder = containerAt(readKey(holder, path[level] as Key), path, level + 1); // Within bounds.
  }
  if (level === last && isPlainWrite(holder, patch)) return new PathCell(cell, path).write(value);
  const outer = new PathCell(cell, path.slice(0, level));
  outer.write(patched(outer.read(), patch, level));
}

function containerAt(value: unknown, path: readonly Key[], level: number): object {
  if (typeof value === "object" && value) return value;
  const place = level ? `"${formatPath(path.slice(0, level))}"` : "the model";
  const content = value === undefined || value === NO_VALUE ? "nothing" : `a value of type ${kindOf(value)}`;
  throw new TypeError(`${place} holds ${content}, so there is no "${formatPath(path)}".`);
}

function isPlainWrite(holder: object, { op, path, value }: Patch): boolean {
  const key = path.at(-1);
  if (op === "remove" || value === undefined || holder instanceof Map || holder instanceof Set) return false;
  if (!Array.isArray(holder)) return true;
  return op === "add" ? key === holder.length : key === "length" || Number(key) < holder.length;
}

/** A copy of the container at `level`, with the patch applied. */
function patched(old: unknown, patch: Patch, level: number): object {
  const { op, path } = patch;
  const container = containerAt(old, path, level);
  const key = path[level] as Key; // Within bounds.
  const isLast = level === path.length - 1;
  const removes = isLast && op === "remove";
  const part: unknown = container instanceof Map ? container.get(key) : readKey(container, key);
  const value = isLast ? patch.value : patched(part, patch, level + 1);
  if (container instanceof Set) {
    const members = new Set<unknown>(container);
    if (op === "replace") throw new TypeError("the members of a Set can only be added and removed.");
    if (removes) members.delete(value);
    return removes ? members : members.add(value);
  }

  const copy = container instanceof Map ? new Map(container) : copyForWrite(container, path, level);
  if (copy instanceof Map) {
    if (removes) copy.delete(key);
    else copy.set(key, value);
  } else if (Array.isArray(copy) && isLast && key !== "length") {
    const index = key === "-" ? copy.length : +key;
    if (!/^(\d+|-)$/.test(String(key)) || index >= copy.length + (op === "add" ? 1 : 0)) {
      throw new RangeError(`there is no "${formatPath(path)}" in a list of ${copy.length}.`);
    }
    copy.splice(index, op === "add" ? 0 : 1, ...(removes ? [] : [value]));
  } else if (!removes) {
    writeKey(copy, key, value);
  } else if (!Reflect.deleteProperty(copy, key)) {
    throw new TypeError(`"${formatPath(path)}" cannot be removed.`);
  }
  onCopy?.(container, copy);
  return copy;
}
