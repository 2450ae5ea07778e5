import { matches, memberOf, parentNodeOf, rootOf } from "../controls/tree.js";
import { suggestion } from "../forms/nearest-name.js";
import { applyPlan, checkPlan } from "./apply-plan.js";
import { Anchor, Block, FencedText, isBlank, type Part } from "./block.js";
import { contentOf, isTemplate, planFor, type Binders, type Instruction } from "./plan.js";
import type { Scope } from "./scope.js";
import { finderOf } from "./walk.js";

/** Beyond this, the stack would soon overflow. */
const MAX_NESTING = 200;

let nesting = 0;

const deepCopyOf = (node: Node): Node => Node.prototype.cloneNode.call(node, true);

function upgradeInDocument(root: Node): void {
  const registry = customElements as CustomElementRegistry & { initialize?(root: Node): void }; // Newer than its type.
  document.adoptNode(root);
  // In WebKit, what comes from a template has no registry until it is given one.
  registry.initialize?.(root);
  registry.upgrade(root);
}

export interface Copy {
  readonly root: Node;
  /** Those of the plan. They are found first, because bindings add and remove nodes. */
  readonly elements: readonly HTMLElement[];
}

/** A template's content, ready to be copied. */
export class Stencil {
  private readonly content: Node;
  private readonly isLone: boolean;
  private readonly hasCustomElements: boolean;
  private readonly findElements: (copy: Node) => HTMLElement[];
  private readonly plan: readonly Instruction[];
  /** What each part of a block is. A fenced text takes three nodes. */
  private readonly kinds: ("node" | "text" | "anchor")[];
  private isBeingChecked = false;

  constructor(content: ParentNode, binders: Binders) {
    const original = document.createElement("template").content;
    original.append(...content.cloneNode(true).childNodes);
    // An empty block needs a node too, by which it has a place.
    if (![...original.childNodes].some((node) => !(node instanceof Text && isBlank(node))))
      original.append(new Comment());
    this.kinds = [...original.childNodes].map((node) => {
      if (!(node instanceof Text) || isBlank(node)) return isTemplate(node) ? "anchor" : "node";
      node.before(new Comment());
      node.after(new Comment());
      return "text";
    });
    this.plan = planFor(original, binders);
    // A lone element needs no fragment to carry it.
    const lone = this.kinds.join() === "node" && original.firstChild;
    const root = lone || original;
    this.isLone = !!lone;
    this.hasCustomElements = [...original.querySelectorAll("*")].some(
      (element) => memberOf(element, "localName").includes("-") || matches(element, "[is]"),
    );
    this.content = deepCopyOf(root);
    this.findElements = finderOf(
      root,
      this.plan.map(({ source }) => source),
    );
    for (const element of this.findElements(this.content)) {
      // A later mount of an ancestor must not bind the copies again.
      Element.prototype.removeAttribute.call(element, "data-bind");
      // A nested template only marks a place.
      if (isTemplate(element)) contentOf(element).replaceChildren();
    }
  }

  check(scope: Scope): void {
    // A tree's template uses itself.
    if (this.isBeingChecked) return;
    this.isBeingChecked = true;
    try {
      checkPlan(this.plan, scope);
    } finally {
      this.isBeingChecked = false;
    }
  }

  copy(): Copy {
    const { content, hasCustomElements } = this;
    // A custom element may add children as it enters the document, so there the elements are found before that.
    const root = hasCustomElements ? deepCopyOf(content) : document.importNode(content, true);
    const elements = this.findElements(root);
    if (hasCustomElements) upgradeInDocument(root);
    return { root, elements };
  }

  /** Inserts a copy before a node, and then binds it, so that its bindings find it in the page. */
  stamp(before: Node, scope: Scope, { root, elements } = this.copy()): Block {
    if (nesting >= MAX_NESTING) {
      throw new RangeError(
        `Templates are nested over ${MAX_NESTING} deep. Does one use itself without an end?`,
      );
    }
    const anchors = this.isLone ? undefined : new Map<Node, Anchor>();
    const block = new Block(anchors ? this.partsOf(root, anchors) : [root]);
    const parent = parentNodeOf(before);
    if (parent) Node.prototype.insertBefore.call(parent, root, before);
    nesting++;
    try {
      block.unbind = applyPlan(this.plan, scope, elements, anchors);
    } catch (error) {
      block.remove();
      throw error;
    } finally {
      nesting--;
    }
    return block;
  }

  private partsOf(copy: Node, anchors: Map<Node, Anchor>): Part[] {
    let last: Node | undefined;
    // The kinds were taken from the same shape.
    const next = (): Node => (last = (last ? memberOf(last, "nextSibling") : copy.firstChild) as Node);
    return this.kinds.map((kind) => {
      if (kind === "text") return new FencedText(next(), next() as Text, next()); // As its kind says.
      const node = next();
      if (kind === "node") return node;
      const anchor = new Anchor(node);
      anchors.set(node, anchor);
      return anchor;
    });
  }
}

export interface Templates {
  /** A template's own content, or that of the one which its `data-template` names. */
  contentOf(this: void, template: Element): ParentNode;
  stencilOf(this: void, template: Element): Stencil;
}

/** Reads each template of a view once. */
export function templatesOf(root: Node, binders: Binders): Templates {
  const contents = new Map<Element, ParentNode>();
  const stencils = new Map<ParentNode, Stencil>();

  function findContent(template: Element): ParentNode {
    if (!isTemplate(template)) throw new TypeError("This binding belongs on a <template>.");
    const own = contentOf(template);
    const id = template.getAttribute("data-template");
    if (id === null) return own;
    if (own.firstElementChild || own.textContent?.trim()) {
      throw new TypeError(`It has both data-template and content of its own.`);
    }
    const trees = [rootOf(root), document] as ParentNode[]; // A root can hold elements.
    const all = trees.flatMap((tree) => [
      ...(Object.getPrototypeOf(tree) as ParentNode).querySelectorAll.call(tree, "template[id]"), // As its type says.
    ]);
    const named = all.find((each) => each.id === id);
    if (named) return contentOf(named);
    const ids = all.map((each) => each.id);
    throw new TypeError(`There is no <template id="${id}">.${suggestion(id, ids)}`);
  }

  const content = (template: Element): ParentNode => {
    const found = contents.get(template) ?? findContent(template);
    contents.set(template, found);
    return found;
  };
  return {
    contentOf: content,
    stencilOf(template) {
      const stencil = stencils.get(content(template)) ?? new Stencil(content(template), binders);
      stencils.set(content(template), stencil);
      return stencil;
    },
  };
}
