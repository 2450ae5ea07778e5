import type { Key } from "../../lens/path.js";
import { asModel } from "../../model/cells.js";
import { watchPart } from "../../model/lifecycle.js";
import { Model } from "../../model/model.js";
import { writeThrough } from "../../model/overlays.js";
import { isAction } from "../../model/view-model.js";
import { forElement, namingElement } from "../describe-element.js";
import { runAll, type Cleanup, type Site } from "./binder.js";
import type { Anchor } from "./block.js";
import type { Instruction, Reference } from "./plan.js";
import { isMeantForOuter, locate, Part, UNKNOWN, watch, type Scope } from "./scope.js";

const NO_MODIFIERS = {};

function evaluate(found: unknown, { negated }: Reference): unknown {
  const value = found instanceof Part ? found.toModel() : found;
  if (!negated || value === UNKNOWN) return value;
  if (isAction(value)) throw new TypeError(`"!" needs a value, not an action.`);
  const negation = asModel(value)?.derive((current) => !current);
  if (!negation) return !value;
  return value instanceof Model ? writeThrough(negation, (next) => value.set(!next)) : negation;
}

function evaluateModifiers(modifiers: Instruction["modifiers"], scope: Scope): Record<string, unknown> {
  const values: Record<string, unknown> = {};
  for (const [name, modifier] of modifiers) {
    // A key's path is read in each item, not here.
    values[name] = name === "key" ? modifier.keys : evaluate(locate(scope, modifier.keys), modifier);
    // Without its codec, a control would write text over a number.
    if (name === "options" && isMeantForOuter(scope, modifier.keys)) {
      throw new TypeError("options leads to nothing. Inside each and with, reach them by $parent or $root.");
    }
  }
  return values;
}

/** Most bindings only watch a part of a model, and a Property around it would be much of what a row costs. */
class BindingSite implements Site {
  readonly source: HTMLElement;
  readonly argument: string;
  readonly path: readonly Key[];
  readonly modifiers: Record<string, unknown> = NO_MODIFIERS;
  private readonly part: Part | undefined;
  private evaluated: unknown;

  constructor(
    private readonly instruction: Instruction,
    readonly element: HTMLElement,
    readonly scope: Scope,
    readonly anchor?: Anchor,
  ) {
    const { reference, modifiers } = instruction;
    this.source = instruction.source;
    this.argument = instruction.argument;
    this.path = reference.keys;
    if (modifiers.size) this.modifiers = evaluateModifiers(modifiers, scope);
    const found = locate(scope, reference.keys);
    if (found instanceof Part) this.part = found;
    else this.evaluated = evaluate(found, reference);
    instruction.binder.check?.(this);
  }

  get isInModel(): boolean {
    return !!this.part;
  }

  get value(): unknown {
    return this.part ? (this.evaluated ??= evaluate(this.part, this.instruction.reference)) : this.evaluated;
  }

  watch(show: (value: unknown) => void): Cleanup | undefined {
    const { part } = this;
    if (!part || this.instruction.reference.negated) return watch(this.value, show);
    return watchPart(part.model, part.keys, show);
  }
}

/** Throws what binding the plan would throw for a wrong name or kind of value, also inside closed templates. */
export function checkPlan(plan: readonly Instruction[], scope: Scope): void {
  for (const instruction of plan) {
    const { source, binder } = instruction;
    forElement(source, () => {
      // A closed template may be for a value of another shape, so its paths are checked when it opens.
      const site = new BindingSite(instruction, source, { ...scope, isStrict: false });
      binder.checkMarkup?.(site);
      binder.checkContent?.(site);
    });
  }
}

/**
 * Makes the bindings, on the plan's own elements or their `copies`. If one fails, none stays. `anchors` has the templates
 * at the top of a block.
 */
export function applyPlan(
  plan: readonly Instruction[],
  scope: Scope,
  copies?: readonly HTMLElement[],
  anchors?: ReadonlyMap<Node, Anchor>,
): Cleanup {
  const cleanups: Cleanup[] = [];
  let source: HTMLElement | undefined;
  try {
    let i = 0;
    for (const instruction of plan) {
      ({ source } = instruction);
      const element = copies?.[i++] ?? source;
      const cleanup = instruction.binder.bind(
        new BindingSite(instruction, element, scope, anchors?.get(element)),
      );
      if (typeof cleanup === "function") cleanups.push(cleanup);
    }
  } catch (error) {
    runAll(cleanups);
    throw source ? namingElement(source, error) : error;
  }
  return () => runAll(cleanups);
}
