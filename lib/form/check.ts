import { onRollback } from "../graph/journal.js";
import type { Key, Path } from "../lens/path.js";
import { afterOpenBatch, outsideBatch } from "../model/lifecycle.js";
import { isThenable } from "../values/thenable.js";
import { NONE, remember, type FieldNode } from "./field-node.js";
import { nearestNode } from "./nearest-node.js";
import type { CheckSpec, Context } from "./plan.js";
import { Reader, type Read } from "./reader.js";
import { place, Rank } from "./reports.js";
import { childOf } from "./sweep.js";
import { verdictOfError, type Verdict } from "./verdicts.js";

/** One check of one value. A late answer goes to its own run, so it can never be taken for the current one's. */
interface Run {
  readonly value: unknown;
  reads: Read[] | undefined;
  verdict: Verdict | undefined;
  /** Is set if the run did not answer at once. */
  caller: Caller | undefined;
}

/** What a rule is given. Making one is dear, so runs share it until one is left waiting. */
class Caller {
  run!: Run;
  controller: AbortController | undefined;
  /** Is set during a debounce. */
  begin: (() => void) | undefined;
  readonly context: Context;

  constructor(get: (run: Run, path: Path) => unknown) {
    const getSignal = (): AbortSignal => (this.controller ??= new AbortController()).signal;
    this.context = {
      get: (path) => get(this.run, path),
      get signal() {
        return getSignal();
      },
    };
  }
}

/** A rule or a schema at one node, kept running on the latest value. */
export class Check extends Reader<CheckSpec> {
  readonly rank = this.spec.rank;
  readonly isCondition = false;
  private run: Run | undefined = undefined;
  private isPending = false;
  private readonly spare: Caller[] = [];

  /** The schema's output for the current value. */
  get output(): unknown {
    return this.run?.verdict?.output;
  }

  /** Ends the wait of a debounce. */
  hurry(): void {
    this.run?.caller?.begin?.();
  }

  settle(): void {
    const { node } = this;
    if (this.isStopped) return;
    // What a disposed form last said stays.
    if (!node.tree.isAlive) return this.setRun(undefined);
    if (node.isOff && this.rank !== Rank.schema) {
      this.setRun(undefined);
    } else {
      const isCurrent =
        this.isCurrent(this.run?.reads) && !!this.run && Object.is(this.run.value, node.value);
      if (!isCurrent) this.start();
      this.setPending(!this.run?.verdict);
    }
    const issues = this.run?.verdict?.issues ?? NONE;
    if (!issues.length) return place(this, NONE);
    const nodeAt = (path: unknown): FieldNode =>
      this.rank === Rank.schema ? nearestNode(node, path) : (path as Key[]).reduce(childOf, node); // A rule's.
    place(
      this,
      issues.map(({ path, message }, order) => ({ source: this, node: nodeAt(path), message, order })),
    );
  }

  override stop(): void {
    super.stop();
    this.setRun(undefined);
  }

  private start(): void {
    const { node, spec } = this;
    const run: Run = {
      value: node.tree.handOut(node),
      reads: undefined,
      verdict: undefined,
      caller: undefined,
    };
    const caller = this.spare.pop() ?? new Caller((run, path) => this.get(run, path));
    caller.run = run;
    this.setRun(run);
    if (spec.debounce) {
      caller.begin = () => {
        caller.begin = undefined;
        clearTimeout(timer);
        void this.report(run, this.judge(caller));
      };
      const timer = setTimeout(caller.begin, spec.debounce);
      caller.context.signal.addEventListener("abort", () => clearTimeout(timer));
    } else {
      const answer = this.judge(caller);
      if (!isThenable(answer)) {
        run.verdict = answer;
        caller.controller = undefined;
        this.spare.push(caller);
        return;
      }
      void this.report(run, answer);
    }
    run.caller = caller;
    // If the batch fails, the old run comes back.
    afterOpenBatch(() => this.abortIfOutdated(run));
  }

  private judge({ run, context }: Caller): Verdict | PromiseLike<Verdict> {
    try {
      return this.spec.judge(run.value, context);
    } catch (error) {
      return verdictOfError(error);
    }
  }

  private get(run: Run, path: Path): unknown {
    this.node.tree.sync();
    const read = this.read(path, run === this.run);
    (run.reads ??= []).push(read);
    return read.value;
  }

  // It always awaits, so the answer never falls into a batch that could fail and take it back.
  private async report(run: Run, answer: Verdict | PromiseLike<Verdict>): Promise<void> {
    const { tree } = this.node;
    const verdict = await Promise.resolve(answer).catch(verdictOfError);
    if (run !== this.run) return;
    run.verdict = verdict;
    tree.change(() => tree.queue(this));
  }

  private setRun(run: Run | undefined): void {
    const old = this.run;
    remember(this);
    this.run = run;
    if (!run) this.setPending(false);
    if (old?.caller) outsideBatch(() => this.abortIfOutdated(old));
  }

  private abortIfOutdated(run: Run): void {
    if (run !== this.run && !run.verdict && run.caller)
      (run.caller.controller ??= new AbortController()).abort();
  }

  private setPending(isPending: boolean): void {
    if (isPending === this.isPending) return;
    const { node } = this;
    const { tree } = node;
    const list = (has: boolean): unknown => (has ? tree.unanswered.add(this) : tree.unanswered.delete(this));
    onRollback(() => list(!isPending));
    list(isPending);
    remember(this);
    this.isPending = isPending;
    const change = isPending ? 1 : -1;
    for (let above: FieldNode | undefined = node; above; above = above.parent) {
      remember(above);
      if ((above.pending += change) === +isPending) above.notify("validating");
    }
    // A check could concern any field under its own.
    if ((node.ownPending += change) === +isPending) node.visit((each) => each.notify("validating"));
    tree.cells.valid?.wake();
    tree.answerCount++;
    tree.answers.wake();
  }
}

export function isValidating(node: FieldNode): boolean {
  for (let above = node.parent; above; above = above.parent) if (above.ownPending) return true;
  return node.pending > 0;
}
