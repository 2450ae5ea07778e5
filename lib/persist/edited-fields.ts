import { readKey, writeKey } from "../lens/container.js";
import { MAX_KEYS } from "../lens/path.js";
import { isEqual } from "../values/is-equal.js";
import { isPlainObject } from "../values/kinds.js";

/** Two versions of a record, without the fields that they share. A list that differs stays whole. */
export function editedFields(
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
    const inner = editedFields(readKey(base, key), readKey(value, key), entered);
    if (inner && Object.hasOwn(base, key)) writeKey(edits.base, key, inner.base);
    if (inner && Object.hasOwn(value, key)) writeKey(edits.value, key, inner.value);
  }
  entered.delete(value);
  return Object.keys(edits.base).length || Object.keys(edits.value).length ? edits : undefined;
}
