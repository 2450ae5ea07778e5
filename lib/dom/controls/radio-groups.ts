// The browser does not tell which radios form a group, and one write may ask for every group in the page. So a tree is
// searched once, and the result is kept up to date until the running script ends.
const RADIO = "input[type=radio]";

/** A form, the id of one, or none. */
type Owner = HTMLFormElement | string | null;

type Lookup = (name: string, owner: Owner) => Iterable<HTMLInputElement>;

const lookups = /* @__PURE__ */ new Map<Node, Lookup>();

/** The radios of that name that have the same form, or lack of one, as `radio`. */
export function radiosNamed(name: string, radio: HTMLInputElement): HTMLInputElement[] {
  const { form } = radio;
  const root = radio.getRootNode();
  const lookup = lookups.get(root) ?? indexRadios(root);
  const id = form && Element.prototype.getAttribute.call(form, "id");
  return [...lookup(name, form), ...(id ? lookup(name, id) : [])].filter(
    (other) =>
      other.name === name && other.form === form && other.type === "radio" && other.getRootNode() === root,
  );
}

/** A radio is filed again when it changes, but is not taken out of the group that it has left. */
function indexRadios(root: Node): Lookup {
  const byOwner = new Map<Owner, Map<string, Set<HTMLInputElement>>>();

  function fileRadiosIn(node: Node): void {
    // The node may be a form, whose controls hide its methods, or a text, which has none.
    const { matches, querySelectorAll } = Object.getPrototypeOf(node) as Partial<Element>;
    const radios = matches?.call(node, RADIO) ? [node] : (querySelectorAll?.call(node, RADIO) ?? []);
    for (const radio of radios as Iterable<HTMLInputElement> /* By the selector. */) {
      const { form, name } = radio;
      const id = radio.getAttribute("form");
      // The form with that id may come or go without any change to the radio.
      for (const owner of id ? [id, null] : [form]) {
        const byName = byOwner.get(owner) ?? new Map<string, Set<HTMLInputElement>>();
        byOwner.set(owner, byName.set(name, (byName.get(name) ?? new Set()).add(radio)));
      }
    }
  }

  function follow(records: MutationRecord[]): void {
    for (const { attributeName, target, addedNodes } of records) {
      for (const node of attributeName ? [target] : addedNodes) fileRadiosIn(node);
    }
  }

  const observer = new MutationObserver(follow);
  const lookup: Lookup = (name, owner) => {
    follow(observer.takeRecords());
    return byOwner.get(owner)?.get(name) ?? [];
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
