import { classesOf, hasPrivateFields, kindOf, prototypeOf } from "../values/kinds.js";
import { formatPath, type Key } from "./path.js";

// Every object can be indexed by a key, which is all that the casts to this type claim.
type Container = Record<PropertyKey, unknown>;

/** The most empty places that a write may leave in an array. An index beyond that is an id. */
export const MAX_HOLES = 10_000;

// From about this size on, V8 spreads an object three times as slowly as a loop copies it.
const MANY_KEYS = 200;

/** These are known to have no getters, and looking for one would take as long as the copy. */
const largeCopies = /* @__PURE__ */ new WeakSet<object>();

/** Reads own properties and what a class provides, but never methods or anything of `Object.prototype`. */
export function readKey(container: unknown, key: Key): unknown {
  if (container === undefined || container === null) return undefined;
  if (!Object.hasOwn(container, key)) {
    const inherited = findInherited(container, key);
    if (!inherited || typeof inherited.value === "function") return undefined;
  }
  return (container as Container)[key];
}

/** `readKey` for many keys of one container. For an object literal it saves a lookup in the container. */
export function keyReaderFor(container: unknown): typeof readKey {
  return container && prototypeOf(container) === Object.prototype ? readLiteralKey : readKey;
}

function readLiteralKey(literal: unknown, key: Key): unknown {
  return key in Object.prototype ? readKey(literal, key) : (literal as Container)[key];
}

/** Whether a value is an ordinary array or object, whose keys hold data and do not affect each other. */
export function isRecord(value: unknown): value is object {
  if (typeof value !== "object" || !value) return false;
  const prototype = prototypeOf(value);
  if (prototype === Array.prototype) return true;
  if (prototype && prototype !== Object.prototype) return false;
  if (largeCopies.has(value)) return true;
  for (const key in value) if (Object.getOwnPropertyDescriptor(value, key)?.get) return false;
  return true;
}

/** Makes a shallow, writable copy of a value that `isRecord`. */
export function copyRecord(record: object): object {
  if (Array.isArray(record)) return record.slice() as unknown[]; // Not `any[]`.
  const keys = Object.keys(record);
  if (keys.length < MANY_KEYS || Object.getOwnPropertySymbols(record).length) {
    return prototypeOf(record) ? { ...record } : { __proto__: null, ...record };
  }
  // Without a prototype it starts as a hash table, and "__proto__" is a key like any other.
  const copy = Object.create(null) as Container;
  for (const key of keys) copy[key] = (record as Container)[key];
  Object.setPrototypeOf(copy, prototypeOf(record));
  largeCopies.add(copy);
  return copy;
}

/** Makes a shallow, writable copy of the container of `keys[depth]`, or creates it if it is missing. */
export function copyForWrite(container: unknown, keys: readonly Key[], depth: number): object {
  if (container === undefined || container === null) {
    const key = keys[depth];
    return typeof key === "number" && isIndex(key) && key <= MAX_HOLES ? [] : {};
  }
  if (isRecord(container)) return copyRecord(container);

  // A copy without the private fields would fail far from the write.
  const kind = classesOf(container).some(hasPrivateFields)
    ? "Object with #private fields"
    : kindOf(container);
  if (kind !== "Object" && kind !== "Array") {
    const holder = depth ? `"${formatPath(keys.slice(0, depth))}"` : "the root";
    throw new TypeError(
      `Cannot write "${formatPath(keys)}": ${holder} holds a value of type ${kind}, not a copyable object.`,
    );
  }
  const copy = kind === "Array" ? [] : {};
  for (const key of Reflect.ownKeys(container)) {
    // Getters stay getters. The original may be frozen, and the copy must not be.
    const property = { ...Object.getOwnPropertyDescriptor(container, key) };
    property.configurable = !Object.hasOwn(copy, key); // All but an array's length.
    if ("value" in property) property.writable = true;
    Object.defineProperty(copy, key, property);
  }
  Object.setPrototypeOf(copy, prototypeOf(container));
  return copy;
}

/** Writes one key of a container that came from `copyForWrite`, in place. */
export function writeKey(copy: object, key: Key, value: unknown): void {
  if (Array.isArray(copy)) checkGrowth(copy, Number(key === "length" ? value : key));
  if (!Object.hasOwn(copy, key)) {
    const inherited = findInherited(copy, key);
    if (!inherited?.set) {
      if (inherited?.get) throw new TypeError(`Cannot write "${key}": it has a getter but no setter.`);
      // The array's next copy would drop such a key.
      if (Array.isArray(copy) && !isIndex(key))
        throw new TypeError(`Cannot write "${key}": not an array index.`);
      // Assigning would run a setter on Object.prototype, such as that of `__proto__`.
      if (key in copy)
        Object.defineProperty(copy, key, { enumerable: true, writable: true, configurable: true });
    }
  }
  (copy as Container)[key] = value;
}

function checkGrowth(list: unknown[], end: number): void {
  if (end > list.length && end > MAX_HOLES && end - Object.keys(list).length > MAX_HOLES) {
    throw new RangeError(`Cannot grow an array to ${end}, with over 10,000 holes. Keep ids in an object.`);
  }
}

function isIndex(key: Key): boolean {
  const index = Number(key) >>> 0;
  return String(index) === String(key) && index < 2 ** 32 - 1;
}

function findInherited(value: unknown, key: Key): PropertyDescriptor | undefined {
  const owner = classesOf(value).find((prototype) => Object.hasOwn(prototype, key));
  return owner && Object.getOwnPropertyDescriptor(owner, key);
}
