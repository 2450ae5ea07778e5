// Keeps a value from becoming code by way of a URL. All other text is left alone.
import { describeElement } from "../describe-element.js";
import { memberOf } from "../controls/tree.js";
import type { Site } from "./binder.js";

const FRAMES = /^(iframe|frame|embed|object)$/;

/** For each attribute that holds a URL, the elements on which it can run. A custom element may pass it on to those. */
const RUNS_ON: Readonly<Record<string, RegExp>> = {
  href: /^(a|area|base|use)$|-/,
  "xlink:href": /./,
  action: /^form$|-/,
  formaction: /^(button|input)$|-/,
  src: /^(iframe|frame|embed)$|-/,
  data: /^object$/,
  content: /^meta$/,
  ...Object.fromEntries(["to", "from", "by", "values"].map((name) => [name, /^(set|animate)$/])),
};

/** What a frame may show from a `data:` URL, because it holds no script. */
const INERT_DATA =
  /^data:(image\/(png|jpeg|gif|webp|avif|bmp)|application\/pdf|text\/plain|(audio|video)\/[\w.-]+)[;,]/i;

export type UrlGuard = (text: string) => string | undefined;

/** Gives the filter for an attribute's or a property's text, or nothing if that is no URL which can run. */
export function urlGuardFor({ element, source, argument: name }: Site): UrlGuard | undefined {
  const key = name.toLowerCase();
  const tag = memberOf(element, "localName");
  const has = (attribute: string): boolean => Element.prototype.hasAttribute.call(element, attribute);
  // Another binding may set it later.
  const mayHave = (attribute: string): boolean =>
    has(attribute) ||
    !!Element.prototype.getAttribute.call(source, "data-bind")?.toLowerCase().includes(`.${attribute}`);
  const isMathLink = key === "href" && memberOf(element, "namespaceURI")?.endsWith("MathML");
  if (!isMathLink && !(Object.hasOwn(RUNS_ON, key) && RUNS_ON[key]?.test(tag))) return undefined;
  if (tag === "meta" && ["name", "property", "itemprop"].some(has)) return undefined;

  return (text) => {
    // Browsers skip spaces and control characters in a scheme.
    const url = text.replace(/[\0- ]/g, "");
    // An animation's `values` and a refresh's `content` hold URLs further in.
    const isScript = (/^(values|content)$/.test(key) ? /javascript:/i : /^javascript:/i).test(url);
    // A link or a form can load a page into a frame by its target.
    const opensInFrame = FRAMES.test(tag) || (!mayHave("download") && ["target", "formtarget"].some(mayHave));
    const isPage = opensInFrame && /^data:/i.test(url) && !INERT_DATA.test(url);
    if (!isScript && !isPage) return text;
    // Not an error: one bad value from a user must not take the view down.
    const kind = isScript ? "javascript:" : "data:";
    console.warn(`Rasher has kept a ${kind} URL out of "${name}" on ${describeElement(element)}.`);
    return undefined;
  };
}
