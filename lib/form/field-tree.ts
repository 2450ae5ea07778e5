import type { Cell } from "../graph/cell.js";
import { deliver, direct, loopError, MAX_ROUNDS, relays } from "../graph/delivery.js";
import { clock, depth, onRollback, tick } from "../graph/journal.js";
import { NO_VALUE } from "../graph/no-value.js";
import { PathCell } from "../graph/path-cell.js";
import { enqueue, type Queue } from "../graph/queues.js";
import { eager, transact } from "../graph/transaction.js";
import { peek, WriteWatcher, type Write } from "../graph/write-watcher.js";
import type { Key } from "../lens/path.js";
import type { Listener, Listening } from "../model/watchers-above.js";
import type { Check } from "./check.js";
import { FieldNode } from "./field-node.js";
import type { FieldMember, FormView } from "./form-host.js";
import type { CheckSpec, ConditionSpec, Plan } from "./plan.js";
import type { Reader } from "./reader.js";
import { StateCell } from "./state-cell.js";
import { markStale, refresh } from "./sweep.js";
import { setMark } from "./touched.js";

/** Something that follows from the nodes' values. Settling it twice does no harm. */
export interface Job {
  isQueued: boolean;
  /** Conditions come before all else. */
  readonly isCondition?: boolean;
  settle(): void;
}

/** Tells the tree where its model is written, and has it catch up before anyone else hears of the change. */
class ModelWatcher extends WriteWatcher implements Listening {
  constructor(
    readonly fields: FieldTree,
    queue: Queue,
  ) {
    super(fields.cell, queue);
  }

  get listener(): Listener | undefined {
    return this.fields.listener;
  }

  get hearsWrites(): boolean {
    return !!this.follower;
  }

  beforeWrite({ keys }: Write, level: number): void {
    this.fields.noteWrite(level ? keys.slice(level) : keys);
  }

  beforeOtherWrite(): void {
    // It has to be told apart from what comes, so it must not be written in place.
    this.cell.read();
    this.fields.noteWrite([]);
  }

  protected update(): void {
    // A plain Property changes while the clock stands still.
    if (this.cell.foreign) tick();
    this.fields.sync();
  }
}

/**
 * A form's state, as a tree of its fields. Writes only leave their paths here. `sync` follows those down the tree and
 * then settles what depends on the values that have changed, so any read is current and costs one branch.
 */
export class FieldTree {
  readonly root = new FieldNode(this, undefined, "");
  /** Advances when a path may have come to lead to another node. */
  layout = 0;
  sweep = 1;
  isAlive = true;
  /** The nodes that have errors, and the checks that have yet to answer. */
  readonly reporting = new Set<FieldNode>();
  readonly unanswered = new Set<Check>();
  readonly cells: Partial<Record<"errors" | "valid" | "dirtyPaths", StateCell>> = {};
  /** Changes whenever `unanswered` does. */
  readonly answers: StateCell;
  answerCount = 0;
  /** For those who write to the model and know nothing of the form. */
  listener: Listener | undefined;
  readonly members = new Set<FieldMember>();
  readonly views = new Set<FormView>();

  private written: (readonly Key[])[] = [[]];
  private readonly conditions: Job[] = [];
  private readonly jobs: Job[] = [];
  private readonly shown = new Set<FieldNode>();
  private hasWork = true;
  private isSyncing = false;
  private polledAt = 0;
  private eagerCells = 0;
  private readonly watcher: ModelWatcher;
  private eagerWatcher: ModelWatcher | undefined;

  constructor(
    readonly cell: Cell,
    readonly baseline: Cell,
    readonly plan: Plan,
    private readonly createRunner: (spec: CheckSpec | ConditionSpec, node: FieldNode) => Reader,
  ) {
    this.answers = new StateCell(this, () => this.answerCount, undefined);
    this.watcher = new ModelWatcher(this, relays).start();
  }

  /** Starts a check or a condition at a node. */
  start(spec: CheckSpec | ConditionSpec, node: FieldNode): Reader {
    const runner = this.createRunner(spec, node);
    onRollback(() => runner.stop());
    this.queue(runner);
    return runner;
  }

