import { classesOf, hasPrivateFields, isPlainObject, kindOf, prototypeOf } from "./kinds.js";

/** Objects that are taken for equal, as a forest: each points towards the one that stands for its group. */
export type Matches = Map<object, object>;

const isObject = (value: unknown): value is object => typeof value === "object" && !!value;

/**
 * Whether two values hold the same data. It compares each object once and without recursion, so cyclic, shared and
 * deep data take linear time. Calls that share `matches` do not compare again what has been found equal.
 */
export function isEqual(first: unknown, second: unknown, matches?: Matches): boolean {
  if (Object.is(first, second)) return true;
  if (!isObject(first) || !isObject(second)) return false;
  matches ??= new Map();
  const pairs: unknown[] = [first, second];
  try {
    while (pairs.length) {
      const b = pairs.pop();
      const a = pairs.pop();
      if (Object.is(a, b)) continue;
      if (isObject(a) && isObject(b) && (!join(matches, a, b) || compare(a, b, pairs))) continue;
      matches.clear();
      return false;
    }
    return true;
  } catch {
    // Somebody's `equals` or getter has refused.
    matches.clear();
    return false;
  }
}

/** Puts two objects in one group, and says whether they were apart. */
function join(matches: Matches, a: object, b: object): boolean {
  const [x, y] = [a, b].map((member) => {
    for (let next; (next = matches.get(member)); member = next)
      matches.set(member, matches.get(next) ?? next);
    return member;
  }) as [object, object]; // Two went in.
  if (x !== y) matches.set(x, y);
  return x !== y;
}

/** Compares what lies on the surface of two objects, and adds their parts to `pairs`. */
function compare(a: object, b: object, pairs: unknown[]): boolean {
  const kind = kindOf(a);
  if (kind !== kindOf(b)) return false;
  if (hasEquals(a) || hasEquals(b)) return hasEquals(a) && hasEquals(b) && !!a.equals(b) && !!b.equals(a);

  const content = contentOf(a, kind);
  const other = content && contentOf(b, kind);
  if (!content || content.length !== other?.length) return false;
  for (let i = 0; i < content.length; i++) if (content[i] !== other[i]) pairs.push(content[i], other[i]);
  if (!/^(Object|Array|Error)$/.test(kind)) return true;

  // An error's own `stack` says only where it was made.
  const keysOf = kind === "Error" ? Object.keys : Reflect.ownKeys;
  const keys = keysOf(a);
  for (const key of keys) pairs.push(Reflect.get(a, key), Reflect.get(b, key));
  if (keys.length !== keysOf(b).length || !keys.every((key) => Object.hasOwn(b, key))) return false;
  return kind !== "Object" || showSameState(a, b, pairs);
}

function hasEquals(value: object): value is { equals(other: unknown): unknown } {
  return typeof Reflect.get(value, "equals") === "function";
}

/** What a built-in object holds apart from its keys, or undefined if there is no telling, as for a File. */
function contentOf(value: object, kind: string): ArrayLike<unknown> | undefined {
  // Each cast follows from the kind.
  if (kind === "Object" || kind === "Array") return [];
  if (kind === "Map") return [...(value as Map<unknown, unknown>)].flat();
  if (kind === "Set") return [...(value as Set<unknown>)];
  if (kind.endsWith("ArrayBuffer")) return new Uint8Array(value as ArrayBuffer);
  if (ArrayBuffer.isView(value)) return new Uint8Array(value.buffer, value.byteOffset, value.byteLength);
  if (kind === "Error") return [(value as Error).toString(), (value as Error).cause];
  if (/^(URL|URLSearchParams|RegExp)$/.test(kind)) return [(value as URL).toString()];
  return /^(Date|Number|String|Boolean)$/.test(kind) ? [value.valueOf()] : undefined;
}

/** For instances whose keys agree: whether the keys are all that there is to them. */
function showSameState(a: object, b: object, pairs: unknown[]): boolean {
  const classes = classesOf(a);
  if (!classes.length) return !classesOf(b).length;
  if (prototypeOf(a) !== prototypeOf(b) || classes.some(hidesState) || !Reflect.ownKeys(a).length)
    return false;
  // Once minified, a compiler's private fields show only through getters.
  for (const prototype of classes) {
    for (const [key, property] of Object.entries(Object.getOwnPropertyDescriptors(prototype))) {
      if (!property.get) continue;
      const part: unknown = Reflect.get(a, key);
      // What a getter builds is not state, and instances could lead on to new ones without end.
      const isState =
        Object.is(part, Reflect.get(a, key)) && (kindOf(part) !== "Object" || isPlainObject(part));
      if (isState && typeof part !== "function") pairs.push(part, Reflect.get(b, key));
    }
  }
  return true;
}

/** Private fields, the calls that compilers put in their place, or a WeakMap by hand. */
function hidesState(prototype: object): boolean {
  return (
    hasPrivateFields(prototype) ||
    /_(classP|p)rivate\w*\(this|\.get\(this\)/.test(String(prototype.constructor))
  );
}
