/** The keys of a path, with "*" for any key. */
export type Pattern = readonly string[];

/** A Map can have any key, but only "*" names one that is no string or number. */
export function nameOf(key: unknown): string {
  return typeof key === "string" || typeof key === "number" ? String(key) : "*";
}

export function fits(step: string | undefined, key: unknown): boolean {
  return step === "*" || step === nameOf(key);
}

/** What a pattern names within the part at `keys`: nothing, or one pattern, which is empty for all of the part. */
export function within(keys: readonly unknown[], pattern: Pattern): Pattern[] {
  const leadsThere = keys.every((key, level) => level >= pattern.length || fits(pattern[level], key));
  return leadsThere ? [pattern.slice(keys.length)] : [];
}
