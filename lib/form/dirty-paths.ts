import { readKey } from "../lens/container.js";
import { dottedPath } from "../lens/outside-path.js";
import { MAX_KEYS, type Key } from "../lens/path.js";
import { isEqual, type Matches } from "../values/is-equal.js";
import { areSplittable, lengthOf } from "./dirty.js";
import type { FieldNode } from "./field-node.js";
import type { Rows } from "./rows.js";

/** The paths of the changed fields. A list that has gained, lost or moved items is one of them. */
export function dirtyPaths(root: FieldNode): string[] {
  const paths: string[] = [];
  const keys: Key[] = [];
  /** A cycle ends where it comes back to one of these. */
  const entered = new Set<unknown>();
  const matches: Matches = new Map();

  /** `node` has made the comparison already, if there is one. */
  function visit(value: unknown, base: unknown, node: FieldNode | undefined): void {
    if (node?.rows) return visitRows(node.rows);
    const isEnd = entered.has(value) || keys.length >= MAX_KEYS;
    if (!isEnd && value instanceof Map && base instanceof Map) return visitEntries(value, base);
    // Values that can be split are containers.
    if (!isEnd && areSplittable(value, base) && lengthOf(value) === lengthOf(base)) {
      return visitFields(value as object, base as object, node);
    }
    paths.push(dottedPath(keys));
  }

  function visitRows({ isRearranged, nodes }: Rows): void {
    if (isRearranged) paths.push(dottedPath(keys));
    for (const row of nodes) if (row.isDirty && row.isInBase) visitPart(row.key, row.value, row.base, row);
  }

  function visitEntries(map: Map<unknown, unknown>, base: Map<unknown, unknown>): void {
    entered.add(map);
    if (!isEqual([...map.keys()], [...base.keys()])) paths.push(dottedPath(keys));
    for (const [key, part] of map) {
      if (base.has(key) && !isEqual(part, base.get(key), matches))
        visitPart(String(key), part, base.get(key));
    }
  }

  function visitFields(own: object, old: object, node: FieldNode | undefined): void {
    entered.add(own);
    for (const key of new Set([...Object.keys(own), ...Object.keys(old)])) {
      const [part, oldPart, child] = [readKey(own, key), readKey(old, key), node?.find(key)];
      const differs =
        child?.differs ??
        (Object.hasOwn(own, key) !== Object.hasOwn(old, key) || !isEqual(part, oldPart, matches));
      if (differs) visitPart(key, part, oldPart, child);
    }
  }

  function visitPart(key: Key, value: unknown, base: unknown, node?: FieldNode): void {
    keys.push(key);
    visit(value, base, node);
    keys.pop();
  }

  if (root.isDirty) visit(root.value, root.base, root);
  return paths;
}
