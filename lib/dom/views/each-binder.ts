import { readKey } from "../../lens/container.js";
import type { Key } from "../../lens/path.js";
import { keyed } from "../../model/keyed.js";
import { onValueFirst } from "../../model/lifecycle.js";
import { positionOf, type AnyRow } from "../../model/row-places.js";
import type { ReadonlyModel } from "../../model/types.js";
import { isViewModel } from "../../model/view-model.js";
import { runAll, type Binder, type Cleanup, type Site } from "./binder.js";
import type { Block, Stencil, StencilOf } from "./block.js";
import { longestRisingRun } from "./longest-run.js";
import { itemScope, toModel, UNKNOWN } from "./scope.js";

interface Shown {
  readonly block: Block;
  readonly cleanups: Cleanup[];
  position: number;
}

type RowViewModel = (row: unknown, signal: AbortSignal) => unknown;

/** Without a key, data is known by its position, since each edit replaces it, and a view model by its identity. */
function keyFunction(keys: readonly Key[] | undefined): (item: unknown, index: number) => unknown {
  if (!keys) return (item, index) => (isViewModel(item) ? item : index);
  if (keys[0] === "$index") return (_, index) => index;
  const path = keys[0] === "$item" ? keys.slice(1) : keys;
  return (item, index) => {
    const key = path.reduce(readKey, item);
    if (key === undefined) throw new TypeError(`Item ${index} of the list has no key "${keys.join(".")}".`);
    return key;
  };
}

function bindEach({ element: anchor, scope, value, modifiers }: Site, stencil: Stencil): Cleanup {
  // `check` has seen to the function, `siteFor` to the keys, and `keyed` sees to the list.
  const viewModelOf = modifiers["viewModel"] as RowViewModel | undefined;
  const rows = keyed(
    toModel(value) as ReadonlyModel<unknown[]>,
    keyFunction(modifiers["key"] as Key[] | undefined),
  );
  const shown = new Map<AnyRow, Shown>();

  function removeAllBut(wanted: readonly AnyRow[]): void {
    const kept = new Set(wanted);
    for (const [row, { cleanups }] of shown) {
      if (kept.has(row)) continue;
      shown.delete(row);
      runAll(cleanups);
    }
  }

  function create(row: AnyRow, before: ChildNode, position: number): void {
    const cleanups: Cleanup[] = [];
    let inner = itemScope(scope, row, () => positionOf(row));
    try {
      if (viewModelOf) {
        const lifetime = new AbortController();
        cleanups.push(() => lifetime.abort());
        inner = { ...inner, data: viewModelOf(inner.item, lifetime.signal) };
      }
      const block = stencil.stamp(before, inner);
      cleanups.push(() => block.remove());
      const entry = { block, cleanups, position };
      shown.set(row, entry);
      // A view model is not read through the row, so another one under the same key needs a block of its own.
      const renew = (item: unknown): void => {
        if (item === inner.item) return;
        create(row, block.first, entry.position);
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
    const staying = rowsThatStay(entries, anchor);
    const errors: unknown[] = [];
    // Each row that moves or is new goes in front of the next one that stays.
    let next = 0;
    wanted.forEach((row, position) => {
      const entry = entries[position];
      for (next = Math.max(next, position); next < entries.length && !staying.has(entries[next]?.position);)
        next++;
      const before = entries[next]?.block.first ?? anchor;
      try {
        if (!entry) return create(row, before, position);
        if (next !== position) entry.block.moveBefore(before);
        entry.position = position;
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

/** The old positions of as many rows as possible, and among them the one being edited if moving it would disturb that. */
function rowsThatStay(entries: readonly (Shown | undefined)[], anchor: Element): Set<number | undefined> {
  const focused = (anchor.getRootNode() as Document).activeElement as HTMLElement | null; // Or undefined.
  const isFragile = focused && (!("moveBefore" in anchor) || mayHoldCaret(focused));
  const pinned = isFragile
    ? entries.findIndex((e) => e?.block.nodes().some((node) => node.contains(focused)))
    : -1;
  const pin = entries[pinned]?.position;
  return longestRisingRun(
    entries.map((entry, i) =>
      !entry || (pin !== undefined && i < pinned !== entry.position < pin) ? -1 : entry.position,
    ),
  );
}

/** `moveBefore` keeps the focus, but not the page's selection, and in Firefox not a text field's caret either. */
function mayHoldCaret(element: Element): boolean {
  return (
    element.matches(":read-write,[readonly],iframe") ||
    !!element.shadowRoot ||
    element.localName.includes("-")
  );
}

export function eachBinder(stencilOf: StencilOf): Binder {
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
