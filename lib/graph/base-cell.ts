import { readKey } from "../lens/container.js";
import { writePath } from "../lens/optic.js";
import type { Key } from "../lens/path.js";
import {
  wakeAll,
  type Base,
  type Cell,
  type Convert,
  type Equals,
  type Location,
  type Watcher,
} from "./cell.js";
import { noteCopy } from "./copies.js";
import { assign } from "./journal.js";
import { NO_VALUE } from "./no-value.js";
import type { Queue } from "./queues.js";
import { Slot } from "./slot.js";

export const NO_KEYS: readonly Key[] = [];

export function readPath(value: unknown, keys: readonly Key[]): unknown {
  if (value !== NO_VALUE) for (const key of keys) value = readKey(value, key);
  return value;
}

/** What all cells with a value of their own share. Their parts are read and written through the whole. */
export abstract class BaseCell implements Base {
  readonly tree = new Slot<Watcher>();
  foreign: boolean;
  ended = false;
  convert: Convert | undefined = undefined;

  constructor(
    readonly inputs: readonly Cell[],
    readonly equals?: Equals,
  ) {
    this.foreign = inputs.some((input) => input.foreign);
  }

  abstract read(): unknown;
  abstract write(value: unknown): void;
  abstract retain(queue: Queue): void;
  abstract release(): void;

  readAt(keys: readonly Key[]): unknown {
    return readPath(this.read(), keys);
  }

  writeAt(keys: readonly Key[], value: unknown): void {
    if (!keys.length) return this.write(value);
    const whole = this.read();
    if (whole === NO_VALUE || this.ended) return;
    const next = writePath(whole, keys, value);
    if (next === whole) return;
    let old = whole;
    let copy = next;
    for (const [level, key] of keys.entries()) {
      if (old && copy) noteCopy({ owner: this, keys, level, old, copy });
      old = readKey(old, key);
      copy = readKey(copy, key);
    }
    this.write(next);
  }

  /** Replaces a container, if it is still in its place. */
  exchange(keys: readonly Key[], current: object, next: object): void {
    if (this.readAt(keys) === current) this.writeAt(keys, next);
  }

  setConverter(convert: Convert): void {
    this.convert = convert;
  }

  locate(): Location {
    return { base: this, keys: NO_KEYS };
  }

  dispose(): void {
    assign<BaseCell, "ended">(this, "ended", true);
    wakeAll(this);
  }
}
