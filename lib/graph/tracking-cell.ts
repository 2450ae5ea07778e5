import { wakeAll, type Cell, type Equals } from "./cell.js";
import { direct, relays } from "./delivery.js";
import { DependentCell } from "./dependent-cell.js";
import { assign, depth, onRollback, tick } from "./journal.js";
import { NO_VALUE } from "./no-value.js";
import { enqueue, type Queue } from "./queues.js";
import { eager } from "./transaction.js";

/** A value, or the error in its place. */
interface Outcome {
  readonly value: unknown;
  readonly failed: boolean;
}

type Reads = Map<Cell, Outcome>;

interface Run extends Outcome {
  readonly reads: Reads;
}

/** A cell that is catching up, with what it has read so far. */
interface Frame {
  readonly cell: TrackingCell;
  readonly reads: Reads;
}

const frames: Frame[] = [];

/**
 * For each error about a cycle, the inputs of each cell on it. Edges must form no ring, so those cells do not depend
 * on each other, but on all that they have read on the way round: that decides whether the cycle stands.
 */
const cycles = /* @__PURE__ */ new WeakMap<object, Map<Cell, Reads>>();

/** With fewer cells catching up at once, an overflow of the stack is not their doing. */
const LONG_CHAIN = 100;

/** It tells where the read began and nothing about the inputs, so it must not be remembered. */
class ChainError extends RangeError {}

const NO_INPUT = /* @__PURE__ */ new Error("An input of derive has no value yet.");

/** A function that reads what it likes. Its inputs are what its last run has read. */
export class TrackingCell extends DependentCell {
  declare inputs: Cell[];
  run: Run | undefined = undefined;
  /** The run from before the transaction. If the inputs come back to it, so does the value. */
  earlier: Run | undefined = undefined;
  private frame: Frame | undefined = undefined;
  private isConnecting = false;

  constructor(
    private readonly project: (get: (input: object) => unknown) => unknown,
    private readonly cellFor: (input: object) => Cell,
    private readonly onNewInputs: () => void,
    equals?: Equals,
  ) {
    super([], equals);
  }

  write(): void {}

  override read(): unknown {
    if (this.frame) throw cycleError(frames.slice(frames.indexOf(this.frame)));
    return super.read();
  }

  override retain(queue: Queue): void {
    // Connecting to the inputs of an old run would compute what may no longer be needed.
    if (!this.tree.watched) outcomeOf(this);
    super.retain(queue);
  }

  /** Only a new error wakes the watchers: within a transaction old and new edges can form a ring. */
  override relay(): void {
    try {
      super.relay();
    } catch (error) {
      if (error instanceof ChainError) wakeAll(this);
    }
  }

  protected revise(): void {
    const { run, earlier } = this;
    if (run && this.holds(run)) return;
    const next = earlier && this.holds(earlier) ? earlier : this.compute();
    if (next.value instanceof ChainError) {
      if (!frames.length) tick();
    } else if (next.failed) {
      // A cycle takes away the edge that would have brought the news.
      wakeAll(this);
    }
    if (depth && run && !earlier) {
      assign<TrackingCell, "earlier">(this, "earlier", run);
      enqueue(direct, () => (this.earlier = undefined));
    }
    assign<TrackingCell, "run">(this, "run", next);
    const inputs = [...next.reads.keys()];
    if (inputs.length === this.inputs.length && inputs.every((cell, i) => cell === this.inputs[i])) return;
    assign<TrackingCell, "inputs">(this, "inputs", inputs);
    this.onNewInputs();
    onRollback(this.onNewInputs);
    this.rewire();
  }

  protected revised(): unknown {
    if (this.run?.failed) throw this.run.value;
    return this.run?.value;
  }

  /** Stops at the first difference: the function may not read the later inputs any more. */
  private holds(run: Run): boolean {
    if (run.value instanceof ChainError) return false;
    const { reads } = this.enter();
    try {
      for (const [cell, old] of run.reads) {
        const { value, failed } = outcomeOf(cell);
        if (failed !== old.failed || !Object.is(value, old.value)) return false;
        reads.set(cell, old);
      }
      return true;
    } finally {
      this.leaveFrame();
    }
  }

