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
  /** Each container is entered once, so shared and cyclic data take linear time. */
  const entered = new Map<unknown, { readonly base: unknown; differs: boolean }>();
  const matches: Matches = new Map();
  const add = (): void => void paths.push(dottedPath(keys));

  /** `node` has made the comparison already, if there is one. */
  function visit(value: unknown, base: unknown, node?: FieldNode): void {
    if (node ? !node.isDirty : Object.is(value, base)) return;
    if (node?.rows) return visitRows(node.rows);
    const known = entered.get(value);
    const areMaps = value instanceof Map && base instanceof Map;
    const hasParts = areMaps || (areSplittable(value, base) && lengthOf(value) === lengthOf(base));
    if (known || !hasParts || keys.length >= MAX_KEYS) {
      if (node || (known && known.base === base ? known.differs : !isEqual(value, base, matches))) add();
      return;
    }
    const entry = { base, differs: false };
    const count = paths.length;
    entered.set(value, entry);
    if (areMaps) visitEntries(value, base);
    else visitFields(value as object, base as object, node); // They can be split.
    entry.differs = paths.length > count;
  }

  function visitRows({ isRearranged, nodes }: Rows): void {
    if (isRearranged) add();
    for (const row of nodes)
      if (row.isDirty && row.isInBase) at(row.key, () => visit(row.value, row.base, row));
  }

  function visitEntries(map: Map<unknown, unknown>, base: Map<unknown, unknown>): void {
    if (!isEqual([...map.keys()], [...base.keys()])) add();
    for (const [key, part] of map) if (base.has(key)) at(String(key), () => visit(part, base.get(key)));
  }

  function visitFields(own: object, old: object, node: FieldNode | undefined): void {
    for (const key of new Set([...Object.keys(own), ...Object.keys(old)])) {
      const isOnBothSides = Object.hasOwn(own, key) && Object.hasOwn(old, key);
      at(key, isOnBothSides ? () => visit(readKey(own, key), readKey(old, key), node?.find(key)) : add);
    }
  }

  function at(key: Key, job: () => void): void {
    keys.push(key);
    job();
    keys.pop();
  }

  visit(root.value, root.base, root);
  return paths;
}
