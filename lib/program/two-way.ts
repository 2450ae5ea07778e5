import { overlay, writeThrough } from "../model/overlays.js";
import type { Model, ReadonlyModel } from "../model/types.js";
import type { MessageQueue } from "./message-queue.js";

/** A value written to a `twoWay` model, whose message is waiting for its turn. */
export interface Draft {
  readonly owner: object;
  readonly value: unknown;
}

/**
 * A Model that shows `part` and gives what is written to `handle`, in its turn. Until then it shows what was
 * written, as any Model would, so that the next write builds on it.
 */
export function twoWayModel<T>(
  part: ReadonlyModel<T>,
  drafts: Model<readonly Draft[]>,
  queue: MessageQueue,
  handle: (value: T) => void,
): Model<T> {
  const shown = overlay(part, drafts, (value, all) => {
    const draft = all.find(({ owner }) => owner === part);
    return draft ? (draft.value as T) : value; // Only this model makes drafts with this owner.
  });
  let replacement: T | undefined;

  const model = writeThrough(shown, (value) => {
    if (!queue.isBusy()) return queue.send(() => handle(value));
    const base = shown.get();
    const isWhole = value === replacement;
    const draft = { owner: part, value };
    drafts.modify((all) => [draft, ...all.filter(({ owner }) => owner !== part)]);
    queue.send(() => {
      try {
        handle(isWhole ? value : rebase(base, value, part.get()));
      } finally {
        drafts.modify((all) => all.filter((each) => each !== draft));
      }
    });
  });

  // `set` means every key of its value, where a lens means only those that it changes.
  const { set } = model;
  model.set = (value) => set((replacement = value));
  return model;
}

function isPlainObject(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && !!value && Object.getPrototypeOf(value) === Object.prototype;
}

/** Makes the change from `base` to `edited` in `current`. An array counts as one value, as its items may have moved. */
function rebase<T>(base: T, edited: T, current: T): T {
  if (base === current || !isPlainObject(base) || !isPlainObject(edited) || !isPlainObject(current))
    return edited;
  const kept = Object.entries(current).filter(
    ([key]) => Object.hasOwn(edited, key) || !Object.hasOwn(base, key),
  );
  const changed = Object.entries(edited)
    .filter(([key, value]) => !Object.hasOwn(base, key) || !Object.is(value, base[key]))
    .map(([key, value]) => [key, rebase(base[key], value, current[key])]);
  return Object.fromEntries([...kept, ...changed]) as T; // Each entry comes from a T.
}
