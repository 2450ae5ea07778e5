// Three-way merge: what rebase, undo and drafts share.
import type { KeyOf } from "../graph/keyed-cell.js";
import { readKey, writeKey } from "../lens/container.js";
import { dottedPath } from "../lens/outside-path.js";
import { MAX_KEYS, type Key } from "../lens/path.js";
import { isEqual, type Matches } from "../values/is-equal.js";
import { isPlainObject, prototypeOf } from "../values/kinds.js";
import { mergeOrder } from "./merge-order.js";

/** A field that both sides have changed, differently. A side that has removed it has `undefined`. */
export interface Conflict {
  /** Dotted, as in "lines.0.qty". */
  readonly path: string;
  readonly mine: unknown;
  readonly theirs: unknown;
}

/** What a merge may ask about a part, by its keys in `mine`. */
export interface MergeGuide {
  keyOfList(this: void, keys: readonly Key[]): KeyOf | undefined;
  /** Whether the part counts as changed in `mine`, whatever it holds. */
  isEdited?(keys: readonly Key[]): boolean;
}

type Entries = Map<unknown, unknown>;

interface Merged {
  readonly base: unknown;
  readonly mine: unknown;
  readonly result: unknown;
  readonly hasConflicts: boolean;
}

/** Stands for a key that a side does not have. */
const ABSENT = /* @__PURE__ */ Symbol("absent");
const plain = (value: unknown): unknown => (value === ABSENT ? undefined : value);
const partOf = (entries: Entries, key: unknown): unknown => (entries.has(key) ? entries.get(key) : ABSENT);

/** Gives `mine` with the changes from `base` to `theirs`. In a conflict `mine` stands. What stays keeps its identity. */
export function merge(
  base: unknown,
  mine: unknown,
  theirs: unknown,
  guide: MergeGuide,
): { value: unknown; conflicts: Conflict[] } {
  const merger = new Merger(guide);
  return { value: merger.merge(base, mine, theirs), conflicts: merger.conflicts };
}

class Merger {
  readonly conflicts: Conflict[] = [];
  /** Where the part at hand is in `mine`, and where it will be in the result. */
  private readonly from: Key[] = [];
  private readonly to: Key[] = [];
  private readonly matches: Matches = new Map();
  /** Their containers that have been entered. One that is shared is merged once, and a cycle is not followed. */
  private readonly entered = new Map<unknown, Merged | undefined>();

  constructor(private readonly guide: MergeGuide) {}

  merge(base: unknown, mine: unknown, theirs: unknown): unknown {
    if (Object.is(base, theirs) || Object.is(mine, theirs)) return mine;
    const { entered, conflicts } = this;
    const known = entered.get(theirs);
    if (known && known.base === base && known.mine === mine) {
      if (known.hasConflicts) this.conflict(mine, theirs);
      return known.result;
    }
    if ((known || !entered.has(theirs)) && this.from.length < MAX_KEYS) {
      const count = conflicts.length;
      entered.set(theirs, undefined);
      const result = this.mergeParts(base, mine, theirs);
      if (result !== undefined) {
        entered.set(theirs, { base, mine, result, hasConflicts: conflicts.length > count });
        return result;
      }
      entered.delete(theirs);
    }
    // A key that holds `undefined` is as good as none, but the fresh spelling keeps the field clean.
    const isRespelled = mine === base && (mine === ABSENT || theirs === ABSENT);
    if (this.isSame(base, theirs)) return isRespelled ? theirs : mine;
    if (this.isSame(mine, theirs)) return mine;
    if (!this.isChanged(base, mine)) return theirs;
    this.conflict(mine, theirs);
    return mine;
  }

  private isSame(a: unknown, b: unknown): boolean {
    return isEqual(plain(a), plain(b), this.matches);
  }

  private isChanged(base: unknown, mine: unknown): boolean {
    return !this.isSame(base, mine) || !!this.guide.isEdited?.(this.from);
  }

  private conflict(mine: unknown, theirs: unknown): void {
    this.conflicts.push({ path: dottedPath(this.to), mine: plain(mine), theirs: plain(theirs) });
  }

  private at<T>(from: Key, to: Key, job: () => T): T {
    this.from.push(from);
    this.to.push(to);
    const result = job();
    this.from.pop();
    this.to.pop();
    return result;
  }

