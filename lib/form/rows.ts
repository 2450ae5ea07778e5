// The children of a list whose keys are known, which stay with their rows.
import { onRollback } from "../graph/journal.js";
import type { KeyOf } from "../graph/keyed-cell.js";
import { isSameKey } from "../graph/match-rows.js";
import { NO_VALUE } from "../graph/no-value.js";
import type { Key } from "../lens/path.js";
import { NONE, remember, type FieldNode } from "./field-node.js";
import { keyAt, keyOfList, tryKey } from "./list-keys.js";
import { createNode, retire, setChild } from "./node-lifecycle.js";
import { untouchAll } from "./touched.js";

/** The keys of a list's baseline. */
interface BaseKeys {
  readonly list: unknown;
  readonly keys: readonly unknown[];
  readonly positions: ReadonlyMap<unknown, number>;
}

/** It never changes: a new arrangement is a new object, which a rollback can take back. */
export class Rows {
  private readonly byName: Map<string, FieldNode> | undefined;
  /** Whether the keys or their order differ from the baseline's. */
  readonly isRearranged: boolean;

  /** A Map has no `keyOf`. */
  constructor(
    readonly nodes: readonly FieldNode[],
    readonly keyOf: KeyOf | undefined,
    readonly base: BaseKeys,
  ) {
    this.byName = keyOf ? undefined : new Map(nodes.map((node) => [String(node.key), node]));
    this.isRearranged =
      !(keyOf ? Array.isArray(base.list) : base.list instanceof Map) ||
      nodes.length !== base.keys.length ||
      nodes.some((node, position) => !isSameKey(node.rowKey, base.keys[position]));
  }

  find(key: Key): FieldNode | undefined {
    if (this.byName) return this.byName.get(String(key));
    return typeof key === "number" || String(+key) === key ? this.nodes[+key] : undefined;
  }

  /** Where the baseline has a row. */
  basePosition({ rowKey, key }: FieldNode): number | undefined {
    const { keys, positions } = this.base;
    return typeof key === "number" && key < keys.length && isSameKey(keys[key], rowKey)
      ? key
      : positions.get(rowKey);
  }
}

/**
 * Gives each item of a list its row, and returns the rows that have moved. `old` is the value whose items the children
 * have stood for.
 */
export function arrangeRows(node: FieldNode, old: unknown): readonly FieldNode[] {
  const { value, tree } = node;
  const keyOf = Array.isArray(value) ? keyOfList(node) : undefined;
  const isKeyed = !!keyOf || value instanceof Map;
  if (!isKeyed && !node.rows) return NONE;
  // Until now the children may have been known by position, or by other keys.
  if (keyOf && keyOf !== node.rows?.keyOf && Array.isArray(old)) rekey(node, keyOf, old);

  const before = node.rows?.nodes ?? [];
  const keys = keyOf
    ? Array.from(value as unknown[], (item, position) => {
        // It has been checked to be an array. A row that was written in place may have another key.
        const row = before[position];
        const isUnchanged = row && Object.is(row.value, item) && row.staleIn !== tree.sweep;
        return isUnchanged ? row.rowKey : keyAt(node, keyOf, item, position);
      })
    : [...(value instanceof Map ? (value.keys() as Iterable<unknown>) : [])];
  const { matched, spare } = matchNodes(before, keys);
  for (const row of spare) retire(row);

  const moved: FieldNode[] = [];
  const nodes = keys.map((rowKey, position) => {
    const key = keyOf ? position : String(rowKey);
    // What stood for the empty place becomes a new row, and makes way for an old one.
    const standIn = node.children?.get(String(key));
    let row = matched[position];
    if (standIn) setChild(node, String(key), undefined);
    if (standIn && row) retire(standIn);
    if (row && row.key !== key) moved.push(row);
    if (row?.key === key) return row;
    const isNew = !row && !standIn;
    row ??= standIn ?? createNode(node, key);
    if (isNew && old !== value && old !== NO_VALUE) untouchAll(row);
    remember(row);
    row.key = key;
    row.rowKey = rowKey;
    return row;
  });

  const base = node.rows && node.rows.base.list === node.base && node.rows.keyOf === keyOf && node.rows.base;
  remember(node);
  node.rows = isKeyed ? new Rows(nodes, keyOf, base || baseKeysOf(node.base, keyOf)) : undefined;
  tree.layout++;
  onRollback(() => tree.layout++);
  tree.cells.dirtyPaths?.wake();
  if (moved.length) tree.cells.errors?.wake();
  return moved;
}

function rekey(node: FieldNode, keyOf: KeyOf, items: readonly unknown[]): void {
  const nodes = Array.from(items, (item, position) => {
    const row = node.find(position) ?? createNode(node, position);
    if (node.children?.has(String(position))) setChild(node, String(position), undefined);
    remember(row);
    row.key = position;
    row.rowKey = keyAt(node, keyOf, item, position);
    return row;
  });
  remember(node);
  node.rows = new Rows(nodes, keyOf, baseKeysOf(node.base, keyOf));
}

/** Rows that share a key, as new ones without an id do, are matched by position and then in order. */
function matchNodes(
  before: readonly FieldNode[],
  keys: readonly unknown[],
): { matched: (FieldNode | undefined)[]; spare: FieldNode[] } {
  const stays = (position: number): boolean =>
    position < keys.length && position < before.length && isSameKey(before[position]?.rowKey, keys[position]);
  const byKey = new Map<unknown, FieldNode[]>();
  for (let position = before.length; position--;) {
    const row = before[position] as FieldNode; // Within bounds.
    if (!stays(position) && !byKey.get(row.rowKey)?.push(row)) byKey.set(row.rowKey, [row]);
  }
  const matched = keys.map((key, position) => (stays(position) ? before[position] : byKey.get(key)?.pop()));
  return { matched, spare: [...byKey.values()].flat() };
}

function baseKeysOf(list: unknown, keyOf: KeyOf | undefined): BaseKeys {
  let keys: unknown[] = [];
  if (keyOf && Array.isArray(list))
    keys = Array.from(list, (item, position) => tryKey(keyOf, item, position));
  if (!keyOf && list instanceof Map) keys = [...(list.keys() as Iterable<unknown>)];
  return { list, keys, positions: new Map(keys.map((key, position) => [key, position] as const).reverse()) };
}
