import { Desc, End, EventStream, Next, noMore, type Property } from "baconjs";
import { grouped, setHostUpdate } from "../graph/delivery.js";
import { PatchWatcher } from "../graph/patch-watcher.js";
import type { Patch } from "../graph/patch.js";
import { inBaconUpdate } from "./bacon-update.js";
import { cellOf } from "./model-classes.js";

/**
 * A stream with one list of patches for each update of a model. Following it copies nothing.
 *
 * @example
 * patches(order).onValue((list) => socket.send(JSON.stringify(list)));
 */
export function patches<T>(model: Property<T>): EventStream<Patch[]> {
  const cell = cellOf(model);
  if (!cell) throw new TypeError("patches needs a model.");
  return new EventStream<Patch[]>(new Desc("Rasher", "patches", []), (sink) => {
    setHostUpdate(inBaconUpdate);
    const watcher: PatchWatcher = new PatchWatcher(
      cell,
      grouped,
      (list) => sink(new Next(list)) === noMore && watcher.stop(),
      () => sink(new End()),
    );
    return watcher.open();
  });
}
