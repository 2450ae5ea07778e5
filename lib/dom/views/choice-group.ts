import { isEqual } from "../../values/is-equal.js";
import type { Elements } from "../controls/adapter.js";
import { CHOICES } from "../controls/choices.js";
import { findAll } from "../form-controls.js";
import { viewBindings, viewGroupOf, viewGroups } from "../view-bindings.js";
import type { Cleanup } from "./binder.js";

/** Binds the radios or checkboxes that a fieldset holds, now and later, but for those with a binding of their own. */
export function bindChoiceGroup(fieldset: Element, bind: (controls: Elements) => Cleanup): Cleanup {
  let members: HTMLElement[] = [];
  let unbind: Cleanup | undefined;
  const follow = (): void => {
    const known = new Set(members);
    const found = findAll(fieldset, CHOICES).filter(
      (input) => viewGroupOf(input) === fieldset && (known.has(input) || !viewBindings.has(input)),
    );
    if (isEqual(found, members)) return;
    unbind?.();
    unbind = undefined;
    const [first, ...rest] = (members = found);
    if (first) unbind = bind([first, ...rest]);
  };
  const observer = new MutationObserver(follow);
  const release = (): void => {
    observer.disconnect();
    viewGroups.delete(fieldset);
    unbind?.();
  };
  viewGroups.add(fieldset);
  observer.observe(fieldset, { childList: true, subtree: true });
  try {
    follow();
  } catch (error) {
    release();
    throw error;
  }
  return release;
}