  /** Gives undefined for what is one value. */
  private mergeParts(base: unknown, mine: unknown, theirs: unknown): unknown {
    if (isRecordOfFields(mine) && isRecordOfFields(theirs)) return this.mergeFields(base, mine, theirs);
    if (mine instanceof Map && theirs instanceof Map) {
      const entries = this.mergeRows(base instanceof Map ? base : new Map(), mine, theirs, [mine, theirs]);
      return isSameList([...entries].flat(), [...(mine as Entries)].flat()) ? mine : entries;
    }
    const keyOf = Array.isArray(mine) && Array.isArray(theirs) && this.guide.keyOfList(this.from);
    const rows = keyOf && rowsByKey([base, mine, theirs], keyOf);
    if (!rows) return undefined;
    const items = [...this.mergeRows(...rows, [mine, theirs]).values()];
    return isSameList(items, mine as unknown[]) ? mine : items; // It has been checked.
  }

  private mergeFields(base: unknown, mine: object, theirs: object): object {
    const fieldOf = (side: unknown, key: string): unknown =>
      isPlainObject(side) && Object.hasOwn(side, key) ? readKey(side, key) : ABSENT;
    let result = mine;
    for (const key of new Set([...Object.keys(mine), ...Object.keys(theirs)])) {
      const own = fieldOf(mine, key);
      const value = this.at(key, key, () => this.merge(fieldOf(base, key), own, fieldOf(theirs, key)));
      if (Object.is(value, own)) continue;
      if (result === mine) result = prototypeOf(mine) ? { ...mine } : { __proto__: null, ...mine };
      if (value === ABSENT) Reflect.deleteProperty(result, key);
      else writeKey(result, key, value);
    }
    return result;
  }

  private mergeRows(base: Entries, mine: Entries, theirs: Entries, lists: [unknown, unknown]): Entries {
    const placesIn = (entries: Entries): Map<unknown, Key> =>
      new Map([...entries.keys()].map((key, index) => [key, lists[0] instanceof Map ? String(key) : index]));
    const own = placesIn(mine);
    const isEdited = (key: unknown): boolean =>
      this.at(own.get(key) ?? "", "", () => this.isChanged(base.get(key), mine.get(key)));
    const stays = (key: unknown): boolean =>
      !base.has(key) || (mine.has(key) && (theirs.has(key) || isEdited(key)));
    const { order, isContested } = mergeOrder([...base.keys()], [...mine.keys()], [...theirs.keys()]);
    if (isContested) this.conflict(...lists);

    const result: Entries = new Map(order.filter(stays).map((key) => [key, undefined]));
    for (const [key, place] of placesIn(result)) {
      const sides = [partOf(base, key), partOf(mine, key), partOf(theirs, key)] as const;
      result.set(
        key,
        this.at(own.get(key) ?? place, place, () => plain(this.merge(...sides))),
      );
    }
    // A row that has gone from `mine` has no place in the result, so it is named by its place in `theirs`.
    for (const [key, place] of placesIn(theirs)) {
      if (!result.has(key) && !this.isSame(base.get(key), theirs.get(key))) {
        this.at(place, place, () => this.conflict(undefined, theirs.get(key)));
      }
    }
    return result;
  }
}

function isRecordOfFields(value: unknown): value is object {
  return isPlainObject(value) && typeof value["equals"] !== "function";
}

function isSameList(a: readonly unknown[], b: readonly unknown[]): boolean {
  return a.length === b.length && a.every((item, index) => Object.is(item, b[index]));
}

/**
 * The rows of the three sides. Those that share a key, as new ones without an id do, are told apart by their order.
 * That is only a guess, so it gives undefined if `theirs` has that key too, as it does if keys depend on position.
 */
function rowsByKey(
  sides: [unknown, unknown, unknown],
  keyOf: KeyOf,
): [Entries, Entries, Entries] | undefined {
  const standIns = new Map<unknown, object[]>();
  function entriesOf(side: unknown): Entries {
    const list: unknown[] = Array.isArray(side) ? side : [];
    const counts = new Map<unknown, number>();
    const entries: Entries = new Map();
    for (const [index, item] of list.entries()) {
      const key = keyOf(item, index);
      const count = counts.get(key) ?? 0;
      counts.set(key, count + 1);
      const others = standIns.get(key) ?? [];
      if (count) standIns.set(key, others);
      entries.set(count ? (others[count] ??= {}) : key, item);
    }
    return entries;
  }
  const isPositional = (side: unknown): boolean =>
    Array.isArray(side) && side.length > 0 && !Object.is(keyOf(side[0], 0), keyOf(side[0], 1));
  try {
    const [base, mine, theirs] = [entriesOf(sides[0]), entriesOf(sides[1]), entriesOf(sides[2])];
    const isAmbiguous = sides.some(isPositional) || [...standIns.keys()].some((key) => theirs.has(key));
    return isAmbiguous ? undefined : [base, mine, theirs];
  } catch {
    // An item whose key cannot be told makes the list one value too.
    return undefined;
  }
}
