import type { Key } from "../lens/path.js";
import { wakeAll, type Cell, type Watcher } from "./cell.js";
import type { ComputedCell } from "./computed-cell.js";
import { onCopy } from "./copies.js";
import { DependentCell, Edge } from "./dependent-cell.js";
import { assign, onRollback } from "./journal.js";
import { isSameKey } from "./match-rows.js";
import { PathCell } from "./path-cell.js";
import type { Queue } from "./queues.js";

export interface RowIndex {
  readonly rows: readonly RowCell[];
  readonly isMap: boolean;
}

/** The cell whose value is the index. */
export interface RowOwner extends ComputedCell {
  readonly list: Cell;
  /** The model of the list of rows. */
  readonly model: object | undefined;
  readonly keyOf: (item: unknown, position: number) => unknown;
  /** The index as it was last computed, which may be out of date. */
  readonly lastIndex: RowIndex | undefined;
  /** Where the last index has a row. */
  positionOf(row: RowCell): number | undefined;
  /** Brings the index up to date, and says whether it could. */
  catchUp(): boolean;
}

/** The item of a list that has one key, wherever it is. Once the key has gone, the row keeps its last item. */
export class RowCell extends DependentCell {
  /** The model that stands for this row, once someone has asked for it. */
  model: object | undefined = undefined;
  /** For the owner's `positionOf`. */
  numberedAs = 0;

  constructor(
    readonly owner: RowOwner,
    readonly key: unknown,
    public item: unknown,
  ) {
    super([owner]);
  }

  /** Where the last index has this row. */
  get lastPosition(): number | undefined {
    return this.owner.positionOf(this);
  }

  /** Takes the item that the list has for this key. */
  hold(item: unknown): void {
    if (this.frozen) return;
    if (!Object.is(item, this.item)) this.replaceItem(this.item, item);
    // A key that a batch takes out and puts back has never left, as far as subscribers can tell.
    if (this.ended && !this.owner.list.ended) {
      assign<RowCell, "ended">(this, "ended", false);
      wakeAll(this);
    }
  }

  private replaceItem(old: unknown, item: unknown): void {
    onRollback(() => (this.item = old));
    this.item = item;
  }

  /** Brings `item` up to date, and says whether it could. If the item has not moved, no other is looked at. */
  private find(): boolean {
    const { owner, lastPosition: position } = this;
    if (position !== undefined && !owner.lastIndex?.isMap) {
      const item = this.at(position).read();
      const exists = item !== undefined || position < Number(this.at("length").read());
      if (exists && (Object.is(item, this.item) || this.hasKey(item, position))) {
        // Even the list that the index was made from must now be gone through again, if it comes back.
        if (!Object.is(item, this.item) && owner.memo.args.length)
          assign(owner, "memo", { ...owner.memo, args: [] });
        this.hold(item);
        return true;
      }
    }
    // The list reports its own error. Meanwhile the row keeps its value.
    return owner.catchUp();
  }

  private hasKey(item: unknown, position: number): boolean {
    const { keyOf } = this.owner;
    try {
      return isSameKey(keyOf(item, position), this.key);
    } catch {
      return false;
    }
  }

  /** Reaches into the list without handing it out, which would make the next write copy it. */
  private at(key: Key): Cell {
    return new PathCell(this.owner.list, [key]);
  }

  protected revise(): void {
    this.find();
  }

  protected revised(): unknown {
    return this.item;
  }

  protected override endsWithInputs(): boolean {
    return this.owner.list.ended || this.lastPosition === undefined;
  }

  /** Whether the last index holds anything that the watchers have yet to hear. */
  hasNews(): boolean {
    return (
      !Object.is(this.item, this.routed) || this.ended || this.endsWithInputs() || !!this.owner.memo.failure
    );
  }

  protected override connect(owner: Cell, queue: Queue): Watcher {
    return new RowEdge(this, owner, queue);
  }

  /** Where the row is now, or undefined if it takes no writes. Throws if the list's error makes that unknowable. */
  private positionForWrite(): number | undefined {
    if (this.frozen) return undefined;
    if (!this.find() && this.lastPosition !== undefined) this.owner.read();
    return this.lastPosition;
  }

  write(item: unknown): void {
    const { owner, key } = this;
    const position = this.positionForWrite();
    if (position === undefined || Object.is(item, this.item)) return;
    if (owner.lastIndex?.isMap) {
      owner.list.write(this.copyMap().set(key, item));
    } else {
      this.at(position).write(item);
      // A new key makes a new row. Reading the index refuses the write if another row has that key.
      if (!this.hasKey(item, position)) owner.read();
    }
    this.find();
  }

  remove(): void {
    const { owner } = this;
    const position = this.positionForWrite();
    if (position === undefined) return;
    if (owner.lastIndex?.isMap) {
      const map = this.copyMap();
      map.delete(this.key);
      owner.list.write(map);
    } else {
      const old = owner.list.read() as unknown[]; // An item has just been found in it.
      const items = old.slice();
      items.splice(position, 1);
      onCopy?.(old, items);
      owner.list.write(items);
    }
    // An unobserved list must notice too, or the key could come back before anyone has seen it go.
    this.find();
  }

  private copyMap(): Map<unknown, unknown> {
    const old = this.owner.list.read() as Map<unknown, unknown>; // The index says so.
    const copy = new Map(old);
    onCopy?.(old, copy);
    return copy;
  }
}

/** Lets a row sleep through the changes of its list that only move it. */
class RowEdge extends Edge<RowCell> {
  override wake(): void {
    if (this.owner.hasNews()) super.wake();
  }
}
