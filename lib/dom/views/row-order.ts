// Which rows of a list can stay where they are. The page itself is asked, since other scripts may have moved them.
import { contains, matches, memberOf, parentNodeOf, rootOf } from "../controls/tree.js";
import type { Block } from "./block.js";
import { longestRisingRun } from "./longest-run.js";

export interface PlacedRow {
  readonly block: Block;
  /** Its place among the rows as they were last arranged. */
  position: number;
}

/**
 * As many rows as possible, and among them the one being edited if moving it would disturb that. `before` has the rows
 * as they were last arranged, and `wanted` has a gap for each new one. No row belongs in front of `lead`.
 */
export function rowsThatStay(
  before: readonly PlacedRow[],
  wanted: readonly (PlacedRow | undefined)[],
  anchor: Element,
  lead: Node | null,
): Set<PlacedRow | undefined> {
  if (!before.length) return new Set();
  const parent = parentNodeOf(anchor);
  const places = isUndisturbed(before, anchor)
    ? wanted.map((row) => row?.position ?? -1)
    : placesInPage(wanted, anchor, lead);
  const focused = (rootOf(anchor) as Document).activeElement; // Or undefined.
  const isFragile =
    focused && parent && contains(parent, focused) && (!("moveBefore" in anchor) || mayHoldCaret(focused));
  const pinned = isFragile
    ? wanted.findIndex((row) => row?.block.nodes().some((node) => contains(node, focused)))
    : -1;
  const pin = places[pinned] ?? -1;
  const staying = longestRisingRun(
    places.map((place, i) => (pin >= 0 && i < pinned !== place < pin ? -1 : place)),
  );
  return new Set(wanted.filter((_, i) => staying.has(places[i] ?? -1)));
}

/** Emptying a parent is quicker than taking its children out one by one. This does nothing unless that is safe. */
export function removeTogether(rows: readonly PlacedRow[], anchor: Element): void {
  // Removing a focused control fires events, which must find nothing bound.
  for (const { block } of rows) block.unbind?.();
  const parent = anchor.parentElement;
  const [first] = rows[0]?.block.nodes() ?? [];
  if (!parent || !first || !isUndisturbed(rows, anchor)) return;
  const others: Node[] = [];
  for (let node = memberOf(parent, "firstChild"); node; node = memberOf(node, "nextSibling")) {
    if (node === first) node = anchor;
    // Only texts and comments can be put back with no harm.
    else if (!(node instanceof CharacterData)) return;
    others.push(node);
  }
  Element.prototype.replaceChildren.call(parent, ...others);
}

function isUndisturbed(rows: readonly PlacedRow[], anchor: Node): boolean {
  const nodes: Node[] = [];
  for (const { block } of rows) block.nodes(nodes);
  return nodes.every((node, i) => memberOf(node, "nextSibling") === (nodes[i + 1] ?? anchor));
}

/** -1 for a row that is new, torn apart or outside the list. */
function placesInPage(rows: readonly (PlacedRow | undefined)[], anchor: Node, lead: Node | null): number[] {
  const siblings: Node[] = [];
  for (
    let node = memberOf(anchor, "previousSibling");
    node && node !== lead;
    node = memberOf(node, "previousSibling")
  ) {
    siblings.push(node);
  }
  const indexes = new Map(siblings.reverse().map((node, index) => [node, index]));
  return rows.map((row) => {
    const places = row?.block.nodesFor(parentNodeOf(anchor)).map((node) => indexes.get(node) ?? NaN) ?? [];
    const [first = -1] = places;
    return places.every((place, i) => place === first + i) ? first : -1;
  });
}

/** `moveBefore` keeps the focus, but not the page's selection, and in Firefox not a text field's caret either. */
function mayHoldCaret(element: Element): boolean {
  return (
    matches(element, ":read-write,[readonly],iframe") ||
    !!memberOf(element, "shadowRoot") ||
    memberOf(element, "localName").includes("-")
  );
}
