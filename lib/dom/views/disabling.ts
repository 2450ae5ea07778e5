import { isForm } from "../controls/tree.js";

/** The bindings that keep each element disabled. `enabled` and `command` may share an element. */
const reasonsByElement = /* @__PURE__ */ new WeakMap<Element, Set<object>>();

export function isDisabled(element: Element): boolean {
  return !!reasonsByElement.get(element)?.size;
}

export function setDisabled(element: Element, reason: object, disabled: boolean): void {
  if (disabled) reasonsByElement.set(element, (reasonsByElement.get(element) ?? new Set()).add(reason));
  else withdraw(element, reason);
  if (!isForm(element) && "disabled" in element) element.toggleAttribute("disabled", isDisabled(element));
  else Reflect.set(Element.prototype, "ariaDisabled", isDisabled(element) ? "true" : null, element);
}

/** Leaves the element as it is, for the next view to decide. */
export function withdraw(element: Element, reason: object): void {
  reasonsByElement.get(element)?.delete(reason);
}
