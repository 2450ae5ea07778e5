import { kindOf } from "../values/kinds.js";

/** An element's opening tag with the attributes that tell it apart, for error messages. */
export function describeElement(element: Element): string {
  // The controls of a form hide its members by their names.
  const { prototype } = Element;
  const attributes = ["type", "id", "name", "data-bind"].map((name) => {
    const value = prototype.getAttribute.call(element, name);
    return value === null ? "" : ` ${name}="${value.length > 200 ? `${value.slice(0, 200)}…` : value}"`;
  });
  return `<${Reflect.get(prototype, "localName", element)}${attributes.join("")}>`;
}

/** Whether a value is an element, of this window or another. */
export function isElement(value: unknown): value is HTMLElement {
  // Not `nodeType`: a form's control of that name would hide it.
  return kindOf(value).endsWith("Element");
}

/** Runs a job, naming the element in any error. */
export function forElement<T>(element: Element, job: () => T): T {
  try {
    return job();
  } catch (error) {
    throw namingElement(element, error);
  }
}

export function namingElement(element: Element, error: unknown): unknown {
  if (!(error instanceof Error) || named.has(error)) return error;
  const Kind = error instanceof RangeError ? RangeError : TypeError;
  const described = new Kind(`Cannot bind ${describeElement(element)}: ${error.message}`, { cause: error });
  named.add(described);
  return described;
}

const named = /* @__PURE__ */ new WeakSet<Error>();
