const countWordCharacters = (text: string): number => text.replace(/[^\p{L}\p{N}]/gu, "").length;

/** Where a caret belongs once the text around it has been rewritten. */
export function carryCaret(caret: number, old: string, text: string): number {
  const before = old.slice(0, caret);
  const after = old.slice(caret);
  if (text.endsWith(after)) return text.length - after.length;
  if (text.startsWith(before)) return caret;
  // Both sides changed. A mask adds and drops punctuation, so the caret stays behind as many letters and digits.
  let position = 0;
  for (let left = countWordCharacters(before); left > 0 && position < text.length; position++) {
    left -= countWordCharacters(text.charAt(position));
  }
  const sameLength = text.length === old.length && countWordCharacters(text.slice(position, caret)) === 0;
  return sameLength ? Math.max(position, caret) : position;
}

/** How much text follows the place where `previous` was edited. Where repeats leave a doubt, the last place counts. */
export function lengthAfterEdit(previous: string, text: string): number {
  const shorter = Math.min(previous.length, text.length);
  let head = 0;
  let tail = 0;
  while (head < shorter && previous[head] === text[head]) head++;
  while (head + tail < shorter && previous.at(-1 - tail) === text.at(-1 - tail)) tail++;
  return tail;
}

export function hasFocus(element: Element): boolean {
  // Only a document or a shadow root has the property; for any other root the answer is no.
  return (element.getRootNode() as Document).activeElement === element;
}

export function selectionAround(element: Element): Selection | null {
  // In Chromium the document's selection does not see into a shadow tree, whose root has one of its own.
  return (
    (element.getRootNode() as Partial<Document>).getSelection?.() ?? element.ownerDocument.getSelection()
  );
}
