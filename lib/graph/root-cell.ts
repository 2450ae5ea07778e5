import { copyForWrite, copyRecord, isRecord, readKey, writeKey } from "../lens/container.js";
import type { Key } from "../lens/path.js";
import { BaseCell, NO_KEYS, readPath } from "./base-cell.js";
import { slotAt, type Equals, type Watcher } from "./cell.js";
import { noteCopy } from "./copies.js";
import { clock, onRollback, tick } from "./journal.js";
import { NO_VALUE } from "./no-value.js";
import type { Slot } from "./slot.js";

/**
 * The cell that owns state. A write to a part copies only the containers that someone may have seen: those that
 * it made itself, and has not handed out since, it updates in place.
 */
export class RootCell extends BaseCell {
  /** Hears of each write before it is made, those of a rollback too. */
  onWrite: ((keys: readonly Key[], value: unknown, restores: boolean) => void) | undefined = undefined;

  constructor(
    private value: unknown,
    equals?: Equals,
  ) {
    super([], equals);
  }

  retain(): void {}
  release(): void {}

  read(): unknown {
    this.tree.seenAt = clock;
    return this.value;
  }

  override readAt(keys: readonly Key[], known?: Slot<Watcher>): unknown {
    const value = this.peek(keys, known);
    if (typeof value === "object") {
      const slot = known?.watched ? known : slotAt(this, keys);
      // Where there is no slot, nothing is private.
      if (slot) slot.seenAt = clock;
    }
    return value;
  }

  /** Looks at a part without handing it out. */
  peek(keys: readonly Key[], slot?: Slot<Watcher>): unknown {
    return slot?.watched && slot.value !== NO_VALUE ? slot.value : readPath(this.value, keys);
  }

  write(value: unknown): void {
    if (this.ended || Object.is(this.value, value)) return;
    if (this.equals && this.value !== NO_VALUE && this.equals(this.read(), value)) return;
    this.put(NO_KEYS, value);
  }

  override writeAt(keys: readonly Key[], value: unknown, slot?: Slot<Watcher>): void {
    // `equals` needs the old whole beside the new one.
    if (this.equals || !keys.length) return super.writeAt(keys, value);
    const old = this.peek(keys, slot);
    if (old === NO_VALUE || this.ended || Object.is(old, value)) return;
    const holder = slot?.watched && old !== undefined && privateHolderOf(slot);
    if (!holder) {
      try {
        return this.put(keys, value);
      } catch (error) {
        // The slots on the way may remember a value that could not be stored after all.
        this.tree.wakeAll();
        throw error;
      }
    }

    // What a keystroke takes: `put` for an existing key of a private container, without its lookups.
    this.onWrite?.(keys, value, false);
    tick();
    onRollback(() => this.put(keys, old));
    (holder as Record<Key, unknown>)[slot.key] = value; // Any object can be indexed by a key.
    for (let below = slot; below.parent; below = below.parent) below.parent.wake(below.key);
    replaced(slot, old, value);
  }

  /** Looks without handing anything out, and does not ask `equals`. */
  override exchange(keys: readonly Key[], current: object, next: object): void {
    if (readPath(this.value, keys) === current) this.put(keys, next, true);
  }

  /** Stores a value at a path. `NO_VALUE` takes the last key away, to undo the write that added it. */
  private put(keys: readonly Key[], value: unknown, restores = false): void {
    this.onWrite?.(keys, value, restores);
    tick();
    // Go down through the containers that nobody else has seen.
    let slot: Slot<Watcher> | undefined = this.tree;
    let holder: object | undefined;
    let holderKey: Key = "";
    let old = this.value;
    let level = 0;
    for (let seenAt = 0; slot?.copy && level < keys.length; level++) {
      const key = keys[level] as Key; // Within bounds.
      if (slot.seenAt > seenAt) seenAt = slot.seenAt;
      if (slot.copy !== old || slot.copiedAt <= seenAt || isLength(slot.copy, key)) break;
      announce(slot, slot.copy, key);
      holder = slot.copy;
      holderKey = key;
      old = readKey(holder, key);
      slot = level + 1 < keys.length ? slot.child(key) : slot.find(key);
    }

    const next = slot ? this.copyWith(slot, old, keys, level, value) : value;

    // Undoing goes through `put` too, because by then someone may have seen the holder.
    if (grows(holder, holderKey)) {
      const { length } = holder;
      onRollback(() => this.put([...keys.slice(0, level - 1), "length"], length));
    } else {
      const previous = holder && old === undefined && !Object.hasOwn(holder, holderKey) ? NO_VALUE : old;
      onRollback(() => this.put(keys.slice(0, level), previous));
    }
    if (holder) store(holder, holderKey, next);
    else this.value = next;

    if (slot && level === keys.length) replaced(slot, old, next);
  }

  /** Gives `old` with the value stored at the rest of the path, copying each container on the way. */
  private copyWith(
    slot: Slot<Watcher>,
    old: unknown,
    keys: readonly Key[],
    level: number,
    value: unknown,
  ): unknown {
    const key = keys[level];
    if (key === undefined) return value;
    const plain = (slot.copy && slot.copy === old) || isRecord(old);
    const copy = plain ? copyRecord(old) : copyForWrite(old, keys, level);
    const oldPart = readKey(old, key);
    const isLast = level + 1 === keys.length;
    const child = isLast ? slot.find(key) : slot.child(key);
    store(copy, key, child ? this.copyWith(child, oldPart, keys, level + 1, value) : value);

    if (plain && !isLength(old, key)) {
      announce(slot, old, key);
      if (child && isLast) replaced(child, oldPart, value);
    } else {
      // A getter, a setter or `length` can change with any key, and can hand out any child.
      replaced(slot, old, copy);
    }
    if (plain) {
      slot.copy = copy;
      slot.copiedAt = clock;
    }
    if (old) noteCopy({ owner: this, keys, level, old, copy });
    return copy;
  }
}

/** The container of a slot's value, if it and all those around it may be written in place. */
function privateHolderOf(slot: Slot<Watcher>): object | undefined {
  let copiedAt = Infinity;
  for (let above = slot.parent; above; above = above.parent) {
    if (above.copiedAt < copiedAt) copiedAt = above.copiedAt;
    if (!above.copy || copiedAt <= above.seenAt) return undefined;
  }
  return slot.key === "length" ? undefined : slot.parent?.copy;
}

function replaced(slot: Slot<Watcher>, old: unknown, next: unknown): void {
  slot.seenAt = clock;
  slot.route(old, next, true);
}

/** Wakes those who watch a container, for a write to one of its keys. */
function announce(slot: Slot<Watcher>, container: object, key: Key): void {
  if (!grows(container, key)) return slot.wake(key);
  slot.wake();
  slot.find("length")?.wake();
}

function grows(container: object | undefined, key: Key): container is unknown[] {
  return Array.isArray(container) && +key >= container.length;
}

function isLength(container: object, key: Key): boolean {
  return key === "length" && Array.isArray(container);
}

function store(container: object, key: Key, value: unknown): void {
  if (value === NO_VALUE) Reflect.deleteProperty(container, key);
  else writeKey(container, key, value);
}
