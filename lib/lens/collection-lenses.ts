import { kindOf } from "../values/kinds.js";
import { copyForWrite } from "./container.js";
import type { Optic } from "./optic.js";

/** The first element that matches. Writing `undefined` removes it. */
export function find(predicate: (element: unknown) => unknown): Optic<unknown, unknown> {
  if (typeof predicate !== "function") {
    throw new TypeError(`Lens.find takes a predicate function, but got ${kindOf(predicate)}.`);
  }
  // Writing past an array's end leaves gaps, which a predicate does not expect.
  const matches = (element: unknown) => element !== undefined && predicate(element);
  return {
    get: (whole) => elementsOf(whole).find(matches),
    set(whole, part) {
      const elements = elementsOf(whole);
      const index = elements.findIndex(matches);
      // Without the match, a late write to one field of a removed element would append a fragment.
      if (index < 0 ? !matches(part) : Object.is(elements[index], part)) return whole;
      const copy = copyArray(whole, "find");
      if (index < 0) copy.push(part);
      else if (part === undefined) copy.splice(index, 1);
      else copy[index] = part;
      return copy;
    },
  };
}

/** Whether an array has a value. Writing adds it at the end, or removes every occurrence. */
export function includes(value: unknown): Optic<unknown, boolean> {
  const get = (whole: unknown) => elementsOf(whole).includes(value);
  return {
    get,
    set(whole, isMember) {
      if (get(whole) === Boolean(isMember)) return whole;
      const copy = copyArray(whole, "includes");
      if (isMember) {
        copy.push(value);
      } else {
        // Compacting the copy keeps its class; `includes` compares as the getter does, NaN too.
        const kept = elementsOf(whole).filter((element) => ![value].includes(element));
        Object.assign(copy, kept).length = kept.length;
      }
      return copy;
    },
  };
}

/** The entry of a Map. Writing `undefined` deletes it. */
export function key(mapKey: unknown): Optic<unknown, unknown> {
  const get = (whole: unknown): unknown => (isMap(whole) ? whole.get(mapKey) : undefined);
  return {
    get,
    set(whole, part) {
      if (Object.is(get(whole), part)) return whole;
      const copy = copyMap(whole ?? new Map());
      if (part === undefined) copy.delete(mapKey);
      else copy.set(mapKey, part);
      return copy;
    },
  };
}

function elementsOf(whole: unknown): readonly unknown[] {
  return Array.isArray(whole) ? whole : [];
}

function copyArray(whole: unknown, lensName: string): unknown[] {
  const array = whole ?? [];
  if (!Array.isArray(array)) {
    throw new TypeError(`Cannot write Lens.${lensName}: it needs an Array, but found ${kindOf(whole)}.`);
  }
  // The copy of an array is an array.
  return copyForWrite(array, [0], 0) as unknown[];
}

function isMap(value: unknown): value is Map<unknown, unknown> {
  return kindOf(value) === "Map";
}

function copyMap(whole: unknown): Map<unknown, unknown> {
  if (!isMap(whole))
    throw new TypeError(`Cannot write Lens.key: it needs a Map, but found ${kindOf(whole)}.`);
  const copy = Object.assign(new Map(whole), whole);
  Reflect.setPrototypeOf(copy, Reflect.getPrototypeOf(whole));
  return copy;
}
