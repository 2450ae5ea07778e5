import { BaseCell } from "../graph/base-cell.js";
import type { Equals } from "../graph/cell.js";
import type { Queue } from "../graph/queues.js";
import { eager } from "../graph/transaction.js";
import type { FieldTree } from "./field-tree.js";

/** Has to be kept up to date while a cell is observed. */
interface Owner {
  use(change: 1 | -1): void;
}

/** One fact about a form or a field, read from the tree. The tree wakes it. */
export class StateCell extends BaseCell {
  private last: unknown = undefined;

  constructor(
    private readonly fields: FieldTree,
    private readonly compute: () => unknown,
    private readonly owner?: Owner,
    equals?: Equals,
    readonly write: (value: unknown) => void = () => undefined,
  ) {
    super([], equals);
    this.foreign = fields.cell.foreign;
  }

  read(): unknown {
    if (this.ended) return this.last;
    this.fields.sync();
    const value = this.compute();
    return this.equals?.(this.last, value) ? this.last : (this.last = value);
  }

  wake(): void {
    if (this.tree.watched) this.tree.wakeAll();
  }

  retain(queue: Queue): void {
    if (queue === eager) this.fields.countEager(1);
    if (!this.tree.watched) this.owner?.use(1);
  }

  leave(queue: Queue): void {
    if (queue === eager) this.fields.countEager(-1);
  }

  release(): void {
    this.owner?.use(-1);
  }

  override dispose(): void {
    this.read();
    super.dispose();
  }
}
