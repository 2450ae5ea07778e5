// The built-in declaration returns `any`.
export const prototypeOf: (value: unknown) => object | null = Object.getPrototypeOf;

/** Names the built-in kind of a value: "Object", "Array", "Map", "Number", "Null" and so on. */
export function kindOf(value: unknown): string {
  return Object.prototype.toString.call(value).slice(8, -1);
}

/** Whether a value is an object literal, from any realm, or an object with no prototype. */
export function isPlainObject(value: unknown): value is Record<string, unknown> {
  return kindOf(value) === "Object" && classesOf(value).length === 0;
}

/** A value's prototypes, nearest first, without the last: that is some realm's `Object.prototype`. */
export function classesOf(value: unknown): object[] {
  const chain: object[] = [];
  for (let link = prototypeOf(value); link && prototypeOf(link); link = prototypeOf(link)) chain.push(link);
  return chain;
}

/** Reflection cannot see private fields, but the source of their class can. */
export function hasPrivateFields(prototype: object): boolean {
  return String(prototype.constructor).includes("this.#");
}
