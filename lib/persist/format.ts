// The stored text. Every later release must read it, so a change to it needs a new FORMAT and a migration.
import { stringify, unflatten } from "devalue";
import { MAX_KEYS } from "../lens/path.js";
import type { Pattern } from "../model/patterns.js";
import { isPlainObject } from "../values/kinds.js";
import { isThenable } from "../values/thenable.js";
import { storable } from "./storable.js";

const FORMAT = 1;

/** A load tries each omitted path on each part of the value, so a stored list of them must not be long. */
const MAX_OMITTED = 100;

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
  const omitted = draft.omitted.slice(0, MAX_OMITTED);
  const head = JSON.stringify({ rasher: FORMAT, version, saves, omitted }).slice(0, -1);
  const base = "base" in draft ? `,"base":${stringify(draft.base)}` : "";
  return `${head}${base},"value":${stringify(draft.value)}}`;
}

/** The text is outside input. What it holds is checked as a value to be saved is, and may be no larger than the text. */
export function decode(text: unknown, versions: Versions): Stored {
  if (typeof text !== "string") throw unreadable();
  const fields = orUnreadable((): unknown => JSON.parse(text));
  if (!isPlainObject(fields)) throw unreadable();
  const { rasher, version, saves, omitted } = fields;
  if (typeof rasher === "number" && rasher > FORMAT)
    throw new Error("The draft was saved by a later release of Rasher.");
  if (rasher !== FORMAT || typeof version !== "number" || !isCounts(saves) || !isPatternList(omitted))
    throw unreadable();

  const upgrade = upgradeFrom(version, versions);
  const read = (name: string): unknown =>
    // `unflatten` checks what it is given.
    upgrade(orUnreadable(() => storable(unflatten(fields[name] as []), [], text.length).value));
  const base = Object.hasOwn(fields, "base") && { base: read("base") };
  return { draft: { ...base, value: read("value"), omitted: omitted.slice(0, MAX_OMITTED) }, saves };
}

function upgradeFrom(from: number, { version, migrate }: Versions): (value: unknown) => unknown {
  if (from === version) return (value) => value;
  if (from > version) throw new Error(`The draft has version ${from}, which is newer than ${version}.`);
  if (!migrate) throw new Error(`The draft has version ${from}, and there is no migrate to ${version}.`);
  return (value) => {
    const migrated = migrate(value as never, from); // The user knows the old type.
    if (migrated === undefined || isThenable(migrated))
      throw new TypeError(`migrate has given no value for version ${from}.`);
    return migrated;
  };
}

function isCounts(value: unknown): value is Record<string, number> {
  return isPlainObject(value) && Object.values(value).every(Number.isSafeInteger);
}

function isPatternList(value: unknown): value is Pattern[] {
  const isPattern = (each: unknown): boolean =>
    Array.isArray(each) && each.length <= MAX_KEYS && each.every((key) => typeof key === "string");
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
