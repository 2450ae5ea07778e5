import { isLive, isViewModel } from "../model/view-model.js";

/**
 * Whether a method has been called as a handler, and not given a baseline or a path: with an event, of the DOM or of a
 * framework, or with a view's row, which is a model or a view model.
 */
export function isHandlerArgument(value: unknown, baseline?: unknown): boolean {
  return "preventDefault" in Object(value) || isLive(value) || (isViewModel(value) && !isViewModel(baseline));
}
