import { Model } from "../../model/model.js";
import { kindOf } from "../../values/kinds.js";
import type { Elements } from "./adapter.js";
import { chooseAdapter, markupOf } from "./choose-adapter.js";
import { ControlBinding } from "./control-binding.js";
import { describeElement, isElement } from "../describe-element.js";
import type { Site } from "./entry-marks.js";
import { checkOptions, type ControlOptions } from "./options.js";

/** One control, or a list of radios or of checkboxes. Null is accepted, and refused at run time, for `querySelector`. */
export type Control = Element | ArrayLike<Node> | null;

/**
 * Creates a model that is bound to a control. It starts from `initValue`, or from the control if that is null or
 * undefined. Disposing of the model unbinds it.
 *
 * @example
 * const query = fromControl(document.querySelector("#search"), "");
 */
export function fromControl<T = unknown>(
  control: Control,
  initValue?: T | null,
  options?: ControlOptions<T>,
): Model<T> {
  // If it is undefined, binding replaces it at once.
  const model = Model((initValue ?? undefined) as T);
  bindElements(elementsOf(control), model, options ?? {}, !isElement(control));
  return model;
}

export function bindElements(
  elements: Elements,
  model: unknown,
  options: ControlOptions,
  isList: boolean,
  site?: Site,
): ControlBinding {
  checkModel(elements[0], model);
  checkOptions(elements[0], options);
  const markup = markupOf(elements[0]);
  const adapter = chooseAdapter(elements, options, isList, markup);
  return new ControlBinding(elements, adapter, model, options, site).bind(markup);
}

export function checkModel(element: Element, model: unknown): asserts model is Model<unknown> {
  if (model instanceof Model) return;
  throw new TypeError(`${describeElement(element)} needs a writable Model, such as model.lens("name").`);
}

export function elementsOf(control: Control): Elements {
  if (isElement(control)) return [control];
  const [first, ...rest] = Array.from((control ?? []) as ArrayLike<unknown>);
  if (isElement(first) && rest.every(isElement)) return [first, ...rest];
  throw new TypeError(
    `Cannot bind a value of type ${kindOf(control)}: pass a control, or a list of radios or checkboxes. ` +
      `Has the selector matched?`,
  );
}
