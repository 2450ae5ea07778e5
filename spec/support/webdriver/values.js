// Values as JSON, on their way into a page and out of it. The same kinds survive as with Playwright.

/** A value that stays in the page. */
export class Handle {
  constructor(id) {
    this.id = id;
  }
}

export function encode(value, ancestors = []) {
  if (value instanceof Handle) return { handle: value.id };
  if (value === undefined || typeof value === "function" || typeof value === "symbol") return {};
  if (typeof value === "bigint") return { bigint: String(value) };
  if (typeof value === "number") return { number: Object.is(value, -0) ? "-0" : String(value) };
  if (value === null || typeof value !== "object") return { plain: value };
  if (value instanceof Date) return { date: String(value.getTime()) };
  if (value instanceof RegExp) return { pattern: [value.source, value.flags] };
  if (value instanceof Error) return { error: { name: value.name, message: value.message } };
  if (value === globalThis || value.nodeType || ancestors.includes(value)) return { plain: "ref" };
  const inner = (part) => encode(part, [...ancestors, value]);
  if (Array.isArray(value)) return { array: Array.from(value, inner) };
  const entries = Object.entries(value);
  if (entries.length === 0 && typeof value.toJSON === "function") return inner(value.toJSON());
  return { object: entries.map(([key, part]) => [key, inner(part)]) };
}

export function decode(encoded, handles) {
  const decoders = {
    handle: (id) => handles[id],
    bigint: BigInt,
    number: Number,
    plain: (value) => value,
    date: (time) => new Date(Number(time)),
    pattern: (parts) => new RegExp(...parts),
    error: ({ name, message }) => Object.assign(new Error(message), { name }),
    array: (items) => items.map((item) => decode(item, handles)),
    object: (entries) => Object.fromEntries(entries.map(([key, part]) => [key, decode(part, handles)])),
  };
  const [[kind, content] = []] = Object.entries(encoded);
  return decoders[kind]?.(content);
}
