import type { Field } from "../form/types.js";
import type { Model } from "../model/types.js";
import { bindElements, elementsOf, type Control } from "./controls/bind-elements.js";
import { isElement } from "./describe-element.js";
import type { ControlOptions } from "./controls/options.js";
import { addClaim, dropClaim } from "./forms/claims.js";
import { fieldHostOf, pageOf } from "./forms/form-page.js";

/**
 * Binds a form control to a model both ways, and returns the function that unbinds them. The model's value wins;
 * a model with no value, or `undefined`, takes the control's. Given a field of a form, the control becomes that
 * field's: its errors count, leaving it touches the field, and a failed submit focuses it.
 *
 * @example
 * const unbind = bindControl(document.querySelector("#name"), user.lens("name"));
 */
export function bindControl<T>(
  control: Control,
  target: Model<T> | Field<T>,
  options: NoInfer<ControlOptions<T>> = {},
): () => void {
  const elements = elementsOf(control);
  const field = fieldHostOf(target);
  const binding = bindElements(elements, field?.model ?? target, options, !isElement(control));
  if (!field) return () => binding.unbind();
  const claim = { elements };
  addClaim(claim);
  pageOf(field.form).addControl(field, elements, binding);
  return () => {
    dropClaim(claim);
    binding.unbind();
  };
}
