// What a view or `bindControl` has bound is not bound again by its name. It is offered to the bound form around it.
import type { FormHost } from "../../form/form-host.js";
import { isChoice } from "../controls/choose-adapter.js";
import { formOf, parentOf } from "../controls/tree.js";

export interface Claim {
  readonly elements: readonly HTMLElement[];
  /** For a fieldset: it binds the radios and checkboxes in it, though it may get to a new one later than a form does. */
  readonly holdsChoices?: boolean;
  /** Makes it a member of a form, if it is bound to a part of that form's model. Returns the function that ends that. */
  join?(form: FormHost): (() => void) | undefined;
}

export interface Container {
  /** These elements have been claimed or given up. */
  reconsider(elements: readonly HTMLElement[]): void;
}

const claims = /* @__PURE__ */ new WeakMap<Element, Claim>();
const containers = /* @__PURE__ */ new WeakMap<Element, Container>();
let hasContainers = false;

export function claimOf(element: Element): Claim | undefined {
  return claims.get(element);
}

/** The nearest fieldset around an element that binds its choices. */
export function choiceGroupOf(element: Element): Element | undefined {
  const parent = parentOf(element);
  const fieldset = parent && Element.prototype.closest.call(parent, "fieldset");
  if (!fieldset) return undefined;
  return claims.get(fieldset)?.holdsChoices ? fieldset : choiceGroupOf(fieldset);
}

export function isClaimed(element: HTMLElement): boolean {
  return claims.has(element) || (isChoice(element) && !!choiceGroupOf(element));
}

export function addClaim(claim: Claim): void {
  for (const element of claim.elements) claims.set(element, claim);
  tellContainers(claim);
}

export function dropClaim(claim: Claim): void {
  for (const element of claim.elements) if (claims.get(element) === claim) claims.delete(element);
}

/** Returns the function that takes the container away. */
export function addContainer(element: Element, container: Container): () => void {
  hasContainers = true;
  containers.set(element, container);
  return () => void (containers.get(element) === container && containers.delete(element));
}

function tellContainers({ elements }: Claim): void {
  const [first] = elements;
  if (!hasContainers || !first) return;
  const form = first.hasAttribute("form") && formOf(first);
  if (form) containers.get(form)?.reconsider(elements);
  for (let around = parentOf(first); around; around = parentOf(around))
    containers.get(around)?.reconsider(elements);
}
