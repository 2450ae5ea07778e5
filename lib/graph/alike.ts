import { isPlainObject } from "../values/kinds.js";

/** For each object, the one that it has been found alike to. Shared parts would be compared over and over without. */
type Found = Map<unknown, unknown>;

/**
 * Whether two values are the same, or equal Dates, or arrays or plain objects with alike contents down to a
 * depth. The limit also ends the walk of cyclic data. Unlike `isEqual` it calls no method of the user's, so the graph
 * can use it in the middle of a write.
 */
export function alike(a: unknown, b: unknown, depth = 32, found?: Found): boolean {
  if (Object.is(a, b)) return true;
  if (!depth || !b || typeof b !== "object") return false;
  if (a instanceof Date) return b instanceof Date && Object.is(+a, +b);
  if ((found ??= new Map()).get(a) === b) return true;
  const isAlike = Array.isArray(a)
    ? Array.isArray(b) &&
      a.length === b.length &&
      b.findIndex((item, i) => !alike(a[i], item, depth - 1, found)) < 0
    : isPlainObject(a) && isPlainObject(b) && alikeKeys(a, b, depth, found);
  if (isAlike) found.set(a, b);
  return isAlike;
}

/** Whether two objects of any class have the same own keys, with alike values. */
export function alikeKeys(a: object, b: object, depth: number, found?: Found): boolean {
  const keys = Reflect.ownKeys(a);
  return (
    keys.length === Reflect.ownKeys(b).length &&
    keys.every(
      (key) => Object.hasOwn(b, key) && alike(Reflect.get(a, key), Reflect.get(b, key), depth - 1, found),
    )
  );
}
