import type { Cell } from "../graph/cell.js";
import { onCopy } from "../graph/copies.js";
import { NO_VALUE } from "../graph/no-value.js";
import type { Patch } from "../graph/patch.js";
import { PathCell } from "../graph/path-cell.js";
import { RootCell } from "../graph/root-cell.js";
import { transact } from "../graph/transaction.js";
import { peek } from "../graph/write-watcher.js";
import { copyForWrite, readKey, writeKey } from "../lens/container.js";
import { formatPath, parsePath, type Key } from "../lens/path.js";
import { kindOf } from "../values/kinds.js";
import { cellBehind } from "./cells.js";
import { Model } from "./model.js";

/** A patch that adds or removes copies its container. After so many, the rest of a list shares its copies. */
const MAX_COPIES = 32;

const MAX_MESSAGE = 300;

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
    const cell = cellBehind(model);
    const { base } = cell.locate();
    // Any other cell copies for each write, and might refuse or normalise a value that is only half patched.
    let spareCopies = base instanceof RootCell && !base.equals ? MAX_COPIES : 0;
    let draft: Draft | undefined;
    for (const [index, item] of (list as unknown[]).entries()) {
      try {
        const patch = checked(item);
        if (!spareCopies) (draft ??= new Draft(cell.read())).apply(patch);
        else if (applyPatch(cell, patch)) spareCopies--;
      } catch (error) {
        throw error instanceof TypeError || error instanceof RangeError ? refusal(index, error) : error;
      }
    }
    if (draft) cell.write(draft.value);
  });
}

function refusal(index: number, cause: Error): Error {
  const { message } = cause;
  // The path is in the message, and its sender has chosen how long it is.
  const half = MAX_MESSAGE / 2;
  const reason = message.length > MAX_MESSAGE ? `${message.slice(0, half)}…${message.slice(-half)}` : message;
  const Kind = cause instanceof RangeError ? RangeError : TypeError;
  return new Kind(`Cannot apply patch ${index}: ${reason}`, { cause });
}

/** A value that takes many patches, and copies each container once for them all. */
class Draft {
  private readonly copies = new Set<object>();

  constructor(public value: unknown) {}

  apply(patch: Patch): void {
    this.value = patch.path.length ? patched(this.value, patch, 0, this.copies) : wholeOf(patch);
  }
}

function wholeOf({ op, value }: Patch): unknown {
  return op === "remove" ? undefined : value;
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

/** Needs an open transaction. Says whether it had to copy a container. */
export function applyPatch(cell: Cell, patch: Patch): boolean {
  const { path, value } = patch;
  const last = path.length - 1;
  if (last < 0) {
    cell.write(wholeOf(patch));
    return false;
  }
  // A lens goes as far as it can. It cannot enter a Map, or take a key away.
  let level = 0;
  let holder = containerAt(peek(cell), path, 0);
  for (; level < last && !(holder instanceof Map); level++) {
    holder = containerAt(readKey(holder, path[level] as Key), path, level + 1); // Within bounds.
  }
  if (level === last && isPlainWrite(holder, patch)) {
    new PathCell(cell, path).write(value);
    return path[last] === "length";
  }
  const outer = new PathCell(cell, path.slice(0, level));
  outer.write(patched(outer.read(), patch, level, new Set()));
  return true;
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

/** The container at `level` with the patch applied: in place if it is one of `copies`, and otherwise in a new one. */
function patched(old: unknown, patch: Patch, level: number, copies: Set<object>): object {
  const { op, path } = patch;
  const container = containerAt(old, path, level);
  const key = path[level] as Key; // Within bounds.
  const isLast = level === path.length - 1;
  const removes = isLast && op === "remove";
  const part: unknown = container instanceof Map ? container.get(key) : readKey(container, key);
  const value = isLast ? patch.value : patched(part, patch, level + 1, copies);
  const copy = copies.has(container) ? container : copyOf(container, path, level);
  copies.add(copy);
  if (copy instanceof Set) {
    if (op === "replace") throw new TypeError("the members of a Set can only be added and removed.");
    if (removes) copy.delete(value);
    else copy.add(value);
  } else if (copy instanceof Map) {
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
  return copy;
}

function copyOf(container: object, path: readonly Key[], level: number): object {
  if (container instanceof Set) return new Set(container);
  const copy = container instanceof Map ? new Map(container) : copyForWrite(container, path, level);
  onCopy?.(container, copy);
  return copy;
}
