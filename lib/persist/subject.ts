import { cellBehind } from "../model/cells.js";
import { merge, type Conflict } from "../model/merge.js";
import { secretsIn, type Pattern } from "../model/secrets.js";
import type { Model, ReadonlyModel } from "../model/types.js";
import { guideFor, withoutStep } from "../model/watchers-above.js";
import { isEqual } from "../values/is-equal.js";
import type { Draft } from "./format.js";
import { storable, withoutShared, withPresent } from "./storable.js";

/** Enough to tell many rows' files apart by their place in a row, and few enough that a stored list cannot be slow. */
const MAX_PATTERNS = 1000;

/** What is persisted: a model's value, or the edits of a form, which has a baseline. */
export class Subject {
  private readonly initial: unknown;

  constructor(
    readonly model: Model<unknown>,
    readonly baseline: ReadonlyModel<unknown> | undefined,
    private readonly exclude: readonly Pattern[],
  ) {
    this.initial = baseline ? undefined : model.get();
  }

  /** Nothing for a form without edits that can be stored. */
  draft(): Draft | undefined {
    const { baseline, model } = this;
    const patterns = this.patterns();
    if (!baseline) return withKnown(storable(model.get(), patterns), patterns);
    // Only the edits need to be storable.
    const edits = withoutShared(baseline.get(), model.get());
    if (!edits) return undefined;
    const { value, omitted } = withKnown(storable(edits.value, patterns), patterns);
    const rest = withoutShared(storable(edits.base, [...patterns, ...omitted]).value, value);
    return rest && { ...rest, omitted };
  }

  /**
   * Merges into the model what has changed from one draft to another. With `force` the model's own edits stand in a
   * conflict; otherwise nothing is written then.
   */
  takeIn(from: Draft | undefined, to: Draft, force: boolean): Conflict[] {
    const { model } = this;
    if ("base" in to !== !!this.baseline) {
      throw new Error(
        `The draft is that of a ${this.baseline ? "model, not of a form" : "form, not of a model"}.`,
      );
    }
    const guide = guideFor(model);
    const present = model.get();
    const patterns = [...this.patterns(), ...to.omitted.slice(0, MAX_PATTERNS)];
    // On every side the left-out parts are as the model has them, so the merge finds no change there.
    const whole = (draft: Draft | undefined): unknown => {
      const filled = (value: unknown): unknown => withPresent(value, present, patterns, guide);
      const start = filled(this.baseline ? this.baseline.get() : this.initial);
      if (!draft) return start;
      const { keyOfList } = guide;
      return this.baseline
        ? merge(filled(draft.base), filled(draft.value), start, { keyOfList }).value
        : filled(draft.value);
    };
    const { value, conflicts } = merge(whole(from), present, whole(to), guide);
    if ((force || !conflicts.length) && !isEqual(value, present)) withoutStep(model, () => model.set(value));
    return conflicts;
  }

  private patterns(): Pattern[] {
    return [...this.exclude, ...secretsIn(cellBehind(this.model))];
  }
}

/** Names what was left out by the pattern that did it, where there is one: the next page may not know it yet. */
function withKnown({ value, omitted }: ReturnType<typeof storable>, patterns: readonly Pattern[]): Draft {
  const patternOf = (path: Pattern): Pattern =>
    patterns.find(
      (each) => each.length === path.length && each.every((key, i) => key === "*" || key === path[i]),
    ) ?? path;
  return { value, omitted: [...new Set(omitted.map(patternOf))] };
}
