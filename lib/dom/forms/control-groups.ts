import { kindOfControl } from "../controls/choose-adapter.js";
import type { ControlOptions } from "../controls/options.js";

/** Controls that share one value: a radio group, a list of checkboxes, or a single control. */
export interface ControlGroup {
  readonly name: string;
  readonly kind: string;
  readonly elements: [HTMLElement, ...HTMLElement[]];
  /** Where controls that each hold one value are named like `tags[]`, this one's place in the array. */
  readonly index: number | undefined;
}

/** Picks the controls among the elements of one name, and joins the radios and the checkboxes. */
export function groupNamesakes(
  name: string,
  elements: readonly HTMLElement[],
  optionsFor: (element: Element, name: string) => ControlOptions,
): ControlGroup[] {
  const groups: ControlGroup[] = [];
  for (const element of elements) {
    const kind = kindOfField(element, optionsFor(element, name));
    if (!kind) continue;
    const group = /^(radio|checkbox)$/.test(kind) && groups.find((other) => other.kind === kind);
    if (group) group.elements.push(element);
    else groups.push({ name, kind, elements: [element], index: undefined });
  }
  // Server frameworks add a hidden input to choices, to send something when none is chosen.
  const hasStandIn = groups.some((group) => holdsList(group) || group.kind === "radio");
  return groups
    .filter(({ kind }) => !hasStandIn || kind !== "hidden")
    .map((group, index) => (name.endsWith("[]") && !holdsList(group) ? { ...group, index } : group));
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
