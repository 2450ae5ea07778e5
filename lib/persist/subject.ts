import { cellBehind } from "../model/cells.js";
import { listenAt } from "../model/listen-at.js";
import { merge, type Conflict, type MergeGuide } from "../model/merge.js";
import { Model } from "../model/model.js";
import { fits, type Pattern } from "../model/patterns.js";
import { secretsIn } from "../model/secrets.js";
import type { ReadonlyModel } from "../model/types.js";
import { guideFor, withoutStep } from "../model/watchers-above.js";
import { writeWaitingEdits } from "../model/waiting-edits.js";
import { isEqual } from "../values/is-equal.js";
import { editedFields } from "./edited-fields.js";
import type { Draft } from "./format.js";
import { storable } from "./storable.js";
import { withPresent } from "./with-present.js";

/** What is persisted: a model's value, or the edits of a form, which has a baseline. */
export class Subject {
  /** What a model holds if it has neither edits nor a draft. */
  private initial: unknown;
  /** Once there is a draft, later ones are compared with that, and `initial` need not follow fill-ins. */
  private readonly stopFillIns: (() => void) | undefined;
  private guide: () => MergeGuide;

  constructor(
    public model: Model<unknown>,
    public baseline: ReadonlyModel<unknown> | undefined,
    private exclude: readonly Pattern[],
  ) {
    this.guide = () => guideFor(model);
    if (baseline) return;
    this.initial = model.get();
    this.stopFillIns = listenAt(model, { fillIn: (_, write) => this.fillIn(write) });
  }

  /** Nothing for a form without edits that can be stored. */
  draft(): Draft | undefined {
    const { baseline, model } = this;
    const patterns = this.patterns();
    this.stopFillIns?.();
    if (!baseline) {
      const { value, omitted } = storable(model.get(), patterns);
      return { value, omitted: byPattern(omitted, patterns) };
    }
    // Only the edits need to be storable.
    const edits = editedFields(baseline.get(), model.get());
    if (!edits) return undefined;
    const { value, omitted: paths } = storable(edits.value, patterns);
    const omitted = byPattern(paths, patterns);
    const rest = editedFields(storable(edits.base, [...patterns, ...omitted]).value, value);
    return rest && { ...rest, omitted };
  }

  /**
   * Merges into the model what has changed from one draft to another. With `force` the model's own edits stand in a
   * conflict; otherwise nothing is written then.
   */
  takeIn(from: Draft | undefined, to: Draft, force: boolean): Conflict[] {
    const { model, baseline } = this;
    if ("base" in to !== !!baseline)
      throw new Error(
        `The draft is that of a ${baseline ? "model, not of a form" : "form, not of a model"}.`,
      );
    writeWaitingEdits();
    const guide = this.guide();
    const present = model.get();
    const patterns = [...this.patterns(), ...to.omitted];
    // On every side the left-out parts are as the model has them, so the merge finds no change there.
    const filled = (value: unknown): unknown => withPresent(value, present, patterns, guide);
    const start = filled(baseline ? baseline.get() : this.initial);
    const whole = (draft: Draft | undefined): unknown => {
      if (!draft) return start;
      if (!baseline) return filled(draft.value);
      return merge(filled(draft.base), filled(draft.value), start, { keyOfList: guide.keyOfList }).value;
    };
    const { value, conflicts } = merge(whole(from), present, whole(to), guide);
    this.stopFillIns?.();
    if ((force || !conflicts.length) && !isEqual(value, present)) withoutStep(model, () => model.set(value));
    return conflicts;
  }

  /** Goes on with copies, so that a last save neither reads nor writes a model that is now put to other use. */
  detach(): void {
    const { keyOfList } = this.guide();
    this.guide = () => ({ keyOfList });
    this.exclude = this.patterns();
    this.model = Model(this.model.get());
    this.baseline &&= Model(this.baseline.get());
    this.stopFillIns?.();
  }

  /** What a control fills in is no edit, so it must not stand against a draft that comes later. */
  private fillIn(write: () => void): void {
    const before = this.model.get();
    write();
    const after = this.model.get();
    this.initial = this.initial === before ? after : merge(before, this.initial, after, this.guide()).value;
  }

  private patterns(): Pattern[] {
    return [...this.exclude, ...secretsIn(cellBehind(this.model))];
  }
}

/** Names what was left out by the pattern that did it, where there is one: the next page may not know it yet. */
function byPattern(paths: readonly Pattern[], patterns: readonly Pattern[]): Pattern[] {
  const names = (pattern: Pattern, path: Pattern): boolean =>
    pattern.length === path.length && pattern.every((step, level) => fits(step, path[level]));
  return [...new Set(paths.map((path) => patterns.find((pattern) => names(pattern, path)) ?? path))];
}
