// Other scripts move and replace nodes, so a block knows its own by identity, and never by where they stand.
import { memberOf, parentNodeOf } from "../controls/tree.js";
import type { Cleanup } from "./binder.js";

/** A text between two comments. Translation replaces it and highlighting splits it, and the comments hold the result. */
export class FencedText {
  private readonly length: number;

  constructor(
    private readonly start: Node,
    private readonly text: Text,
    private readonly end: Node,
  ) {
    this.length = text.length;
  }

  addNodes(nodes: Node[]): void {
    const { start, text, end } = this;
    const isIntact = text.previousSibling === start && text.length === this.length;
    const between: Node[] = [];
    let next = isIntact ? null : start.nextSibling;
    for (; next && next !== end; next = memberOf(next, "nextSibling")) between.push(next);
    nodes.push(start, ...(next && between.length ? between : [text]), end);
  }
}

/** The place of a nested template, which puts its blocks in front of itself. */
export class Anchor {
  blocks: () => Iterable<Block> = () => [];

  constructor(private readonly node: Node) {}

  addNodes(nodes: Node[]): void {
    for (const block of this.blocks()) block.nodes(nodes);
    nodes.push(this.node);
  }
}

export type Part = Node | FencedText | Anchor;

/** A bound copy of a template's content. */
export class Block {
  unbind: Cleanup | undefined;

  constructor(private readonly parts: readonly Part[]) {}

  /** Its nodes and those of its nested templates, in the order of the markup. */
  nodes(nodes: Node[] = []): Node[] {
    for (const part of this.parts) {
      if (part instanceof FencedText || part instanceof Anchor) part.addNodes(nodes);
      // `normalize` may have merged the page's own text into a blank of ours.
      else if (!(part instanceof Text) || (part.parentNode && isBlank(part))) nodes.push(part);
    }
    return nodes;
  }

  remove(): void {
    // Removing a focused control fires events, which must find nothing bound.
    this.unbind?.();
    for (const node of this.nodes()) {
      const parent = parentNodeOf(node);
      if (parent) Node.prototype.removeChild.call(parent, node);
    }
  }

  /** The nodes that belong in a parent. A dialog that has gone to `<body>` stays there, but a row comes back whole. */
  nodesFor(parent: Node | null): Node[] {
    const nodes = this.nodes();
    const atHome = nodes.filter((node) => parentNodeOf(node) === parent);
    if (atHome.length === nodes.length) return nodes;
    return atHome.some((node) => node instanceof Element && !(node instanceof HTMLTemplateElement))
      ? atHome
      : nodes;
  }

  moveBefore(before: Node): void {
    const parent = parentNodeOf(before);
    if (!parent) return;
    const methods = Object.getPrototypeOf(parent) as Node & Partial<Pick<Element, "moveBefore">>; // They are there.
    for (const node of this.nodesFor(parent)) {
      // `moveBefore` refuses what comes from outside the page.
      const keepsState =
        memberOf(before, "isConnected") && memberOf(node, "isConnected") && isInSameDocument(node, before);
      ((keepsState && methods.moveBefore) || methods.insertBefore).call(parent, node, before);
    }
  }
}

export function isBlank(text: Text): boolean {
  return !/[^ \t\n\r]/.test(text.data);
}

function isInSameDocument(a: Node, b: Node): boolean {
  return memberOf(a, "ownerDocument") === memberOf(b, "ownerDocument");
}
