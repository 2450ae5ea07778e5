// The browser does not tell which radios form a group, and one write may ask for every group in the page. So a tree is
// searched once, and the result is kept up to date until the running script ends.
const RADIO = "input[type=radio]";

type Lookup = (name: string, form: HTMLFormElement | null) => Iterable<HTMLInputElement>;

const lookups = /* @__PURE__ */ new Map<Node, Lookup>();

/** The radios of that name that have the same form, or lack of one, as `radio`. */
export function radiosNamed(name: string, radio: HTMLInputElement): HTMLInputElement[] {
  const { form } = radio;
  const root = radio.getRootNode();
  const lookup = lookups.get(root) ?? indexRadios(root);
  return [...lookup(name, form)].filter(
    (other) =>
      other.name === name && other.form === form && other.type === "radio" && other.getRootNode() === root,
  );
}

/** A radio is filed again when it changes, but is not taken out of the group that it has left. */
function indexRadios(root: Node): Lookup {
  const byForm = new Map<HTMLFormElement | null, Map<string, Set<HTMLInputElement>>>();

  function fileRadiosIn(node: Node): void {
    // The node may be a form, whose controls hide its methods, or a text, which has none.
    const { matches, querySelectorAll } = Object.getPrototypeOf(node) as Partial<Element>;
    const radios = matches?.call(node, RADIO) ? [node] : (querySelectorAll?.call(node, RADIO) ?? []);
    for (const radio of radios as Iterable<HTMLInputElement> /* By the selector. */) {
      const { form, name } = radio;
      const byName = byForm.get(form) ?? new Map<string, Set<HTMLInputElement>>();
      byForm.set(form, byName.set(name, (byName.get(name) ?? new Set()).add(radio)));
    }
  }

  function follow(records: MutationRecord[]): void {
    for (const { attributeName, target, addedNodes } of records) {
      for (const node of attributeName ? [target] : addedNodes) fileRadiosIn(node);
    }
  }

  const observer = new MutationObserver(follow);
  const lookup: Lookup = (name, form) => {
    follow(observer.takeRecords());
    return byForm.get(form)?.get(name) ?? [];
  };
  fileRadiosIn(root);
  observer.observe(root, { childList: true, subtree: true, attributeFilter: ["name", "type", "form"] });
  lookups.set(root, lookup);
  queueMicrotask(() => {
    observer.disconnect();
    lookups.delete(root);
  });
  return lookup;
}
