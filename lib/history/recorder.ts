import { relays } from "../graph/delivery.js";
import { assign, depth } from "../graph/journal.js";
import { lineOf } from "../graph/lineage.js";
import { PatchWatcher } from "../graph/patch-watcher.js";
import { compact, type Patch } from "../graph/patch.js";
import { transact } from "../graph/transaction.js";
import { cellBehind } from "../model/cells.js";
import { afterOpenBatch } from "../model/lifecycle.js";
import { Model } from "../model/model.js";
import { guideFor, type Listening } from "../model/watchers-above.js";
import { isContainer, overlap, rebaseSteps, revert, reverted, type Step } from "./steps.js";

export type Stack = "done" | "undone";

const EMPTY: Record<Stack, readonly Step[]> = { done: [], undone: [] };

/** Turns a model's patches into steps. The stacks are a model too, so a batch that fails takes them back. */
export class Recorder {
  readonly stacks = Model(EMPTY);
  /** The step that the next patches may join: the field that is being typed in, or the batch that is still open. */
  private open: { readonly step: Step; readonly isTyping: boolean } | undefined;
  private timer: ReturnType<typeof setTimeout> | undefined;
  private ignoring = 0;
  private readonly watcher: PatchWatcher & Listening;
  private readonly stop: () => void;

  constructor(
    private readonly model: Model<unknown>,
    private readonly limit: number,
    private readonly pause: number,
  ) {
    const watcher = new PatchWatcher(
      cellBehind(model),
      relays,
      (patches) => this.record(patches),
      () => this.dispose(),
    );
    // What a control fills in, or a draft brings back, is not the user's edit.
    this.watcher = Object.assign(watcher, {
      listener: { ignore: (write: () => void) => this.ignore(write) },
    });
    this.stop = watcher.open();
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
      const stacks = this.stacks.get();
      const step = stacks[from].at(-1);
      if (!step) return;
      this.open = undefined;
      revert(cellBehind(this.model), step.patches);
      const patches = this.watcher.take();
      const moved = patches.length ? [...stacks[to], { patches }] : stacks[to];
      this.stacks.set({ ...stacks, [from]: stacks[from].slice(0, -1), [to]: moved });
    });
  }

  clear(): void {
    transact(() => {
      this.catchUp();
      this.open = undefined;
      this.stacks.set(EMPTY);
    });
  }

  dispose(): void {
    clearTimeout(this.timer);
    this.clear();
    // If the model has ended already, the constructor has yet to set it.
    (this.stop as typeof this.stop | undefined)?.();
  }

  private catchUp(): void {
    const patches = this.watcher.slot ? this.watcher.take() : [];
    if (patches.length) this.record(patches);
  }

  private record(patches: readonly Patch[]): void {
    if (this.ignoring) return this.makeWayFor(patches);
    const { open, pause } = this;
    const { done } = this.stacks.get();
    const [patch] = patches;
    const isTyping =
      !depth &&
      patches.length === 1 &&
      patch?.op !== "remove" &&
      !isContainer(patch?.value) &&
      !isContainer(patch?.old);
    const last = open && open.step === done.at(-1) ? open.step : undefined;
    const joins = last && (!open?.isTyping || (isTyping && isSameField(last.patches[0], patch)));
    const step = joins ? last : { patches: patches.length > 1 ? compact(patches) : patches };
    if (joins) assign(step, "patches", compact([...step.patches, ...patches]));
    if (!step.patches.length) this.stacks.set({ done: joins ? done.slice(0, -1) : done, undone: [] });
    else if (!joins)
      this.stacks.set({ done: [...done.slice(done.length < this.limit ? 0 : 1), step], undone: [] });

    clearTimeout(this.timer);
    const goesOn = depth > 0 || (isTyping && pause > 0 && (!joins || open?.isTyping) && !isItemAdded(patch));
    this.open = goesOn ? { step, isTyping } : undefined;
    if (depth) afterOpenBatch(() => (this.open = undefined));
    else if (goesOn) this.timer = setTimeout(() => (this.open = undefined), pause);
  }

  private makeWayFor(ignored: readonly Patch[]): void {
    const { model, open } = this;
    const { done, undone } = this.stacks.get();
    const isInTheWay = ({ patches }: Step): boolean =>
      patches.some((own) => ignored.some((other) => overlap(own, other)));
    if (!done.some(isInTheWay) && !undone.some(isInTheWay)) return;

    const after = model.get();
    const before = reverted(after, ignored);
    const known = guideFor(model);
    // While no container has been replaced, the items of a list without keys are known by their descent.
    const keepsItems = ignored.every(({ value, old }) => !isContainer(value) && !isContainer(old));
    const guide: typeof known = {
      keyOfList: (keys) => known.keyOfList(keys) ?? (keepsItems ? lineOf : undefined),
    };
    const next = {
      done: rebaseSteps(done, before, after, guide),
      undone: rebaseSteps(undone, before, after, guide),
    };
    this.stacks.set(next);
    // A refetch in the middle of a word does not end it.
    const step = next.done.at(-1);
    const isSame = step?.patches.length === 1 && isSameField(step.patches[0], open?.step.patches[0]);
    this.open = open && isSame && open.step === done.at(-1) ? { ...open, step } : undefined;
  }
}

function isSameField(a: Patch | undefined, b: Patch | undefined): boolean {
  return !!a && a.path.length === b?.path.length && a.path.every((key, level) => key === b.path[level]);
}

function isItemAdded(patch: Patch | undefined): boolean {
  return patch?.op === "add" && typeof patch.path.at(-1) === "number";
}
