import type { Adapter, Elements, Markup } from "./adapter.js";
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

export function markupOf(element: HTMLElement): Markup {
  const tag = memberOf(element, "localName");
  if (tag === "input") return { tag, type: (element as HTMLInputElement).type, isCustom: false }; // The tag says so.
  return { tag, type: undefined, isCustom: tag.includes("-") };
}

const isButton = (type: string): boolean =>
  type === "button" || type === "submit" || type === "reset" || type === "image";

/** An input's type, "select", "textarea", "editable" or "custom". Anything else, buttons too, is no control. */
export function kindOfControl(
  element: HTMLElement,
  options: ControlOptions,
  { tag, type, isCustom } = markupOf(element),
): string | undefined {
  if (options.property) return "custom";
  if (tag === "form") return undefined;
  if (type) return isButton(type) ? undefined : type;
  if (tag === "select" || tag === "textarea") return tag;
  if (element.hasAttribute("contenteditable")) return "editable";
  return isCustom ? (choiceKindOf(element) ?? "custom") : undefined;
}

export function isChoice(element: HTMLElement): boolean {
  return /^(radio|checkbox)$/.test(kindOfControl(element, {}) ?? "");
}

/** `isList` says that a checkbox stands for an item of an array even when it is alone. */
export function chooseAdapter(
  elements: Elements,
  options: ControlOptions,
  isList: boolean,
  markup: Markup,
): Adapter {
  const [element] = elements;
  if (!options.property && markup.isCustom && mayBecomeChoice(element)) {
    return whenDefined(element, () => chooseAdapter(elements, options, isList, markup));
  }
  const kind = kindOfControl(element, options, markup);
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
