import { kindOf } from "../values/kinds.js";
import { copyForWrite, readKey, writeKey } from "./container.js";
import type { Lens as Optic } from "./lens.js";
import { parsePath, type Key } from "./path.js";
import { fromRamda, isRamdaLens } from "./ramda-lens.js";

// Inside the library "optic" is a lens as a `{ get, set }` pair, where "lens" may also be a path or a model.
export type { Optic };

// Not a property of the lens: `{ ...lens, set }` would copy it, and its own `set` would be bypassed.
const keysOfLens = /* @__PURE__ */ new WeakMap<object, readonly Key[]>();

/** Gives the keys of a path or of a lens made only of paths, and a getter and setter for any other lens. */
export function resolveLens(spec: unknown): readonly Key[] | Optic<unknown, unknown> {
  if (typeof spec === "string" || typeof spec === "number" || Array.isArray(spec)) return parsePath(spec);
  if (isOptic(spec)) return keysOfLens.get(spec) ?? spec;
  if (isRamdaLens(spec)) return fromRamda(spec);
  throw new TypeError(`Bad lens (${kindOf(spec)}): use a path, { get, set } or a Ramda lens.`);
}

/** Gives a getter and setter for any kind of lens. */
export function toOptic(spec: unknown): Optic<unknown, unknown> {
  const resolved = resolveLens(spec);
  return "get" in resolved ? resolved : pathOptic(resolved);
}

function isOptic(spec: unknown): spec is Optic<unknown, unknown> {
  // Object() makes every value safe to destructure.
  const { get, set, subscribe } = Object(spec) as Record<string, unknown>;
  // Maps and models have `get` and `set` too, and using one as a lens would overwrite it.
  return typeof get === "function" && typeof set === "function" && !subscribe && !(spec instanceof Map);
}

function pathOptic(keys: readonly Key[]): Optic<unknown, unknown> {
  const optic = Object.freeze({
    get: (whole: unknown) => keys.reduce(readKey, whole),
    set: (whole: unknown, part: unknown) => writePath(whole, keys, part),
  });
  keysOfLens.set(optic, keys);
  return optic;
}

/** Returns a whole with `part` at `keys`, copying the containers on the way unless it is there already. */
export function writePath(whole: unknown, keys: readonly Key[], part: unknown): unknown {
  const values = [whole];
  for (const key of keys) values.push(readKey(values.at(-1), key));
  if (Object.is(values.at(-1), part)) return whole;
  return keys.reduceRight((child, key, depth) => {
    const copy = copyForWrite(values[depth], keys, depth);
    writeKey(copy, key, child);
    return copy;
  }, part);
}
