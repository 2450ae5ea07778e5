// What of a value goes to storage, and how what has been left out gets back into it.
import { readKey, writeKey } from "../lens/container.js";
import { dottedPath } from "../lens/outside-path.js";
import { MAX_KEYS, type Key } from "../lens/path.js";
import type { MergeGuide } from "../model/merge.js";
import type { Pattern } from "../model/secrets.js";
import { isEqual } from "../values/is-equal.js";
import { isPlainObject, kindOf, prototypeOf } from "../values/kinds.js";

const LEFT_OUT = /* @__PURE__ */ Symbol("left out");
const STORED_AS_IS =
  /^(Date|RegExp|URL|URLSearchParams|DataView|ArrayBuffer|\w+\d+(Clamped)?Array|Temporal\.\w+)$/;

const isFile = (value: unknown): boolean => /^(File|Blob|FileList)$/.test(kindOf(value));

export function patternsUnder(patterns: readonly Pattern[], key: unknown): readonly Pattern[] {
  return patterns.flatMap(([first, ...rest]) => (first === "*" || first === String(key) ? [rest] : []));
}

/**
 * A copy of a value without its files and the parts that a pattern names, and the paths of those. Throws for what
 * cannot be stored, or has more parts than `budget`. Shared parts are copied each time, so they count each time.
 */
export function storable(
  whole: unknown,
  excluded: readonly Pattern[],
  budget = 1e7,
): { value: unknown; omitted: Pattern[] } {
  const omitted: Pattern[] = [];
  const keys: string[] = [];
  const around = new Set<unknown>();

  function refuse(reason: string): never {
    const path = keys.length ? `"${dottedPath(keys.slice(0, 20))}"` : "The value";
    throw new TypeError(`${path} cannot be stored: ${reason}. Exclude it, or keep plain data there.`);
  }

  function part(key: unknown, value: unknown, patterns: readonly Pattern[]): unknown {
    keys.push(String(key));
    const result = copy(value, patternsUnder(patterns, key));
    keys.pop();
    return result;
  }

  function copy(value: unknown, patterns: readonly Pattern[]): unknown {
    if (isFile(value) || patterns.some((pattern) => !pattern.length))
      return (omitted.push([...keys]), LEFT_OUT);
    if (typeof value === "function" || typeof value === "symbol") refuse(`it is a ${typeof value}`);
    if (--budget < (Array.isArray(value) ? value.length : 0)) refuse("it is too large");
    if (typeof value !== "object" || !value || STORED_AS_IS.test(kindOf(value))) return value;
    if (around.has(value)) refuse("it holds itself");
    if (keys.length >= MAX_KEYS) refuse("it lies over 1,000 levels deep");
    around.add(value);
    const result = copyParts(value, patterns);
    around.delete(value);
    return result;
  }

  function copyParts(value: object, patterns: readonly Pattern[]): unknown {
    if (Array.isArray(value)) {
      const items = Array.from(
        value,
        (item, index) => (isFile(item) ? item : part(index, item, patterns)) as unknown,
      );
      return items.filter((item) => !isFile(item)).map((item) => (item === LEFT_OUT ? undefined : item));
    }
    if (value instanceof Set)
      return new Set([...value].map((item, index) => part(index, item, patterns)).filter(isKept));
    const isMap = value instanceof Map;
    if (!isMap && !isPlainObject(value))
      refuse(`it is an instance of ${prototypeOf(value)?.constructor.name || kindOf(value)}`);
    if (Object.hasOwn(value, "__proto__") || Object.getOwnPropertySymbols(value).length)
      refuse('it has a symbol or "__proto__" as a key');
    const entries = (isMap ? [...(value as Map<unknown, unknown>)] : Object.entries(value))
      .map(([key, item]) => [isMap ? part("key", key, []) : key, part(key, item, patterns)] as const)
      .filter((entry) => entry.every(isKept));
    return isMap
      ? new Map(entries)
      : Object.setPrototypeOf(Object.fromEntries(entries), prototypeOf(value) && Object.prototype);
  }

  const value = copy(whole, excluded);
  return { value: value === LEFT_OUT ? undefined : value, omitted };
}

const isKept = (value: unknown): boolean => value !== LEFT_OUT;

/** `value`, with what `present` has at the paths of the patterns. An item finds its counterpart by key, or else by index. */
export function withPresent(
  value: unknown,
  present: unknown,
  patterns: readonly Pattern[],
  guide: MergeGuide,
  keys: readonly Key[] = [],
): unknown {
  if (patterns.some((pattern) => !pattern.length)) return present;
  if (!patterns.length || value === present) return value;
  const inner = (key: unknown, own: unknown, other: unknown): unknown =>
    withPresent(own, other, patternsUnder(patterns, key), guide, [...keys, String(key)]);

  if (Array.isArray(value)) {
    const others: unknown[] = Array.isArray(present) ? present : [];
    const keyOf = guide.keyOfList(keys);
    const byKey = keyOf && new Map(others.map((item, index) => [keyOf(item, index), item]));
    return value.map((item: unknown, index) =>
      inner(index, item, byKey ? byKey.get(keyOf(item, index)) : others[index]),
    );
  }
  const isMap = value instanceof Map;
  if (!isMap && !isPlainObject(value)) return value;
  const entriesOf = (side: unknown): Map<unknown, unknown> =>
    new Map(side instanceof Map ? side : isPlainObject(side) ? Object.entries(side) : []);
  const [own, others] = [entriesOf(value), entriesOf(present)];
  for (const key of new Set([...own.keys(), ...others.keys()])) {
    const isNamed = patternsUnder(patterns, key).some((pattern) => !pattern.length);
    if (isNamed && !others.has(key)) own.delete(key);
    else if (isNamed || own.has(key)) own.set(key, inner(key, own.get(key), others.get(key)));
  }
  return isMap ? own : Object.fromEntries(own);
}

/** Two versions of a record, without the fields that they share. A list that differs stays whole. */
export function withoutShared(
  base: unknown,
  value: unknown,
  entered = new Set<unknown>(),
): { base: unknown; value: unknown } | undefined {
  if (isEqual(base, value)) return undefined;
  if (!isPlainObject(base) || !isPlainObject(value) || entered.has(value) || entered.size > MAX_KEYS)
    return { base, value };
  const edits = { base: {}, value: {} };
  entered.add(value);
  for (const key of new Set([...Object.keys(base), ...Object.keys(value)])) {
    const inner = withoutShared(readKey(base, key), readKey(value, key), entered);
    if (inner && Object.hasOwn(base, key)) writeKey(edits.base, key, inner.base);
    if (inner && Object.hasOwn(value, key)) writeKey(edits.value, key, inner.value);
  }
  entered.delete(value);
  return Object.keys(edits.base).length || Object.keys(edits.value).length ? edits : undefined;
}
