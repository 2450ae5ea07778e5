/**
 * The keys of two versions of a list in one order. The side that has moved rows gives the order, `mine` if both have,
 * and each of the other side's own keys follows the key that it follows there.
 */
export function mergeOrder(
  base: readonly unknown[],
  mine: readonly unknown[],
  theirs: readonly unknown[],
): { order: unknown[]; isContested: boolean } {
  const isMineMoved = differInOrder(base, mine);
  const [leading, other] = isMineMoved ? [mine, theirs] : [theirs, mine];
  const known = new Set(leading);
  const first: unknown[] = [];
  const followers = new Map<unknown, unknown[]>();
  let run = first;
  for (const key of other) {
    if (known.has(key)) followers.set(key, (run = []));
    else run.push(key);
  }
  return {
    order: [...first, ...leading.flatMap((key) => [key, ...(followers.get(key) ?? [])])],
    isContested: isMineMoved && differInOrder(base, theirs) && differInOrder(mine, theirs),
  };
}

/** Whether the keys that both have stand in another order. */
function differInOrder(a: readonly unknown[], b: readonly unknown[]): boolean {
  const [inA, inB] = [new Set(a), new Set(b)];
  const shared = b.filter((key) => inA.has(key));
  return a.filter((key) => inB.has(key)).some((key, index) => !Object.is(key, shared[index]));
}