  noteWrite(keys: readonly Key[]): void {
    this.written.push(keys);
    this.schedule();
  }

  queue(job: Job): void {
    if (job.isQueued) return;
    job.isQueued = true;
    (job.isCondition ? this.conditions : this.jobs).push(job);
    this.schedule();
  }

  private schedule(): void {
    this.hasWork = true;
    if (!this.isSyncing) this.watcher.wake();
  }

  /** Makes one update of changes to the form's own state. */
  change<T>(body: () => T): T {
    return transact(() => {
      tick();
      const result = body();
      if (this.eagerCells) this.sync();
      return result;
    });
  }

  /** Marking cannot fail, so outside a batch it is an update by itself, unless a binding has to take part. */
  mark(node: FieldNode, touched: boolean): void {
    // A closure here would allocate on the quick path too.
    if (depth || this.eagerCells) return this.change(setMark.bind(undefined, node, touched));
    tick();
    setMark(node, touched);
    deliver();
  }

  sync(): void {
    if (this.isSyncing) return;
    if (!this.watcher.hearsWrites && this.polledAt !== clock && this.watcher.slot) this.poll();
    if (!this.hasWork) return;
    this.isSyncing = true;
    try {
      // A rule may write, or a check that is new may have to wait for a condition.
      for (let rounds = 0; this.written.length || this.conditions.length || this.jobs.length; rounds++) {
        if (rounds > MAX_ROUNDS) this.giveUp();
        if (this.written.length) this.sweepWrites();
        else this.settle(this.conditions.length ? this.conditions : this.jobs);
      }
      this.hasWork = false;
    } finally {
      this.isSyncing = false;
    }
  }

  /** A model that is computed says only at the end of an update that it has changed. */
  private poll(): void {
    const value = this.cell.read();
    this.polledAt = clock;
    if (!Object.is(value === NO_VALUE ? undefined : value, this.root.value)) this.noteWrite([]);
  }

  private sweepWrites(): void {
    const { written, root } = this;
    const value = this.watcher.slot ? peek(this.cell) : root.value;
    this.written = [];
    if (depth) onRollback(() => written.forEach((keys) => this.noteWrite(keys)));
    this.sweep++;
    // All paths are followed first: they are those of the rows as they stood at the last sweep.
    for (const keys of written) markStale(root, keys);
    refresh(root, value === NO_VALUE ? undefined : value, peek(this.baseline), true, true);
  }

  private settle(queue: Job[]): void {
    const count = queue.length;
    let done = 0;
    try {
      while (done < count) {
        const job = queue[done++] as Job; // Within bounds.
        job.isQueued = false;
        if (depth) onRollback(() => this.queue(job));
        job.settle();
      }
    } finally {
      // Setting the length is several times as dear.
      if (done === queue.length) while (queue.pop());
      else queue.splice(0, done);
    }
  }

  private giveUp(): never {
    for (const job of [...this.conditions.splice(0), ...this.jobs.splice(0)]) job.isQueued = false;
    throw loopError();
  }

  /** A node's value, which from now on does not change. */
  handOut(node: FieldNode): unknown {
    if (typeof node.value === "object" && node.value) this.protect(node.keys());
    return node.value;
  }

  protect(keys: readonly Key[]): void {
    if (this.watcher.hearsWrites) new PathCell(this.cell, keys).read();
  }

  /** A binding needs every change at once. */
  countEager(change: 1 | -1): void {
    this.eagerCells += change;
    if (this.eagerCells && this.isAlive) this.eagerWatcher ??= new ModelWatcher(this, eager).start();
    else this.eagerWatcher = void this.eagerWatcher?.stop();
  }

  /** Views hear when the update is over, so that nothing is painted from inside a batch. */
  noteShown(node: FieldNode): void {
    const { shown, views } = this;
    if (!views.size) return;
    if (!shown.size) enqueue(direct, () => this.paint());
    shown.add(node);
  }

  paint(): void {
    this.sync();
    const nodes = [...this.shown];
    this.shown.clear();
    if (nodes.length) for (const view of this.views) view.update(nodes);
  }

  /** Lets go of the model. */
  release(): void {
    this.watcher.stop();
    this.eagerWatcher?.stop();
  }
}
