// What of a value goes to storage.
import { dottedPath } from "../lens/outside-path.js";
import { MAX_KEYS } from "../lens/path.js";
import { fits, nameOf, type Pattern } from "../model/patterns.js";
import { classesOf, isPlainObject, kindOf, prototypeOf } from "../values/kinds.js";

const LEFT_OUT = /* @__PURE__ */ Symbol("left out");
const MAX_PARTS = 1e7;

const isKept = (value: unknown): boolean => value !== LEFT_OUT;
const isFile = (value: unknown): boolean => /^(File|Blob|FileList)$/.test(kindOf(value));
const isStoredAsIs = (value: object): boolean => /^(Date|URL|Temporal\.\w+)$/.test(kindOf(value));

/**
 * A copy of a value without its files and the parts that a pattern names, and the paths of those. Throws for what
 * cannot be stored, or has more parts than `budget`. Shared parts are copied each time, so they count each time.
 */
export function storable(
  whole: unknown,
  excluded: readonly Pattern[],
  budget = MAX_PARTS,
): { value: unknown; omitted: Pattern[] } {
  const copier = new Copier(budget);
  const value = copier.copy(whole, excluded);
  return { value: isKept(value) ? value : undefined, omitted: copier.omitted };
}

class Copier {
  readonly omitted: Pattern[] = [];
  /** The path of the part at hand, and the containers on it. */
  private readonly keys: unknown[] = [];
  private readonly around = new Set<unknown>();

  constructor(private budget: number) {}

  /** `patterns` are those that fit the path so far. */
  copy(value: unknown, patterns: readonly Pattern[]): unknown {
    const { keys, around } = this;
    if (isFile(value) || patterns.some(({ length }) => length === keys.length)) {
      this.omitted.push(keys.map(nameOf));
      return LEFT_OUT;
    }
    if (typeof value === "function" || typeof value === "symbol") this.refuse(`it is a ${typeof value}`);
    // A sparse array can claim any length.
    if (--this.budget < (Array.isArray(value) ? value.length : 0)) this.refuse("it is too large");
    if (typeof value !== "object" || !value || isStoredAsIs(value)) return value;
    if (around.has(value)) this.refuse("it holds itself");
    if (keys.length >= MAX_KEYS) this.refuse("it lies over 1,000 levels deep");
    around.add(value);
    const result = this.copyContainer(value, patterns);
    around.delete(value);
    return result;
  }

  private copyPart(key: unknown, value: unknown, patterns: readonly Pattern[]): unknown {
    const level = this.keys.push(key) - 1;
    const fitting = patterns.filter((pattern) => fits(pattern[level], key));
    const result = this.copy(value, fitting);
    this.keys.pop();
    return result;
  }

  private copyContainer(value: object, patterns: readonly Pattern[]): unknown {
    if (isPlainObject(value)) return this.copyRecord(value, patterns);
    // A subclass would come back as its parent.
    if (classesOf(value).length === 1) {
      if (Array.isArray(value)) return this.copyItems(value, patterns);
      if (value instanceof Map) return this.copyEntries(value, patterns);
      if (value instanceof Set)
        return new Set([...value].map((item, index) => this.copyPart(index, item, patterns)).filter(isKept));
    }
    return this.refuse(`it is an instance of ${prototypeOf(value)?.constructor.name || kindOf(value)}`);
  }

  /** A file leaves no gap. An excluded item keeps its place, so that its index goes on naming it. */
  private copyItems(list: readonly unknown[], patterns: readonly Pattern[]): unknown[] {
    const items = [];
    for (const [index, item] of list.entries()) {
      if (isFile(item)) continue;
      const copy = this.copyPart(index, item, patterns);
      items.push(isKept(copy) ? copy : undefined);
    }
    return items;
  }

  private copyEntries(map: Map<unknown, unknown>, patterns: readonly Pattern[]): Map<unknown, unknown> {
    const entries = [...map].map(
      ([key, item]) => [this.copyPart(key, key, []), this.copyPart(key, item, patterns)] as const,
    );
    return new Map(entries.filter((entry) => entry.every(isKept)));
  }

  private copyRecord(record: object, patterns: readonly Pattern[]): object {
    if (Object.hasOwn(record, "__proto__") || Object.getOwnPropertySymbols(record).length)
      this.refuse('it has a symbol or "__proto__" as a key');
    const entries = Object.entries(record).map(
      ([key, item]) => [key, this.copyPart(key, item, patterns)] as const,
    );
    const copy = Object.fromEntries(entries.filter(([, item]) => isKept(item)));
    return prototypeOf(record) ? copy : { __proto__: null, ...copy };
  }

  private refuse(reason: string): never {
    const { keys } = this;
    const path = keys.length ? `"${dottedPath(keys.slice(0, 20).map(nameOf))}"` : "The value";
    throw new TypeError(`${path} cannot be stored: ${reason}. Exclude it, or keep plain data there.`);
  }
}
