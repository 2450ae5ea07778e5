// A step is the patches of one edit. Those on a stack always fit: the top one the value, and each other the one above.
import type { Cell } from "../graph/cell.js";
import type { Patch } from "../graph/patch.js";
import { RootCell } from "../graph/root-cell.js";
import { transact } from "../graph/transaction.js";
import { applyPatch } from "../model/apply-patches.js";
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

export function touchesContainer({ value, old }: Patch): boolean {
  return isContainer(value) || isContainer(old);
}

function isContainer(value: unknown): boolean {
  if (typeof value !== "object") return false;
  return Array.isArray(value) || value instanceof Map || value instanceof Set || isPlainObject(value);
}

/** The only patch of an update, if all it does is give one field a value. */
export function keystrokeIn(patches: readonly Patch[]): Patch | undefined {
  const [patch] = patches;
  if (!patch || patches.length > 1 || patch.op === "remove") return undefined;
  return movesItems(patch) || touchesContainer(patch) ? undefined : patch;
}

export function isSamePath(a: Patch["path"], b: Patch["path"]): boolean {
  return a.length === b.length && a.every((key, level) => key === b[level]);
}

/** Whether one patch could change what the other is about, or where that is. */
export function overlap(a: Patch, b: Patch): boolean {
  const length = Math.min(reachOf(a), reachOf(b));
  for (let level = 0; level < length; level++) if (a.path[level] !== b.path[level]) return false;
  return true;
}

function reachOf(patch: Patch): number {
  return patch.path.length - (movesItems(patch) || patch.path.at(-1) === "length" ? 1 : 0);
}

/** An item that comes or goes moves the others. */
function movesItems({ op, path }: Patch): boolean {
  return op !== "replace" && typeof path.at(-1) === "number";
}
