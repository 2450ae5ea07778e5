import { depth } from "../graph/journal.js";
import { formatPath, parsePath, type Key, type Path } from "../lens/path.js";
import { outsideBatch } from "../model/lifecycle.js";
import { NONE, remember, type FieldNode } from "./field-node.js";
import type { Job } from "./field-tree.js";
import { EACH } from "./plan.js";
import { place, type Report, type Source } from "./reports.js";
import { childOf } from "./sweep.js";

export interface Read {
  readonly keys: readonly Key[];
  readonly value: unknown;
}

/** A function of the user's at one node, which reads other fields with `get` and runs again when they change. */
export abstract class Reader<
  Spec extends { readonly keys: readonly Key[] } = { readonly keys: readonly Key[] },
>
  implements Job, Source
{
  abstract readonly rank: number;
  abstract readonly isCondition: boolean;
  readonly isBlocking = true;
  reports: readonly Report[] = NONE;
  isStopped = false;
  /** Apart, since no rollback may bring an earlier answer back. */
  private readonly links = { isQueued: false, followed: undefined as Set<FieldNode> | undefined };

  constructor(
    readonly spec: Spec,
    readonly node: FieldNode,
  ) {}

  get isQueued(): boolean {
    return this.links.isQueued;
  }

  set isQueued(isQueued: boolean) {
    this.links.isQueued = isQueued;
  }

  abstract settle(): void;

  stop(): void {
    remember(this);
    this.isStopped = true;
    place(this, NONE);
    outsideBatch(() => this.isStopped && this.unfollow());
  }

  /** Whether the fields that a run has read still hold the same. */
  protected isCurrent(reads: readonly Read[] | undefined): boolean {
    // In a batch, the run before may yet come back.
    if (!depth) this.unfollow();
    return !reads || reads.every(({ keys, value }) => Object.is(this.follow(keys).value, value));
  }

  protected read(path: Path, follows: boolean): Read {
    const { tree } = this.node;
    const keys = parsePath(path);
    tree.sync();
    return { keys, value: tree.handOut(follows ? this.follow(keys) : this.find(keys)) };
  }

  private follow(keys: readonly Key[]): FieldNode {
    const node = this.find(keys);
    (node.readers ??= new Set()).add(this);
    (this.links.followed ??= new Set()).add(node);
    return node;
  }

  private unfollow(): void {
    const { followed } = this.links;
    if (!followed?.size) return;
    for (const node of followed) node.readers?.delete(this);
    followed.clear();
  }

  /** A `*` that the reader's own path has too stands for the reader's own row. */
  private find(keys: readonly Key[]): FieldNode {
    let node = this.node.tree.root;
    for (const [level, key] of keys.entries()) {
      const own = key === EACH && this.spec.keys[level] === EACH ? this.ancestorUnder(node) : undefined;
      if (!own && key === EACH && (node.size >= 0 || node.rows)) {
        throw new TypeError(`get("${formatPath(keys)}") is not in a row of that list. Read the list itself.`);
      }
      node = own ?? childOf(node, key);
    }
    return node;
  }

  private ancestorUnder(parent: FieldNode): FieldNode | undefined {
    let node: FieldNode | undefined = this.node;
    while (node && node.parent !== parent) node = node.parent;
    return node;
  }
}
