import type { Elements } from "./adapter.js";
import { hasFocus } from "./caret.js";
import { differsFromDefault } from "./control-defaults.js";
import { isRevisit } from "./restored-entries.js";

/** Whether the user has changed a control, in this load of the page, from what the markup gave it. */
export function hasEarlyInput(elements: Elements): boolean {
  // Only native controls remember their default.
  if (!elements[0].matches("input,select,textarea")) return elements.some(hasFocus);
  return elements.some(differsFromDefault) && (!isRevisit() || elements.some(showsUse));
}

/** Tells the user's change from one that the browser has restored. A browser ignores the selectors that it lacks. */
function showsUse(element: Element): boolean {
  if (element.matches(":is(:user-valid,:user-invalid,:autofill)")) return true;
  // Those match only once an edit is finished.
  return hasFocus(element) && !!(navigator as Partial<Navigator>).userActivation?.hasBeenActive;
}
