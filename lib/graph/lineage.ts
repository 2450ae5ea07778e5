// Tells a container that the library made by a write into an earlier one from a container that the user has set.
import { followCopies } from "./copies.js";

interface Descent {
  /** Is shared by an original and all that were copied from it. It holds none of them. */
  readonly line: object;
  readonly number: number;
}

const descents = /* @__PURE__ */ new WeakMap<object, Descent>();
let users = 0;

/** The number of the latest copy. */
export let lastCopy = 0;

function note(old: object, copy: object): void {
  // A getter on the way can give anything.
  if (typeof old !== "object" || typeof copy !== "object") return;
  const descent = descents.get(old) ?? { line: {}, number: 0 };
  descents.set(old, descent);
  descents.set(copy, { line: descent.line, number: ++lastCopy });
}

/** Copies are noted only while someone has use for it. */
export function needLineage(change: 1 | -1): void {
  users += change;
  followCopies(users ? note : undefined);
}

/** Whether `next` is a copy in the line of `old`, and was made after the copy with the number `since`. */
export function descendsFrom(next: unknown, old: unknown, since: number): boolean {
  // A WeakMap has nothing for what is no object.
  const descent = descents.get(next as object);
  return !!descent && descent.number > since && descent.line === descents.get(old as object)?.line;
}

/** Stands for a container and all that writes have made of it. */
export function lineOf(container: unknown): object {
  if (typeof container !== "object" || !container) throw new TypeError("Only a container has a line.");
  const descent = descents.get(container) ?? { line: {}, number: 0 };
  descents.set(container, descent);
  return descent.line;
}