  private compute(): Run {
    const frame = this.enter();
    const { project } = this;
    const { reads } = frame;
    // A cycle or a missing value settles the outcome, whatever the function catches.
    let settled: Outcome | undefined;
    const get = (input: object): unknown => {
      if (this.frame !== frame) throw new Error("derive's get works only until the function returns.");
      if (!settled) {
        const cell = this.cellFor(input);
        const outcome = outcomeOf(cell);
        // A WeakMap has nothing for what is no object.
        const round = outcome.failed && cycles.get(outcome.value as object)?.get(this);
        if (round) round.forEach((read, each) => reads.set(each, read));
        else reads.set(cell, outcome);
        if (round || outcome.value === NO_VALUE) settled = outcome;
        else if (outcome.failed) throw outcome.value;
        else return outcome.value;
      }
      throw settled.failed ? settled.value : NO_INPUT;
    };
    try {
      const value = project(get);
      return { ...(settled ?? { value: this.stable(value), failed: false }), reads };
    } catch (error) {
      return { ...(settled ?? failure(error)), reads };
    } finally {
      this.leaveFrame();
    }
  }

  private stable(value: unknown): unknown {
    const old = this.run?.failed === false ? this.run.value : NO_VALUE;
    return old !== NO_VALUE && this.equals?.(old, value) ? old : value;
  }

  private enter(): Frame {
    const frame = { cell: this, reads: new Map() };
    frames.push(frame);
    return (this.frame = frame);
  }

  private leaveFrame(): void {
    frames.pop();
    this.frame = undefined;
  }

  /** Connecting reads the inputs, and by way of a cycle that can give this cell new ones. */
  protected override follow(): boolean {
    if (this.isConnecting) return false;
    const { inputs } = this;
    this.isConnecting = true;
    try {
      // An old input may by now read this cell, and be connecting to it: it must not be released halfway.
      if (depth && this.edges[0]?.queue === relays && this.isEager()) this.keepOldInputs();
      if (!super.follow()) return false;
    } finally {
      this.isConnecting = false;
    }
    if (this.inputs !== inputs) this.reconnect();
    return true;
  }

  private keepOldInputs(): void {
    const keepers = this.edges.map(({ cell }) => this.connect(cell, relays).start());
    enqueue(relays, () => keepers.forEach((edge) => edge.stop()));
  }

  protected override reconnect(): boolean {
    return !this.isConnecting && super.reconnect();
  }

  private rewire(): void {
    if (!depth) return void this.reconnect();
    // Until the transaction ends, the old inputs may come back. A binding must hear of the new ones meanwhile too.
    const extra = this.isEager() ? this.inputs.map((input) => this.connect(input, eager).start()) : [];
    enqueue(relays, () => {
      // A rollback may have brought back the inputs of an old run.
      if (this.tree.watched) outcomeOf(this);
      if (this.reconnect()) this.relay();
      for (const edge of extra) edge.stop();
    });
  }
}

function outcomeOf(cell: Cell): Outcome {
  try {
    return { value: cell.read(), failed: false };
  } catch (error) {
    return failure(error);
  }
}

function failure(error: unknown): Outcome {
  const overflows = error instanceof Error && /call stack size|too much recursion/.test(error.message);
  if (!overflows || frames.length < LONG_CHAIN) return { value: error, failed: true };
  const message = "A chain of derived models is too long for the stack. Compute more of it in one function.";
  return { value: new ChainError(message), failed: true };
}

function cycleError(ring: readonly Frame[]): Error {
  const error = new Error("A cycle of derived models: a function reads, in the end, its own result.");
  // Each cell gets the reads in the order in which a run that starts from it would make them.
  const readsFrom = (start: number): Reads =>
    new Map([...ring.slice(start), ...ring.slice(0, start)].flatMap(({ reads }) => [...reads]));
  cycles.set(error, new Map(ring.map(({ cell }, start) => [cell, readsFrom(start)])));
  return error;
}
