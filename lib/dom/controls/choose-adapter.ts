import type { Adapter, Elements } from "./adapter.js";
import { checkboxAdapter } from "./checkbox.js";
import { choiceKindOf, customAdapter, mayBecomeChoice, whenDefined } from "./custom.js";
import { describeElement } from "../describe-element.js";
import { editableAdapter } from "./editable.js";
import { fileAdapter } from "./file.js";
import type { ControlOptions } from "./options.js";
import { radioAdapter } from "./radio.js";
import { memberOf } from "./tree.js";
import { selectAdapter } from "./select.js";
import { numberAdapter, textAdapter } from "./text.js";

/** An input's type, "select", "textarea", "editable" or "custom". Anything else, buttons too, is no control. */
export function kindOfControl(element: HTMLElement, options: ControlOptions): string | undefined {
  const tag = memberOf(element, "localName");
  if (options.property) return "custom";
  if (tag === "form") return undefined;
  if (tag === "input") {
    const { type } = element as HTMLInputElement; // The tag says so.
    return /^(button|submit|reset|image)$/.test(type) ? undefined : type;
  }
  if (tag === "select" || tag === "textarea") return tag;
  if (element.hasAttribute("contenteditable")) return "editable";
  return tag.includes("-") ? (choiceKindOf(element) ?? "custom") : undefined;
}

export function isChoice(element: HTMLElement): boolean {
  return /^(radio|checkbox)$/.test(kindOfControl(element, {}) ?? "");
}

/** `isList` says that a checkbox stands for an item of an array even when it is alone. */
export function chooseAdapter(elements: Elements, options: ControlOptions, isList: boolean): Adapter {
  const [element] = elements;
  if (!options.property && mayBecomeChoice(element)) {
    return whenDefined(element, () => chooseAdapter(elements, options, isList));
  }
  const kind = kindOfControl(element, options);
  const stranger = elements.find(
    (other) =>
      other !== element && (!/^(radio|checkbox)$/.test(kind ?? "") || kindOfControl(other, options) !== kind),
  );
  if (stranger) {
    throw new TypeError(
      `A list of controls must be all radios or all checkboxes. Bind ${describeElement(stranger)} on its own.`,
    );
  }
  // Each kind comes from one element type, which is all that these casts claim.
  const inputs = elements as Elements<HTMLInputElement>;
  switch (kind) {
    case undefined:
      throw new TypeError(
        `${describeElement(element)} is not a form control. Bind an input, select, textarea, contenteditable ` +
          `or custom element, or name a "property" in the options.`,
      );
    case "custom":
      return customAdapter(element, options);
    case "editable":
      return editableAdapter(element, options);
    case "select":
      return selectAdapter(element as HTMLSelectElement, options);
    case "radio":
      return radioAdapter(inputs, options);
    case "checkbox":
      return checkboxAdapter(inputs, options, isList);
    case "file":
      return fileAdapter(inputs[0], options);
    case "number":
    case "range":
      return numberAdapter(inputs[0], options);
    default:
      return textAdapter(inputs[0], options);
  }
}
