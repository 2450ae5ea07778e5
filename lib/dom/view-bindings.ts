import type { Key } from "../lens/path.js";
import type { Model, ReadonlyModel } from "../model/types.js";
import type { ControlBinding } from "./control-binding.js";
import { CHOICES } from "./controls/choices.js";
import { findAll, type BoundGroup } from "./form-controls.js";

export type FieldBinding = Pick<BoundGroup, "keys" | "elements" | "binding">;

/** Takes each keyed list whose order a path depends on. */
type OnList = (rows: ReadonlyModel<unknown>) => void;

/** The path that a bound model now has inside another, if any. The view provides it, as it knows of rows. */
export type KeysIn = (whole: Model<unknown>, onList: OnList) => readonly Key[] | undefined;

export interface ViewBinding {
  readonly binding: ControlBinding;
  readonly keysIn: KeysIn;
}

/** The elements that a view's `errors:` has made places for a field's errors. */
export const viewPlaces = /* @__PURE__ */ new WeakMap<Element, KeysIn>();

/** The controls that a view's `value:` has bound. */
export const viewBindings = /* @__PURE__ */ new WeakMap<Element, ViewBinding>();

/** The fieldsets that it has bound. They get to a new radio or checkbox later than a form may. */
export const viewGroups = /* @__PURE__ */ new WeakSet<Element>();

/** The nearest of them around an element. */
export function viewGroupOf(element: Element): Element | undefined {
  const fieldset = element.parentElement && Element.prototype.closest.call(element.parentElement, "fieldset");
  if (!fieldset) return undefined;
  return viewGroups.has(fieldset) ? fieldset : viewGroupOf(fieldset);
}

/** Whether a form must leave a control to the view, and not bind it again by name. */
export function belongsToView(control: Element): boolean {
  return viewBindings.has(control) || (control.matches(CHOICES) && !!viewGroupOf(control));
}

/** The controls in a container that a view has bound to a part of a model. */
export function viewBindingsIn(container: Element, whole: Model<unknown>, onList: OnList): FieldBinding[] {
  const found = new Set(findAll(container, "*").flatMap((element) => viewBindings.get(element) ?? []));
  return [...found].flatMap((each): FieldBinding | [] => {
    const { binding } = each;
    const keys = each.keysIn(whole, onList);
    return keys ? { keys, elements: [...binding.elements], binding } : [];
  });
}
