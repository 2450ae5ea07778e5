// For the upper layers: when things run in an update, and when they end.
import type { Unsub } from "baconjs";
import { Watcher, watchersOf, type Cell } from "../graph/cell.js";
import { direct, relays } from "../graph/delivery.js";
import { depth } from "../graph/journal.js";
import { NO_VALUE } from "../graph/no-value.js";
import { PathCell } from "../graph/path-cell.js";
import { enqueue } from "../graph/queues.js";
import { transact } from "../graph/transaction.js";
import type { Key } from "../lens/path.js";
import { cellBehind } from "./cells.js";
import { ValueSubscription } from "./subscription.js";
import type { ReadonlyModel } from "./types.js";

/** Subscribes ahead of everything that begins to watch later, even derive functions, so as to shut it down. */
export function onValueFirst<T>(model: ReadonlyModel<T>, callback: (value: T) => void): Unsub {
  return new ValueSubscription(cellBehind(model), relays, callback).open();
}

class ChangeWatcher extends Watcher {
  constructor(
    cell: Cell,
    private readonly onChange: () => void,
    private readonly onEnd: () => void,
  ) {
    super(cell, direct);
  }

  protected update(): void {
    try {
      this.onChange();
    } finally {
      if (this.cell.ended && !this.queued) this.onEnd();
    }
  }
}

/** Calls back whenever a model may have changed, and when it has ended. It is lighter than a subscription. */
export function watchModel<T>(model: ReadonlyModel<T>, onChange: () => void, onEnd: () => void): Unsub {
  const watcher = new ChangeWatcher(cellBehind(model), onChange, onEnd).start();
  if (watcher.cell.ended) transact(() => watcher.wake());
  return () => watcher.stop();
}

class PartSubscription extends ValueSubscription {
  protected override begin(): void {
    super.begin();
    if (this.known === NO_VALUE) this.callback(undefined as never); // As `get` gives it.
  }
}

/** Calls back at once, with undefined while there is no value, and for each change. It makes no model for the part. */
export function watchPart<T>(
  model: ReadonlyModel<T>,
  keys: readonly Key[],
  show: (value: unknown) => void,
): Unsub {
  return new PartSubscription(new PathCell(cellBehind(model), keys), direct, show).open();
}

/** If a batch is open, runs a job when it has ended or failed: for effects that no rollback can undo. */
export function afterOpenBatch(job: () => void): void {
  if (depth) enqueue(direct, job);
}

export function isBatchOpen(): boolean {
  return depth > 0;
}

/** Runs a job now, or once the open batch has ended or failed. */
export function outsideBatch(job: () => void): void {
  if (depth) afterOpenBatch(job);
  else job();
}

/** Ends a read-only model that the caller made, and keeps its last value. */
export function end<T>(model: ReadonlyModel<T>): void {
  transact(() => cellBehind(model).dispose());
}

export function isObserved<T>(model: ReadonlyModel<T>): boolean {
  return watchersOf(cellBehind(model)).length > 0;
}
