import { readKey } from "../../lens/container.js";
import { formatPath, type Key } from "../../lens/path.js";
import { suggestion } from "./nearest-name.js";

/**
 * Throws unless a value has a path. A part that holds `undefined` or `null` is optional, and so is all under it. `*`
 * stands for the items, of which one must have the rest.
 */
export function checkPath(value: unknown, keys: readonly Key[], level = 0): void {
  const key = keys[level];
  if (key === undefined || value === undefined || value === null) return;
  const container = Object(value) as object; // `Object` makes anything safe to ask.
  const part = readKey(container, key);
  if (part !== undefined || (key in container && !(key in Object.prototype) && !Array.isArray(value))) {
    return checkPath(part, keys, level + 1);
  }
  if (value instanceof Map ? value.has(key) : Object.hasOwn(container, key)) return;
  if (key === "*") {
    const items: unknown[] = value instanceof Map ? [...value.values()] : Object.values(container);
    const hasRest = (item: unknown): boolean => !errorFrom(() => checkPath(item, keys, level + 1));
    return items.some(hasRest) ? undefined : checkPath(items[0], keys, level + 1);
  }
  throw new TypeError(
    `The value has no "${formatPath(keys.slice(0, level + 1))}".${suggestion(String(key), namesIn(value))} ` +
      `An optional field holds undefined.`,
  );
}

function namesIn(value: unknown): string[] {
  if (value instanceof Map) return [...value.keys()].filter((key) => typeof key === "string");
  return value && typeof value === "object" && !Array.isArray(value) ? Object.keys(value) : [];
}

function errorFrom(job: () => void): unknown {
  try {
    return void job();
  } catch (error) {
    return error;
  }
}
