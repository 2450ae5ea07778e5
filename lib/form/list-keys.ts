// Where the keys of a list come from: the option `keys`, or a `keyed` list over it.
import type { Cell } from "../graph/cell.js";
import type { KeyedCell, KeyOf } from "../graph/keyed-cell.js";
import { isSameKey } from "../graph/match-rows.js";
import { PathCell } from "../graph/path-cell.js";
import { observedKeyedCell } from "../model/watchers-above.js";
import type { FieldNode } from "./field-node.js";
import { hasWildcard } from "./items.js";

/** The `keyed` list over a node's value that the form has been shown, or that someone observes, such as a view. */
function keyedOver(node: FieldNode): KeyedCell | undefined {
  if (node.keyed) return node.keyed;
  const cell = cellOf(node);
  return cell && observedKeyedCell(cell);
}

function cellOf({ parent, key, rowKey, tree }: FieldNode): Cell | undefined {
  if (!parent) return tree.cell;
  const keyed = parent.rows && keyedOver(parent);
  if (keyed) {
    const rows = keyed.lastIndex?.rows ?? [];
    const isOwn = (row?: { key: unknown }): boolean => !!row && isSameKey(row.key, rowKey);
    // A list with other keys than the form's has the row in the same place.
    return isOwn(rows[+key]) || keyed.keyOf !== parent.rows?.keyOf ? rows[+key] : rows.find(isOwn);
  }
  const outer = cellOf(parent);
  return outer && new PathCell(outer, [key]);
}

export function keyOfList(node: FieldNode): KeyOf | undefined {
  return node.plans.find(({ keyOf }) => keyOf)?.keyOf ?? keyedOver(node)?.keyOf ?? node.rows?.keyOf;
}

/** Whether the entries of a Map are fields that the user can reach. */
export function hasRowFields(node: FieldNode): boolean {
  return !!keyedOver(node) || hasWildcard(node);
}

/** An item whose key cannot be told is known by its position. */
export function tryKey(keyOf: KeyOf, item: unknown, position: number): unknown {
  try {
    return keyOf(item, position);
  } catch {
    return undefined;
  }
}

/** Hands out the item alone. Handing out the list would have each keystroke copy it. */
export function keyAt(list: FieldNode, keyOf: KeyOf, item: unknown, position: number): unknown {
  const keys = list.keys();
  keys.push(position);
  list.tree.protect(keys);
  return tryKey(keyOf, item, position);
}
