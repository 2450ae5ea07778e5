/** One step of a path. Where a container is missing, an index creates an array and a string an object. */
export type Key = string | number;

/**
 * The way to a part of a value: text, an index, or an array of literal keys.
 *
 * @example
 * const paths: Path[] = ["users[0].name", 0, ["example.com", 0]];
 */
export type Path = string | number | readonly Key[];

export const MAX_KEYS = 1000;

/** Paths come from markup and from servers, and whatever walks one takes a step, or a stack frame, for each key. */
export function checkLength(keys: readonly unknown[]): void {
  if (keys.length > MAX_KEYS) throw new RangeError("A path may have 1,000 keys at most. Flatten the data.");
}

const PUNCTUATION = /[.[\]]/;
const STEP = /(?:^|\.)([^.[\]]+)|\[(0|[1-9]\d*)\]/y;

/** Splits a path into its keys. The empty path, which means the whole, has none. */
export function parsePath(path: Path): readonly Key[] {
  if (typeof path === "string") {
    return path && !PUNCTUATION.test(path) ? [path] : parseText(path);
  }
  if (typeof path !== "number") checkLength(path);
  // A copy, so that a lens does not move when the caller reuses the array.
  const keys = typeof path === "number" ? [path] : [...path];
  if (keys.every((key) => typeof key === "string" || Number.isFinite(key))) return keys;
  throw new TypeError(`Malformed path [${keys.map(String).join(", ")}]: keys are strings or finite numbers.`);
}

function parseText(path: string): Key[] {
  const keys: Key[] = [];
  STEP.lastIndex = /^\.(\[|$)/.test(path) ? 1 : 0;
  while (STEP.lastIndex < path.length) {
    const step = STEP.exec(path);
    if (!step) throw new TypeError(`Malformed path "${path}": use "a.b[0]" or an array of keys.`);
    keys.push(step[1] ?? Number(step[2]));
    checkLength(keys);
  }
  return keys;
}

/** Spells keys as a text path. Keys that a text path cannot hold are quoted in brackets, for messages. */
export function formatPath(keys: readonly Key[]): string {
  return keys
    .map((key, depth) => {
      const isName = typeof key === "string" && key && !PUNCTUATION.test(key);
      if (!isName) return JSON.stringify([key]);
      return depth ? `.${key}` : key;
    })
    .join("");
}
