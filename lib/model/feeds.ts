// Which observables write to which cells, so that Bacon can update them before the operators on a model.
import type { Cell, Location } from "../graph/cell.js";
import { Slot, type Listener } from "../graph/slot.js";
import type { Key } from "../lens/path.js";
import { acyclicOrderNode, type OrderNode } from "../bacon/internals.js";

/** A source, or a cell that is bound to the fed one. */
type Feed = { readonly source: OrderNode } | { readonly partner: Cell };

interface FeedEntry extends Listener {
  readonly feed: Feed;
}

/** Kept at the cells that own the state, because a write through one lens can change what another shows. */
const feedsByRoot = /* @__PURE__ */ new WeakMap<Cell, Slot<FeedEntry>>();

/** The answers of `hasSources`, until a feed comes or goes. */
let answers: WeakMap<Cell, boolean> | undefined;

/** For a cell whose inputs have changed, and with them its sources. */
export function forgetSources(): void {
  answers = undefined;
}

/** Visits the places, in cells that own state, where the values of `cells` come from. `visit` may add cells. */
function forEachOrigin(cells: Set<Cell>, visit: (origin: Location) => void): void {
  for (const cell of cells) {
    const location = cell.locate();
    for (const input of location.base.inputs) cells.add(input);
    if (!location.base.inputs.length) visit(location);
  }
}

/** The feeds that can change what is read at a path: on the way, or inside. Siblings must not wait for each other. */
function feedsAffecting(tree: Slot<FeedEntry> | undefined, keys: readonly Key[]): FeedEntry[] {
  const found: FeedEntry[] = [];
  let slot = tree;
  for (const key of keys) {
    // Any item can change an array's length.
    if (key === "length") break;
    slot?.ownListeners(found);
    slot = slot?.find(key);
  }
  return slot?.listeners(found) ?? found;
}

/** Records a feed, and returns the function that forgets it. */
export function addFeed(cell: Cell, feed: Feed): () => void {
  const removals: (() => void)[] = [];
  forEachOrigin(new Set([cell]), ({ base, keys }) => {
    const tree = feedsByRoot.get(base) ?? new Slot();
    feedsByRoot.set(base, tree);
    const slot = keys.reduce((parent, key) => parent.child(key), tree);
    // This tree only files its entries, and never wakes them.
    const entry: FeedEntry = { feed, previous: undefined, next: undefined, wake() {} };
    slot.add(entry);
    removals.push(() => slot.remove(entry));
  });
  answers = undefined;
  return () => {
    for (const remove of removals.splice(0)) remove();
    answers = undefined;
  };
}

function sourcesOf(cell: Cell): OrderNode[] {
  const sources: OrderNode[] = [];
  const reached = new Set([cell]);
  forEachOrigin(reached, ({ base, keys }) => {
    for (const { feed } of feedsAffecting(feedsByRoot.get(base), keys)) {
      if ("source" in feed) sources.push(feed.source);
      else reached.add(feed.partner);
    }
  });
  return sources;
}

/** Whether a Bacon observable can change the cell's value. */
export function hasSources(cell: Cell): boolean {
  let answer = answers?.get(cell);
  if (answer === undefined) (answers ??= new WeakMap()).set(cell, (answer = sourcesOf(cell).length > 0));
  return answer;
}

/** Stands for a cell's sources, which may depend on the cell in turn. */
export function feedNode(cell: Cell): OrderNode {
  return acyclicOrderNode(() => (hasSources(cell) ? sourcesOf(cell) : []));
}
