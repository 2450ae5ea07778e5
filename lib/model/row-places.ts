// Where a row of a keyed list is, for the layers that keep state by path or show positions.
import type { Cell } from "../graph/cell.js";
import { CompositeCell } from "../graph/composite-cell.js";
import { DependentCell } from "../graph/dependent-cell.js";
import { OpticCell } from "../graph/optic-cell.js";
import type { RowCell, RowIndex } from "../graph/row-cell.js";
import type { Key } from "../lens/path.js";
import { cellBehind, modelOf } from "./cells.js";
import type { ReadonlyRow } from "./keyed.js";
import type { ReadonlyModel } from "./types.js";

export type AnyRow = ReadonlyRow<unknown, unknown>;

function rowCell(row: AnyRow): RowCell {
  return cellBehind(row) as RowCell; // Only `keyed` makes rows.
}

/** Not `instanceof`, which would bring keyed lists into every bundle that has a form. */
function isRowCell(cell: unknown): cell is RowCell {
  return cell instanceof DependentCell && "numberedAs" in cell;
}

export function isRow(value: unknown): value is AnyRow {
  return isRowCell((value as { cell?: unknown } | undefined)?.cell); // Any value may be asked.
}

/** A row's index, which is undefined once it has been removed. */
export function positionOf(row: AnyRow): ReadonlyModel<number | undefined> {
  const cell = rowCell(row);
  return modelOf<RowIndex>(cell.owner).derive(() => cell.lastPosition);
}

/** The keys and rows that lead from a model to another, if that lies inside. Custom lenses count as no step. */
export function stepsBetween<T, U>(
  model: ReadonlyModel<T>,
  part: ReadonlyModel<U>,
): (Key | AnyRow)[] | undefined {
  // The root has been cut off.
  return stepsInside(stepsTo(cellBehind(model)), stepsTo(cellBehind(part))) as (Key | AnyRow)[] | undefined;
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
  if (isRowCell(base)) return [...stepsTo(base.owner.list), base.model, ...keys];
  const [parent] = base.inputs;
  return [...(base instanceof OpticCell && parent ? stepsTo(parent) : [base]), ...keys];
}
