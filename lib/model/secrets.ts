// The parts of a model that a password input has been bound to. They stay secret when the input has gone.
import type { Cell } from "../graph/cell.js";
import type { CompositeCell } from "../graph/composite-cell.js";
import type { RowCell } from "../graph/row-cell.js";
import type { Key } from "../lens/path.js";
import { cellBehind } from "./cells.js";
import { within, type Pattern } from "./patterns.js";
import type { ReadonlyModel } from "./types.js";
import { outerCell } from "./watchers-above.js";

/** For each cell with a value of its own. The patterns are kept by their text, so that each is there once. */
const secrets = /* @__PURE__ */ new WeakMap<Cell, Map<string, Pattern>>();

// Any cell may be asked. `instanceof` would bring these classes into every bundle that binds a control.
const listOf = (base: Cell): Cell | undefined => (base as Partial<RowCell>).owner?.list;
const partsOf = (base: Cell): CompositeCell["parts"] | undefined => (base as Partial<CompositeCell>).parts;

/** An item may move, and takes its secret along. */
const anyIndex = (key: Key): string => (/^\d+$/.test(String(key)) ? "*" : String(key));

export function markSecret(part: ReadonlyModel<unknown>): void {
  mark(cellBehind(part), []);
}

/** Notes a secret in a cell, and in each cell that a write to it goes on to. */
function mark(cell: Cell, inner: Pattern): void {
  const { base, keys } = cell.locate();
  const pattern = [...keys.map(anyIndex), ...inner];
  const known = secrets.get(base) ?? new Map<string, Pattern>();
  secrets.set(base, known.set(JSON.stringify(pattern), pattern));

  const parts = partsOf(base);
  const outer = outerCell(base);
  if (parts) {
    for (const part of parts) for (const rest of within(part.keys, pattern)) mark(part.cell, rest);
  } else if (outer) {
    // There is no telling where a custom lens puts the text, so all that it sees counts.
    mark(outer, listOf(base) ? ["*", ...pattern] : []);
  }
}

/** The secret parts of a cell's value, also those that were marked through its list or through one of its parts. */
export function secretsIn(cell: Cell): Pattern[] {
  const { base, keys } = cell.locate();
  const list = listOf(base);
  const own = secrets.get(base)?.values() ?? [];
  const ofList = list ? secretsIn(list).map((pattern) => pattern.slice(1)) : [];
  const ofParts = (partsOf(base) ?? []).flatMap((part) =>
    secretsIn(part.cell).map((inner) => [...part.keys.map(String), ...inner]),
  );
  return [...own, ...ofList, ...ofParts].flatMap((pattern) => within(keys, pattern));
}
