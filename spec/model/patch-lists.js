import { patches } from "rasher";
import { valuesOf } from "./recording.js";

/** Freezes all that can be reached, so that a later write in place throws. */
export function deepFreeze(value) {
  if (typeof value !== "object" || !value || Object.isFrozen(value)) return value;
  Object.freeze(value);
  for (const part of value instanceof Map ? value.values() : Object.values(value)) deepFreeze(part);
  return value;
}

/** The lists of patches of a model from now on, each frozen as it arrives. */
export const listsOf = (model) => valuesOf(patches(model).map(deepFreeze));

export const add = (path, value) => ({ op: "add", path, value });
export const replace = (path, old, value) => ({ op: "replace", path, value, old });
export const remove = (path, old) => ({ op: "remove", path, old });

const opposites = { add: "remove", remove: "add", replace: "replace" };

export const inverse = (list) =>
  list.map(({ op, path, value, old }) => ({ op: opposites[op], path, value: old, old: value })).reverse();
