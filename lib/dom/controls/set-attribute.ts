/** Returns the function that puts back what was there. A form's controls can hide the form's own methods. */
export function setAttribute(element: Element, name: string, value: string): () => void {
  const old = Element.prototype.getAttribute.call(element, name);
  Element.prototype.setAttribute.call(element, name, value);
  return () => {
    if (old === null) Element.prototype.removeAttribute.call(element, name);
    else Element.prototype.setAttribute.call(element, name, old);
  };
}
