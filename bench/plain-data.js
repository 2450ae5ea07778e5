// Paths and immutable updates as one writes them by hand, for the libraries that leave them to their users.

const segment = (key, depth) => (typeof key === "number" ? `[${key}]` : depth ? `.${key}` : key);

/** A path as in "rows[0].text". */
export const bracketedName = (keys) => keys.map(segment).join("");

export function valueAt(state, keys) {
  let value = state;
  for (let depth = 0; depth < keys.length; depth++) value = value[keys[depth]];
  return value;
}

export function withValueAt(state, keys, value, depth = 0) {
  if (depth === keys.length) return value;
  const copy = Array.isArray(state) ? state.slice() : { ...state };
  copy[keys[depth]] = withValueAt(state[keys[depth]], keys, value, depth + 1);
  return copy;
}

export function withSwapped(items, a, b) {
  const copy = items.slice();
  copy[a] = items[b];
  copy[b] = items[a];
  return copy;
}
