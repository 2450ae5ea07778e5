// Models that stand in front of another. The classes are untyped inside, so each cast restores the type that went in.
import { DerivedCell } from "../graph/derived-cell.js";
import { OpticCell } from "../graph/optic-cell.js";
import { cellBehind, modelOf } from "./cells.js";
import { CellModel } from "./model-classes.js";
import type { Model, ReadonlyModel } from "./types.js";

class OverlayCell extends DerivedCell {
  protected override endsWithInputs(): boolean {
    return !!this.inputs[0]?.ended;
  }
}

/** Derives from two models and ends with the first, so that a long-lived second one does not hold on to it. */
export function overlay<T, U>(
  main: ReadonlyModel<T>,
  other: ReadonlyModel<U>,
  project: (main: T, other: U) => T,
): ReadonlyModel<T> {
  return modelOf(new OverlayCell([cellBehind(main), cellBehind(other)], project as () => T));
}

/** A Model that shows `view`, and hands what is written to `write`, which is to change what `view` depends on. */
export function writeThrough<T>(view: ReadonlyModel<T>, write: (value: T) => void): Model<T> {
  const cell = new OpticCell(cellBehind(view), {
    get: (value) => value,
    set(old, value) {
      if (!Object.is(old, value)) write(value as T);
      return old;
    },
  });
  return new CellModel(cell) as unknown as Model<T>;
}
