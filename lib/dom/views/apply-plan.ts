import { asModel } from "../../model/cells.js";
import { Model } from "../../model/model.js";
import { writeThrough } from "../../model/overlays.js";
import { isAction } from "../../model/view-model.js";
import { forElement } from "../controls/describe-element.js";
import { runAll, type Cleanup, type Site } from "./binder.js";
import { childAt, type Instruction, type Reference } from "./plan.js";
import { isMeantForOuter, resolve, UNKNOWN, type Scope } from "./scope.js";

function evaluate(scope: Scope, { keys, negated }: Reference): unknown {
  const value = resolve(scope, keys);
  if (!negated || value === UNKNOWN) return value;
  if (isAction(value)) throw new TypeError(`"!" needs a value, not an action.`);
  const negation = asModel(value)?.derive((current) => !current);
  if (!negation) return !value;
  return value instanceof Model ? writeThrough(negation, (next) => value.set(!next)) : negation;
}

function siteFor(instruction: Instruction, element: HTMLElement, scope: Scope): Site {
  const { binder, argument, reference, source } = instruction;
  const modifiers: Record<string, unknown> = {};
  for (const [name, modifier] of instruction.modifiers) {
    // A key's path is read in each item, not here.
    modifiers[name] = name === "key" ? modifier.keys : evaluate(scope, modifier);
    // Without its codec, a control would write text over a number.
    if (name === "options" && isMeantForOuter(scope, modifier.keys)) {
      throw new TypeError("options leads to nothing. Inside each and with, reach them by $parent or $root.");
    }
  }
  const site = {
    element,
    source,
    scope,
    argument,
    modifiers,
    path: reference.keys,
    value: evaluate(scope, reference),
  };
  binder.check?.(site);
  return site;
}

/** Throws what binding the plan would throw for a wrong name or kind of value, also inside closed templates. */
export function checkPlan(plan: readonly Instruction[], scope: Scope): void {
  for (const instruction of plan) {
    const { source, binder } = instruction;
    forElement(source, () => {
      const site = siteFor(instruction, source, scope);
      binder.checkContent?.(site);
    });
  }
}

/** Finds the plan's elements in its markup or a copy of it. That must come first: bindings add and remove nodes. */
export function findElements(plan: readonly Instruction[], root: Node): HTMLElement[] {
  // The routes were taken from the same shape.
  return plan.map(({ route }) => route.reduce(childAt, root) as HTMLElement);
}

/** Makes the bindings. If one fails, none stays. */
export function applyPlan(
  plan: readonly Instruction[],
  elements: readonly HTMLElement[],
  scope: Scope,
): Cleanup {
  const cleanups: Cleanup[] = [];
  try {
    plan.forEach((instruction, i) => {
      const { source, binder } = instruction;
      const cleanup = forElement(source, () =>
        binder.bind(siteFor(instruction, elements[i] ?? source, scope)),
      );
      if (typeof cleanup === "function") cleanups.push(cleanup);
    });
  } catch (error) {
    runAll(cleanups);
    throw error;
  }
  return () => runAll(cleanups);
}
