import { Desc, End, EventStream, Next, noMore, type EventSink, type Property } from "baconjs";
import { grouped, setHostUpdate } from "../graph/delivery.js";
import { PatchWatcher } from "../graph/patch-watcher.js";
import type { Patch } from "../graph/patch.js";
import { inBaconUpdate, mayChangeAgain, whenCaughtUp } from "./bacon-update.js";
import { cellOf, ReadonlyCellModel } from "./model-classes.js";

/** Waits as an operator does, so that all that one Bacon event writes makes one list. */
class PatchSubscription extends PatchWatcher {
  constructor(
    private readonly model: ReadonlyCellModel,
    sink: EventSink<Patch[]>,
  ) {
    super(
      model.cell,
      grouped,
      (list) => {
        if (sink(new Next(list)) === noMore) this.stop();
      },
      () => void sink(new End()),
    );
    setHostUpdate(inBaconUpdate);
  }

  override run(): void {
    if (mayChangeAgain(this.cell)) whenCaughtUp(this.model, () => super.run());
    else super.run();
  }
}

/**
 * A stream with one list of patches for each update of a model. Following it copies nothing.
 *
 * @example
 * patches(order).onValue((list) => socket.send(JSON.stringify(list)));
 */
export function patches<T>(model: Property<T>): EventStream<Patch[]> {
  const cell = cellOf(model);
  if (!cell) throw new TypeError("patches needs a model.");
  const source = new ReadonlyCellModel(cell);
  return new EventStream<Patch[]>(new Desc("Rasher", "patches", [source]), (sink) =>
    new PatchSubscription(source, sink).open(),
  );
}
