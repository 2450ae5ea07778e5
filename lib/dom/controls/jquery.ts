// jQuery's `trigger` calls jQuery's own handlers and fires no event, and plug-ins such as select2 use nothing else.
type Handler = (event: { type: string; isTrigger?: number }) => void;

export type JQuery = (
  elements: readonly Element[],
) => Record<"on" | "off", (types: string, handler: Handler) => void>;

export function findJQuery(): JQuery | undefined {
  // Asking a window for what it lacks has it search the page's ids.
  if (!Object.hasOwn(window, "jQuery")) return undefined;
  const { jQuery } = window as { jQuery?: JQuery & { fn?: { on?: unknown } } }; // Any page may be asked.
  return jQuery?.fn?.on ? jQuery : undefined;
}

/** Returns the function that stops listening. */
export function listenForTriggers(
  jQuery: JQuery,
  elements: readonly Element[],
  types: readonly string[],
  onTrigger: (type: string) => void,
): () => void {
  const handler: Handler = ({ type, isTrigger }) => void (isTrigger && onTrigger(type));
  jQuery(elements).on(types.join(" "), handler);
  return () => jQuery(elements).off(types.join(" "), handler);
}
