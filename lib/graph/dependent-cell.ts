import { BaseCell } from "./base-cell.js";
import { broadcast, wakeAll, Watcher, type Cell } from "./cell.js";
import { direct, relays } from "./delivery.js";
import { assign, clock, onRollback, tick } from "./journal.js";
import { NO_VALUE } from "./no-value.js";
import { enqueue, type Queue } from "./queues.js";
import { eager } from "./transaction.js";

const NO_EDGES: readonly Watcher[] = [];

let polling = false;

/** Connects a watched cell to one of its inputs. */
export class Edge<Owner extends DependentCell = DependentCell> extends Watcher {
  constructor(
    protected readonly owner: Owner,
    input: Cell,
    queue: Queue,
  ) {
    super(input, queue);
  }

  protected update(): void {
    try {
      this.owner.relay();
    } catch (error) {
      // A converter that throws undoes the write. So does any error that a binding goes on to read.
      if (this.queue === eager && this.owner.convert) throw error;
      // The error is for those who still read the cell when their turn comes.
      wakeAll(this.owner);
    }
  }

  protected override onSignal(signal: object): void {
    broadcast(this.owner, signal);
  }
}

/** A cell whose value follows from its inputs. They know of it only while it is watched itself. */
export abstract class DependentCell extends BaseCell {
  /** The value that the watchers were last woken for. */
  routed: unknown = NO_VALUE;
  /** Whether the cell has stopped following its inputs. */
  frozen = false;
  protected edges = NO_EDGES;
  private checkedAt = 0;
  private eagerWatchers = 0;
  private queue: Queue | undefined = undefined;

  /** Catches up with the inputs. It runs at most once while nothing changes. */
  protected abstract revise(): void;

  /** The value as of the last revision. */
  protected abstract revised(): unknown;

  /** Takes the error of an input that was failing when the cell was disposed. */
  protected freezeWith?(error: unknown): void;

  read(): unknown {
    try {
      this.refresh();
      const value = this.revised();
      // Whoever reads a value must be woken when it goes, even if it goes before the next relay.
      if (this.queue && !Object.is(this.routed, value)) this.route(this.routed, value);
      return value;
    } catch (error) {
      // The same goes for an error, even if the value from before it comes back.
      this.routed = NO_VALUE;
      throw error;
    }
  }

  private route(old: unknown, value: unknown): void {
    onRollback(() => (this.routed = old));
    this.routed = value;
    this.tree.route(old, value, false);
  }

  private refresh(): void {
    if (this.frozen) return;
    if (this.foreign && !polling) return this.poll();
    const now = clock;
    if (this.checkedAt === now) return;
    this.revise();
    this.checkedAt = now;
    // A function that chooses its inputs may have come upon a foreign one.
    for (const input of this.inputs) this.foreign ||= input.foreign;
  }

  /** Checks everything upstream afresh, but only once however many ways lead to it. */
  private poll(): void {
    polling = true;
    tick();
    try {
      this.refresh();
    } finally {
      polling = false;
    }
  }

  /** Wakes the watchers of the parts that have changed since they were last woken. */
  relay(): void {
    this.read();
    const ended = this.frozen || this.endsWithInputs();
    // A batch can put a removed row back, and with it whatever follows from that row.
    if (ended || this.ended) {
      assign<DependentCell, "ended">(this, "ended", ended);
      wakeAll(this);
      // Once the end is certain, its inputs need not hold it for watchers that go on.
      enqueue(direct, () => this.ended && this.release());
    }
  }

  protected endsWithInputs(): boolean {
    return this.inputs.every((input) => input.ended);
  }

  protected connect(input: Cell, queue: Queue): Watcher {
    return new Edge(this, input, queue);
  }

  retain(watcherQueue: Queue): void {
    if (watcherQueue === eager) this.eagerWatchers++;
    if (!this.follow()) return;
    try {
      this.relay();
    } catch {
      // The new watcher meets the same error when it reads.
    }
  }

  /** Computes nothing, because it may run in the middle of a rollback. */
  leave(watcherQueue: Queue): void {
    if (watcherQueue === eager) this.eagerWatchers--;
    if (this.queue && this.tree.watched) this.follow();
  }

  /** A binding needs every change at once; anyone else can wait for the end of the transaction. */
  protected isEager(): boolean {
    return this.eagerWatchers > 0;
  }

  /** Connects to the inputs through the queue that the watchers need, and says whether that changed anything. */
  protected follow(): boolean {
    const queue = this.isEager() ? eager : relays;
    if (this.queue === queue) return false;
    const oldEdges = this.edges;
    this.queue = queue;
    this.edges = this.inputs.map((input) => this.connect(input, queue).start());
    for (const edge of oldEdges) {
      if (edge.queued) this.edges[0]?.wake();
      edge.stop();
    }
    return true;
  }

  /** Connects to the inputs afresh if the cell is watched, and says whether it is. */
  protected reconnect(): boolean {
    if (!this.queue) return false;
    this.queue = undefined;
    this.follow();
    return true;
  }

  release(): void {
    const { edges } = this;
    this.edges = NO_EDGES;
    for (const edge of edges) edge.stop();
    this.queue = undefined;
    this.routed = NO_VALUE;
  }

  override dispose(): void {
    try {
      this.refresh();
    } catch (error) {
      // A failing input must not make the cell impossible to dispose.
      this.freezeWith?.(error);
    }
    assign<DependentCell, "frozen">(this, "frozen", true);
    super.dispose();
    // Until the transaction ends, it may yet be rolled back.
    enqueue(direct, () => this.frozen && this.release());
  }
}
