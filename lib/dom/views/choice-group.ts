import { isEqual } from "../../values/is-equal.js";
import type { Elements } from "../controls/adapter.js";
import { isChoice } from "../controls/choose-adapter.js";
import { findAll } from "../controls/tree.js";
import { addClaim, choiceGroupOf, claimOf, dropClaim } from "../forms/claims.js";
import type { Cleanup } from "./binder.js";

/** Binds the radios or checkboxes that a fieldset holds, now and later, but for those with a binding of their own. */
export function bindChoiceGroup(fieldset: HTMLElement, bind: (controls: Elements) => Cleanup): Cleanup {
  const claim = { elements: [fieldset], holdsChoices: true };
  let members: HTMLElement[] = [];
  let unbind: Cleanup | undefined;
  const follow = (): void => {
    const known = new Set(members);
    const found = findAll(fieldset, "*").filter(
      (input) =>
        isChoice(input) && choiceGroupOf(input) === fieldset && (known.has(input) || !claimOf(input)),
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
    dropClaim(claim);
    unbind?.();
  };
  addClaim(claim);
  observer.observe(fieldset, { childList: true, subtree: true });
  try {
    follow();
  } catch (error) {
    release();
    throw error;
  }
  return release;
}
