import { onRollback } from "../graph/journal.js";
import { readKey } from "../lens/container.js";
import { writePath } from "../lens/optic.js";
import type { Key } from "../lens/path.js";
import { PathCell } from "../graph/path-cell.js";
import type { FieldNode } from "./field-node.js";

/** Runs a write that gives a missing field its control's value. That is no edit, so the baseline gets it too. */
export function fillIn(node: FieldNode | undefined, write: () => void): void {
  if (!node || node.value !== undefined || node.base !== undefined) return write();
  const { tree } = node;
  const keys = node.keys();
  const steps = stepsInBaseline(node);
  tree.change(() => {
    write();
    tree.sync();
    if (!steps || node.isGone || node.value === undefined) return;
    const entry = steps.findIndex((step) => typeof step === "object");
    // A lens goes as far as the first Map.
    const outer = new PathCell(tree.baseline, (entry < 0 ? steps : steps.slice(0, entry)) as Key[]);
    const value = tree.handOut(node);
    outer.write(entry < 0 ? value : withPart(outer.read(), steps.slice(entry), value));
    tree.noteWrite(keys);
    onRollback(() => tree.noteWrite(keys));
  });
}

type Step = Key | { readonly mapKey: unknown };

/** Undefined under a part that the user has added or removed. */
function stepsInBaseline(node: FieldNode): Step[] | undefined {
  const { parent, key } = node;
  if (!parent) return [];
  if ((node.value === undefined || node.value === null) !== (node.base === undefined || node.base === null))
    return undefined;
  const { rows } = parent;
  const step =
    rows?.find(key) !== node ? key : rows.keyOf ? rows.basePosition(node) : { mapKey: node.rowKey };
  const outer = stepsInBaseline(parent);
  return outer && step !== undefined ? [...outer, step] : undefined;
}

function withPart(whole: unknown, [step, ...rest]: readonly Step[], part: unknown): unknown {
  if (step === undefined) return part;
  // Each step was taken from the container that it is used on.
  if (typeof step !== "object") return writePath(whole, [step], withPart(readKey(whole, step), rest, part));
  const map = whole as Map<unknown, unknown>;
  return new Map(map).set(step.mapKey, withPart(map.get(step.mapKey), rest, part));
}
