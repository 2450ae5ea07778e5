import * as Bacon from "baconjs";
import { Binding, Lens, Model } from "./index.js";

/**
 * The `baconjs` module, with `Model`, `Lens` and `Binding` added to it. This entry is CommonJS only, because
 * nothing can be added to an ES module.
 *
 * @example
 * const Bacon = require("rasher/plugin");
 * const name = Bacon.Model("Ada");
 */
const extendedBacon: typeof Bacon & { Model: typeof Model; Lens: typeof Lens; Binding: typeof Binding } =
  Object.assign(Bacon, { Model, Lens, Binding });

// bacon.jquery's `intRadioGroupValue` asks a model for this, and needs only its changes.
Object.assign(Model.prototype, {
  syncEvents(this: Model<unknown>) {
    return this.changes();
  },
});

export default extendedBacon;
