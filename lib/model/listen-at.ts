import { Watcher } from "../graph/cell.js";
import { direct } from "../graph/delivery.js";
import { cellBehind } from "./cells.js";
import type { ReadonlyModel } from "./types.js";
import type { Listener, Listening } from "./watchers-above.js";

/** Is there only to be found. */
class IdleWatcher extends Watcher implements Listening {
  listener: Listener | undefined;
  protected update(): void {}
}

/** Offers a listener to those who write to a model. Returns the function that ends that. */
export function listenAt(model: ReadonlyModel<unknown>, listener: Listener): () => void {
  const watcher = new IdleWatcher(cellBehind(model), direct).start();
  watcher.listener = listener;
  return () => watcher.stop();
}
