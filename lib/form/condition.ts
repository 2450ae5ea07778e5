import type { Path } from "../lens/path.js";
import { isThenable } from "../values/thenable.js";
import { NONE, remember, type FieldNode } from "./field-node.js";
import type { ConditionSpec } from "./plan.js";
import { Reader, type Read } from "./reader.js";
import { place, Rank, refreshMessages } from "./reports.js";
import { messageOf } from "./verdicts.js";

/** One function of `when`, at one node. */
export class Condition extends Reader<ConditionSpec> {
  readonly rank = Rank.firstRule;
  readonly isCondition = true;
  private reads: Read[] | undefined = undefined;
  private isMet = true;

  settle(): void {
    const { node, spec } = this;
    if (this.isStopped || !node.tree.isAlive || (this.isCurrent(this.reads) && this.reads)) return;
    const reads: Read[] = [];
    const get = (path: Path): unknown => reads[reads.push(this.read(path, true)) - 1]?.value;
    remember(this);
    this.reads = reads;
    try {
      const answer = spec.applies({ get });
      if (isThenable(answer)) throw new TypeError("A function of when must answer at once.");
      this.setMet(!!answer);
      place(this, NONE);
    } catch (error) {
      // A mistake must not let a value through unchecked.
      this.setMet(true);
      place(this, [{ source: this, node, message: messageOf(error), order: 0 }]);
    }
  }

  override stop(): void {
    super.stop();
    this.setMet(true);
  }

  private setMet(isMet: boolean): void {
    const { node } = this;
    if (isMet === this.isMet) return;
    this.isMet = isMet;
    remember(node);
    node.unmetConditions += isMet ? -1 : 1;
    node.visit(refreshOff);
  }
}

function refreshOff(node: FieldNode): void {
  const isOff = node.unmetConditions > 0 || !!node.parent?.isOff;
  if (isOff === node.isOff) return;
  remember(node);
  node.isOff = isOff;
  if (node.reports.length) refreshMessages(node);
  for (const runner of node.runners) node.tree.queue(runner);
}
