import { batch } from "../../model/batch.js";
import { kindOf } from "../../values/kinds.js";
import { checkOptionNames } from "../../values/option-names.js";
import { isElement } from "../describe-element.js";
import { actionBinders } from "./action-binders.js";
import { applyPlan, checkPlan } from "./apply-plan.js";
import type { Binder, CustomBinding } from "./binder.js";
import { templatesOf } from "./stencil.js";
import { branchBinders } from "./branch-binders.js";
import { eachBinder } from "./each-binder.js";
import { inputBinders } from "./input-binders.js";
import { outputBinders } from "./output-binders.js";
import { planFor } from "./plan.js";
import { toModel } from "./scope.js";

export interface MountOptions {
  /** Bindings of your own, by name. */
  bindings?: Readonly<Record<string, CustomBinding>>;
  /** Makes a path that the value does not have an error. An optional field holds `undefined`. */
  strict?: boolean;
}

/**
 * Binds the `data-bind` attributes on and under `root` to a view model, and returns the function that unmounts it.
 *
 * @example
 * // <input data-bind="value: name"> <p data-bind="text: greeting"></p>
 * mount(document.body, { name, greeting: name.derive((name) => `Hello, ${name}`) });
 */
export function mount(
  root: Element | ShadowRoot | null,
  viewModel: object,
  options: MountOptions = {},
): () => void {
  if (!root || !(isElement(root) || root instanceof ShadowRoot)) {
    throw new TypeError(
      `mount needs an element, not a value of type ${kindOf(root)}. Has the selector matched?`,
    );
  }
  checkOptionNames("mount", options, "bindings strict");
  const binders: Record<string, Binder> = {};
  const templates = templatesOf(root, binders);
  Object.assign(binders, outputBinders(), inputBinders(), actionBinders(), branchBinders(templates));
  binders["each"] = eachBinder(templates);
  // A user's binding wins, so that a built-in one that is added later cannot break a view.
  for (const [name, bind] of Object.entries(options.bindings ?? {})) {
    binders[name] = {
      argument: /^/,
      bind: ({ element, value, argument }) => bind(element, toModel(value), argument),
    };
  }

  const scope = { data: viewModel, isStrict: options.strict };
  const plan = planFor(root, binders);
  checkPlan(plan, scope);
  let unmount: (() => void) | undefined;
  try {
    // If a binding fails, the models give back what they took from the controls.
    return batch(() => (unmount = applyPlan(plan, scope)));
  } catch (error) {
    unmount?.();
    throw error;
  }
}
