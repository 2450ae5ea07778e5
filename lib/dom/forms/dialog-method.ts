/**
 * For a submit with the method "dialog", gives the function that finishes it: if it has succeeded, that closes the
 * dialog as the browser would have.
 */
export function beginDialogSubmit(
  form: Element,
  submitter: Element | null | undefined,
): ((succeeded: boolean) => void) | undefined {
  // A form's controls can hide the form's own members.
  const method = submitter?.getAttribute("formmethod") ?? Element.prototype.getAttribute.call(form, "method");
  const dialog = Element.prototype.closest.call(form, "dialog") as HTMLDialogElement | null; // By the selector.
  if (!dialog || method?.toLowerCase() !== "dialog") return undefined;
  // If it closes meanwhile, it may be open for something else by the time of the answer.
  const closing = new MutationObserver(() => (hasClosed = true));
  let hasClosed = false;
  closing.observe(dialog, { attributeFilter: ["open"] });
  return (succeeded) => {
    closing.disconnect();
    if (succeeded && !hasClosed) dialog.close(submitter?.getAttribute("value") ?? undefined);
  };
}
