// Brings the nodes up to date with the value and the baseline: which there are, what applies to them, what is dirty.
import type { KeyedCell } from "../graph/keyed-cell.js";
import { isSameKey } from "../graph/match-rows.js";
import { NO_VALUE } from "../graph/no-value.js";
import { isRecord, readKey } from "../lens/container.js";
import type { Key } from "../lens/path.js";
import type { Matches } from "../values/is-equal.js";
import { areSplittable, refreshDirty } from "./dirty.js";
import { NONE, remember, type FieldNode } from "./field-node.js";
import { hasKey, hasWildcard, holdsItems, isContainer, isItem, itemKeys } from "./items.js";
import { keyAt, keyOfList } from "./list-keys.js";
import { createNode, resettle, retire, setChild, setPlans } from "./node-lifecycle.js";
import { EACH, plansUnder } from "./plan.js";
import { arrangeRows, type Rows } from "./rows.js";
import { trimTouched, untouchAll } from "./touched.js";

/** Is shared by the comparisons of one pass over a container, whose parts may refer to each other. */
let matches: Matches | undefined;

/** Whether a container above the node at hand may have changed off the written paths. */
let isReplaced = false;

/** Has the next `refresh` go down a path although the containers on it are the same. */
export function markStale(root: FieldNode, keys: readonly Key[]): void {
  const { sweep } = root.tree;
  let node = root;
  if (root.staleIn !== sweep) root.firstStale = undefined;
  root.staleIn = sweep;
  for (const key of keys) {
    const child = childOf(node, key);
    if (child.staleIn !== sweep) {
      child.staleIn = sweep;
      child.firstStale = undefined;
      child.nextStale = node.firstStale;
      node.firstStale = child;
    }
    node = child;
  }
  node.writtenIn = sweep;
}

/** The node at a key, which is made if there is none. */
export function childOf(node: FieldNode, key: Key): FieldNode {
  const known = node.find(key);
  if (known) return known;
  const isFirst = !node.children && !node.rows;
  if (isFirst) {
    remember(node);
    node.children = new Map();
    // From now on the children tell whether it is dirty.
    refreshChildren(node, true);
  }
  return node.find(key) ?? addChild(node, key);
}

function addChild(node: FieldNode, key: Key): FieldNode {
  const child = createNode(node, key);
  setChild(node, String(key), child);
  refreshChild(node, child);
  return child;
}

function refreshChild(node: FieldNode, child: FieldNode): void {
  const { key } = child;
  const value = readKey(node.value, key);
  const base = readKey(node.base, key);
  refresh(
    child,
    value,
    base,
    value !== undefined || hasKey(node.value, key),
    base !== undefined || hasKey(node.base, key),
  );
  if (!child.isPresent && isUnused(child)) {
    setChild(node, String(key), undefined);
    retire(child);
  }
}

/** Ids come and go, and their nodes must go with them. */
function isUnused(node: FieldNode): boolean {
  const { differs, plans, children, readers, addresses, reports, mark, value, staleIn, tree } = node;
  const isReferred = children?.size || readers?.size || addresses.length || reports.length;
  return staleIn === tree.sweep && !differs && !plans.length && !isReferred && mark === undefined && !value;
}

export function refresh(
  node: FieldNode,
  value: unknown,
  base: unknown,
  isPresent: boolean,
  isInBase: boolean,
): void {
  const { tree, parent } = node;
  const size = Array.isArray(value) ? value.length : -1;
  const isNew = !Object.is(value, node.value) || size !== node.size;
  const isStale = node.staleIn === tree.sweep;
  const hasCome = isPresent && !node.isPresent;
  const isRestSame =
    size === node.size &&
    Object.is(base, node.base) &&
    isPresent === node.isPresent &&
    isInBase === node.isInBase;
  const isSame = !isNew && isRestSame;
  if (isSame && !isStale) return;

  remember(node);
  const old = node.value;
  const needsPlans = isPresent !== node.isPresent || old === NO_VALUE;
  if (hasCome && old !== NO_VALUE && parent && holdsItems(parent)) untouchAll(node);
  if (size !== node.size) tree.cells.dirtyPaths?.wake();
  node.value = value;
  node.base = base;
  node.size = size;
  node.isPresent = isPresent;
  node.isInBase = isInBase;
  if (size >= 0) trimTouched(node);

  const isReplanned = needsPlans && replan(node);
  if (node.children || node.rows || (isContainer(value) && node.plans.length) || isReplanned) {
    // A copy that was made for the writes below it holds the same elsewhere.
    const isCopy =
      !isSame &&
      isRestSame &&
      isStale &&
      !isReplaced &&
      node.writtenIn !== tree.sweep &&
      isContainer(old) &&
      isRecord(value);
    if (!(isSame || isCopy) || !refreshStale(node)) refreshChildren(node, false, old);
  }
  refreshDirty(node, matches);
  if (isNew || isStale) {
    for (const runner of node.runners) if (!runner.isCondition) tree.queue(runner);
    if (node.readers) for (const reader of node.readers) tree.queue(reader);
  }
  for (const address of node.addresses) if (address.comparesByPosition) address.dirty?.wake();
}

