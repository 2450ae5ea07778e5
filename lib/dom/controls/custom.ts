import { isEqual } from "../../values/is-equal.js";
import { describeElement } from "../describe-element.js";
import type { ControlOptions } from "../options.js";
import { decode, encode, NO_ANSWER, type Adapter } from "./adapter.js";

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
