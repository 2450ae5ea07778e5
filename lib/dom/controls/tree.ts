// Finding one's way in a page. A form's controls hide its members by their names, so whatever may be a form is used
// through the prototypes.
import { kindOf } from "../../values/kinds.js";

/** Whether a node is a form, by a test that is quick enough for each node of each row. */
export function mayHideMembers(node: Node): boolean {
  return node instanceof HTMLFormElement || (!(node instanceof Node) && isForm(node));
}

/** A node's own member, whatever its controls are named. Asking a form itself would have it list them all anew. */
export function memberOf<N extends Node, K extends keyof N>(node: N, name: K): N[K] {
  // A prototype has its node's members.
  return mayHideMembers(node) ? Reflect.get(Object.getPrototypeOf(node) as N, name, node) : node[name];
}

export function parentNodeOf(node: Node): Node | null {
  return memberOf(node, "parentNode");
}

export function matches(node: Node, selector: string): boolean {
  return Element.prototype.matches.call(node, selector);
}

export function findAll(root: Node, selector: string): HTMLElement[] {
  return [...Element.prototype.querySelectorAll.call(root, selector)] as HTMLElement[]; // Controls are HTML.
}

export function rootOf(node: Node): Node {
  return Node.prototype.getRootNode.call(node);
}

export function parentOf(node: Node): HTMLElement | null {
  return memberOf(node, "parentElement");
}

export function contains(outer: Node, inner: Node): boolean {
  return Node.prototype.contains.call(outer, inner);
}

export function inDocumentOrder(a: Node, b: Node): number {
  return Node.prototype.compareDocumentPosition.call(a, b) & Node.DOCUMENT_POSITION_FOLLOWING ? -1 : 1;
}

/** Whether a value is a form, of this window or another. */
export function isForm(value: unknown): value is HTMLFormElement {
  return kindOf(value) === "HTMLFormElement";
}

/** The form that a control belongs to. Only native controls are sure to say so themselves. */
export function formOf(element: Element): HTMLFormElement | null {
  const own: unknown = Reflect.get(element, "form");
  if (own === null && element instanceof HTMLInputElement) return null;
  if (isForm(own)) return own;
  // Shoelace's controls say by an empty `form` that they have not been given one, and reflect that to the attribute.
  const id = own === "" ? element.getAttribute("form") || null : element.getAttribute("form");
  const root = element.getRootNode() as Document; // A shadow root, the other connected root, finds ids too.
  const form = id !== null && element.isConnected ? id && root.getElementById(id) : element.closest("form");
  return isForm(form) ? form : null;
}

export function listen(
  target: EventTarget,
  type: string,
  handle: (event: Event) => void,
  capture = false,
): () => void {
  EventTarget.prototype.addEventListener.call(target, type, handle, capture);
  return () => EventTarget.prototype.removeEventListener.call(target, type, handle, capture);
}

/** Runs a job once an event's default action is over. After a real click, microtasks run before that. */
export function afterDispatch(event: Event, job: () => void): void {
  queueMicrotask(() => (event.eventPhase ? setTimeout(job) : job()));
}

/** Keeps one job's error from stopping the work on the others. */
export function reportingErrors(job: () => void): void {
  try {
    job();
  } catch (error) {
    reportError(error);
  }
}
