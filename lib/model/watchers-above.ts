// How a model finds the forms and histories that it is a part of, without knowing the layers above.
import { slotAt, type Cell } from "../graph/cell.js";
import type { KeyedCell } from "../graph/keyed-cell.js";
import { PathCell } from "../graph/path-cell.js";
import type { RowCell } from "../graph/row-cell.js";
import type { Key } from "../lens/path.js";
import { cellBehind } from "./cells.js";
import type { MergeGuide } from "./merge.js";
import type { ReadonlyModel } from "./types.js";

/** What a form or a history offers to those who write to its model. */
export interface Listener {
  /** Runs a write that is no step to undo. */
  ignore?(write: () => void): void;
  /** Runs a write that gives a missing part of the model a value, which the baseline then gets too. */
  fillIn?(part: ReadonlyModel<unknown>, write: () => void): void;
  /** For a merge into a part of the model. */
  guideFor?(part: ReadonlyModel<unknown>): MergeGuide | undefined;
}

/** A watcher of theirs. */
export interface Listening {
  readonly listener: Listener | undefined;
}

/** The cell in which a cell with a value of its own lies: a row's list, or the only input of any other. */
export function outerCell(base: Cell): Cell | undefined {
  return (base as Partial<RowCell>).owner?.list ?? (base.inputs.length === 1 ? base.inputs[0] : undefined); // Any may be asked.
}

function listenersAround(model: ReadonlyModel<unknown>): Listener[] {
  const found = new Set<Listener>();
  for (let cell: Cell | undefined = cellBehind(model); cell; cell = outerCell(cell.locate().base)) {
    const { base, keys } = cell.locate();
    let slot: typeof base.tree | undefined = base.tree;
    for (let level = 0; slot; slot = level < keys.length ? slot.find(keys[level++] ?? "") : undefined) {
      // Any watcher may be asked.
      for (const { listener } of slot.ownListeners() as Partial<Listening>[])
        if (listener) found.add(listener);
    }
  }
  return [...found];
}

function listenersInside(model: ReadonlyModel<unknown>): Listener[] {
  const { base, keys } = cellBehind(model).locate();
  const watchers = (slotAt(base, keys)?.listeners() ?? []) as Partial<Listening>[]; // Any may be asked.
  return watchers.flatMap(({ listener }) => listener ?? []);
}

function runIgnored(listeners: readonly Listener[], write: () => void): void {
  listeners.reduce((inner, each) => (each.ignore ? () => each.ignore?.(inner) : inner), write)();
}

/** Runs a write that the user has not made, so that no history of the model or of a part takes it for a step. */
export function withoutStep(model: ReadonlyModel<unknown>, write: () => void): void {
  runIgnored([...new Set([...listenersAround(model), ...listenersInside(model)])], write);
}

/** Writes what a missing part takes from its control, which is no edit to any form or history. */
export function fillIn(part: ReadonlyModel<unknown>, write: () => void): void {
  const listeners = listenersAround(part);
  const filling = listeners.reduce(
    (inner, each) => (each.fillIn ? () => each.fillIn?.(part, inner) : inner),
    write,
  );
  runIgnored(listeners, filling);
}

/** The `keyed` list over a cell that someone observes, such as a view's. */
export function observedKeyedCell(list: Cell): KeyedCell | undefined {
  const { base, keys } = list.locate();
  // Of all watchers, only the edge of a keyed list has it.
  const edges = (slotAt(base, keys)?.ownListeners() ?? []) as { keyed?: KeyedCell }[];
  return edges.find(({ keyed }) => keyed)?.keyed;
}

/** What is known of a model's lists: by a form around it, or else by the `keyed` lists that someone observes. */
export function guideFor(model: ReadonlyModel<unknown>): MergeGuide {
  const [guide] = listenersAround(model).flatMap((each) => each.guideFor?.(model) ?? []);
  const stepInto = (cell: Cell, key: Key): Cell =>
    observedKeyedCell(cell)?.lastIndex?.rows[+key] ?? new PathCell(cell, [key]);
  return guide ?? { keyOfList: (keys) => observedKeyedCell(keys.reduce(stepInto, cellBehind(model)))?.keyOf };
}
