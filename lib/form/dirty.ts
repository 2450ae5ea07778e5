import { isEqual, type Matches } from "../values/is-equal.js";
import { isPlainObject } from "../values/kinds.js";
import { remember, type FieldNode } from "./field-node.js";
import { isContainer } from "./items.js";

/** Whether two values are equal just if their keys hold the same. */
export function areSplittable(value: unknown, base: unknown): boolean {
  const isRecord = (side: unknown): boolean =>
    isPlainObject(side) && typeof side["equals"] !== "function" && !Object.getOwnPropertySymbols(side).length;
  return Array.isArray(value) ? Array.isArray(base) : isRecord(value) && isRecord(base);
}

/** The children must be up to date. */
export function refreshDirty(node: FieldNode, matches?: Matches): void {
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
    // It has no children that would tell of a change inside.
    tree.cells.dirtyPaths?.wake();
  }
  setDiffers(node, isDirty || node.isPresent !== node.isInBase);
}

export const lengthOf = (value: unknown): number => (Array.isArray(value) ? value.length : -1);

export function setDiffers(node: FieldNode, differs: boolean): void {
  const { parent } = node;
  if (differs === node.differs) return;
  node.differs = differs;
  node.tree.cells.dirtyPaths?.wake();
  if (!parent) return;
  remember(parent);
  parent.differingChildren += differs ? 1 : -1;
}
