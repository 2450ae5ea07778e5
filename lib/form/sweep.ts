// Brings the nodes up to date with the value and the baseline: which there are, what applies to them, what is dirty.
import { onRollback } from "../graph/journal.js";
import { NO_VALUE } from "../graph/no-value.js";
import { readKey } from "../lens/container.js";
import type { Key } from "../lens/path.js";
import { isEqual, type Matches } from "../values/is-equal.js";
import { isPlainObject } from "../values/kinds.js";
import { FieldNode, NONE, remember } from "./field-node.js";
import { EACH, NO_PLANS, plansUnder, type Plan } from "./plan.js";
import { setReports } from "./reports.js";
import { arrangeRows } from "./rows.js";
import { inheritTouched, setMark, trimTouched, untouchAll } from "./touched.js";

/** Is shared by the comparisons of one pass over a container, whose parts may refer to each other. */
let matches: Matches | undefined;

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

export function createNode(parent: FieldNode, key: Key): FieldNode {
  const node = new FieldNode(parent.tree, parent, key);
  node.isOff = parent.isOff;
  inheritTouched(node, parent);
  onRollback(() => {
    node.isGone = true;
    node.tree.layout++;
  });
  return node;
}

export function setChild(node: FieldNode, name: string, child: FieldNode | undefined): void {
  if (!node.children) {
    remember(node);
    node.children = new Map();
  }
  const { children } = node;
  const put = (value: FieldNode | undefined): unknown =>
    value ? children.set(name, value) : children.delete(name);
  const old = children.get(name);
  onRollback(() => put(old));
  put(child);
}

const has = (container: unknown, key: Key): boolean =>
  typeof container === "object" && !!container && Object.hasOwn(container, key);

function refreshChild(node: FieldNode, child: FieldNode): void {
  const { key } = child;
  const value = readKey(node.value, key);
  const base = readKey(node.base, key);
  refresh(
    child,
    value,
    base,
    value !== undefined || has(node.value, key),
    base !== undefined || has(node.base, key),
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
  const isSame =
    !isNew && Object.is(base, node.base) && isPresent === node.isPresent && isInBase === node.isInBase;
  if (isSame && !isStale) return;

  remember(node);
  const old = { value: node.value, base: node.base };
  const needsPlans = isPresent !== node.isPresent || old.value === NO_VALUE;
  if (hasCome && old.value !== NO_VALUE && parent && holdsItems(parent)) untouchAll(node);
  node.value = value;
  node.base = base;
  node.size = size;
  node.isPresent = isPresent;
  node.isInBase = isInBase;
  if (size >= 0) trimTouched(node);

  const isReplanned = needsPlans && replan(node);
  if (node.children || node.rows || (isContainer(value) && node.plans.length) || isReplanned) {
    if (!isSame || !refreshStale(node)) refreshChildren(node, false, old);
  }
  refreshDirty(node);
  if (isNew || isStale) {
    for (const runner of node.runners) if (!runner.isCondition) tree.queue(runner);
    if (node.readers) for (const reader of node.readers) tree.queue(reader);
  }
  for (const address of node.addresses) if (address.comparesByPosition) address.cells.dirty?.wake();
}

const isContainer = (value: unknown): value is object => typeof value === "object" && !!value;

/** Goes down the written paths alone, and says whether that was enough. */
function refreshStale(node: FieldNode): boolean {
  for (let child = node.firstStale; child; child = child.nextStale) {
    if (child.isGone) continue;
    if (node.rows?.find(child.key) !== child) refreshChild(node, child);
    else if (!node.rows.refreshRow(child)) return false;
  }
  return true;
}

/** Whether the children are items, of which a new one is new to the user too. */
export function holdsItems({ value, plans }: FieldNode): boolean {
  return Array.isArray(value) || value instanceof Map || plans.some(({ children }) => children.has(EACH));
}

/** `old` is what the node held before, whose rows the children are. */
export function refreshChildren(
  node: FieldNode,
  isFirst = false,
  old: Pick<FieldNode, "value"> = node,
): void {
  const { value, base, plans } = node;
  const outer = matches;
  matches ??= new Map();
  try {
    arrangeRows(node, old.value);
    if (node.children) for (const child of [...node.children.values()]) refreshChild(node, child);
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
          Object.is(readKey(value, key), readKey(base, key)) && has(value, key) === has(base, key);
        if (!isSame) need(key);
      }
    }
  } finally {
    matches = outer;
  }
}

