import { keysOfError } from "../lens/outside-path.js";
import { MAX_KEYS, type Key } from "../lens/path.js";
import { kindOf } from "../values/kinds.js";
import type { FieldNode } from "./field-node.js";
import { hasRowFields } from "./list-keys.js";
import { childOf } from "./sweep.js";

/** The field that comes nearest to the path of a schema's issue, however that is spelled. */
export function nearestNode(root: FieldNode, path: unknown): FieldNode {
  let node = root;
  let level = 0;
  for (const step of Array.isArray(path) ? (path as unknown[]) : [path]) {
    const key: unknown = typeof step === "object" && step ? Reflect.get(step, "key") : step;
    if (typeof key !== "string" && typeof key !== "number") break;
    for (const each of keysOfStep(key, node, !Array.isArray(path) || path.length === 1)) {
      if (++level > MAX_KEYS || !canHold(node, each)) return node;
      node = childOf(node, each);
    }
  }
  return node;
}

/** Some libraries give a whole path as one step. That is a key only if the value has it, or no such path begins in it. */
function keysOfStep(key: Key, { value }: FieldNode, mayBePath: boolean): readonly Key[] {
  if (typeof key === "number" || !mayBePath || value instanceof Map) return [key];
  try {
    const keys = keysOfError(key, value);
    return keys.length < 2 || Object.hasOwn(Object(value) as object, keys[0] ?? "") ? keys : [key];
  } catch (error) {
    return error instanceof RangeError ? [] : [key];
  }
}

function canHold(node: FieldNode, key: Key): boolean {
  const { value } = node;
  if (value instanceof Map) return hasRowFields(node) && (value.has(key) || value.has(+key));
  // A part that is missing may still have a control.
  return /^(Object|Array|Undefined|Null)$/.test(kindOf(value));
}
