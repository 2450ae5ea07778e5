import type { Property } from "baconjs";
import type { Cell } from "../graph/cell.js";
import { TrackingCell } from "../graph/tracking-cell.js";
import { forgetSources } from "./feeds.js";
import { cellOf, deriveFrom, equalsOption, ReadonlyCellModel } from "./model-classes.js";
import type { ModelOptions, ReadonlyModel } from "./types.js";

// `NoInfer` on a rest parameter would refuse a function that takes fewer arguments.
type Uninferred<T> = [T][T extends unknown ? 0 : never];

/**
 * Makes a read-only model from several models or Properties. `project` runs only when its result is needed, and
 * once for each change.
 *
 * @example
 * const total = derive([price, quantity], (price, quantity) => price * quantity);
 */
export function derive<Values extends readonly unknown[], R>(
  inputs: readonly [...{ [K in keyof Values]: Property<Values[K]> }],
  project: (...values: Uninferred<Values>) => R,
  options?: ModelOptions<R>,
): ReadonlyModel<R>;
/**
 * Makes a read-only model from a function that reads its inputs with `get`. It depends on what its last run has read.
 *
 * @example
 * const distance = derive((get) => (get(metric) ? get(km) : get(miles)));
 */
export function derive<R>(
  project: (get: <T>(input: Property<T>) => T) => R,
  options?: ModelOptions<R>,
): ReadonlyModel<R>;
export function derive(inputs: unknown, project?: unknown, options?: object): unknown {
  // The second overload has matched these two.
  if (typeof inputs === "function") return track(inputs as Tracked, project as object | undefined);
  if (!Array.isArray(inputs)) {
    throw new TypeError("derive takes an array of models, as in derive([a, b], f), or a function of get.");
  }
  const cells = inputs.map((input, index) => {
    const cell = cellOf(input);
    if (!cell) throw new TypeError(`Input ${index} of derive is neither a model nor a Bacon Property.`);
    return cell;
  });
  // The overload above has matched the function and the options to the inputs.
  return deriveFrom(cells, project as () => unknown, options);
}

type Tracked = (get: (input: object) => unknown) => unknown;

function track(project: Tracked, options: object | undefined): ReadonlyCellModel {
  // One cell for each plain Property, which would otherwise be subscribed to anew in each run.
  const cells = new WeakMap<object, Cell>();
  const cellFor = (input: object): Cell => {
    if (input instanceof ReadonlyCellModel) return input.cell;
    const cell = cells.get(input) ?? cellOf(input);
    if (!cell) throw new TypeError("derive's get needs a model or a Bacon Property.");
    cells.set(input, cell);
    return cell;
  };
  return new ReadonlyCellModel(new TrackingCell(project, cellFor, forgetSources, equalsOption(options)));
}
