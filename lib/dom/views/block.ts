import { applyPlan, checkPlan, findElements } from "./apply-plan.js";
import type { Cleanup } from "./binder.js";
import { contentOf, isTemplate, planFor, type Binders, type Instruction } from "./plan.js";
import type { Scope } from "./scope.js";

/** A bound copy of a template's content. Its first and last node stay the same, whatever happens between them. */
export class Block {
  unbind: Cleanup | undefined;

  constructor(
    readonly first: ChildNode,
    private readonly last: ChildNode,
  ) {}

  nodes(): ChildNode[] {
    const nodes = [];
    for (let node: ChildNode | null = this.first; node; node = node === this.last ? null : node.nextSibling) {
      nodes.push(node);
    }
    return nodes;
  }

  remove(): void {
    // Removing a focused control fires events, which must find nothing bound.
    this.unbind?.();
    for (const node of this.nodes()) {
      const parent = node.parentNode;
      if (parent) methodsOf(parent).removeChild.call(parent, node);
    }
  }

  moveBefore(before: ChildNode): void {
    const parent = before.parentNode as ParentNode; // The template's parent.
    const methods = methodsOf(parent);
    const move = (before.isConnected && methods.moveBefore) || methods.insertBefore;
    for (const node of this.nodes()) move.call(parent, node, before);
  }
}

/** A form looks for any member among its controls first, and lists them all anew for that after each change. */
function methodsOf(
  parent: ParentNode,
): Omit<ParentNode, "moveBefore"> & Partial<Pick<Element, "moveBefore">> {
  return Object.getPrototypeOf(parent) as ParentNode; // That is where a node's methods are.
}

/** A template's content, ready to be copied. */
export class Stencil {
  private readonly content: DocumentFragment;
  private readonly plan: readonly Instruction[];

  constructor(template: Element, binders: Binders) {
    const original = document.createElement("template").content;
    original.append(...contentOf(template).cloneNode(true).childNodes);
    // A nested template puts its content in front of itself, and a block needs a first node that stays.
    if (!original.firstChild || isTemplate(original.firstChild)) original.prepend(new Comment());
    this.plan = planFor(original, binders);
    this.content = original.cloneNode(true) as DocumentFragment; // Its original's type.
    for (const element of findElements(this.plan, this.content)) {
      // A later mount of an ancestor must not bind the copies again.
      Element.prototype.removeAttribute.call(element, "data-bind");
      // A nested template only marks a place.
      if (isTemplate(element)) contentOf(element).replaceChildren();
    }
  }

  check(scope: Scope): void {
    checkPlan(this.plan, scope);
  }

  /** Inserts a copy before a node, and then binds it, so that its bindings find it in the page. */
  stamp(before: ChildNode, scope: Scope): Block {
    const copy = document.importNode(this.content, true);
    const elements = findElements(this.plan, copy);
    const block = new Block(copy.firstChild as ChildNode, copy.lastChild as ChildNode); // It is never empty.
    before.before(copy);
    try {
      block.unbind = applyPlan(this.plan, elements, scope);
    } catch (error) {
      block.remove();
      throw error;
    }
    return block;
  }
}

export type StencilOf = (template: Element) => Stencil;

/** Reads each template of a view once. */
export function stencilCache(binders: Binders): StencilOf {
  const stencils = new Map<Element, Stencil>();
  return (template) => {
    if (!isTemplate(template)) throw new TypeError("This binding belongs on a <template>.");
    const stencil = stencils.get(template) ?? new Stencil(template, binders);
    stencils.set(template, stencil);
    return stencil;
  };
}
