import { resolveLens, toOptic, type Optic } from "./optic.js";
import type { Key } from "./path.js";

/** Chains lenses, outermost first. Paths alone make a path again, which a model can route by key. */
export function compose(...specs: unknown[]): Optic<unknown, unknown> {
  const steps = specs.map(resolveLens).filter((step) => !isKeys(step) || step.length > 0);
  return steps.every(isKeys) ? toOptic(steps.flat()) : chain(steps.map(toOptic));
}

function isKeys(step: readonly Key[] | Optic<unknown, unknown>): step is readonly Key[] {
  return Array.isArray(step);
}

/** Loops, so that a chain of any length takes one step for each lens, and no stack. */
function chain(optics: readonly Optic<unknown, unknown>[]): Optic<unknown, unknown> {
  const last = optics.at(-1);
  if (last && optics.length === 1) return last;
  function valuesIn(whole: unknown): unknown[] {
    const values = [whole];
    for (const optic of optics) values.push(optic.get(values.at(-1)));
    return values;
  }
  return {
    get: (whole) => optics.reduce((value, optic) => optic.get(value), whole),
    set(whole, part) {
      const values = valuesIn(whole);
      if (Object.is(values.at(-1), part)) return whole;
      // A setter that mutates returns what it was given, so only a second reading can tell that nothing changed.
      const again = valuesIn(whole);
      for (const [level, optic] of [...optics.entries()].reverse()) {
        if (level > 0 && Object.is(again[level + 1], part)) return whole;
        part = optic.set(values[level], part);
      }
      return part;
    },
    ...(last?.equals && { equals: last.equals.bind(last) }),
  };
}
