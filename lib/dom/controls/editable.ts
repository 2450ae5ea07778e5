import { decode, encode, textOf, type Adapter } from "./adapter.js";
import { carryCaret, hasFocus, selectionAround } from "./caret.js";
import type { ControlOptions } from "./options.js";

/** A contenteditable element, as plain text. */
export function editableAdapter(element: HTMLElement, options: ControlOptions): Adapter<string> {
  const mode = element.contentEditable;
  // This keeps pasted markup out.
  if (mode === "true") element.contentEditable = "plaintext-only";
  const restoreSpaces = preserveSpaces(element);

  // Firefox leaves a line that has been emptied without its line break, and the caret behind the one before it.
  function keepEmptiedLine(): void {
    const selection = selectionAround(element);
    const text = plainText(element);
    if (!text.endsWith("\n") || selection?.focusNode?.nodeName !== "#text") return;
    if (caretIn(element, selection) === text.length) endLine();
  }
  const endLine = (): void => element.append(element.ownerDocument.createElement("br"));
  const onInput = (event: Event): void => {
    if (String(Reflect.get(event, "inputType")).startsWith("delete")) keepEmptiedLine();
  };
  element.addEventListener("input", onInput, true);

  // An empty last line needs a line break of its own to be visible, and that one is not part of the text.
  const read = (): string => plainText(element).replace(/\n$/, "");

  return {
    read,
    parse: (text, value) => decode(element, options, text, value),
    show(value) {
      const text = textOf(element, encode(element, options, value));
      const old = read();
      if (old === text) return;
      const selection = hasFocus(element) ? selectionAround(element) : null;
      const caret = selection ? caretIn(element, selection) : 0;
      element.textContent = text;
      if (text.endsWith("\n")) endLine();
      selection?.collapse(element.firstChild ?? element, carryCaret(caret, old, text));
    },
    release() {
      element.removeEventListener("input", onInput, true);
      restoreSpaces();
      if (mode === "true" && element.contentEditable !== "false") element.contentEditable = mode;
    },
  };
}

/**
 * Where spaces collapse, a browser types no-break ones, which cannot be told from those that are meant. Only Chromium
 * preserves them in plain text by itself. Returns the function that undoes it.
 */
function preserveSpaces(element: HTMLElement): () => void {
  const { style } = element;
  // The newer property leaves the page's choice of wrapping alone.
  const [name, value] =
    "whiteSpaceCollapse" in style ? ["white-space-collapse", "preserve"] : ["white-space", "pre-wrap"];
  const old = style.getPropertyValue(name);
  const priority = style.getPropertyPriority(name);
  if (old !== "break-spaces") style.setProperty(name, value, "important");
  return () => {
    style.setProperty(name, old, priority);
    if (element.getAttribute("style") === "") element.removeAttribute("style");
  };
}

// Not `innerText`, which applies `text-transform` and counts an empty line twice.
function plainText(node: Node): string {
  if (node.nodeName === "BR") return "\n";
  let text = node.nodeName === "#text" ? (node.nodeValue ?? "") : "";
  for (const child of node.childNodes) {
    if (/^(DIV|P)$/.test(child.nodeName) && /[^\n]$/.test(text)) text += "\n";
    text += plainText(child);
  }
  return text;
}

function caretIn(element: Element, selection: Selection): number {
  let { focusNode: node, focusOffset: offset } = selection;
  if (!element.contains(node)) {
    try {
      // WebKit shows a selection in a shadow tree only to those who name its root. Other roots are refused.
      const [range] = selection.getComposedRanges({ shadowRoots: [element.getRootNode() as ShadowRoot] });
      if (range) ({ endContainer: node, endOffset: offset } = range);
    } catch {
      return 0;
    }
  }
  if (!node) return 0;
  const before = element.ownerDocument.createRange();
  before.setStart(element, 0);
  before.setEnd(node, offset);
  return plainText(before.cloneContents()).length;
}
