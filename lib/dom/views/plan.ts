// Markup is read once, before anything is bound. So nothing that a binding inserts is ever taken for a binding.
import { parsePath, type Key } from "../../lens/path.js";
import { forElement } from "../describe-element.js";
import { memberOf } from "../controls/tree.js";
import { suggestion } from "../forms/nearest-name.js";
import type { Binder } from "./binder.js";

export interface Reference {
  readonly keys: readonly Key[];
  readonly negated: boolean;
}

export interface Instruction {
  /** The element in the original markup. */
  readonly source: HTMLElement;
  readonly name: string;
  readonly binder: Binder;
  readonly argument: string;
  readonly reference: Reference;
  readonly modifiers: ReadonlyMap<string, Reference>;
}

export type Binders = Readonly<Record<string, Binder>>;

// Other libraries' names, which are nowhere near ours in spelling.
const KNOWN_ELSEWHERE = /* @__PURE__ */ new Map([
  ["checked", ["value"]],
  ["textInput", ["value"]],
  ["click", ["command"]],
  ["visible", ["show"]],
  ["css", ["class.NAME"]],
  ["codec", ["options"]],
]);

/** Also inside an `<svg>`, where a template is an unknown element whose children are not drawn. */
export function isTemplate(node: Node): boolean {
  return (node as Partial<Element>).localName === "template"; // Any node may be asked.
}

export function contentOf(template: Element): ParentNode {
  return template instanceof HTMLTemplateElement ? template.content : template;
}

/** The bindings on and under a node, in the order in which they are to be made. Templates are not entered. */
export function planFor(root: Node, binders: Binders): Instruction[] {
  const plan: Instruction[] = [];
  const visit = (node: Node): void => {
    const element = node as HTMLElement; // Only elements get past the next line.
    const text = node instanceof Element && Element.prototype.getAttribute.call(node, "data-bind");
    const own = text ? forElement(element, () => parse(text, element, binders)) : [];
    plan.push(...own.filter(({ binder }) => binder.stage !== 1));
    if (!isTemplate(node))
      for (let child = memberOf(node, "firstChild"); child; child = memberOf(child, "nextSibling"))
        visit(child);
    // A fieldset takes only the controls that have no binding of their own, so those come first.
    plan.push(...own.filter(({ binder }) => binder.stage === 1));
  };
  visit(root);
  return plan.sort((a, b) => (a.binder.stage ?? 0) - (b.binder.stage ?? 0));
}

function parse(text: string, source: HTMLElement, binders: Binders): Instruction[] {
  const entries = text.split(";").filter((entry) => entry.trim());
  const parsed = entries.map((entry) => {
    // The name is greedy, because it may hold a colon, as in `attr.xlink:href`.
    const [, name, argument = "", not, path] =
      /^\s*([^\s.:]+)(?:\.(\S+))?\s*:\s*(!?)\s*([^\s!:()'"=+,|&?<>]+)\s*$/.exec(entry) ?? [];
    if (!name || !path) throw new Error(`"${entry.trim()}" is not "name: path". There are no expressions.`);
    return { name, argument, reference: { keys: parsePath(path), negated: !!not } };
  });
  const allowed = parsed.flatMap(
    ({ name }) => (Object.hasOwn(binders, name) && binders[name]?.modifiers) || [],
  );

  if (parsed.filter(({ name }) => "checkContent" in (binders[name] ?? {})).length > 1) {
    throw new Error("A template takes one of if, with, each and switch. Nest a second template in it.");
  }

  return parsed.flatMap(({ name, argument, reference }) => {
    if (allowed.includes(name)) return [];
    const binder = Object.hasOwn(binders, name) && binders[name];
    if (!binder) {
      const owner = Object.keys(binders).find((other) => binders[other]?.modifiers?.includes(name));
      const remedy = owner
        ? ` It goes with "${owner}".`
        : suggestion(name, KNOWN_ELSEWHERE.get(name) ?? [...Object.keys(binders), ...allowed]);
      throw new Error(`There is no binding "${name}".${remedy}`);
    }
    if (binder.argument === true ? !argument : !(binder.argument ?? /^$/).test(argument)) {
      throw new Error(
        argument ? `"${name}" takes no ".${argument}".` : `"${name}" needs a name: "${name}.NAME".`,
      );
    }
    const modifiers = new Map(
      parsed
        .filter((other) => binder.modifiers?.includes(other.name))
        .map((other) => [other.name, other.reference]),
    );
    return { source, name, binder, argument, reference, modifiers };
  });
}
