import { isElement } from "../describe-element.js";
import { contains, findAll, isForm, matches, rootOf } from "../controls/tree.js";

/** Gets the elements that may have come, gone or changed, or nothing if any may have. */
type Listener = (elements?: ReadonlySet<HTMLElement>) => void;

const ATTRIBUTES = ["name", "form", "type", "data-errors-for"];

/** Tells which elements of a container have changed. */
export class ContainerChanges {
  private readonly inside = new MutationObserver((records) => this.changedInside(records));
  private readonly outside = observerFor(new WeakRef(this));

  constructor(
    private readonly container: HTMLElement,
    private readonly listener: Listener,
  ) {
    this.inside.observe(container, { childList: true, subtree: true, attributeFilter: ATTRIBUTES });
    // A control with a `form` attribute can stand anywhere, and a detached form may be on its way into the page.
    for (const root of isForm(container) ? [rootOf(container), document] : []) {
      this.outside.observe(root, { childList: true, subtree: true, attributeFilter: [...ATTRIBUTES, "id"] });
    }
  }

  catchUp(): void {
    this.changedInside(this.inside.takeRecords());
    this.changedOutside(this.outside.takeRecords());
  }

  release(): void {
    this.inside.disconnect();
    this.outside.disconnect();
  }

  changedOutside(records: readonly MutationRecord[]): void {
    const { container } = this;
    const idOf = (form: Element): string | null => Element.prototype.getAttribute.call(form, "id");
    const elements = new Set<HTMLElement>();
    for (const record of records) {
      const { attributeName, target } = record;
      if (target !== container && contains(container, target)) continue;
      // An element that has lost its `form` attribute no longer matches.
      for (const element of concerned(record, attributeName === "form" ? "*" : "form,[form]")) {
        if (!isForm(element)) elements.add(element);
        else if (
          element === container ||
          attributeName === "id" ||
          (idOf(element) ?? 0) === idOf(container)
        ) {
          return this.listener();
        }
      }
    }
    if (elements.size) this.listener(elements);
  }

  private changedInside(records: readonly MutationRecord[]): void {
    const elements = new Set(records.flatMap((record) => concerned(record, "*")));
    if (elements.size) this.listener(elements);
  }
}

// The page holds this observer, which must not keep alive a form that was dropped with its model.
function observerFor(reference: WeakRef<ContainerChanges>): MutationObserver {
  return new MutationObserver((records, observer) => {
    const changes = reference.deref();
    if (changes) changes.changedOutside(records);
    else observer.disconnect();
  });
}

/** The elements that a mutation changes, brings or takes and that match, at any depth. */
function concerned(
  { attributeName, target, addedNodes, removedNodes }: MutationRecord,
  selector: string,
): HTMLElement[] {
  const tops = (attributeName ? [target] : [...addedNodes, ...removedNodes]).filter(isElement);
  return tops.flatMap((top) => [
    ...(matches(top, selector) ? [top] : []),
    ...(attributeName ? [] : findAll(top, selector)),
  ]);
}
