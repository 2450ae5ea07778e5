import { keyReaderFor, readKey } from "../lens/container.js";
import type { Key } from "../lens/path.js";
import { NO_VALUE } from "./no-value.js";

// Below this many, choosing a faster way to read the keys costs more than it saves.
const MANY_KEYS = 8;

/** What a slot needs of the things that watch it. */
export interface Listener {
  previous: this | undefined;
  next: this | undefined;
  /** The value here may have changed. `key` is given when only what is under it did. */
  wake(key?: Key): void;
}

/**
 * One place in a cell's value. Slots form a tree of keys that holds the watched places, and the containers that
 * may be written in place.
 */
export class Slot<L extends Listener> {
  children: Map<Key, Slot<L>> | undefined = undefined;
  /** The number of listeners here and below. */
  watched = 0;
  /** The container that the library made for this place. It is private while `copiedAt` beats every `seenAt` above. */
  copy: object | undefined = undefined;
  copiedAt = 0;
  seenAt = 0;
  /** The value here, or `NO_VALUE` if it has to be looked up. Looking up a key is most of what a write costs. */
  value: unknown = NO_VALUE;
  first: L | undefined = undefined;
  private last: L | undefined = undefined;

  constructor(
    readonly parent?: Slot<L>,
    readonly key: Key = "",
  ) {}

  find(key: Key): Slot<L> | undefined {
    return this.children?.get(nameOf(key));
  }

  child(key: Key): Slot<L> {
    let child = this.find(key);
    if (!child) (this.children ??= new Map()).set(nameOf(key), (child = new Slot(this, key)));
    return child;
  }

  add(listener: L): void {
    listener.previous = this.last;
    if (this.last) this.last.next = listener;
    else this.first = listener;
    this.last = listener;
    this.count(1);
  }

  remove(listener: L): void {
    const { previous, next } = listener;
    if (previous) previous.next = next;
    else this.first = next;
    if (next) next.previous = previous;
    else this.last = previous;
    listener.previous = listener.next = undefined;
    this.count(-1);
  }

  private count(change: number): void {
    this.watched += change;
    if (!this.watched && !this.copy) this.drop();
    this.parent?.count(change);
  }

  private drop(): void {
    this.parent?.children?.delete(nameOf(this.key));
  }

  wake(key?: Key): void {
    this.value = NO_VALUE;
    this.wakeListeners(key);
  }

  private wakeListeners(key?: Key): void {
    for (let listener = this.first; listener; listener = listener.next) listener.wake(key);
  }

  ownListeners(found: L[] = []): L[] {
    for (let listener = this.first; listener; listener = listener.next) found.push(listener);
    return found;
  }

  /** The listeners here and below. */
  listeners(found: L[] = []): L[] {
    this.ownListeners(found);
    this.children?.forEach((child) => child.listeners(found));
    return found;
  }

  /**
   * Wakes the listeners here, and those below whose part differs. Forgets the copies that were replaced. Slots can
   * `remember` their values only in a tree that hears of every change, rollbacks too.
   */
  route(old: unknown, next: unknown, remember: boolean): void {
    this.copy = undefined;
    this.value = remember ? next : NO_VALUE;
    this.wakeListeners();
    if (this.children) this.routeChildren(this.children, old, next, remember);
  }

  private routeChildren(children: Map<Key, Slot<L>>, old: unknown, next: unknown, remember: boolean): void {
    const read = next === NO_VALUE || children.size < MANY_KEYS ? partOf : keyReaderFor(next);
    for (const child of children.values()) {
      if (child.watched) child.routeIfChanged(old, read(next, child.key), remember);
      else child.drop();
    }
  }

  private routeIfChanged(oldParent: unknown, next: unknown, remember: boolean): void {
    const old = this.value === NO_VALUE ? partOf(oldParent, this.key) : this.value;
    if (!Object.is(old, next)) this.route(old, next, remember);
    else if (remember) this.value = next;
  }

  /** Wakes every listener here and below, when there is no telling what has changed. */
  wakeAll(): void {
    this.wake();
    this.children?.forEach((child) => child.wakeAll());
  }
}

/** `0` and `"0"` are one key. It is named by the number, because making a string of it is dear. */
function nameOf(key: Key): Key {
  const mayBeNumeric = typeof key === "string" && key.charCodeAt(0) <= 0x39; // Up to "9", so a minus too.
  return mayBeNumeric && String(+key) === key ? +key : key;
}

function partOf(whole: unknown, key: Key): unknown {
  return whole === NO_VALUE ? whole : readKey(whole, key);
}
