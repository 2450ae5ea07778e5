import type { KeyOf } from "../graph/keyed-cell.js";
import { dottedPath } from "../lens/outside-path.js";
import type { Key } from "../lens/path.js";
import { merge, type Conflict, type MergeGuide } from "../model/merge.js";
import { isEqual } from "../values/is-equal.js";
import type { FieldTree } from "./field-tree.js";
import { plansUnder, type Plan } from "./plan.js";
import { keyOfList } from "./list-keys.js";
import { childOf } from "./sweep.js";

/** The value that was last given to `onSubmit`, with the fresh data that has come since. */
export interface Save {
  readonly value: unknown;
  readonly isUnderWay: boolean;
}

/** The keys of the list at a path: those of the option, or else those of a `keyed` list over it. */
function keyOfPath(tree: FieldTree, keys: readonly Key[]): KeyOf | undefined {
  tree.sync();
  const plans = keys.reduce<readonly Plan[]>((outer, key) => plansUnder(outer, key, true), [tree.plan]);
  return plans.find(({ keyOf }) => keyOf)?.keyOf ?? keyOfList(keys.reduce(childOf, tree.root));
}

/** What the form knows that matters to a merge into one of its parts. */
export function guideAt(tree: FieldTree, part: readonly Key[]): MergeGuide {
  const isDraft = draftTest(tree);
  return {
    keyOfList: (keys) => keyOfPath(tree, [...part, ...keys]),
    isEdited: (keys) => isDraft([...part, ...keys]),
  };
}

/** Merges fresh data with the user's work. `save` becomes the save as it stands with that data. */
export function rebased(
  tree: FieldTree,
  theirs: unknown,
  save: Save | undefined,
  isAnswer: boolean,
): { value: unknown; baseline: unknown; conflicts: Conflict[]; save: Save | undefined } {
  const base = tree.baseline.read();
  const mine = tree.handOut(tree.root);
  const ownGuide = guideAt(tree, []);
  const guide: MergeGuide = { keyOfList: ownGuide.keyOfList };
  // What is equal keeps its identity in the baseline too.
  const shared = merge(base, base, theirs, guide).value;
  const baseline = isEqual(shared, theirs) ? shared : theirs;
  if (!save || isAnswer)
    return { ...merge(save ? save.value : base, mine, theirs, ownGuide), baseline, save: undefined };

  const saved = merge(base, save.value, theirs, guide);
  const next = { ...save, value: saved.value };
  if (!save.isUnderWay) return { ...merge(base, mine, theirs, ownGuide), baseline, save: next };
  // The data may or may not hold the save. In two steps, an edit back to the old value counts as an edit too.
  const { value, conflicts } = merge(save.value, mine, saved.value, ownGuide);
  const standing = new Set(saved.conflicts.map(({ path }) => path));
  const direct = merge(base, mine, theirs, ownGuide).conflicts.filter(({ path }) => standing.has(path));
  return { value, conflicts: [...direct, ...conflicts], baseline, save: next };
}

/** Half-typed text is an edit of its field, although the model does not hold it. */
function draftTest({ members }: FieldTree): (keys: readonly Key[]) => boolean {
  const paths = [...members].flatMap(
    (member) => (member.holdsDraft?.() ? member.field?.path() : undefined) ?? [],
  );
  const isWithin = (path: string, outer: string): boolean =>
    !outer || (path.startsWith(outer) && /^($|[.[])/.test(path.slice(outer.length)));
  return (keys) => paths.some((path) => isWithin(path, dottedPath(keys)));
}
