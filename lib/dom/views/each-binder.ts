import { readKey } from "../../lens/container.js";
import type { Key } from "../../lens/path.js";
import { keyed } from "../../model/keyed.js";
import { onValueFirst } from "../../model/lifecycle.js";
import { isRow, positionOf, type AnyRow } from "../../model/row-places.js";
import type { ReadonlyModel } from "../../model/types.js";
import { isViewModel } from "../../model/view-model.js";
import { runAll, type Binder, type Cleanup, type Site } from "./binder.js";
import { parentNodeOf } from "../controls/tree.js";
import { removeTogether, rowsThatStay, type PlacedRow } from "./row-order.js";
import type { Copy, Stencil, Templates } from "./stencil.js";
import { itemScope, toModel, UNKNOWN } from "./scope.js";

interface Shown extends PlacedRow {
  readonly cleanups: Cleanup[];
}

/** From about here on, it pays to check whether all rows can be removed at once. */
const MANY_ROWS = 50;

type RowViewModel = (row: unknown, signal: AbortSignal) => unknown;

/** Without a key, data is known by its position, since each edit replaces it, and a view model by its identity. */
function keyFunction(keys: readonly Key[] | undefined): (item: unknown, index: number) => unknown {
  if (!keys) return (item, index) => (isViewModel(item) ? item : index);
  if (keys[0] === "$index") return (_, index) => index;
  const path = keys[0] === "$item" ? keys.slice(1) : keys;
  return (item, index) => {
    // The rows of another list, sorted or filtered, have their keys already.
    if (isRow(item)) return item;
    const key = path.reduce(readKey, item);
    if (key === undefined) throw new TypeError(`Item ${index} of the list has no key "${keys.join(".")}".`);
    return key;
  };
}

function bindEach(site: Site, stencil: Stencil): Cleanup {
  const { element: anchor, scope, value, modifiers } = site;
  // `check` has seen to the function, the site to the keys, and `keyed` sees to the list.
  const viewModelOf = modifiers["viewModel"] as RowViewModel | undefined;
  const rows = keyed(
    toModel(value) as ReadonlyModel<unknown[]>,
    keyFunction(modifiers["key"] as Key[] | undefined),
  );
  const shown = new Map<AnyRow, Shown>();
  const lead = anchor.previousElementSibling;
  const inOrder = (): Shown[] => [...shown.values()].sort((a, b) => a.position - b.position);
  const startOf = ({ block }: PlacedRow): Node | undefined => block.nodesFor(parentNodeOf(anchor))[0];
  if (site.anchor) site.anchor.blocks = () => inOrder().map(({ block }) => block);

  function removeAllBut(wanted: readonly AnyRow[]): void {
    const kept = new Set(wanted);
    if (shown.size >= MANY_ROWS && !wanted.some((row) => shown.has(row))) removeTogether(inOrder(), anchor);
    for (const [row, { cleanups }] of shown) {
      if (kept.has(row)) continue;
      shown.delete(row);
      runAll(cleanups);
    }
  }

  function create(row: AnyRow, before: Node, position: number, copy?: Copy): void {
    const cleanups: Cleanup[] = [];
    let inner = itemScope(scope, row, () => positionOf(row));
    try {
      if (viewModelOf) {
        const lifetime = new AbortController();
        cleanups.push(() => lifetime.abort());
        inner = { ...inner, data: viewModelOf(inner.item, lifetime.signal) };
      }
      const block = stencil.stamp(before, inner, copy);
      cleanups.push(() => block.remove());
      const entry = { block, cleanups, position };
      shown.set(row, entry);
      // A view model is not read through the row, so another one under the same key needs a block of its own.
      const renew = (item: unknown): void => {
        if (item === inner.item) return;
        create(row, startOf(entry) ?? anchor, entry.position);
        runAll(cleanups);
      };
      if (inner.item !== row) cleanups.push(row.onValue(renew));
    } catch (error) {
      runAll(cleanups);
      throw error;
    }
  }

  function arrange(wanted: readonly AnyRow[]): void {
    const entries = wanted.map((row) => shown.get(row));
    const staying = rowsThatStay(inOrder(), entries, anchor, lead);
    // The browser makes copies much faster in one run than between bindings.
    const copies = entries.map((entry) => (entry ? undefined : stencil.copy()));
    const errors: unknown[] = [];
    // Each row that moves or is new goes in front of the next one that stays.
    let next = 0;
    wanted.forEach((row, position) => {
      const entry = entries[position];
      for (next = Math.max(next, position); next < entries.length && !staying.has(entries[next]);) next++;
      if (entry) entry.position = position;
      if (next === position) return;
      const following = entries[next];
      const before = (following && startOf(following)) ?? anchor;
      try {
        if (entry) entry.block.moveBefore(before);
        else create(row, before, position, copies[position]);
      } catch (error) {
        errors.push(error);
      }
    });
    if (errors.length) throw errors[0];
  }

  const cleanups = [() => removeAllBut([])];
  try {
    cleanups.push(onValueFirst(rows, removeAllBut));
    cleanups.push(rows.onValue(arrange));
  } catch (error) {
    runAll(cleanups);
    throw error;
  }
  return () => runAll(cleanups);
}

export function eachBinder({ stencilOf }: Templates): Binder {
  return {
    modifiers: ["key", "viewModel"],
    check({ modifiers: { viewModel } }) {
      if (viewModel !== undefined && viewModel !== UNKNOWN && typeof viewModel !== "function") {
        throw new TypeError("viewModel needs a function of the row.");
      }
    },
    checkContent: ({ source, scope }) =>
      stencilOf(source).check({ parent: scope, data: UNKNOWN, item: UNKNOWN, index: () => UNKNOWN }),
    bind: (site) => bindEach(site, stencilOf(site.source)),
  };
}
