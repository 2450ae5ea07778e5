// The one grammar for paths that come from outside: a control's name, a place for errors, a server or a schema.
import { checkLength, formatPath, parsePath, type Key } from "./path.js";

/** Brackets around a quoted key, or around anything else but an array index. */
const BRACKETED_KEY = /\[("(?:[^"\\]|\\.)*"|(?!(?:0|[1-9]\d*)])[^[\]]+)]/;

/**
 * The keys that a text stands for. It is read as a path, in which PHP's `user[name]` and `tags[]` and a quoted
 * `hosts["example.com"]` are understood too. A text that `container` has as a key is that key. Throws if it is no path.
 */
export function keysOfText(text: string, container: unknown): readonly Key[] {
  if (Object.hasOwn(container ?? {}, text)) return [text];
  const parts = text.replace(/\[]$/, "").split(BRACKETED_KEY);
  const keys = parts.flatMap((part, i) => (i % 2 ? unquoted(part) : parsePath(part)));
  checkLength(keys);
  return keys;
}

function unquoted(key: string): string {
  return /^".*"$/.test(key) ? (JSON.parse(key) as string) : key; // By the pattern.
}

/** The same for a name, which is one literal key if it is no path. */
export function keysOfName(name: string, container: unknown): readonly Key[] {
  try {
    const keys = keysOfText(name, container);
    return keys.length ? keys : [name];
  } catch (error) {
    if (error instanceof RangeError) throw error;
    return [name];
  }
}

/** The same for the path of an error, which may also be missing, a list of keys, a JSON pointer or a JSONPath. */
export function keysOfError(path: unknown, container: unknown): readonly Key[] {
  if (path === null || path === undefined || path === "") return [];
  // `parsePath` refuses what is no path.
  if (typeof path !== "string") return parsePath(path as Key[]);
  // A key of the value may begin as a pointer or a JSONPath does.
  const isOwn = [path, path.replace(/[.[].*/s, "")].some((key) => key && Object.hasOwn(container ?? {}, key));
  if (isOwn) return keysOfText(path, container);
  if (!/^#?\//.test(path)) return keysOfText(path.replace(/^\$(?=[.[]|$)/, ""), container);
  const steps = path
    .replace(/^#?\/$/, "")
    .split("/")
    .slice(1);
  return parsePath(steps.map((step) => step.replaceAll("~1", "/").replaceAll("~0", "~")));
}

/** The one spelling of a field's path: `items.0.name`, whether the index came as a number or as text. */
export function dottedPath(keys: readonly Key[]): string {
  return formatPath(keys.map(String));
}