/** Goes down the written paths alone, and says whether that was enough. */
function refreshStale(node: FieldNode): boolean {
  const { rows } = node;
  for (let child = node.firstStale; child; child = child.nextStale) {
    if (child.isGone) continue;
    // These concern the siblings too: a real key "*" changes what the wildcard stands for.
    if (child.key === EACH || (child.key === "length" && node.size >= 0)) return false;
    if (rows?.find(child.key) !== child) refreshChild(node, child);
    else if (hasKeptKey(node, rows, child)) refreshRow(node, rows, child);
    else return false;
  }
  return true;
}

// A list with `keyOf` is an array, and so is a baseline that has keys. Other rows are a Map's.
function hasKeptKey(list: FieldNode, { keyOf }: Rows, { key, rowKey }: FieldNode): boolean {
  return !keyOf || isSameKey(keyAt(list, keyOf, (list.value as unknown[])[+key], +key), rowKey);
}

function refreshRow({ value, base }: FieldNode, rows: Rows, row: FieldNode): void {
  const position = rows.basePosition(row);
  const isInBase = position !== undefined;
  const itemOf = (list: unknown, index: number): unknown =>
    rows.keyOf ? (list as unknown[])[index] : (list as Map<unknown, unknown>).get(row.rowKey);
  refresh(row, itemOf(value, +row.key), isInBase ? itemOf(base, position) : undefined, true, isInBase);
}

/** `old` is what the node held before, whose rows the children are. */
function refreshChildren(node: FieldNode, isFirst = false, old = node.value): void {
  const { value, base, plans } = node;
  const outer = { matches, isReplaced };
  matches ??= new Map();
  isReplaced = true;
  try {
    const moved = arrangeRows(node, old);
    const { rows } = node;
    if (rows) for (const row of rows.nodes) refreshRow(node, rows, row);
    for (const row of moved) {
      if (replan(row)) refreshChildren(row);
      row.visit(resettle);
    }
    if (node.children) for (const child of [...node.children.values()]) refreshChild(node, child);
    // A child can become an item, or cease to be one, while it holds the same.
    for (const child of hasWildcard(node) ? node.allChildren() : NONE) {
      if (child.isItem !== isItem(child, node) && replan(child)) refreshChildren(child);
    }
    const need = (key: Key): unknown => node.find(key) ?? addChild(node, key);
    for (const { children } of plans) {
      for (const key of children.keys()) if (key !== EACH) need(key);
      if (children.has(EACH) && !node.rows) itemKeys(value).forEach(need);
    }
    node.isSplit = !node.rows && !!node.children && areSplittable(value, base);
    if (node.isSplit && value !== base && (node.isDirty || !isFirst)) {
      for (const key of new Set([...Object.keys(value as object), ...Object.keys(base as object)])) {
        // They are containers, as they can be split.
        const isSame =
          Object.is(readKey(value, key), readKey(base, key)) && hasKey(value, key) === hasKey(base, key);
        if (!isSame) need(key);
      }
    }
  } finally {
    ({ matches, isReplaced } = outer);
  }
}

/** Gives a node, and those under it, the plans of its present path. Says whether they are others. */
function replan(node: FieldNode): boolean {
  const { parent, key, tree } = node;
  remember(node);
  node.isItem = !!parent && isItem(node, parent);
  const plans = parent ? plansUnder(parent.plans, key, node.isItem) : [tree.plan];
  if (plans.length === node.plans.length && plans.every((plan, i) => plan === node.plans[i])) return false;
  setPlans(node, plans);
  for (const child of node.allChildren()) if (replan(child)) refreshChildren(child);
  return true;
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
