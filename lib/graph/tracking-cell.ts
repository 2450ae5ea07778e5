import { wakeAll, type Cell, type Equals } from "./cell.js";
import { direct, relays } from "./delivery.js";
import { DependentCell } from "./dependent-cell.js";
import { assign, depth } from "./journal.js";
import { NO_VALUE } from "./no-value.js";
import { enqueue } from "./queues.js";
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

/** For each error about a cycle, the frame at which the cycle closes. */
const cycles = /* @__PURE__ */ new WeakMap<object, Frame>();

const NO_INPUT = /* @__PURE__ */ new Error("An input of derive has no value yet.");

/** A function that reads what it likes. Its inputs are what its last run has read. */
export class TrackingCell extends DependentCell {
  declare inputs: Cell[];
  run: Run | undefined = undefined;
  /** The run from before the transaction. If the inputs come back to it, so does the value. */
  earlier: Run | undefined = undefined;
  private frame: Frame | undefined = undefined;

  constructor(
    private readonly project: (read: (cell: Cell) => unknown) => unknown,
    equals?: Equals,
  ) {
    super([], equals);
  }

  write(): void {}

  override read(): unknown {
    if (!this.frame) return super.read();
    const error = new Error("A cycle of derived models: a function reads, in the end, its own result.");
    cycles.set(error, this.frame);
    throw error;
  }

  protected revise(): void {
    const { run, earlier } = this;
    if (run && this.holds(run)) return;
    const next = earlier && this.holds(earlier) ? earlier : this.compute();
    if (depth && run && !earlier) {
      assign<TrackingCell, "earlier">(this, "earlier", run);
      enqueue(direct, () => (this.earlier = undefined));
    }
    assign<TrackingCell, "run">(this, "run", next);
    const inputs = [...next.reads.keys()];
    if (inputs.length === this.inputs.length && inputs.every((cell, i) => cell === this.inputs[i])) return;
    assign<TrackingCell, "inputs">(this, "inputs", inputs);
    this.rewire();
  }

  protected revised(): unknown {
    if (this.run?.failed) throw this.run.value;
    return this.run?.value;
  }

  /** Stops at the first difference: the function may not read the later inputs any more. */
  private holds({ reads }: Run): boolean {
    return this.within((frame) => {
      for (const [cell, old] of reads) {
        const { value, failed } = readFor(frame, cell);
        if (failed !== old.failed || !Object.is(value, old.value)) return false;
      }
      return true;
    });
  }

  private compute(): Run {
    return this.within((frame) => {
      let lacksInput = false as boolean; // The compiler cannot see that the callback sets it.
      const outcome = attempt(() => {
        const value = this.project((cell) => {
          if (this.frame !== frame) throw new Error("derive's get works only until the function returns.");
          const { value, failed } = readFor(frame, cell);
          if (failed) throw value;
          if ((lacksInput ||= value === NO_VALUE)) throw NO_INPUT;
          return value;
        });
        const old = this.run?.failed === false ? this.run.value : NO_VALUE;
        return old !== NO_VALUE && this.equals?.(old, value) ? old : value;
      });
      return { ...(lacksInput ? { value: NO_VALUE, failed: false } : outcome), reads: frame.reads };
    });
  }

  private within<T>(job: (frame: Frame) => T): T {
    frames.push((this.frame = { cell: this, reads: new Map() }));
    try {
      return job(this.frame);
    } finally {
      frames.pop();
      this.frame = undefined;
    }
  }

  private rewire(): void {
    if (!depth) return void this.reconnect();
    // Until the transaction ends, the old inputs may come back. A binding must hear of the new ones meanwhile too.
    const extra = this.isEager() ? this.inputs.map((input) => this.connect(input, eager).start()) : [];
    enqueue(relays, () => {
      try {
        if (this.reconnect()) this.relay();
      } catch {
        // The error is for those who read the cell.
        wakeAll(this);
      } finally {
        for (const edge of extra) edge.stop();
      }
    });
  }
}

function attempt(job: () => unknown): Outcome {
  try {
    return { value: job(), failed: false };
  } catch (error) {
    return { value: error, failed: true };
  }
}

function readFor({ reads }: Frame, cell: Cell): Outcome {
  const outcome = attempt(() => cell.read());
  // A WeakMap has nothing for what is no object.
  const start = outcome.failed ? frames.indexOf(cycles.get(outcome.value as object) as Frame) : -1;
  if (start < 0) reads.set(cell, outcome);
  // Edges must form no ring. What decides whether the cycle stands is what its cells read on the way into it.
  else
    for (const frame of frames.slice(start, -1)) frame.reads.forEach((read, input) => reads.set(input, read));
  return outcome;
}
