import { isPlainObject, kindOf } from "../values/kinds.js";

interface Keyed {
  readonly key: unknown;
}

/** Compares keys as a Map does. */
export function isSameKey(a: unknown, b: unknown): boolean {
  return a === b || Object.is(a, b);
}

export function hasKeys(rows: readonly Keyed[], keys: readonly unknown[]): boolean {
  return rows.length === keys.length && rows.every((row, position) => isSameKey(row.key, keys[position]));
}

/**
 * Gives each key its row: one of `current`, else one of `removed`, else a new one. Only the keys that are new or
 * have moved are hashed, so a swap or an append builds no table of the whole list.
 */
export function matchRows<Row extends Keyed>(
  keys: readonly unknown[],
  current: readonly Row[],
  removed: readonly Row[],
  create: (position: number) => Row,
): Row[] {
  const stays = (row: Row, position: number): boolean =>
    position < keys.length && isSameKey(row.key, keys[position]);
  const spare = new Map(removed.map((row) => [row.key, row]));
  current.forEach((row, position) => {
    if (!stays(row, position)) spare.set(row.key, row);
  });

  const added = new Map<unknown, Row>();
  const rows = keys.map((key, position) => {
    const here = current[position];
    if (here && stays(here, position)) return here;
    let row = spare.get(key);
    if (row) spare.delete(key);
    else added.set(key, (row = create(position)));
    return row;
  });

  // No known row is given out twice, so a second use of a key has made a new one.
  const twin = added.size > 0 && rows.find((row) => (added.get(row.key) ?? row) !== row);
  if (twin) throw duplicateError(keys, twin.key);
  return rows;
}

function duplicateError(keys: readonly unknown[], key: unknown): Error {
  const [first, second] = [...keys.keys()].filter((position) => isSameKey(keys[position], key));
  return new Error(`Duplicate key "${nameOf(key)}": items ${first} and ${second} of the list have it.`);
}

function nameOf(key: unknown): string {
  try {
    return isPlainObject(key) ? JSON.stringify(key) : String(key);
  } catch {
    return kindOf(key); // It is cyclic, say.
  }
}
