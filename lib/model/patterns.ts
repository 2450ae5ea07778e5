/** The keys of a path, with "*" for any key. */
export type Pattern = readonly string[];

export function fits(step: string | undefined, key: unknown): boolean {
  // An object can be the key of a Map, but has no name.
  return step === "*" || (typeof key !== "object" && step === String(key));
}

/** What a pattern names within the part at `keys`: nothing, or one pattern, which is empty for all of the part. */
export function within(keys: readonly unknown[], pattern: Pattern): Pattern[] {
  const leadsThere = keys.every((key, level) => level >= pattern.length || fits(pattern[level], key));
  return leadsThere ? [pattern.slice(keys.length)] : [];
}
