// A browser hands restored values out by name, type and position. A mark tells whether one has reached the right field.
import { Observable } from "baconjs";
import type { Key } from "../../lens/path.js";
import { cellBehind, modelOf } from "../../model/cells.js";
import { Model } from "../../model/model.js";
import type { Elements } from "./adapter.js";

interface ItemScope {
  readonly item?: unknown;
  readonly parent?: ItemScope;
}

/** What the form or the view that binds a control knows of it. */
export interface Site {
  /** Where a view has bound it. */
  readonly path?: readonly Key[];
  readonly scope?: ItemScope;
  /** Whether the control has left its form or been renamed. */
  isAstray?(): boolean;
}

export interface BoundField {
  readonly elements: Elements;
  readonly model: Model<unknown>;
  readonly site: Site | undefined;
}

/** The key that holds a field's value in its item or view model. */
export function keyOf({ model, site }: BoundField): string {
  return String(cellBehind(model).locate().keys.at(-1) ?? site?.path?.at(-1) ?? "");
}

/**
 * A number that stands for a field in any load of the page. An index, and often a key, may stand for another item by
 * then, so an item is known by its content: all but the `edited` keys, and the value that the field had `before`.
 */
export function fieldMark(field: BoundField, before: unknown, edited: readonly string[]): number {
  const { name, type, id } = field.elements[0] as Partial<HTMLInputElement>; // A custom element may have none.
  const { base, keys } = cellBehind(field.model).locate();
  const whole = modelOf<unknown>(base);
  const items: unknown[] = keys.flatMap((key, i) =>
    /^\d+$/.test(String(key)) ? [whole.lens(keys.slice(0, i + 1))] : [],
  );
  // Of all cells, only a row has a key.
  if ("key" in base) items.push(whole);
  for (let scope = field.site?.scope; scope?.parent; scope = scope.parent) items.push(scope.item);

  const own = field.model.get();
  const contentOf = (item: unknown): string | undefined => {
    const content: unknown = item instanceof Observable ? (item as Model<unknown>).get() : item; // Items are models.
    if (content === own) return undefined;
    return JSON.stringify(content, (key, value: unknown) => {
      const part: unknown = value instanceof Observable ? value instanceof Model && value.get() : value;
      // An inner list would be read again for each of its rows.
      return edited.includes(key) || Array.isArray(part) ? undefined : part;
    });
  };
  return hash([name || id, type, keys, items.length && [before, items.map(contentOf)]]);
}

/** A number that stands for a control's position and for what it shows. */
export function stateMark(elements: readonly Element[], state: unknown, isChanged: boolean): number {
  // One byte of a checksum: too little to recover a text from.
  return hash([elements.map(positionOf).sort(), hash(state) >>> 24, isChanged]);
}

/** Which of its form's controls of that name and type this is. */
function positionOf(element: Element): number[] {
  const { form, name, type } = element as Partial<HTMLInputElement>; // As above.
  const all = elementsIn(element.ownerDocument) as HTMLInputElement[]; // Others fail the comparison.
  const twins = all.filter((other) => other.type === type && other.name === name && other.form === form);
  return [
    all.filter((other) => other.localName === "form").findIndex((other) => other === (form as unknown)),
    twins.findIndex((other) => other === element),
  ];
}

function elementsIn(root: ParentNode, found: Element[] = []): Element[] {
  for (const element of root.querySelectorAll("*")) {
    found.push(element);
    if (element.shadowRoot) elementsIn(element.shadowRoot, found);
  }
  return found;
}

/** The FNV-1a hash of a value's JSON. */
function hash(value: unknown): number {
  let sum = 0x811c9dc5;
  for (const character of JSON.stringify([value])) sum = Math.imul(sum ^ character.charCodeAt(0), 0x01000193);
  return sum >>> 0;
}
