// How a node comes into the tree, gets its checks, and leaves.
import { onRollback } from "../graph/journal.js";
import type { Key } from "../lens/path.js";
import { setDiffers } from "./dirty.js";
import { FieldNode, NONE, remember } from "./field-node.js";
import { NO_PLANS, type Plan } from "./plan.js";
import { setReports } from "./reports.js";
import { inheritTouched, setMark } from "./touched.js";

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

export function setPlans(node: FieldNode, plans: readonly Plan[]): void {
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
