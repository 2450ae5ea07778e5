// From a model to its cell and back. The classes are untyped inside, so each cast only restores the type that went in.
import type { Cell } from "../graph/cell.js";
import { DerivedCell } from "../graph/derived-cell.js";
import { NO_VALUE } from "../graph/no-value.js";
import { peek } from "../graph/write-watcher.js";
import { cellOf, ReadonlyCellModel } from "./model-classes.js";
import type { ReadonlyModel } from "./types.js";

export function cellBehind<T>(model: ReadonlyModel<T>): Cell {
  return (model as unknown as ReadonlyCellModel).cell;
}

export function modelOf<T>(cell: Cell): ReadonlyModel<T> {
  return new ReadonlyCellModel(cell) as unknown as ReadonlyModel<T>;
}

/** The same model without its writers. */
export function readonly<T>(model: ReadonlyModel<T>): ReadonlyModel<T> {
  return modelOf(cellBehind(model));
}

/** A model as it is, and a plain Property as a read-only model. Anything else gives undefined. */
export function asModel(value: unknown): ReadonlyModel<unknown> | undefined {
  if (value instanceof ReadonlyCellModel) return value as unknown as ReadonlyModel<unknown>;
  const cell = cellOf(value);
  return cell && modelOf(cell);
}

/** A model's value for a look that goes no further, which does not make the next write copy it. */
export function peekAt<T>(model: ReadonlyModel<T>): unknown {
  const value = peek(cellBehind(model));
  return value === NO_VALUE ? undefined : value;
}

/** `derive` over a list of models, which leaves its other form out of a bundle. */
export function deriveOf<R>(
  inputs: readonly { get(): unknown }[],
  project: (...values: unknown[]) => R,
): ReadonlyModel<R> {
  return modelOf(new DerivedCell((inputs as ReadonlyModel<unknown>[]).map(cellBehind), project));
}
