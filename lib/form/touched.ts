import { NO_VALUE } from "../graph/no-value.js";
import { readKey } from "../lens/container.js";
import { remember, type FieldNode } from "./field-node.js";
import { hasKey, holdsItems } from "./items.js";

/** Whether the user should see a field's errors. */
export function showsErrors({ mark, marksBelow, touchedAs }: FieldNode): boolean {
  return mark ?? (marksBelow > 0 || touchedAs !== NO_VALUE);
}

/** A check of one step touches what lies around the step, but leaves its errors quiet. */
export function isTouched(node: FieldNode): boolean {
  return showsErrors(node) || (node.mark ?? node.hasTouchedPart);
}

function notify(node: FieldNode): void {
  for (const { touched } of node.addresses) touched?.wake();
  if (node.reports.length) node.notifyShown();
}

export function setMark(node: FieldNode, mark: boolean | undefined): void {
  if (mark === node.mark) return;
  const change = +(mark === true) - +(node.mark === true);
  remember(node);
  node.mark = mark;
  notify(node);
  for (let above = change ? node.parent : undefined; above; above = above.parent) {
    const showed = showsErrors(above);
    remember(above);
    above.marksBelow += change;
    if (mark && above.mark === false) above.mark = undefined;
    if (showed !== showsErrors(above)) notify(above);
  }
}

/** Touches a part and all that it holds now. */
export function touchAll(top: FieldNode): void {
  top.tree.handOut(top);
  top.visit((node) => {
    if (node.mark === false) setMark(node, undefined);
    remember(node);
    node.touchedAs = node.value;
    notify(node);
  });
  for (let above = top.parent; above; above = above.parent) {
    if (above.mark === false) setMark(above, undefined);
    remember(above);
    above.hasTouchedPart = true;
    notify(above);
  }
}

export function untouchAll(top: FieldNode): void {
  top.visit((node) => {
    setMark(node, undefined);
    if (node.touchedAs === NO_VALUE && !node.hasTouchedPart) return;
    remember(node);
    node.touchedAs = NO_VALUE;
    node.hasTouchedPart = false;
    notify(node);
  });
}

/** A node that is made late is touched with its parent, unless it is an item that has come since. */
export function inheritTouched(node: FieldNode, parent: FieldNode): void {
  const { touchedAs } = parent;
  if (touchedAs === NO_VALUE) return;
  // The new entries of a Map are found when its rows are arranged.
  const isNew = holdsItems(parent) && !(touchedAs instanceof Map) && !hasKey(touchedAs, node.key);
  if (!isNew) node.touchedAs = readKey(touchedAs, node.key);
}

/** An item that comes to a place that has been empty is a new one. */
export function trimTouched(list: FieldNode): void {
  const { touchedAs, size } = list;
  if (Array.isArray(touchedAs) && touchedAs.length > size) list.touchedAs = touchedAs.slice(0, size);
}
