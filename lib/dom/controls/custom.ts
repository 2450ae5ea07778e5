import { isEqual } from "../../values/is-equal.js";
import { decode, encode, NO_ANSWER, type Adapter } from "./adapter.js";
import { describeElement } from "../describe-element.js";
import type { ControlOptions } from "./options.js";

/** A custom element, or any element whose `property` is named. */
export function customAdapter(element: HTMLElement, options: ControlOptions): Adapter {
  const { property = "value" } = options;
  if (!isUndefinedElement(element) && !(property in element)) {
    throw new TypeError(
      `${describeElement(element)} has no property "${property}". Name the one to bind as "property" in the options.`,
    );
  }
  let assignedEarly = false;

  function read(): unknown {
    if (assignedEarly && !isUndefinedElement(element)) {
      assignedEarly = false;
      // What was assigned before the upgrade hides the accessor of the element's class.
      Reflect.deleteProperty(element, property);
    }
    return unshared(Reflect.get(element, property));
  }

  return {
    read,
    parse: (state, value) => (state === undefined ? NO_ANSWER : decode(element, options, state, value)),
    show(value) {
      const old = read();
      const shown = encode(element, options, value) ?? (typeof old === "string" ? "" : value);
      if (isEqual(shown, old)) return;
      assignedEarly = isUndefinedElement(element);
      Reflect.set(element, property, unshared(shown));
    },
  };
}

/** An element may change its array in place, which must not reach a model's value. */
function unshared(value: unknown): unknown {
  return Array.isArray(value) ? value.slice() : value;
}

export function isUndefinedElement(element: Element): boolean {
  return element.localName.includes("-") && !element.matches(":defined");
}

const CHOICE_NAME = /(?:^|[- ])(checkbox|switch|toggle|radio)(?:-button)?(?: |$)/;

const namesOf = (element: Element): string =>
  [element.localName, element.getAttribute("role"), Reflect.get(element, "type")].join(" ");

/** The property that says whether a checkbox, a switch or a radio is on. Material's switch calls it `selected`. */
export function stateProperty(element: Element): "checked" {
  return ("checked" in element ? "checked" : "selected") as "checked"; // It is used as that.
}

/** Whether a custom element is a radio, or a checkbox or a switch. */
export function choiceKindOf(element: Element): "radio" | "checkbox" | undefined {
  const [, name] = CHOICE_NAME.exec(namesOf(element)) ?? [];
  if (!name || typeof Reflect.get(element, stateProperty(element)) !== "boolean") return undefined;
  return name === "radio" ? name : "checkbox";
}

export function mayBecomeChoice(element: Element): boolean {
  return isUndefinedElement(element) && CHOICE_NAME.test(namesOf(element));
}

/** Does nothing until the element's class tells which adapter it needs. */
export function whenDefined(element: Element, choose: () => Adapter): Adapter {
  let chosen: Adapter | undefined;
  const adapter = (): Adapter | undefined => (chosen ??= isUndefinedElement(element) ? undefined : choose());
  return {
    read: () => adapter()?.read(),
    parse: (state, value) => (chosen ? chosen.parse(state, value) : NO_ANSWER),
    show: (value) => adapter()?.show(value),
  };
}
