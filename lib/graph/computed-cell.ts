import { direct } from "./delivery.js";
import { DependentCell } from "./dependent-cell.js";
import { assign, depth, onRollback, tick } from "./journal.js";
import { NO_VALUE } from "./no-value.js";
import { enqueue } from "./queues.js";

/** A result and the inputs that gave it. Inputs are immutable once read, so their identity is enough. */
export interface Memo {
  readonly args: readonly unknown[];
  readonly value: unknown;
  readonly failure?: { readonly error: unknown };
}

// Inputs that have no value give no value, and any others differ from these.
const UNCOMPUTED: Memo = { args: [NO_VALUE], value: NO_VALUE };

function isFor(memo: Memo, args: readonly unknown[]): boolean {
  return args.length === memo.args.length && args.every((arg, i) => Object.is(arg, memo.args[i]));
}

/** A function of its inputs' values, which runs again only when they differ. */
export abstract class ComputedCell extends DependentCell {
  memo: Memo = UNCOMPUTED;
  /** The memo from before the transaction. If the inputs come back to it, so does the value. */
  earlier: Memo | undefined = undefined;

  /** Gives the value for inputs that differ from those in the memo. */
  protected abstract compute(args: readonly unknown[]): unknown;

  protected revise(): void {
    const args = this.inputs.map((input) => input.read());
    if (!isFor(this.memo, args)) this.recompute(args);
  }

  protected revised(): unknown {
    const { failure, value } = this.memo;
    if (failure) throw failure.error;
    return value;
  }

  protected override freezeWith(error: unknown): void {
    this.remember({ ...this.memo, failure: { error } });
  }

  private recompute(args: readonly unknown[]): void {
    const { earlier, memo } = this;
    if (earlier && isFor(earlier, args)) return this.remember(earlier);
    if (depth && !earlier) {
      assign<ComputedCell, "earlier">(this, "earlier", memo);
      enqueue(direct, () => (this.earlier = undefined));
    }
    try {
      this.remember({ args, value: this.compute(args) });
    } catch (error) {
      this.remember({ args, value: memo.value, failure: { error } });
    }
  }

  private remember(memo: Memo): void {
    const old = this.memo;
    onRollback(() => (this.memo = old));
    this.memo = memo;
  }

  /** Changes the value although the inputs may be as they were. */
  protected restate(memo: Memo): void {
    this.remember(memo);
    assign<ComputedCell, "earlier">(this, "earlier", undefined);
    tick();
    this.edges[0]?.wake();
  }

  /** Keeps the last of two values that the cell's `equals` calls the same. */
  protected stable(value: unknown): unknown {
    const old = this.memo.value;
    return old !== NO_VALUE && this.equals?.(old, value) ? old : value;
  }
}
