import { isPlainObject, kindOf } from "../values/kinds.js";
import { copyForWrite, readKey, writeKey } from "./container.js";
import type { Optic } from "./optic.js";
import { parsePath, type Key } from "./path.js";

/** Shows `fallback` in place of `undefined`. */
export function defaults(fallback: unknown): Optic<unknown, unknown> {
  const get = (whole: unknown) => (whole === undefined ? fallback : whole);
  return {
    get,
    set: (whole, part) => (Object.is(get(whole), part) ? whole : part),
  };
}

/** Shows some keys of an object as an object of their own. */
export function pick(...picked: Key[]): Optic<unknown, unknown> {
  // They are no path, so there may be any number of them.
  const keys = picked.flatMap((key) => parsePath([key]));
  const differingKeys = (a: unknown, b: unknown) =>
    keys.filter((key) => !Object.is(readKey(a, key), readKey(b, key)));
  return {
    get: (whole) =>
      Object.fromEntries(keys.filter((key) => hasKey(whole, key)).map((key) => [key, readKey(whole, key)])),
    set(whole, part) {
      if (typeof (part ?? {}) !== "object") {
        throw new TypeError(`Cannot write Lens.pick: it takes an object, but got ${kindOf(part)}.`);
      }
      const changed = differingKeys(whole, part);
      if (changed.length === 0) return whole;
      const copy = copyForWrite(whole, [String(changed[0])], 0);
      for (const key of changed) {
        writeKey(copy, key, readKey(part, key));
        if (!hasKey(part, key)) Reflect.deleteProperty(copy, key);
      }
      return copy;
    },
    equals: (a, b) => differingKeys(a, b).length === 0,
  };
}

/** Shows the whole in another form, given the conversions both ways. */
export function iso(
  to: (whole: unknown) => unknown,
  from: (part: unknown) => unknown,
): Optic<unknown, unknown> {
  if (typeof to !== "function" || typeof from !== "function") {
    throw new TypeError(`Lens.iso takes two functions, but got ${kindOf(to)} and ${kindOf(from)}.`);
  }
  function shows(whole: unknown, part: unknown): boolean {
    try {
      // A conversion may build a new object each time, so identity cannot tell an unchanged part.
      return hasSameEntries(to(whole), part);
    } catch {
      // A whole that cannot be converted, such as a missing one, can still be replaced.
      return false;
    }
  }
  return {
    get: (whole) => to(whole),
    set: (whole, part) => (shows(whole, part) ? whole : from(part)),
  };
}

function hasKey(container: unknown, key: Key): boolean {
  return readKey(container, key) !== undefined || Object.hasOwn(container ?? {}, key);
}

function hasSameEntries(a: unknown, b: unknown): boolean {
  const isComparable = (Array.isArray(a) && Array.isArray(b)) || (isPlainObject(a) && isPlainObject(b));
  if (!isComparable) return Object.is(a, b);
  const keys = Reflect.ownKeys(a);
  return (
    keys.length === Reflect.ownKeys(b).length &&
    keys.every((key) => Object.hasOwn(b, key) && Object.is(Reflect.get(a, key), Reflect.get(b, key)))
  );
}
