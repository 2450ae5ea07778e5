import { CompositeCell, type Part } from "../graph/composite-cell.js";
import { RootCell } from "../graph/root-cell.js";
import { checkLength, type Key } from "../lens/path.js";
import { isPlainObject } from "../values/kinds.js";
import { CellModel, cellOf } from "./model-classes.js";

export function combine(template: unknown): CellModel {
  if (template instanceof CellModel) return template;
  const parts: Part[] = [];
  // The containers on the way, since a constant may be cyclic, and those that have turned out to hold no model.
  const skipped = new Set<unknown>();

  function collect(node: unknown, keys: readonly Key[]): void {
    const cell = cellOf(node);
    const known = parts.length;
    checkLength(keys);
    if (cell) {
      parts.push({ cell, keys, writable: node instanceof CellModel });
    } else if ((Array.isArray(node) || isPlainObject(node)) && !skipped.has(node)) {
      skipped.add(node);
      for (const [key, child] of Object.entries(node))
        collect(child, [...keys, Array.isArray(node) ? +key : key]);
      if (parts.length > known) skipped.delete(node);
    }
  }

  collect(template, []);
  return new CellModel(parts.length ? new CompositeCell(template, parts) : new RootCell(template));
}
