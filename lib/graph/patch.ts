// The patches for one write, and for the step from one version of a value to the next.
import { isRecord, readKey } from "../lens/container.js";
import { writePath } from "../lens/optic.js";
import type { Key } from "../lens/path.js";
import { descendsFrom } from "./lineage.js";
import { NO_VALUE } from "./no-value.js";

/**
 * One change to a value, in Immer's format, with what was there before.
 *
 * @example
 * const patch: Patch = { op: "replace", path: ["lines", 0, "qty"], value: 3, old: 2 };
 */
export interface Patch {
  op: "add" | "replace" | "remove";
  /** Keys, and numbers for the indexes of arrays. */
  path: (string | number)[];
  /** Is missing for `remove`. */
  value?: unknown;
  /** Is missing for `add`. */
  old?: unknown;
}

/** `since` is the number of the last copy that cannot be part of this change. */
export class PatchWriter {
  constructor(
    private readonly patches: Patch[],
    private readonly since: number,
    private readonly isReversible = false,
  ) {}

  /** For a write that is yet to be made. `whole` may be written in place, so only what leaves it goes into a patch. */
  write(whole: unknown, keys: readonly Key[], value: unknown): void {
    const path: Key[] = [];
    let holder: unknown;
    let old = whole;
    for (const key of keys) {
      if (old === undefined || old === null) break;
      path.push(Array.isArray(old) && Number.isInteger(+key) ? +key : String(key));
      old = readKey((holder = old), key);
    }
    // Immer creates no containers on the way, so the patch is for the first that is missing.
    if (path.length < keys.length) value = writePath(old, keys.slice(path.length), value);
    const key = path.at(-1);
    if (key === undefined) return this.change(path, old, value);
    if (Array.isArray(holder)) {
      if (key === "length") return this.resize(path.slice(0, -1), holder, Number(value));
      if (+key > holder.length) this.resize(path.slice(0, -1), holder, +key);
      if (+key < holder.length) return this.change(path, old, value);
    }
    const exists = old !== undefined || Object.hasOwn(holder as object, key); // It is not null.
    this.entry(path, exists ? old : NO_VALUE, value);
  }

  /** Goes as far into two versions of a value as the library's own writes have led from one to the other. */
  change(path: Key[], old: unknown, value: unknown): void {
    if (Object.is(plain(old), plain(value))) return;
    if (descendsFrom(value, old, this.since) && this.changeInside(path, old, value)) return;
    this.patches.push({ op: "replace", path, value: plain(value), old: plain(old) });
  }

  private changeInside(path: Key[], old: unknown, value: unknown): boolean {
    if (old instanceof Map && value instanceof Map) return this.changeEntries(path, old, value);
    if (Array.isArray(old) && Array.isArray(value)) return this.changeItems(path, old, value);
    const entriesOf = (record: object): Map<string, unknown> => new Map(Object.entries(record));
    // What a setter has done to an instance cannot be told from outside.
    return (
      isRecord(old) && isRecord(value) && this.changeEntries(path, entriesOf(old), entriesOf(value), false)
    );
  }

  private changeEntries(
    path: Key[],
    old: Map<unknown, unknown>,
    next: Map<unknown, unknown>,
    isOrdered = true,
  ): boolean {
    const at = (map: Map<unknown, unknown>, key: unknown): unknown =>
      map.has(key) ? map.get(key) : NO_VALUE;
    const keys = [...new Set([...old.keys(), ...next.keys()])];
    const changed = keys.filter((key) => !Object.is(at(old, key), at(next, key)));
    if (!changed.every(isKey)) return false;
    const replayed = keys.filter((key) => next.has(key));
    // A patch does not say where in a Map a key was, so its inverse would put the key last.
    if (isOrdered && this.isReversible && replayed.length < keys.length) return false;
    if (isOrdered && [...next.keys()].some((key, i) => !Object.is(key, replayed[i]))) return false;
    for (const key of changed) this.entry([...path, key], at(old, key), at(next, key));
    return true;
  }

  private changeItems(path: Key[], old: unknown[], next: unknown[]): boolean {
    if (old.length === next.length) {
      for (let i = 0; i < old.length; i++)
        if (!Object.is(old[i], next[i])) this.change([...path, i], old[i], next[i]);
      return true;
    }
    // One run of items has come or gone, or else the list counts as replaced.
    const shorter = Math.min(old.length, next.length);
    let start = 0;
    while (start < shorter && Object.is(old[start], next[start])) start++;
    for (let i = 1; i <= shorter - start; i++) if (!Object.is(old.at(-i), next.at(-i))) return false;
    const end = start + Math.abs(old.length - next.length);
    if (next.length > old.length) {
      if (Object.keys(next.slice(start, end)).length < end - start) return false;
      for (let i = start; i < end; i++) this.entry([...path, i], NO_VALUE, next[i]);
    } else {
      for (let i = end - 1; i >= start; i--) this.entry([...path, i], old[i], NO_VALUE);
    }
    return true;
  }

  private resize(path: Key[], list: unknown[], length: number): void {
    if (length > list.length) return this.entry([...path, "length"], list.length, length);
    for (let i = list.length - 1; i >= length && i >= 0; i--) this.entry([...path, i], list[i], NO_VALUE);
  }

  /** `NO_VALUE` stands for a key that is not there. */
  private entry(path: Key[], old: unknown, value: unknown): void {
    if (old === NO_VALUE) this.patches.push({ op: "add", path, value });
    else if (value === NO_VALUE) this.patches.push({ op: "remove", path, old });
    else this.change(path, old, value);
  }
}

function isKey(key: unknown): key is Key {
  return typeof key === "string" || Number.isFinite(key);
}

function plain(value: unknown): unknown {
  return value === NO_VALUE ? undefined : value;
}

/** The same change in fewer patches: writes to one place become one, and none if the first value is back. */
export function compact(patches: readonly Patch[]): Patch[] {
  const isObject = (value: unknown): boolean => typeof value === "object" && !!value;
  const result: Patch[] = [];
  const open = new Map<string, Patch>();
  let mayOverlap = false;
  for (const patch of patches) {
    const name = JSON.stringify(patch.path);
    const isLeaf = patch.op === "replace" && !isObject(patch.value) && !isObject(patch.old);
    let known = patch.op === "replace" ? open.get(name) : undefined;
    // A patch of a container must keep its place among the patches of what is inside.
    if (known && known !== result.at(-1) && !isLeaf) known = undefined;
    if (known) {
      known.value = patch.value;
    } else {
      if (mayOverlap || !isLeaf) open.clear();
      result.push((known = { ...patch }));
      if (patch.op !== "remove" && patch.path.at(-1) !== "length") open.set(name, known);
    }
    mayOverlap = known.op !== "replace" || isObject(known.value) || isObject(known.old);
  }
  return result.filter(({ op, value, old }) => op !== "replace" || !Object.is(value, old));
}
