// Bindings that show a value. None of them lets a value become markup or code.
import { isAction, isCommand } from "../../model/view-model.js";
import { isUndefinedElement } from "../controls/custom.js";
import { isForm, mayHideMembers, memberOf } from "../controls/tree.js";
import type { Binder, Site } from "./binder.js";
import { setDisabled, withdraw } from "./disabling.js";
import { namedByView } from "./radio-names.js";
import { urlGuardFor } from "./url-guard.js";

type Show = (value: unknown) => void;

const SPELLS_BOOLEANS = /^(aria-.*|contenteditable|draggable|spellcheck)$/i;
const MAKES_CODE = /^(innerHTML|outerHTML|outerText|srcdoc|__proto__|constructor)$/;

const XLINK = "http://www.w3.org/1999/xlink";

/** Holds the inline `display` of an element that `show` hides. It is in the markup, so that a cached copy has it too. */
const OWN_DISPLAY = "--rasher-display";

function checkElement({ source }: Site): void {
  if (/^(script|style)$/.test(memberOf(source, "localName")))
    throw new TypeError("Values must not become code.");
}

function checkValue(site: Site): void {
  if (!site.isInModel && isAction(site.value)) {
    throw new TypeError("A function or command has no value to show. Bind a model.");
  }
}

function output(writer: (site: Site) => Show, more?: Partial<Binder>): Binder {
  return { checkMarkup: checkElement, check: checkValue, bind: (site) => site.watch(writer(site)), ...more };
}

function toText(value: unknown): string {
  // eslint-disable-next-line @typescript-eslint/no-base-to-string -- An object shows as it chooses to.
  return String(value ?? "");
}

const isAbsent = (value: unknown): boolean => value === false || value === null || value === undefined;

/** Keeping the text node is faster, and keeps a selection in it. Most texts never change, so it is looked for late. */
function textWriter({ element }: Site): Show {
  let node: Node | null | undefined;
  return (value) => {
    const first = node !== undefined && memberOf(element, "firstChild");
    if (first !== node) node = first instanceof Text ? first : null;
    if (node && !node.nextSibling) node.nodeValue = toText(value);
    else if (!mayHideMembers(element)) element.textContent = toText(value);
    else Reflect.set(Node.prototype, "textContent", toText(value), element);
  };
}

function visibilityWriter({ element }: Site): Show {
  return (value) => {
    Element.prototype.toggleAttribute.call(element, "hidden", !value);
    // Any `display` in a style sheet beats the attribute. An inline one is the page's own, and is put back.
    const style = memberOf(element, "style");
    const isHidden = style.display === "none" && !!style.getPropertyPriority("display");
    if (!value && !isHidden) {
      style.setProperty(OWN_DISPLAY, style.display);
      style.setProperty("display", "none", "important");
    } else if (value && isHidden) {
      style.setProperty("display", style.removeProperty(OWN_DISPLAY));
    }
  };
}

function styleWriter({ element, argument }: Site): Show {
  const name = argument.startsWith("--") ? argument : argument.replace(/[A-Z]/g, "-$&").toLowerCase();
  const style = memberOf(element, "style");
  return (value) => {
    // The browser would ignore a value that it cannot parse, and keep showing the last one.
    style.removeProperty(name);
    if (!isAbsent(value) && value !== true) style.setProperty(name, toText(value));
  };
}

function attributeWriter(site: Site): Show {
  const { element, argument: name } = site;
  const { prototype } = Element;
  const guard = urlGuardFor(site);
  if (name === "name") namedByView.add(element);
  return (value) => {
    const spelt = typeof value === "boolean" && SPELLS_BOOLEANS.test(name) ? String(value) : value;
    const given = isAbsent(spelt) ? undefined : spelt === true ? "" : toText(spelt);
    const text = guard && given ? guard(given) : given;
    if (text === undefined) prototype.removeAttribute.call(element, name);
    else if (name.startsWith("xlink:")) prototype.setAttributeNS.call(element, XLINK, name, text);
    else prototype.setAttribute.call(element, name, text);
  };
}

function bindProperty(site: Site): () => void {
  const { element, argument: name } = site;
  const guard = urlGuardFor(site);
  const holder = isForm(element) ? (Object.getPrototypeOf(element) as object) : element; // A prototype is an object.
  let latest: [unknown] | undefined;

  function assign(): void {
    // What is assigned before the upgrade would hide the accessor of the element's class.
    if (!latest || (!isForm(element) && isUndefinedElement(element))) return;
    const [value] = latest;
    const isMissing = value === null || value === undefined;
    // A custom element may take an object by that name, but one that spells a URL is one.
    const url = guard && !isMissing ? toText(value) : undefined;
    const isRefused = !!url && guard?.(url) === undefined;
    const isText = typeof Reflect.get(holder, name, element) === "string";
    if (guard && (isRefused || isMissing) && !memberOf(element, "localName").includes("-")) {
      return Element.prototype.removeAttribute.call(element, name);
    }
    const next = isRefused || (isMissing && isText) ? "" : isText ? (url ?? value) : value;
    if (!Reflect.set(holder, name, next, element))
      throw new TypeError(`The property "${name}" is read-only.`);
  }

  if (!isForm(element) && isUndefinedElement(element)) {
    void customElements.whenDefined(element.localName).then(() => {
      customElements.upgrade(element);
      assign();
    });
  }
  const stop = site.watch((value) => {
    latest = [value];
    assign();
  });
  return () => {
    latest = undefined;
    stop?.();
  };
}

function checkProperty(site: Site): void {
  const { argument: name, source } = site;
  const isHandler = /^on/.test(name) && name in Object.getPrototypeOf(source);
  // With another protocol, a link's harmless address would become a script.
  const isProtocol = name === "protocol" && /^(a|area)$/.test(memberOf(source, "localName"));
  checkElement(site);
  if (MAKES_CODE.test(name) || isHandler || isProtocol) {
    throw new TypeError(
      `prop.${name} would let a value become markup or code. Use text, or on.EVENT for events.`,
    );
  }
}

export function outputBinders(): Record<string, Binder> {
  return {
    text: output(textWriter),
    show: output(visibilityWriter),
    style: output(styleWriter, { argument: true }),

    class: output(
      ({ element, argument }) =>
        (value) =>
          memberOf(element, "classList").toggle(argument, !!value),
      { argument: true },
    ),

    enabled: {
      checkMarkup: checkElement,
      check: checkValue,
      bind(site) {
        const stop = site.watch((value) => setDisabled(site.element, site, !value));
        return () => {
          stop?.();
          withdraw(site.element, site);
        };
      },
    },

    attr: output(attributeWriter, {
      argument: true,
      checkMarkup(site) {
        const { argument } = site;
        checkElement(site);
        if (/^(on|srcdoc$|data-bind$)/i.test(argument)) {
          throw new TypeError(`attr.${argument} would let a value become code. For events, use on.EVENT.`);
        }
      },
    }),

    prop: {
      argument: true,
      checkMarkup: checkProperty,
      // A custom element may take a function.
      check: (site) => void (!site.isInModel && isCommand(site.value) && checkValue(site)),
      bind: bindProperty,
    },
  };
}
