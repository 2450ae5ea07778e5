// The stored text. Every later release must read it, so a change to it needs a new FORMAT and a migration.
import { stringify, unflatten } from "devalue";
import type { Pattern } from "../model/secrets.js";
import { isPlainObject } from "../values/kinds.js";
import { isThenable } from "../values/thenable.js";
import { storable } from "./storable.js";

const FORMAT = 1;

export interface Draft {
  /** A model's value, or a form's edited fields. */
  readonly value: unknown;
  /** For a form: what its baseline had in those fields. */
  readonly base?: unknown;
  /** The paths that were left out, which keep their present value on load. */
  readonly omitted: readonly Pattern[];
}

export interface Stored {
  readonly draft: Draft;
  /** For each of the last writers, the number of its latest save that this one includes. */
  readonly saves: Readonly<Record<string, number>>;
}

export interface Versions {
  readonly version: number;
  readonly migrate: ((value: never, fromVersion: number) => unknown) | undefined;
}

export function encode({ draft, saves }: Stored, version: number): string {
  const head = JSON.stringify({ rasher: FORMAT, version, saves, omitted: draft.omitted }).slice(0, -1);
  return `${head}${"base" in draft ? `,"base":${stringify(draft.base)}` : ""},"value":${stringify(draft.value)}}`;
}

/** The text is outside input. What it holds is checked as a value to be saved is, and may be no larger than the text. */
export function decode(text: unknown, { version, migrate }: Versions): Stored {
  const stored = orUnreadable((): unknown => JSON.parse(text as string)); // Anything else fails, here or below.
  const {
    rasher,
    version: from,
    saves,
    omitted,
    ...parts
  } = isPlainObject(stored) ? stored : { rasher: undefined };
  if (typeof rasher === "number" && rasher > FORMAT)
    throw new Error("The draft was saved by a later release of Rasher.");
  if (rasher !== FORMAT || typeof from !== "number" || !isPlainObject(saves) || !isPatternList(omitted))
    throw unreadable();
  if (from > version) throw new Error(`The draft has version ${from}, which is newer than ${version}.`);
  if (from < version && !migrate)
    throw new Error(`The draft has version ${from}, and there is no migrate to ${version}.`);

  function read(name: string): unknown {
    // `unflatten` checks what it is given.
    const value = orUnreadable(
      () => storable(unflatten(Reflect.get(parts, name) as []), [], String(text).length).value,
    );
    if (from === version) return value;
    const migrated = migrate?.(value as never, from as number); // The user knows the old type; the version is checked.
    if (migrated === undefined || isThenable(migrated))
      throw new TypeError(`migrate has given no value for version ${String(from)}.`);
    return migrated;
  }

  const counts = Object.entries(saves).filter(
    (entry): entry is [string, number] => typeof entry[1] === "number",
  );
  const draft = { value: read("value"), ...("base" in parts && { base: read("base") }), omitted };
  return { draft, saves: Object.fromEntries(counts) };
}

function isPatternList(value: unknown): value is Pattern[] {
  const isPattern = (each: unknown): boolean =>
    Array.isArray(each) && each.every((key) => typeof key === "string");
  return Array.isArray(value) && value.every(isPattern);
}

const unreadable = (cause?: unknown): Error =>
  new Error("The stored text is no draft that can be read.", { cause });

function orUnreadable<T>(read: () => T): T {
  try {
    return read();
  } catch (error) {
    throw unreadable(error);
  }
}
