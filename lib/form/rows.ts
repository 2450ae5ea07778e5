// The children of a list whose keys are known, which stay with their rows.
import type { Cell } from "../graph/cell.js";
import { onRollback } from "../graph/journal.js";
import type { KeyedCell, KeyOf } from "../graph/keyed-cell.js";
import { isSameKey } from "../graph/match-rows.js";
import { NO_VALUE } from "../graph/no-value.js";
import { PathCell } from "../graph/path-cell.js";
import type { Key } from "../lens/path.js";
import { observedKeyedCell } from "../model/row-places.js";
import { remember, type FieldNode } from "./field-node.js";
import { EACH } from "./plan.js";
import { createNode, refresh, refreshChildren, replan, resettle, retire, setChild } from "./sweep.js";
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
    private readonly list: FieldNode,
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

  /** Where the baseline has an array's row. */
  basePosition({ rowKey, key }: FieldNode): number | undefined {
    const { keys, positions } = this.base;
    return +key < keys.length && isSameKey(keys[+key], rowKey) ? +key : positions.get(rowKey);
  }

  /** Brings a row up to date, unless its place has come to hold another key. */
  refreshRow(row: FieldNode, isKeyKnown = false): boolean {
    const { list, keyOf } = this;
    const base = this.base.list;
    if (!keyOf) {
      const old = base instanceof Map ? base : new Map();
      refresh(
        row,
        (list.value as Map<unknown, unknown>).get(row.rowKey),
        old.get(row.rowKey),
        true,
        old.has(row.rowKey),
      );
      return true;
    }
    // With `keyOf` the list is an array, and so is a baseline that has keys.
    const item = (list.value as unknown[])[+row.key];
    if (!isKeyKnown && !isSameKey(keyAt(list, keyOf, item, +row.key), row.rowKey)) return false;
    const position = this.basePosition(row);
    refresh(
      row,
      item,
      position === undefined ? undefined : (base as unknown[])[position],
      true,
      position !== undefined,
    );
    return true;
  }
}

/** An item whose key cannot be told is known by its position. */
function tryKey(keyOf: KeyOf, item: unknown, position: number): unknown {
  try {
    return keyOf(item, position);
  } catch {
    return undefined;
  }
}

/** Hands out the item alone. Handing out the list would have each keystroke copy it. */
function keyAt(list: FieldNode, keyOf: KeyOf, item: unknown, position: number): unknown {
  const keys = list.keys();
  keys.push(position);
  list.tree.protect(keys);
  return tryKey(keyOf, item, position);
}

/** The `keyed` list over a node's value that the form has been shown, or that someone observes, such as a view. */
export function keyedOver(node: FieldNode): KeyedCell | undefined {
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
  return !!keyedOver(node) || node.plans.some(({ children }) => children.has(EACH));
}

/** Takes the keys of a list from one of its rows. */
export function learnKeys(node: FieldNode, keyed: KeyedCell): void {
  if (node.keyed === keyed) return;
  remember(node);
  node.keyed = keyed;
  if (node.rows?.keyOf !== keyOfList(node) || !node.rows) refreshChildren(node);
  // A schema's issue may now have a nearer field.
  if (node.value instanceof Map) for (const runner of node.tree.root.runners) node.tree.queue(runner);
}

/** Gives each item of a list its row. `old` is the value whose items the children have stood for. */
export function arrangeRows(node: FieldNode, old: unknown): void {
  const { value, tree } = node;
  const keyOf = Array.isArray(value) ? keyOfList(node) : undefined;
  const isKeyed = !!keyOf || value instanceof Map;
  if (!isKeyed && !node.rows) return;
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
  node.rows = isKeyed ? new Rows(node, nodes, keyOf, base || baseKeysOf(node.base, keyOf)) : undefined;
  for (const row of nodes) node.rows?.refreshRow(row, true);
  for (const row of moved) {
    if (replan(row)) refreshChildren(row);
    row.visit(resettle);
  }
  tree.layout++;
  onRollback(() => tree.layout++);
  tree.cells.dirtyPaths?.wake();
  if (moved.length) tree.cells.errors?.wake();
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
  node.rows = new Rows(node, nodes, keyOf, baseKeysOf(node.base, keyOf));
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
