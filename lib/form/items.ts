// What `*` stands for in a value.
import type { Key } from "../lens/path.js";
import { isPlainObject } from "../values/kinds.js";
import type { FieldNode } from "./field-node.js";
import { EACH } from "./plan.js";

export const isContainer = (value: unknown): value is object => typeof value === "object" && !!value;

export const hasKey = (container: unknown, key: Key): boolean =>
  isContainer(container) && Object.hasOwn(container, key);

/** The keys that `*` stands for. */
export function itemKeys(container: unknown): Key[] {
  if (Array.isArray(container)) return [...container.keys()];
  if (hasKey(container, EACH)) return [EACH];
  return isPlainObject(container) ? Object.keys(container) : [];
}

/** Whether a `*` of the options stands for the parts of a node. */
export const hasWildcard = ({ plans }: FieldNode): boolean =>
  plans.some(({ children }) => children.has(EACH));

/** Whether the children are items, of which a new one is new to the user too. */
export function holdsItems(node: FieldNode): boolean {
  return Array.isArray(node.value) || node.value instanceof Map || hasWildcard(node);
}

export function isItem(node: FieldNode, { value, rows, size }: FieldNode): boolean {
  const { key, isPresent } = node;
  // In a Map with a real key "*", that one alone counts.
  if (rows) return rows.find(key) === node && (key === EACH || !rows.find(EACH));
  if (size >= 0) return String(+key >>> 0) === String(key) && +key < size;
  return isPresent && isPlainObject(value) && (key === EACH || !hasKey(value, EACH));
}
