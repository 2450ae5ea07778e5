import { assign } from "../graph/journal.js";
import type { Patch } from "../graph/patch.js";
import { readKey } from "../lens/container.js";
import { MAX_KEYS, type Key } from "../lens/path.js";
import { merge, type MergeGuide } from "../model/merge.js";
import { isEqual } from "../values/is-equal.js";
import { isPlainObject } from "../values/kinds.js";
import { reverted, type Step } from "./steps.js";

/** A change that is no step. */
interface Change {
  readonly before: unknown;
  readonly after: unknown;
  readonly guide: MergeGuide;
}

/**
 * Makes a stack that fitted the value before a change fit the one after it, and drops the steps that conflict with the
 * change. The others keep their identity, so a refetch in the middle of a word does not end its step.
 */
export function rebaseSteps(steps: readonly Step[], change: Change): Step[] {
  const kept: Step[] = [];
  let { before, after } = change;
  let hasDropped = false;
  for (const step of steps.toReversed()) {
    const earlier = reverted(before, step.patches);
    const { value, conflicts } = merge(before, after, earlier, change.guide);
    // Past a dropped step, the change may look like the very value that an older step has written.
    const applies = !conflicts.length && (!hasDropped || stillHolds(change, value));
    const patches = applies ? differences(value, after) : [];
    before = earlier;
    if (patches.length) {
      assign(step, "patches", patches);
      kept.push(step);
      after = value;
    } else {
      hasDropped = true;
    }
  }
  return kept.reverse();
}

function stillHolds({ before, after, guide }: Change, value: unknown): boolean {
  const again = merge(before, value, after, guide);
  return !again.conflicts.length && isEqual(again.value, value);
}

/** A merge keeps what is unchanged by identity, so this goes only where it has written. */
function differences(first: unknown, second: unknown): Patch[] {
  const patches: Patch[] = [];
  const entered = new Set<unknown>();

  function compare(old: unknown, value: unknown, path: Key[]): void {
    if (Object.is(old, value)) return;
    if (!isPlainObject(old) || !isPlainObject(value) || entered.has(value) || path.length >= MAX_KEYS) {
      patches.push({ op: "replace", path, value, old });
      return;
    }
    entered.add(value);
    for (const key of new Set([...Object.keys(old), ...Object.keys(value)])) {
      const inner = [...path, key];
      if (!Object.hasOwn(old, key)) patches.push({ op: "add", path: inner, value: readKey(value, key) });
      else if (!Object.hasOwn(value, key))
        patches.push({ op: "remove", path: inner, old: readKey(old, key) });
      else compare(readKey(old, key), readKey(value, key), inner);
    }
  }

  compare(first, second, []);
  return patches;
}
