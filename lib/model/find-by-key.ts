type KeyOf<T> = (item: T, index: number) => unknown;

const indexes = /* @__PURE__ */ new WeakMap<object, WeakMap<object, Map<unknown, number>>>();

/** Where a key first is in a list that never changes. All rows of a list may ask, so it is gone through once. */
export function indexOfKey<T>(list: readonly T[], keyOf: KeyOf<T>, key: unknown): number | undefined {
  const byKeyOf = indexes.get(list) ?? new WeakMap<object, Map<unknown, number>>();
  const positions =
    byKeyOf.get(keyOf) ??
    new Map([...list].map((item, index) => [keyOf(item, index), index] as const).reverse());
  indexes.set(list, byKeyOf.set(keyOf, positions));
  return positions.get(key);
}

export function findByKey<T>(list: readonly T[], keyOf: KeyOf<T>, key: unknown): T | undefined {
  return list[indexOfKey(list, keyOf, key) ?? -1];
}
