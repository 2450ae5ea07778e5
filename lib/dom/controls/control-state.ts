import { isEqual } from "../../values/is-equal.js";
import type { Adapter, Elements } from "./adapter.js";
import type { ControlOptions } from "./options.js";

export interface MutationListener {
  /** The control may no longer show what it did. */
  mutated(records: readonly MutationRecord[]): void;
}

/** Reads and writes a control, and tells what others have done to it from what its binding has. It knows no model. */
export class ControlState {
  /** The control as it was last read or written. If it differs now, it has been edited. */
  last: unknown;
  isWriting = false;
  /** Whether a widget must redraw at the next write, even if that changes nothing. */
  needsRedraw = true;
  private observer: MutationObserver | undefined;

  constructor(
    private readonly elements: Elements,
    private readonly adapter: Adapter,
    private readonly onShow: ControlOptions["onShow"],
    private readonly listener: MutationListener,
  ) {}

  hasChanged(): boolean {
    // A custom element may fire its event when it is assigned to.
    return !this.isWriting && !isEqual(this.adapter.read(), this.last);
  }

  take(): unknown {
    return (this.last = this.adapter.read());
  }

  write(value: unknown): void {
    const { adapter, onShow, last } = this;
    const before = onShow && adapter.read();
    this.isWriting = true;
    try {
      adapter.show(value);
      if (onShow && (this.needsRedraw || !isEqual(before, last) || !isEqual(before, adapter.read()))) {
        onShow(this.elements[0], value);
        // What the widget does to the control is no reason to write it again.
        this.observer?.takeRecords();
      }
    } finally {
      this.isWriting = this.needsRedraw = false;
      this.take();
    }
  }

  /** What a control must be watched for can depend on the value that it has been given. */
  observeMutations(): void {
    const mutations = !this.observer && this.adapter.mutations?.();
    if (!mutations) return;
    this.observer = new MutationObserver((records) => this.listener.mutated(records));
    for (const element of this.elements) this.observer.observe(element, mutations);
  }

  catchUpWithMutations(): void {
    const records = this.observer?.takeRecords();
    if (records?.length) this.listener.mutated(records);
  }

  release(): void {
    this.observer?.disconnect();
    this.adapter.release?.();
  }
}
