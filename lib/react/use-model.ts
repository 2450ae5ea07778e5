import { useSyncExternalStore } from "react";
import { ReadonlyCellModel } from "../model/model-classes.js";
import { toStore } from "../model/to-store.js";
import type { ReadonlyModel } from "../model/types.js";

/**
 * A model's value. The component renders again when that changes, and for no other part of the state.
 *
 * @example
 * const errors = useModel(form.field("name").shownErrors);
 */
export function useModel<T>(model: ReadonlyModel<T>): T {
  if (!((model as unknown) instanceof ReadonlyCellModel)) {
    throw new TypeError("useModel needs a model, such as field.model or field.shownErrors.");
  }
  const { subscribe, get } = toStore(model);
  return useSyncExternalStore(subscribe, get, get);
}
