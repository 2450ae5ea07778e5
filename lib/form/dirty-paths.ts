import { readKey } from "../lens/container.js";
import { dottedPath } from "../lens/outside-path.js";
import { MAX_KEYS, type Key } from "../lens/path.js";
import { isEqual, type Matches } from "../values/is-equal.js";
import type { FieldNode } from "./field-node.js";
import { areSplittable } from "./sweep.js";

/** The paths of the changed fields. A list that has gained, lost or moved items is one of them. */
export function dirtyPaths(root: FieldNode): string[] {
  const paths: string[] = [];
  const keys: Key[] = [];
  const entered = new Set<unknown>();
  const matches: Matches = new Map();

  /** `node` has made the comparison already, if there is one. */
  function visit(value: unknown, base: unknown, node: FieldNode | undefined): void {
    if (node?.rows) {
      if (node.rows.isRearranged) paths.push(dottedPath(keys));
      for (const row of node.rows.nodes)
        if (row.isDirty && row.isInBase) visitPart(row.key, row.value, row.base, row);
      return;
    }
    const hasParts =
      areSplittable(value, base) &&
      readKey(value, "length") === readKey(base, "length") &&
      !entered.has(value) &&
      keys.length < MAX_KEYS;
    if (!hasParts && !(node?.isSplit && node.size < 0)) return void paths.push(dottedPath(keys));
    entered.add(value);
    const [own, old] = [value, base] as [object, object]; // They can be split.
    for (const key of new Set([...Object.keys(own), ...Object.keys(old)])) {
      const [part, oldPart, child] = [readKey(own, key), readKey(old, key), node?.find(key)];
      const differs =
        child?.differs ??
        (Object.hasOwn(own, key) !== Object.hasOwn(old, key) || !isEqual(part, oldPart, matches));
      if (differs) visitPart(key, part, oldPart, child);
    }
  }

  function visitPart(key: Key, value: unknown, base: unknown, node: FieldNode | undefined): void {
    keys.push(key);
    visit(value, base, node);
    keys.pop();
  }

  if (root.isDirty) visit(root.value, root.base, root);
  return paths;
}
