// The parts of a model that a password input has been bound to. They stay secret when the input has gone.
import type { Cell } from "../graph/cell.js";
import type { CompositeCell } from "../graph/composite-cell.js";
import { cellBehind } from "./cells.js";
import type { ReadonlyModel } from "./types.js";
import { outerCell } from "./watchers-above.js";

/** Keys, with "*" for any item. */
export type Pattern = readonly string[];

const secrets = /* @__PURE__ */ new WeakMap<Cell, Map<string, Pattern>>();

/** Is noted in each cell that the part lies in. Behind a custom lens, all that the lens sees counts. */
export function markSecret(part: ReadonlyModel<unknown>): void {
  let pattern: Pattern = [];
  for (let cell: Cell | undefined = cellBehind(part); cell;) {
    const { base, keys } = cell.locate();
    pattern = [...keys.map((key) => (/^\d+$/.test(String(key)) ? "*" : String(key))), ...pattern];
    secrets.set(
      base,
      (secrets.get(base) ?? new Map<string, Pattern>()).set(JSON.stringify(pattern), pattern),
    );
    for (const inner of partsOf(base)) {
      if (inner.keys.every((key, level) => fits(pattern[level], key)))
        mark(inner.cell, pattern.slice(inner.keys.length));
    }
    pattern = "owner" in base ? ["*", ...pattern] : [];
    cell = "parts" in base ? undefined : outerCell(base);
  }
}

function mark(cell: Cell, rest: Pattern): void {
  const { base, keys } = cell.locate();
  const pattern = [...keys.map(String), ...rest];
  secrets.set(base, (secrets.get(base) ?? new Map<string, Pattern>()).set(JSON.stringify(pattern), pattern));
}

const partsOf = (base: Cell): CompositeCell["parts"] => (base as Partial<CompositeCell>).parts ?? []; // Any may be asked.
const fits = (step: string | undefined, key: string | number): boolean =>
  step === "*" || step === String(key);

/** The secret parts of a cell's value. */
export function secretsIn(cell: Cell): Pattern[] {
  const { base, keys } = cell.locate();
  const { owner } = base as { owner?: { list: Cell } }; // A row has one.
  const all = [
    ...(secrets.get(base)?.values() ?? []),
    ...partsOf(base).flatMap((part) =>
      secretsIn(part.cell).map((inner) => [...part.keys.map(String), ...inner]),
    ),
    ...(owner ? secretsIn(owner.list).map((pattern) => pattern.slice(1)) : []),
  ];
  return all
    .filter((pattern) => keys.every((key, level) => level >= pattern.length || fits(pattern[level], key)))
    .map((pattern) => pattern.slice(keys.length));
}
