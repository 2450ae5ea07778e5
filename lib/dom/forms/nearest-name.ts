/** Points to the valid name that is closest to a wrong one, for an error message. */
export function suggestion(wrong: string, names: readonly string[]): string {
  const [nearest] = names.toSorted((a, b) => distance(wrong, a) - distance(wrong, b));
  return nearest ? ` Did you mean "${nearest}"?` : "";
}

/** Levenshtein's, ignoring case. */
function distance(a: string, b: string): number {
  let row = Array.from({ length: b.length + 1 }, (_, i) => i);
  for (const letter of a.toLowerCase()) {
    const above = row;
    let left = Infinity;
    row = above.map((cost, i) => {
      const replace = (above[i - 1] ?? Infinity) + (letter === b[i - 1]?.toLowerCase() ? 0 : 1);
      return (left = Math.min(cost + 1, left + 1, replace));
    });
  }
  return row[b.length] ?? 0;
}
