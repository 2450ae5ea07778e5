// The errors of `setErrors`. Each is about one value of one field.
import { assign } from "../graph/journal.js";
import { isSameKey } from "../graph/match-rows.js";
import { readKey } from "../lens/container.js";
import { keysOfError } from "../lens/outside-path.js";
import type { Key } from "../lens/path.js";
import { outsideBatch } from "../model/lifecycle.js";
import { isEqual } from "../values/is-equal.js";
import { isPlainObject } from "../values/kinds.js";
import { NONE, remember, type FieldNode } from "./field-node.js";
import type { FieldTree, Job } from "./field-tree.js";
import { place, Rank, type Report, type Source } from "./reports.js";
import { keyOfList } from "./list-keys.js";
import { childOf } from "./sweep.js";
import type { FormError } from "./types.js";

class OutsideError implements Job {
  isQueued = false;
  readonly source: Source & { value: unknown };

  /** It goes when the value of `anchor` changes. */
  constructor(
    private readonly errors: OutsideErrors,
    private readonly anchor: FieldNode,
    isBlocking: boolean,
  ) {
    this.source = { rank: Rank.outside, isBlocking, reports: NONE, value: anchor.tree.handOut(anchor) };
    (anchor.readers ??= new Set()).add(this);
  }

  get stands(): boolean {
    return this.source.reports.some(({ node }) => !node.isGone);
  }

  settle(): void {
    const { anchor, source } = this;
    if (this.stands && isEqual(anchor.value, source.value)) return;
    const isContainer = Array.isArray(anchor.value) || isPlainObject(anchor.value);
    // Fresh data is no edit, but an error about one value goes with that value.
    if (!this.errors.isRebasing || !isContainer) return this.drop();
    remember(source);
    source.value = anchor.tree.handOut(anchor);
  }

  drop(): void {
    place(this.source, NONE);
    outsideBatch(() => this.stands || this.anchor.readers?.delete(this));
  }
}

export class OutsideErrors {
  isRebasing = false;
  list: readonly OutsideError[] = NONE;

  constructor(private readonly tree: FieldTree) {}

  get count(): number {
    this.tree.sync();
    return this.list.filter((error) => error.stands).length;
  }

  /** `sent` is the value whose indexes the paths have, if that is not the current one. */
  set(errors: unknown, isBlocking: boolean, sent?: unknown): void {
    const { tree } = this;
    if (!Array.isArray(errors) || errors.some((error?: FormError) => typeof error?.message !== "string")) {
      throw new TypeError("setErrors needs a list of { path, message }.");
    }
    if (!tree.isAlive) return;
    tree.change(() => {
      tree.sync();
      const added = (errors as FormError[]).flatMap(({ path, message }, order) => {
        // They have been checked.
        const node = presentNode(tree.root, keysOfError(path, tree.root.value), sent);
        if (!node) return [];
        // No edit could ever reach a path that neither the value nor a control has.
        const hasControl = node.addresses.some(({ members }) =>
          [...members.keys()].some(({ field }) => field),
        );
        const error = new OutsideError(this, node.isPresent || hasControl ? node : tree.root, isBlocking);
        const report: Report = { source: error.source, node, message, order };
        place(error.source, [report]);
        return error;
      });
      for (const error of this.list) error.drop();
      assign<OutsideErrors, "list">(this, "list", added);
    });
  }

  dropUnblocking(): void {
    for (const error of this.list) if (!error.source.isBlocking) error.drop();
  }
}

/** Where the part at a path of an earlier value is now. Undefined if it was in a row that has gone. */
function presentNode(root: FieldNode, keys: readonly Key[], sent: unknown): FieldNode | undefined {
  let node = root;
  let earlier = sent;
  for (const key of keys) {
    const present = Array.isArray(earlier) && (+key) in earlier ? presentIndex(node, earlier, +key) : key;
    if (present === undefined) return undefined;
    node = childOf(node, present);
    earlier = readKey(earlier, key);
  }
  return node;
}

function presentIndex(node: FieldNode, earlier: readonly unknown[], index: number): number | undefined {
  const list = node.value;
  const item = earlier[index];
  if (!Array.isArray(list) || Object.is(list[index], item)) return index;
  const keyOf = keyOfList(node);
  const key = keyOf?.(item, index);
  if (keyOf) node.tree.handOut(node);
  // Without keys, an item that has not been edited is still known by its identity.
  const moved = keyOf ? list.findIndex((other, i) => isSameKey(keyOf(other, i), key)) : list.indexOf(item);
  if (moved >= 0) return moved;
  return !keyOf && index in list && !earlier.includes(list[index]) ? index : undefined;
}
