import { BaseCell } from "../graph/base-cell.js";
import type { Equals } from "../graph/cell.js";
import type { Queue } from "../graph/queues.js";
import { eager } from "../graph/transaction.js";
import type { FieldTree } from "./field-tree.js";

/** What a cell tells of. It has to be kept up to date while the cell is observed. */
interface Subject {
  use(change: 1 | -1): void;
}

/** One fact about a form or a field, read from the tree. The tree wakes it. */
export class StateCell<S extends Subject | undefined = undefined> extends BaseCell {
  private last: unknown = undefined;

  constructor(
    private readonly fields: FieldTree,
    private readonly compute: (subject: S) => unknown,
    private readonly subject: S,
    equals?: Equals,
    readonly write: (value: unknown) => void = () => undefined,
  ) {
    super([], equals);
    this.foreign = fields.cell.foreign;
  }

  read(): unknown {
    if (this.ended) return this.last;
    this.fields.sync();
    const value = this.compute(this.subject);
    return this.equals?.(this.last, value) ? this.last : (this.last = value);
  }

  wake(): void {
    if (this.tree.watched) this.tree.wakeAll();
  }

  retain(queue: Queue): void {
    if (queue === eager) this.fields.countEager(1);
    if (!this.tree.watched) this.subject?.use(1);
  }

  leave(queue: Queue): void {
    if (queue === eager) this.fields.countEager(-1);
  }

  release(): void {
    this.subject?.use(-1);
  }

  override dispose(): void {
    this.read();
    super.dispose();
  }
}
