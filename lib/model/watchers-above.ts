// How a model finds the forms that it is a part of, without knowing the layer above.
import type { Cell } from "../graph/cell.js";
import type { RowCell } from "../graph/row-cell.js";
import { cellBehind } from "./cells.js";
import type { MergeGuide } from "./merge.js";
import type { ReadonlyModel } from "./types.js";

/** What a form's watcher offers. */
export interface FormWatcher {
  readonly cell: Cell;
  /** Runs a write that gives a missing part of the model a value, which the baseline then gets too. */
  fillIn(part: ReadonlyModel<unknown>, write: () => void): void;
  keyOfList: MergeGuide["keyOfList"];
}

/** The watchers of the forms over a model, or over anything that it lies in. */
export function formsAround(model: ReadonlyModel<unknown>): FormWatcher[] {
  const found = new Map<unknown, FormWatcher>();
  for (let cell: Cell | undefined = cellBehind(model); cell; ) {
    const { base, keys } = cell.locate();
    let slot: typeof base.tree | undefined = base.tree;
    for (let level = 0; slot; slot = level < keys.length ? slot.find(keys[level++] ?? "") : undefined) {
      for (const watcher of slot.ownListeners()) {
        // One form may have two.
        if ("fields" in watcher) found.set(watcher.fields, watcher as unknown as FormWatcher);
      }
    }
    // Of the cells with one input, a row lies in its list, and any other in that input.
    cell = (base as Partial<RowCell>).owner?.list ?? (base.inputs.length === 1 ? base.inputs[0] : undefined);
  }
  return [...found.values()];
}

/** Writes what a missing part takes from its control, which is no edit to any form. */
export function fillIn(part: ReadonlyModel<unknown>, write: () => void): void {
  formsAround(part).reduce((inner, form) => () => form.fillIn(part, inner), write)();
}
