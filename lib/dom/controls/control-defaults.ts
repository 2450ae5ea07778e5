import { isEqual } from "../../values/is-equal.js";
import { CHOICES } from "./choices.js";

/** Only a custom element knows what a reset makes of it. */
export function hasKnownDefault(control: Element): boolean {
  return !control.localName.includes("-");
}

/** Does to a native control what its form's reset is about to do. */
export function showDefault(control: Element): void {
  const input = control as HTMLInputElement; // Each member is used only where the selector vouches for it.
  if (control.matches("select")) {
    const select = control;
    const options = [...select.options];
    for (const option of options) option.selected = option.defaultSelected;
    // A drop-down falls back to its first enabled option.
    if (select.selectedIndex < 0 && !select.multiple && select.size < 2) {
      select.selectedIndex = options.findIndex((option) => !option.matches(":disabled"));
    }
  } else if (control.matches(CHOICES)) {
    input.checked = input.defaultChecked;
  } else if (control.matches("input,textarea")) {
    // An empty color is black, which the browser would otherwise warn about.
    input.value =
      input.type === "file" ? "" : input.defaultValue || (input.type === "color" ? "#000000" : "");
  }
}

/** Whether a native control shows something else than the markup gave it. */
export function differsFromDefault(control: Element): boolean {
  if (!control.matches("input,select,textarea")) return false;
  // A reset copy knows the default, which for a range, a color or a select need not stand in the markup.
  const form = control.ownerDocument.createElement("form");
  const pristine = form.appendChild(control.cloneNode(true) as Element); // A clone has its original's type.
  pristine.removeAttribute("form");
  HTMLFormElement.prototype.reset.call(form);
  return !isEqual(snapshot(control), snapshot(pristine));
}

function snapshot(element: Element): unknown[] {
  const {
    value,
    checked,
    options = [],
  } = element as Partial<HTMLInputElement & { options: HTMLOptionElement[] }>;
  return [value, checked, ...Array.from(options, (option) => option.selected)];
}
