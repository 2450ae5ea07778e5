import { relays } from "../graph/delivery.js";
import { assign } from "../graph/journal.js";
import { lineOf } from "../graph/lineage.js";
import { PatchWatcher } from "../graph/patch-watcher.js";
import { compact, type Patch } from "../graph/patch.js";
import { transact } from "../graph/transaction.js";
import { cellBehind } from "../model/cells.js";
import { afterOpenBatch, isBatchOpen } from "../model/lifecycle.js";
import type { MergeGuide } from "../model/merge.js";
import { Model } from "../model/model.js";
import { guideFor, type Listener, type Listening } from "../model/watchers-above.js";
import { rebaseSteps } from "./rebase-steps.js";
import { isSamePath, keystrokeIn, overlap, revert, reverted, touchesContainer, type Step } from "./steps.js";

export type Stack = "done" | "undone";

type Stacks = Readonly<Record<Stack, readonly Step[]>>;

const EMPTY: Stacks = { done: [], undone: [] };

class StepWatcher extends PatchWatcher implements Listening {
  listener: Listener | undefined;
  protected override readonly isReversible = true;
}

/** Turns a model's patches into steps. A batch that fails takes back what it has done to them. */
export class Recorder {
  readonly hasSteps = Model({ done: false, undone: false });
  /** Is written by `setStacks` alone. */
  stacks = EMPTY;
  /** The step of the field that is being typed in, and the time of the last keystroke. */
  private typing: { readonly step: Step; readonly path: Patch["path"]; readonly at: number } | undefined;
  /** The step of a batch that an `ignore` has interrupted, which the rest of the batch joins. */
  private interrupted: Step | undefined;
  private ignoring = 0;
  private readonly watcher: StepWatcher;

  constructor(
    private readonly model: Model<unknown>,
    private readonly limit: number,
    private readonly pause: number,
  ) {
    this.watcher = new StepWatcher(
      cellBehind(model),
      relays,
      (patches) => this.record(patches),
      () => this.dispose(),
    );
    // What a control fills in, or a draft brings back, is not the user's edit.
    this.watcher.listener = { ignore: (write) => this.ignore(write) };
    this.watcher.open();
  }

  /** What subscribers write in answer is ignored too. */
  ignore<T>(body: () => T): T {
    this.catchUp();
    this.ignoring++;
    try {
      return transact(() => {
        const result = body();
        this.catchUp();
        return result;
      });
    } finally {
      this.ignoring--;
    }
  }

  /** Takes back the top step of one stack, and puts what that has changed on the other. */
  move(from: Stack, to: Stack): void {
    this.ignore(() => {
      const { stacks } = this;
      const step = stacks[from].at(-1);
      if (!step) return;
      this.typing = this.interrupted = undefined;
      revert(cellBehind(this.model), step.patches);
      const patches = this.watcher.take();
      const moved = patches.length ? [...stacks[to], { patches }] : stacks[to];
      this.setStacks({ ...stacks, [from]: stacks[from].slice(0, -1), [to]: moved });
    });
  }

  clear(): void {
    transact(() => {
      this.catchUp();
      this.setStacks(EMPTY);
    });
  }

  dispose(): void {
    this.watcher.stop();
    this.clear();
    // A batch that fails would bring back steps that nothing keeps up to date.
    afterOpenBatch(() => this.clear());
  }

  private setStacks(next: Stacks): void {
    assign<Recorder, "stacks">(this, "stacks", next);
    const [done, undone] = [next.done.length > 0, next.undone.length > 0];
    // Most steps change neither, and then cost no second update.
    const known = this.hasSteps.get();
    if (done !== known.done || undone !== known.undone) this.hasSteps.set({ done, undone });
  }

  /** Records the writes that have not been delivered yet. */
  private catchUp(): void {
    const patches = this.watcher.slot ? this.watcher.take() : [];
    if (patches.length) this.record(patches);
  }

  private record(patches: readonly Patch[]): void {
    if (this.ignoring) return this.makeWayFor(patches);
    const keystroke = isBatchOpen() || this.interrupted ? undefined : keystrokeIn(patches);
    if (keystroke) this.recordKeystroke(keystroke);
    else this.recordEdit(patches);
  }

  private recordKeystroke(patch: Patch): void {
    const { typing } = this;
    const at = Date.now();
    const goesOn = typing && at - typing.at < this.pause && isSamePath(typing.path, patch.path);
    this.typing = { step: this.addTo(goesOn ? typing.step : undefined, [patch]), path: patch.path, at };
  }

  private recordEdit(patches: readonly Patch[]): void {
    const step = this.addTo(this.interrupted, compact(patches));
    this.typing = undefined;
    if (!isBatchOpen()) return;
    this.interrupted = step;
    afterOpenBatch(() => (this.interrupted = undefined));
  }

  /** Adds patches to a step if that is still the latest, and otherwise to a new one. Returns the step. */
  private addTo(step: Step | undefined, patches: readonly Patch[]): Step {
    const { done } = this.stacks;
    if (!step || step !== done.at(-1)) {
      const added = { patches };
      const steps = done.slice(done.length < this.limit ? 0 : 1);
      steps.push(added);
      this.setStacks({ done: steps, undone: [] });
      return added;
    }
    assign(step, "patches", compact([...step.patches, ...patches]));
    // The value is back where the step began.
    if (!step.patches.length) this.setStacks({ done: done.slice(0, -1), undone: [] });
    return step;
  }

  /** Keeps the steps fitting the value after a change that is none of them. */
  private makeWayFor(ignored: readonly Patch[]): void {
    const { done, undone } = this.stacks;
    const isInTheWay = ({ patches }: Step): boolean =>
      patches.some((own) => ignored.some((other) => overlap(own, other)));
    if (!done.some(isInTheWay) && !undone.some(isInTheWay)) return;

    const after = this.model.get();
    const change = { before: reverted(after, ignored), after, guide: this.guideFor(ignored) };
    this.setStacks({ done: rebaseSteps(done, change), undone: rebaseSteps(undone, change) });
  }

  /** While no container has been replaced, the items of a list without keys are known by their descent. */
  private guideFor(ignored: readonly Patch[]): MergeGuide {
    const { keyOfList } = guideFor(this.model);
    const fallback = ignored.some(touchesContainer) ? undefined : lineOf;
    return { keyOfList: (keys) => keyOfList(keys) ?? fallback };
  }
}
