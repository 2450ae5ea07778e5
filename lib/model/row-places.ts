// Where a row of a keyed list is, for the layers that keep state by path or show positions.
import { slotAt, type Cell } from "../graph/cell.js";
import { CompositeCell } from "../graph/composite-cell.js";
import type { ListEdge } from "../graph/keyed-cell.js";
import { OpticCell } from "../graph/optic-cell.js";
import { RowCell, type RowIndex } from "../graph/row-cell.js";
import type { Key } from "../lens/path.js";
import { findByKey, indexOfKey } from "./find-by-key.js";
import type { ReadonlyRow } from "./keyed.js";
import type { ReadonlyModel } from "./types.js";
import { cellBehind, modelOf } from "./views.js";

export type AnyRow = ReadonlyRow<unknown, unknown>;

function rowCell(row: AnyRow): RowCell {
  return cellBehind(row) as RowCell; // Only `keyed` makes rows.
}

export function isRow(value: unknown): value is AnyRow {
  return (value as { cell?: unknown } | undefined)?.cell instanceof RowCell; // Any value may be asked.
}

/** The list that `keyed` returned. */
export function rowsOf(row: AnyRow): ReadonlyModel<readonly AnyRow[]> {
  return rowCell(row).owner.model as ReadonlyModel<readonly AnyRow[]>; // `keyed` has put it there.
}

/** A row's index, which is undefined once it has been removed. */
export function positionOf(row: AnyRow): ReadonlyModel<number | undefined> {
  const cell = rowCell(row);
  return modelOf<RowIndex>(cell.owner).derive(() => cell.lastPosition);
}

/** The item that has a row's key in another version of its list. */
export function counterpartIn(list: unknown, row: AnyRow): unknown {
  if (list instanceof Map) return list.get(row.key);
  const { keyOf } = rowCell(row).owner;
  return Array.isArray(list) ? findByKey(list, keyOf, row.key) : undefined;
}

const keyOfRow = (row: AnyRow): unknown => row.key;
const nameOfRow = (row: AnyRow): string => String(row.key);

/** The row of a Map that a path's key stands for. */
export function rowNamed(rows: readonly AnyRow[], key: Key): AnyRow | undefined {
  return findByKey(rows, nameOfRow, String(key));
}

/** Which row has the key of an item of another version of the list. */
export function indexOfCounterpart(
  rows: readonly AnyRow[],
  list: readonly unknown[],
  index: number,
): number | undefined {
  if (!rows[0]) return undefined;
  const { keyOf } = rowCell(rows[0]).owner;
  return indexOfKey(rows, keyOfRow, keyOf(list[index], index));
}

/** The rows of a `keyed` list over this model that someone observes, such as a view's. */
export function observedRowsOf<T>(list: ReadonlyModel<T>): ReadonlyModel<readonly AnyRow[]> | undefined {
  const { base, keys } = cellBehind(list).locate();
  const edge = slotAt(base, keys)
    ?.ownListeners()
    .find((watcher): watcher is ListEdge => "keyed" in watcher);
  return edge?.keyed.model as ReadonlyModel<readonly AnyRow[]> | undefined; // `keyed` has put it there.
}

/** The keys and rows that lead from a model to another, if that lies inside. Custom lenses count as no step. */
export function stepsBetween<T, U>(
  model: ReadonlyModel<T>,
  part: ReadonlyModel<U>,
): (Key | AnyRow)[] | undefined {
  // The root has been cut off.
  return stepsInside(stepsTo(cellBehind(model)), stepsTo(cellBehind(part))) as (Key | AnyRow)[] | undefined;
}

/**
 * The same as a path, with each row's present index or Map key. Undefined also if a row has been removed. `onList`
 * gets the keyed lists on the way: the path holds until one of them emits.
 */
export function keysBetween<T, U>(
  model: ReadonlyModel<T>,
  part: ReadonlyModel<U>,
  onList: (rows: ReadonlyModel<unknown>) => void,
): Key[] | undefined {
  const keys = stepsBetween(model, part)?.map((step) => {
    if (!isRow(step)) return step;
    const position = positionOf(step).get();
    onList(rowsOf(step));
    return position !== undefined && rowCell(step).owner.lastIndex?.isMap ? String(step.key) : position;
  });
  return keys?.every((key) => key !== undefined) ? keys : undefined;
}

const numbers = /* @__PURE__ */ new WeakMap<Cell, number>();
let lastNumber = 0;

/** A text that all lenses to one part share. A row's stays the same when the row moves. */
export function addressOf<T>(model: ReadonlyModel<T>): string {
  const { base, keys } = cellBehind(model).locate();
  if (!numbers.has(base)) numbers.set(base, ++lastNumber);
  return [numbers.get(base), ...keys].join(".");
}

function stepsInside(outer: readonly unknown[], inner: readonly unknown[]): unknown[] | undefined {
  const name = (step: unknown): unknown => (typeof step === "number" ? String(step) : step);
  if (outer.every((step, i) => name(step) === name(inner[i]))) return inner.slice(outer.length);
  const [root] = outer;
  // What lies inside a composite's part lies inside the composite.
  for (const { cell, keys } of root instanceof CompositeCell && root !== inner[0] ? root.parts : []) {
    const steps = stepsInside(stepsTo(cell), inner);
    if (steps) return stepsInside(outer, [root, ...keys, ...steps]);
  }
  return undefined;
}

/** Starts with the cell that owns the state. */
function stepsTo(cell: Cell): unknown[] {
  const { base, keys } = cell.locate();
  if (base instanceof RowCell) return [...stepsTo(base.owner.list), base.model, ...keys];
  const [parent] = base.inputs;
  return [...(base instanceof OpticCell && parent ? stepsTo(parent) : [base]), ...keys];
}
