import { isRecord, readKey } from "../lens/container.js";
import type { Key } from "../lens/path.js";
import { NO_KEYS, readPath } from "./base-cell.js";
import { Watcher, type Cell } from "./cell.js";
import { RootCell } from "./root-cell.js";
import { Slot, type Listener } from "./slot.js";

/** A write that a root cell is about to make. `NO_VALUE` as the value takes the key away. */
export interface Write {
  readonly keys: readonly Key[];
  readonly value: unknown;
  /** Whether it only puts an original back in the place of a copy that holds the same. */
  readonly restores: boolean;
}

/** A watcher's place among those who follow the writes of one root. */
class Follower implements Listener {
  previous: this | undefined = undefined;
  next: this | undefined = undefined;

  constructor(
    readonly watcher: WriteWatcher,
    readonly root: RootCell,
    readonly slot: Slot<Follower>,
  ) {}

  wake(): void {}
}

const followersByRoot = /* @__PURE__ */ new WeakMap<RootCell, Slot<Follower>>();

/**
 * A watcher that also hears where each write goes, if its cell lies in a root. Any other cell has handed its value out,
 * so that is never written in place, and two versions of it can be compared.
 */
export abstract class WriteWatcher extends Watcher {
  protected follower: Follower | undefined = undefined;

  /** Comes before a write at or under the cell. The cell's own keys are the first `level` of the write's. */
  abstract beforeWrite(write: Write, level: number): void;

  /** Comes before a write elsewhere that may change the cell's value. */
  abstract beforeOtherWrite(write?: Write): void;

  override start(): this {
    const { base, keys } = this.cell.locate();
    if (base instanceof RootCell) {
      const followers = followersByRoot.get(base) ?? new Slot();
      followersByRoot.set(base, followers);
      base.onWrite ??= (keys, value, restores) => announce(base, followers, { keys, value, restores });
      const slot = keys.reduce((above, key) => above.child(key), followers);
      slot.add((this.follower = new Follower(this, base, slot)));
    }
    return super.start();
  }

  override stop(): void {
    const { follower } = this;
    this.follower = undefined;
    follower?.slot.remove(follower);
    if (follower && !followersByRoot.get(follower.root)?.watched) follower.root.onWrite = undefined;
    super.stop();
  }
}

function announce(root: RootCell, followers: Slot<Follower>, write: Write): void {
  let slot: Slot<Follower> | undefined = followers;
  let place: Slot<Watcher> | undefined = root.tree;
  let container = root.peek(NO_KEYS);
  for (let level = 0; slot; level++) {
    for (let each = slot.first; each; each = each.next) each.watcher.beforeWrite(write, level);
    if (!slot.children?.size) return;
    const key = write.keys[level];
    if (key === undefined || !holdsKeysApart(container, key, place)) {
      for (const child of slot.children.values()) warn(child, write);
      return;
    }
    // The write may make an array, or make one longer.
    if (key !== "length" && (!container || Array.isArray(container))) warn(slot.find("length"), write);
    slot = slot.find(key);
    place = place?.find(key);
    container = readKey(container, key);
  }
}

function warn(slot: Slot<Follower> | undefined, write: Write): void {
  for (const { watcher } of slot?.listeners() ?? []) watcher.beforeOtherWrite(write);
}

/** Whether a write stores just what it is given, under its key alone. A setter, or an array's length, can do more. */
function holdsKeysApart(container: unknown, key: Key, place: Slot<Watcher> | undefined): boolean {
  if (Array.isArray(container) && key === "length") return false;
  // The root's own copies are records, which spares a look at each of their keys.
  return !container || container === place?.copy || isRecord(container);
}

/** A cell's value, which may be written in place later: it must not reach the user. */
export function peek(cell: Cell): unknown {
  const { base, keys, slot } = cell.locate();
  return base instanceof RootCell ? base.peek(keys, slot) : readPath(base.read(), keys);
}
