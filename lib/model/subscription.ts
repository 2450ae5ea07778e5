import { End, Initial, Next, noMore, type Event, type EventSink, type Unsub } from "baconjs";
import { Watcher, type Cell } from "../graph/cell.js";
import { grouped, runAsSubscriber, setHostUpdate } from "../graph/delivery.js";
import { NO_VALUE } from "../graph/no-value.js";
import { enqueue, type Queue } from "../graph/queues.js";
import type { OrderNode } from "../bacon/internals.js";
import { inBaconUpdate, mayChangeAgain, whenCaughtUp } from "./bacon-update.js";

/** Gives a callback each new value of a cell. It reads when it runs, so it never gives a stale one. */
export class ValueSubscription extends Watcher {
  /** The value that the callback knows of. */
  known: unknown = NO_VALUE;

  constructor(
    cell: Cell,
    queue: Queue,
    protected readonly callback: (value: never) => unknown,
  ) {
    super(cell, queue);
  }

  /** Starts with the current value. If that throws the caller gets no way to unsubscribe, so this does it. */
  open(): Unsub {
    try {
      runAsSubscriber({ run: () => this.begin() });
    } catch (error) {
      this.stop();
      throw error;
    }
    return this.stop.bind(this);
  }

  protected begin(): void {
    this.start().update();
  }

  protected update(): void {
    const { cell, known } = this;
    const value = cell.read();
    try {
      if (value === NO_VALUE || Object.is(value, known)) return;
      if (known !== NO_VALUE && cell.equals?.(known, value)) return;
      this.known = value;
      this.emit(value);
    } finally {
      // The callback may have written a last value, which comes before the end.
      if (cell.ended && !this.queued && Object.is(cell.read(), value)) this.end();
    }
  }

  protected emit(value: unknown): void {
    const { callback } = this;
    // The model that made this subscription vouches for the type.
    if (this.slot && callback(value as never) === noMore) this.stop();
  }

  protected end(): void {
    this.stop();
  }
}

/** Gives a sink Bacon events: values, the errors of sources, and the end. */
export class EventSubscription extends ValueSubscription {
  private initial = true;

  constructor(cell: Cell, queue: Queue, sink: EventSink<never>) {
    super(cell, queue, sink);
  }

  protected override begin(): void {
    super.begin();
    this.initial = false;
  }

  protected override emit(value: unknown): void {
    super.emit(this.initial ? new Initial(value) : new Next(value));
  }

  protected override end(): void {
    try {
      super.emit(new End());
    } finally {
      this.stop();
    }
  }

  protected override onSignal(error: Event<unknown>): void {
    enqueue(this.queue, () => this.emitError(error));
  }

  protected emitError(error: Event<unknown>): void {
    super.emit(error);
  }
}

/** The subscription of one of Bacon's operators. */
export class OperatorSubscription extends EventSubscription {
  private runLate?: () => void;

  constructor(
    cell: Cell,
    sink: EventSink<never>,
    private readonly model: OrderNode,
  ) {
    super(cell, grouped, sink);
    setHostUpdate(inBaconUpdate);
  }

  override run(): void {
    if (mayChangeAgain(this.cell)) whenCaughtUp(this.model, (this.runLate ??= () => super.run()));
    else super.run();
  }

  protected override emitError(error: Event<unknown>): void {
    // It keeps its place among the values.
    whenCaughtUp(this.model, () => super.emitError(error));
  }
}