/** The keys that `*` stands for. */
export function itemKeys(container: unknown): Key[] {
  if (Array.isArray(container)) return [...container.keys()];
  if (has(container, EACH)) return [EACH];
  return isPlainObject(container) ? Object.keys(container) : [];
}

export function areSplittable(value: unknown, base: unknown): boolean {
  const isRecord = (side: unknown): boolean =>
    isPlainObject(side) && typeof side["equals"] !== "function" && !Object.getOwnPropertySymbols(side).length;
  return Array.isArray(value) ? Array.isArray(base) : isRecord(value) && isRecord(base);
}

export function refreshDirty(node: FieldNode): void {
  const { value, base, rows, tree } = node;
  const isDirty =
    rows || node.isSplit
      ? node.differingChildren > 0 || (rows ? rows.isRearranged : node.size !== lengthOf(base))
      : !isEqual(value, base, matches);
  if (isDirty !== node.isDirty) {
    node.isDirty = isDirty;
    node.notify("dirty");
    tree.cells.dirtyPaths?.wake();
  } else if (isDirty && !rows && !node.isSplit && isContainer(value)) {
    tree.cells.dirtyPaths?.wake();
  }
  setDiffers(node, isDirty || node.isPresent !== node.isInBase);
}

const lengthOf = (value: unknown): number => (Array.isArray(value) ? value.length : -1);

function setDiffers(node: FieldNode, differs: boolean): void {
  const { parent } = node;
  if (differs === node.differs) return;
  node.differs = differs;
  node.tree.cells.dirtyPaths?.wake();
  if (!parent) return;
  remember(parent);
  parent.differingChildren += differs ? 1 : -1;
}

/** Gives a node, and those under it, the plans of its present path. Says whether they are others. */
export function replan(node: FieldNode): boolean {
  const { parent, key, tree } = node;
  const plans = parent ? plansUnder(parent.plans, key, isItem(node, parent)) : [tree.plan];
  if (plans.length === node.plans.length && plans.every((plan, i) => plan === node.plans[i])) return false;
  setPlans(node, plans);
  for (const child of node.allChildren()) if (replan(child)) refreshChildren(child);
  return true;
}

function isItem({ key, isPresent }: FieldNode, { value, rows, size }: FieldNode): boolean {
  if (rows)
    return isPresent && (value instanceof Map ? !!rows.find(key) || key !== "size" : key !== "length");
  if (size >= 0) return +key < size;
  return isPresent && isPlainObject(value) && (key === EACH || !has(value, EACH));
}

function setPlans(node: FieldNode, plans: readonly Plan[]): void {
  const old = node.runners;
  const specs = plans.flatMap(({ conditions, checks }) => [...conditions, ...checks]);
  remember(node);
  node.plans = plans;
  node.runners = specs.map(
    (spec) => old.find((runner) => runner.spec === spec) ?? node.tree.start(spec, node),
  );
  for (const runner of old) if (!node.runners.includes(runner)) runner.stop();
}

/** Takes a node's state out of the form. Its parent lets go of it. */
export function retire(top: FieldNode): void {
  top.tree.layout++;
  top.visit((node) => {
    setPlans(node, NO_PLANS);
    setReports(node, NONE);
    setMark(node, undefined);
    node.isGone = true;
    resettle(node);
  });
  setDiffers(top, false);
}

/** For a node that is no longer where it was: whoever has found it by a path looks again. */
export function resettle({ addresses, readers, tree }: FieldNode): void {
  for (const job of [...addresses, ...(readers ?? NONE)]) tree.queue(job);
}
