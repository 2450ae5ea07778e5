import type { Issue } from "../form/verdicts.js";
import { Model } from "../model/model.js";
import { isEqual } from "../values/is-equal.js";

/** The controls that hold one value. Without a binding they have no field, and the path is "". */
interface Source {
  readonly path: string;
  readonly elements: readonly HTMLElement[];
  readonly binding?: { readonly problem: string };
}

/** The parse errors and failed constraints of a form's controls. */
export class ControlIssues {
  readonly issues = Model<readonly Issue[]>([], { equals: isEqual });
  private readonly bound = new Map<unknown, Source>();
  private unbound = new Map<unknown, Source>();
  private readonly byPath = new Map<string, HTMLElement[]>();
  private readonly found = new Map<Source, Issue>();

  follow(sources: readonly Source[]): void {
    this.bound.clear();
    this.byPath.clear();
    for (const source of sources) {
      const { path, elements } = source;
      this.byPath.set(path, [...this.at(path), ...elements]);
      for (const element of elements) this.bound.set(element, source);
    }
  }

  /** A control without a name has no field, but the browser would not have submitted it either. */
  setUnbound(candidates: readonly HTMLElement[]): void {
    this.unbound = new Map(candidates.map((element) => [element, { path: "", elements: [element] }]));
    this.recheckAll();
  }

  /** The controls that an error at a path is about. */
  at(path: string): readonly HTMLElement[] {
    if (path) return this.byPath.get(path) ?? [];
    return [...this.found.keys()].flatMap(({ binding, elements }) => (binding ? [] : elements));
  }

  has(element: Element): boolean {
    return this.bound.has(element);
  }

  recheck(element: unknown): void {
    const source = this.bound.get(element) ?? this.unbound.get(element);
    if (source && this.check(source)) this.publish();
  }

  recheckAll(): void {
    this.found.clear();
    for (const source of new Set(this.bound.values())) this.check(source);
    for (const [element, source] of this.unbound) {
      if (!this.bound.has(element) && source.elements[0]?.isConnected) this.check(source);
    }
    this.publish();
  }

  /** Says whether there is news. */
  private check(source: Source): boolean {
    const { path, elements, binding } = source;
    const message = elements.map((element) => messageOf(element, binding?.problem)).find(Boolean);
    if (message === this.found.get(source)?.message) return false;
    if (message) this.found.set(source, { path, message });
    else this.found.delete(source);
    return true;
  }

  private publish(): void {
    this.issues.set([...this.found.values()]);
  }
}

function messageOf(control: Element, problem: string | undefined): string {
  const { willValidate, validationMessage } = control as Partial<HTMLInputElement>; // Custom ones may lack them.
  if (willValidate === false) return "";
  // A custom element may keep its message to itself.
  const fails = Element.prototype.matches.call(control, ":invalid:not(form)");
  return problem || validationMessage || (fails ? "This value is not valid." : "");
}
