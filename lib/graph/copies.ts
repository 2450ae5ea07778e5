import { readKey } from "../lens/container.js";
import type { Key } from "../lens/path.js";
import { alikeKeys } from "./alike.js";

/** A container that a write to `keys` has put in the place of `old`, `level` keys down. */
export interface Copy {
  readonly owner: { exchange(keys: readonly Key[], current: object, next: object): void };
  readonly keys: readonly Key[];
  readonly level: number;
  readonly old: object;
  readonly copy: object;
}

/** The copies that the open transaction has made, oldest first. */
export const copies: Copy[] = [];

/** Hears of each container that a write has made from another, while anyone follows patches. */
export let onCopy: ((old: object, copy: object) => void) | undefined;

export function followCopies(listener: typeof onCopy): void {
  onCopy = listener;
}

export function noteCopy(made: Copy): void {
  copies.push(made);
  onCopy?.(made.old, made.copy);
}

/** Puts the original back for each copy that holds the same again, so that its subscribers hear nothing. */
export function restoreOriginals(): void {
  const originals = new Map<object, object>();
  let known = 0;
  // Deepest first: a container is the same only once its children are. Restoring one may copy those above it.
  for (let depth = copies.reduce((deepest, { level }) => Math.max(deepest, level), 0); depth >= 0; depth--) {
    for (const { old, copy } of copies.slice(known)) originals.set(copy, originals.get(old) ?? old);
    known = copies.length;
    for (const { owner, keys, level, copy } of copies) {
      const original = level === depth && originals.get(copy);
      // The key is within bounds.
      if (original && holdsSame(copy, original, keys[level] as Key)) {
        owner.exchange(keys.slice(0, level), copy, original);
      }
    }
  }
}

function holdsSame(copy: object, original: object, writtenKey: Key): boolean {
  // The written key usually differs, which spares the walk over the rest.
  return Object.is(readKey(copy, writtenKey), readKey(original, writtenKey)) && alikeKeys(copy, original, 1);
}
