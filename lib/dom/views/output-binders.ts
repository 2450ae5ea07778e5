// Bindings that show a value. None of them lets a value become markup or code.
import { isAction } from "../../model/view-model.js";
import { describeElement } from "../controls/describe-element.js";
import type { Binder, Site } from "./binder.js";
import { setDisabled, withdraw } from "./disabling.js";
import { namedByView } from "./radio-names.js";
import { watch } from "./scope.js";

const ALWAYS_TEXT = /^(title|alt|placeholder|aria-.*)$/i;
const SPELLS_BOOLEANS = /^(aria-.*|contenteditable|draggable|spellcheck)$/i;

const XLINK = "http://www.w3.org/1999/xlink";

/** The inline `display` of each element that `show` hides. */
const ownDisplay = /* @__PURE__ */ new WeakMap<Element, string>();

function checkOutput({ source, value }: Site): void {
  if (/^(script|style)$/.test(source.localName)) throw new TypeError("Values must not become code.");
  if (isAction(value)) throw new TypeError("A function or command has no value to show. Bind a model.");
}

function output(show: (site: Site, value: unknown) => void, more?: Partial<Binder>): Binder {
  return { check: checkOutput, bind: (site) => watch(site.value, (value) => show(site, value)), ...more };
}

function toText(value: unknown): string {
  // eslint-disable-next-line @typescript-eslint/no-base-to-string -- An object shows as it chooses to.
  return String(value ?? "");
}

/** Keeping the text node is faster, and keeps a selection in it. */
function textWriter(element: Element): (value: unknown) => void {
  let node: Node | null | undefined;
  return (value) => {
    if (node && node === element.firstChild && !node.nextSibling) {
      node.nodeValue = toText(value);
    } else {
      element.textContent = toText(value);
      node = element.firstChild;
    }
  };
}

function runsScript(name: string, text: string): boolean {
  // An SVG animation's `values` and a refresh's `content` hold URLs further in.
  const pattern = /^(values|content)$/i.test(name) ? /javascript:/i : /(^|url\(["']?)javascript:/i;
  // Browsers skip spaces and control characters in a scheme.
  return pattern.test(text.replace(/[\0- ]/g, ""));
}

function safeText(element: Element, name: string, value: unknown): string | undefined {
  if (value === false || value === null || value === undefined) return undefined;
  const text = value === true ? "" : toText(value);
  if (ALWAYS_TEXT.test(name) || !runsScript(name, text)) return text;
  // Not an error: one bad value from a user must not take the view down.
  console.warn(`Rasher has kept a javascript: URL out of "${name}" on ${describeElement(element)}.`);
  return undefined;
}

export function outputBinders(): Record<string, Binder> {
  return {
    text: { check: checkOutput, bind: ({ element, value }) => watch(value, textWriter(element)) },

    show: output(({ element }, value) => {
      element.toggleAttribute("hidden", !value);
      // Any `display` in a style sheet beats the attribute. An inline one is the page's own, and is put back.
      const { style } = element;
      if (!value && !ownDisplay.has(element)) {
        ownDisplay.set(element, style.display);
        style.setProperty("display", "none", "important");
      } else if (value && ownDisplay.has(element)) {
        style.setProperty("display", ownDisplay.get(element) ?? "");
        ownDisplay.delete(element);
      }
    }),

    enabled: {
      check: checkOutput,
      bind(site) {
        const stop = watch(site.value, (value) => setDisabled(site.element, site, !value));
        return () => {
          stop?.();
          withdraw(site.element, site);
        };
      },
    },

    class: output(({ element, argument }, value) => element.classList.toggle(argument, !!value), {
      argument: true,
    }),

    style: output(
      ({ element, argument }, value) => {
        const name = argument.startsWith("--") ? argument : argument.replace(/[A-Z]/g, "-$&").toLowerCase();
        // The browser would ignore a value that it cannot parse, and keep showing the last one.
        element.style.removeProperty(name);
        element.style.setProperty(name, safeText(element, name, value) ?? "");
      },
      { argument: true },
    ),

    attr: output(
      ({ element, argument: name }, value) => {
        if (name === "name") namedByView.add(element);
        const spelt = typeof value === "boolean" && SPELLS_BOOLEANS.test(name) ? String(value) : value;
        const text = safeText(element, name, spelt);
        if (text === undefined) element.removeAttribute(name);
        else if (name.startsWith("xlink:")) element.setAttributeNS(XLINK, name, text);
        else element.setAttribute(name, text);
      },
      {
        argument: true,
        check(site) {
          const { argument } = site;
          checkOutput(site);
          if (/^(on|srcdoc$|data-bind$)/i.test(argument)) {
            throw new TypeError(`attr.${argument} would let a value become code. For events, use on.EVENT.`);
          }
        },
      },
    ),
  };
}
