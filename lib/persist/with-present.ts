// How what a draft has left out gets back into it.
import type { Key } from "../lens/path.js";
import type { MergeGuide } from "../model/merge.js";
import { fits, nameOf, type Pattern } from "../model/patterns.js";
import { isPlainObject } from "../values/kinds.js";

/** `value`, with what `present` has at the paths of the patterns. An item finds its counterpart by key, or else by index. */
export function withPresent(
  value: unknown,
  present: unknown,
  patterns: readonly Pattern[],
  guide: MergeGuide,
  keys: readonly Key[] = [],
): unknown {
  const level = keys.length;
  if (patterns.some(({ length }) => length === level)) return present;
  if (!patterns.length || value === present) return value;
  const under = (key: unknown): Pattern[] => patterns.filter((pattern) => fits(pattern[level], key));
  const inner = (key: unknown, own: unknown, other: unknown): unknown =>
    withPresent(own, other, under(key), guide, [...keys, nameOf(key)]);

  if (Array.isArray(value)) {
    const others: unknown[] = Array.isArray(present) ? present : [];
    const keyOf = others.length ? guide.keyOfList(keys) : undefined;
    const byKey = keyOf && new Map(others.map((item, index) => [keyOf(item, index), item]));
    return value.map((item: unknown, index) =>
      inner(index, item, byKey ? byKey.get(keyOf(item, index)) : others[index]),
    );
  }
  if (!(value instanceof Map) && !isPlainObject(value)) return value;
  const [own, others] = [entriesOf(value), entriesOf(present)];
  for (const key of new Set([...own.keys(), ...others.keys()])) {
    const isNamed = under(key).some(({ length }) => length === level + 1);
    if (isNamed && !others.has(key)) own.delete(key);
    else if (isNamed || own.has(key)) own.set(key, inner(key, own.get(key), others.get(key)));
  }
  return value instanceof Map ? own : Object.fromEntries(own);
}

function entriesOf(container: unknown): Map<unknown, unknown> {
  if (container instanceof Map) return new Map(container);
  return new Map(isPlainObject(container) ? Object.entries(container) : []);
}
