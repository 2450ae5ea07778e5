import { checkLength, type Key } from "../lens/path.js";
import { NO_KEYS } from "./base-cell.js";
import { watchersOf, type Base, type Cell, type Convert, type Location, type Watcher } from "./cell.js";
import { OpticCell } from "./optic-cell.js";
import type { Slot } from "./slot.js";

/** Advances when a path cell gets a value of its own, which moves every path cell under it. */
let layout = 0;

/** A part of another cell, reached by keys. It holds no value: it is an address in the nearest cell that does. */
export class PathCell implements Cell, Location {
  base!: Base;
  keys!: readonly Key[];
  slot: Slot<Watcher> | undefined = undefined;
  private locatedAt = -1;
  private own?: OpticCell;

  constructor(
    private parent: Cell,
    private ownKeys: readonly Key[],
  ) {
    checkLength(this.locate().keys);
  }

  get inputs(): readonly Cell[] {
    return [this.parent];
  }

  get foreign(): boolean {
    return this.base.foreign;
  }

  get ended(): boolean {
    return this.locate().base.ended;
  }

  get convert(): Convert | undefined {
    return this.own?.convert;
  }

  locate(): Location {
    if (this.locatedAt !== layout) {
      const { base, keys } = this.parent.locate();
      this.base = base;
      this.keys = keys.length ? keys.concat(this.ownKeys) : this.ownKeys;
      this.slot = undefined;
      this.locatedAt = layout;
    }
    return this;
  }

  read(): unknown {
    return this.locate().base.readAt(this.keys, this.slot);
  }

  write(value: unknown): void {
    this.locate().base.writeAt(this.keys, value, this.slot);
  }

  setConverter(convert: Convert): void {
    this.separate().setConverter(convert);
  }

  dispose(): void {
    this.separate().dispose();
  }

  /** A converted or disposed lens differs from what its parent holds, so it needs a value of its own. */
  private separate(): OpticCell {
    if (!this.own) {
      const watchers = watchersOf(this);
      this.own = new OpticCell(new PathCell(this.parent, this.ownKeys), {
        get: (whole) => whole,
        set: (_, part) => part,
      });
      this.parent = this.own;
      this.ownKeys = NO_KEYS;
      layout++;
      for (const watcher of watchers) watcher.move();
    }
    return this.own;
  }
}
