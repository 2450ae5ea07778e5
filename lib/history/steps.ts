// A step is the patches of one edit. Those on a stack always fit: the top one the value, and each other the one above.
import type { Cell } from "../graph/cell.js";
import type { Patch } from "../graph/patch.js";
import { RootCell } from "../graph/root-cell.js";
import { transact } from "../graph/transaction.js";
import { readKey } from "../lens/container.js";
import { MAX_KEYS, type Key } from "../lens/path.js";
import { applyPatch } from "../model/apply-patches.js";
import { merge, type MergeGuide } from "../model/merge.js";
import { isPlainObject } from "../values/kinds.js";

export interface Step {
  patches: readonly Patch[];
}

/** Needs an open transaction. */
export function revert(cell: Cell, patches: readonly Patch[]): void {
  for (const { op, path, old } of patches.toReversed()) {
    applyPatch(cell, { op: op === "replace" ? op : op === "add" ? "remove" : "add", path, value: old });
  }
}

export function reverted(value: unknown, patches: readonly Patch[]): unknown {
  const scratch = new RootCell(value);
  transact(() => revert(scratch, patches));
  return scratch.read();
}

export function isContainer(value: unknown): boolean {
  return Array.isArray(value) || value instanceof Map || value instanceof Set || isPlainObject(value);
}

/** Whether one patch could change what the other is about, or where that is. */
export function overlap(a: Patch, b: Patch): boolean {
  const length = Math.min(reachOf(a), reachOf(b));
  for (let level = 0; level < length; level++) if (a.path[level] !== b.path[level]) return false;
  return true;
}

/** An item that comes or goes moves the others. */
function reachOf({ op, path }: Patch): number {
  const last = path.at(-1);
  return (op !== "replace" && typeof last === "number") || last === "length" ? path.length - 1 : path.length;
}

/** Makes a stack that fits `before` fit `after`. A step that conflicts with that change is dropped. */
export function rebaseSteps(
  steps: readonly Step[],
  before: unknown,
  after: unknown,
  guide: MergeGuide,
): Step[] {
  const kept: Step[] = [];
  for (const step of steps.toReversed()) {
    const earlier = reverted(before, step.patches);
    const { value, conflicts } = merge(before, after, earlier, guide);
    const patches = conflicts.length ? [] : differences(value, after, [], []);
    before = earlier;
    if (!patches.length) continue;
    kept.push({ patches });
    after = value;
  }
  return kept.reverse();
}

/** A merge keeps what is unchanged by identity, so this goes only where it has written. */
function differences(
  old: unknown,
  value: unknown,
  path: Key[],
  patches: Patch[],
  entered = new Set(),
): Patch[] {
  if (Object.is(old, value)) return patches;
  const areRecords =
    isPlainObject(old) && isPlainObject(value) && !entered.has(value) && path.length < MAX_KEYS;
  if (!areRecords) return (patches.push({ op: "replace", path, value, old }), patches);
  entered.add(value);
  for (const key of new Set([...Object.keys(old), ...Object.keys(value)])) {
    const inner = [...path, key];
    if (!Object.hasOwn(old, key)) patches.push({ op: "add", path: inner, value: readKey(value, key) });
    else if (!Object.hasOwn(value, key)) patches.push({ op: "remove", path: inner, old: readKey(old, key) });
    else differences(readKey(old, key), readKey(value, key), inner, patches, entered);
  }
  return patches;
}
