import { depth, onRollback } from "../graph/journal.js";
import type { KeyedCell } from "../graph/keyed-cell.js";
import { NO_VALUE } from "../graph/no-value.js";
import type { Key } from "../lens/path.js";
import type { Address } from "./address.js";
import type { FieldTree, Job } from "./field-tree.js";
import { NO_PLANS } from "./plan.js";
import type { Reader } from "./reader.js";
import type { Report } from "./reports.js";
import type { Rows } from "./rows.js";

export const NONE: readonly never[] = [];

/** Lets a rollback take back what is about to be assigned to an object's properties. */
export function remember(target: object): void {
  if (depth) onRollback(restorerOf(target));
}

/** A function with a closure in it allocates at each call, also when it returns early. */
function restorerOf(target: object): () => void {
  const before = { ...target };
  return () => Object.assign(target, before);
}

/**
 * The state of one part of a form's value, with counts of all that is under it. A row's node stays with its row.
 * Whoever assigns to a property calls `remember` first.
 */
export class FieldNode {
  // What leaving a field reads comes first, so that it lies together in memory.
  /** The addresses that lead here and are in use. */
  addresses: readonly Address[] = NONE;
  reports: readonly Report[] = NONE;
  /** What `touched` was set to. */
  mark: boolean | undefined = undefined;
  marksBelow = 0;
  /** The value at the time at which all of it was touched. What has been added since is not. */
  touchedAs: unknown = NO_VALUE;
  /** Whether a part was touched by `validate`. */
  hasTouchedPart = false;

  /** The value and the baseline as of the last sweep. They may be written in place: users get them by `handOut`. */
  value: unknown = NO_VALUE;
  base: unknown = NO_VALUE;
  /** An array's length, which a write in place can change. */
  size = -1;
  isPresent = false;
  isInBase = false;
  isGone = false;

  /** All children but the rows. */
  children: Map<string, FieldNode> | undefined = undefined;
  rows: Rows | undefined = undefined;
  rowKey: unknown = undefined;
  /** The `keyed` list of which the form has been shown a row. */
  keyed: KeyedCell | undefined = undefined;

  /** The sweep that has to look at this node, and the children that it has to look at. */
  staleIn = 0;
  firstStale: FieldNode | undefined = undefined;
  nextStale: FieldNode | undefined = undefined;
  /** The last sweep in which a write ended here, and so may have changed anything below. */
  writtenIn = 0;

  isDirty = false;
  /** Dirty, or present on one side only. */
  differs = false;
  differingChildren = 0;
  /** Whether every key that differs has a child, so that the count tells whether this node is dirty. */
  isSplit = false;

  plans = NO_PLANS;
  /** Whether a `*` in the place of its key stands for it. */
  isItem = false;
  /** The checks and conditions of the plans. */
  runners: readonly Reader[] = NONE;
  /** What must be settled again when the value changes. It may hold more than that. */
  readers: Set<Job> | undefined = undefined;

  /** The conditions of this path that are false, and whether there is one here or above. */
  unmetConditions = 0;
  isOff = false;

  messages: readonly string[] = NONE;
  isFaulty = false;
  /** The nodes here and below with an error that blocks. */
  faults = 0;
  /** The checks that have yet to answer: of this path, and here and below. */
  ownPending = 0;
  pending = 0;

  constructor(
    readonly tree: FieldTree,
    readonly parent: FieldNode | undefined,
    public key: Key,
  ) {}

  keys(): Key[] {
    const keys = [];
    // eslint-disable-next-line @typescript-eslint/no-this-alias -- It is the start of a walk.
    for (let node: FieldNode = this; node.parent; node = node.parent) keys.push(node.key);
    return keys.reverse();
  }

  find(key: Key): FieldNode | undefined {
    return this.rows?.find(key) ?? this.children?.get(String(key));
  }

  allChildren(): FieldNode[] {
    return [...(this.rows?.nodes ?? NONE), ...(this.children?.values() ?? NONE)];
  }

  /** Visits this node and all under it, parents first. */
  visit(job: (node: FieldNode) => void): void {
    job(this);
    if (this.rows || this.children) for (const child of this.allChildren()) child.visit(job);
  }

  isWithin(other: FieldNode): boolean {
    return this === other || !!this.parent?.isWithin(other);
  }

  /** Wakes those who observe one aspect of this field. */
  notify(aspect: Aspect): void {
    for (const address of this.addresses) address[aspect]?.wake();
  }

  /** What the user should see here may have changed. */
  notifyShown(): void {
    this.notify("shownErrors");
    this.tree.noteShown(this);
  }
}

export type Aspect = "errors" | "shownErrors" | "touched" | "dirty" | "validating";
