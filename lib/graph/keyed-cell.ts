import type { Key } from "../lens/path.js";
import { kindOf } from "../values/kinds.js";
import { wakeAll, type Cell, type Watcher } from "./cell.js";
import { ComputedCell } from "./computed-cell.js";
import { relays } from "./delivery.js";
import { Edge } from "./dependent-cell.js";
import { depth } from "./journal.js";
import { hasKeys, matchRows } from "./match-rows.js";
import { NO_VALUE } from "./no-value.js";
import { enqueue, type Queue } from "./queues.js";
import { RowCell, type RowIndex, type RowOwner } from "./row-cell.js";

export type KeyOf = (item: unknown, position: number) => unknown;

/** The rows of a list, by key. Its value is a `RowIndex`, which stays the same while the keys and their order do. */
export class KeyedCell extends ComputedCell implements RowOwner {
  model: object | undefined = undefined;
  /** The index that subscribers know of, while a change is undelivered. Its rows can still come back. */
  private delivered: RowIndex | undefined = undefined;
  /** The index whose positions the rows hold. */
  private numbered: RowIndex | undefined = undefined;

  constructor(
    readonly list: Cell,
    readonly keyOf: KeyOf,
  ) {
    super([list]);
  }

  get lastIndex(): RowIndex | undefined {
    const { value } = this.memo;
    return value === NO_VALUE ? undefined : (value as RowIndex); // All that `compute` returns.
  }

  write(): void {}

  protected compute([list]: readonly unknown[]): unknown {
    // Going back to an earlier memo would leave the rows with the wrong items.
    this.earlier = undefined;
    if (list === NO_VALUE) return list;
    const isMap = list instanceof Map;
    const items: unknown = isMap ? [...list.values()] : (list ?? []);
    if (!Array.isArray(items)) throw new TypeError(`keyed needs an array or a Map, not ${kindOf(list)}.`);

    const { keyOf, lastIndex: old } = this;
    const keys = isMap
      ? [...(list.keys() as Iterable<unknown>)]
      : Array.from(items, (item: unknown, position) => {
          const row = old?.isMap ? undefined : old?.rows[position];
          return row && Object.is(row.item, item) ? row.key : keyOf(item, position);
        });
    const index =
      [old, this.delivered].find((known) => known?.isMap === isMap && hasKeys(known.rows, keys)) ??
      this.createIndex(keys, items, isMap);
    if (depth && old && index !== old && !this.delivered) {
      this.delivered = old;
      enqueue(relays, () => {
        // The last write may have put keys back.
        this.catchUp();
        this.delivered = undefined;
      });
    }
    // It must not keep removed rows alive.
    if (index !== old) this.numbered = undefined;
    index.rows.forEach((row, position) => row.hold(items[position]));
    return index;
  }

  private createIndex(keys: readonly unknown[], items: readonly unknown[], isMap: boolean): RowIndex {
    const removed = this.delivered?.rows.filter((row) => row.lastPosition === undefined) ?? [];
    const create = (position: number): RowCell => new RowCell(this, keys[position], items[position]);
    return { rows: matchRows(keys, this.lastIndex?.rows ?? [], removed, create), isMap };
  }

  positionOf(row: RowCell): number | undefined {
    const index = this.lastIndex;
    // The rows are numbered on demand, because a rollback can bring an earlier index back.
    if (index !== this.numbered) index?.rows.forEach((each, position) => (each.numberedAs = position));
    this.numbered = index;
    return index?.rows[row.numberedAs] === row ? row.numberedAs : undefined;
  }

  catchUp(): boolean {
    try {
      this.read();
      return true;
    } catch {
      return false;
    }
  }

  override relay(): void {
    // Only those who read the list meet its error, so a bound row cannot fail a batch halfway through a swap.
    if (this.catchUp()) super.relay();
    // The index may be the same although items have changed.
    wakeAll(this);
  }

  protected override connect(list: Cell, queue: Queue): Watcher {
    return new ListEdge(this, list, queue);
  }
}

/** Passes a write to one item on to that item's row alone, without reading the list. */
export class ListEdge extends Edge {
  /** The positions that were written, or undefined if anything may have changed. */
  private edited: Key[] | undefined = [];

  constructor(
    readonly keyed: KeyedCell,
    list: Cell,
    queue: Queue,
  ) {
    super(keyed, list, queue);
  }

  override wake(position?: Key): void {
    if (position === undefined) this.edited = undefined;
    else this.edited?.push(position);
    super.wake();
  }

  protected override update(): void {
    const { edited, keyed } = this;
    this.edited = [];
    // A row whose key has changed reads the index, which then wakes everyone.
    for (const position of edited ?? []) keyed.lastIndex?.rows[+position]?.relay();
    if (!edited?.length || keyed.memo.failure) keyed.relay();
  }
}
