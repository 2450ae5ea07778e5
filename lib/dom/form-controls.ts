// A form's controls hide its members by their names, so whatever may be a form is used through the prototypes.
import type { Key } from "../lens/path.js";
import type { ControlBinding } from "./control-binding.js";
import { kindOfControl } from "./controls/choose-adapter.js";
import { isElement } from "./describe-element.js";
import type { ControlOptions } from "./options.js";
import { formOf, isForm } from "./page-events.js";

/** Controls that share one value: a radio group, a list of checkboxes, or a single control. */
export interface ControlGroup {
  readonly name: string;
  readonly kind: string;
  readonly elements: [HTMLElement, ...HTMLElement[]];
  /** Where controls that each hold one value are named like `tags[]`, this one's place in the array. */
  readonly index: number | undefined;
}

export interface BoundGroup extends ControlGroup {
  readonly keys: readonly Key[];
  readonly binding: ControlBinding;
}

const NAMED = "[name]:not(form)";

export function findAll(root: Node, selector: string): HTMLElement[] {
  return [...Element.prototype.querySelectorAll.call(root, selector)] as HTMLElement[]; // Controls are HTML.
}

export function rootOf(node: Node): Node {
  return Node.prototype.getRootNode.call(node);
}

/** The elements that belong to a form, or stand in any other container, and may be named controls. */
export function findCandidates(container: Element): HTMLElement[] {
  const inside = findAll(container, NAMED);
  if (!isForm(container)) return inside;
  const listed = Reflect.get(HTMLFormElement.prototype, "elements", container) as Iterable<HTMLElement>;
  return [...new Set([...listed, ...inside])].filter((element) => formOf(element) === container);
}

/** Picks the named controls, and joins the radios or checkboxes that share a name. */
export function groupControls(
  candidates: readonly HTMLElement[],
  optionsFor: (element: Element, name: string) => ControlOptions,
): ControlGroup[] {
  const groupsByName = new Map<string, ControlGroup[]>();
  for (const element of candidates) {
    const name = element.getAttribute("name");
    const kind = name && kindOfField(element, optionsFor(element, name));
    if (!kind) continue;
    const namesakes = groupsByName.get(name) ?? [];
    groupsByName.set(name, namesakes);
    const group = /^(radio|checkbox)$/.test(kind) && namesakes.find((other) => other.kind === kind);
    if (group) group.elements.push(element);
    else namesakes.push({ name, kind, elements: [element], index: undefined });
  }

  return [...groupsByName.values()].flatMap((namesakes) => {
    // Server frameworks add a hidden input to checkboxes and the like, to send something when none is chosen.
    const hasStandIn = namesakes.some(holdsList);
    return namesakes
      .filter(({ kind }) => !hasStandIn || kind !== "hidden")
      .map((group, index) => (group.name.endsWith("[]") && !holdsList(group) ? { ...group, index } : group));
  });
}

function kindOfField(element: HTMLElement, options: ControlOptions): string | undefined {
  const kind = kindOfControl(element, options);
  // Custom icons and buttons have names too.
  const isField =
    (options.property ?? "value") in element && !element.matches("[type=button],[type=submit],[type=reset]");
  return kind !== "custom" || isField ? kind : undefined;
}

function holdsList({ kind, elements }: ControlGroup): boolean {
  return /^(checkbox|file)$/.test(kind) || elements[0].matches("[multiple]:not(input)");
}

/** Calls back when the controls of a container may have changed, and returns the function that stops it. */
export function observeControls(container: Element, onChange: () => void): () => void {
  const inside = observerOf(NAMED, { deref: () => onChange });
  // The page holds this observer, which must not keep alive a form that was dropped with its model.
  const outside = observerOf("form,[form]", new WeakRef(onChange));
  const options = { childList: true, subtree: true, attributeFilter: ["name", "form", "id", "type"] };
  inside.observe(container, options);
  // A control with a `form` attribute can stand anywhere, and a detached form may be on its way into the page.
  if (isForm(container)) for (const root of [rootOf(container), document]) outside.observe(root, options);
  return () => {
    inside.disconnect();
    outside.disconnect();
  };
}

// With one caller, a minifier would inline this, and its callback would then hold all that the caller does.
function observerOf(selector: string, reference: { deref(): (() => void) | undefined }): MutationObserver {
  return new MutationObserver((records, observer) => {
    const onChange = reference.deref();
    if (!onChange) observer.disconnect();
    else if (concerns(records, selector)) onChange();
  });
}

function concerns(records: MutationRecord[], selector: string): boolean {
  return records.some((record) =>
    record.attributeName
      ? // An element that has lost one of these attributes no longer matches.
        /name|form/.test(record.attributeName) || matches(record.target, selector)
      : comeOrGone(record, selector).length,
  );
}

/** The elements that a mutation brings or takes and that match, at any depth. */
export function comeOrGone({ addedNodes, removedNodes }: MutationRecord, selector: string): HTMLElement[] {
  return [...addedNodes, ...removedNodes]
    .filter(isElement)
    .flatMap((element) => findAll(element, selector).concat(matches(element, selector) ? [element] : []));
}

function matches(node: Node, selector: string): boolean {
  return Element.prototype.matches.call(node, selector);
}
