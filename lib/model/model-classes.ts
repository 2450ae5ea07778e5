import {
  _,
  isProperty,
  type EventSink,
  type EventStream,
  type Observable,
  type Sink,
  type Unsub,
} from "baconjs";
import { converted, type Cell, type Convert, type Equals } from "../graph/cell.js";
import { direct } from "../graph/delivery.js";
import { DerivedCell } from "../graph/derived-cell.js";
import { link } from "../graph/link.js";
import { NO_VALUE } from "../graph/no-value.js";
import { OpticCell } from "../graph/optic-cell.js";
import { PathCell } from "../graph/path-cell.js";
import { transact } from "../graph/transaction.js";
import { lazyMap } from "../lazy/lazy-map.js";
import type { Scheduler } from "../lazy/schedulers.js";
import { resolveLens } from "../lens/optic.js";
import { CustomProperty, isObservable, type OrderNode } from "../bacon/internals.js";
import { addFeed, feedNode } from "./feeds.js";
import { PropertyCell } from "./property-cell.js";
import { Source } from "./source.js";
import { EventSubscription, OperatorSubscription, ValueSubscription } from "./subscription.js";
import type { SourceOptions } from "./types.js";

// These classes know nothing of their values' types. Users see them through the interfaces in types.ts.

const ignore = (): void => undefined;
const identity: Convert = (value) => value;

// Where the platform lacks the symbol, compilers of `using` fall back to this one.
const DISPOSE = (Symbol.dispose as symbol | undefined) ?? /* @__PURE__ */ Symbol.for("Symbol.dispose");

const NODE_INSPECT = /* @__PURE__ */ Symbol.for("nodejs.util.inspect.custom");

export function checkFunction<F>(value: F, what: string): F {
  if (typeof value !== "function") throw new TypeError(`${what} must be a function, not ${typeof value}.`);
  return value;
}

export function equalsOption(options?: { equals?: Equals }): Equals | undefined {
  return options?.equals && checkFunction(options.equals, "equals");
}

function methodOf(target: object, name: string): Sink<unknown> {
  const method = checkFunction(Reflect.get(target, name) as Sink<unknown>, `The method "${name}"`); // Checked.
  return method.bind(target);
}

// Each model binds these three, so that they work detached. A bound function is half the size of a closure.

function getValue(this: Cell): unknown {
  const value = this.read();
  return value === NO_VALUE ? undefined : value;
}

function setValue(this: Cell, value: unknown): void {
  transact(() => this.write(value));
}

function modifyValue(this: Cell, update: Convert): void {
  transact(() => this.write(modified(this, update)));
}

/** The cells whose text is being made: a value may hold its own model. */
const describing = /* @__PURE__ */ new Set<Cell>();

/** A cell's value as text. It is for debugging, so it tells of a failure and does not throw it. */
function describeValue(cell: Cell, format: (value: unknown) => string): string {
  if (describing.has(cell)) return "<circular>";
  describing.add(cell);
  try {
    const value = cell.read();
    return value === NO_VALUE ? "" : String(format(value));
  } catch (error) {
    return error instanceof Error ? `<error> ${error.message}` : "<error>";
  } finally {
    describing.delete(cell);
  }
}

function lensCell(parent: Cell, spec: unknown): Cell {
  const lens = resolveLens(spec);
  return "get" in lens ? new OpticCell(parent, lens) : new PathCell(parent, lens);
}

/** A cell as a Bacon Property. */
export class ReadonlyCellModel extends CustomProperty<unknown> {
  readonly get: () => unknown;

  constructor(readonly cell: Cell) {
    super();
    this.get = getValue.bind(cell);
  }

  /** Vue and Alpine proxy only what calls itself "Object". Through a proxy, a write would store proxies in the state. */
  get [Symbol.toStringTag](): string {
    return "Model";
  }

  lens(spec: unknown): ReadonlyCellModel {
    return new ReadonlyCellModel(lensCell(this.cell, spec));
  }

  derive(project: (value: unknown) => unknown, options?: { equals?: Equals }): ReadonlyCellModel {
    return deriveFrom([this.cell], project, options);
  }

  lazyMap(project: (value: unknown) => unknown, scheduler?: Scheduler): unknown {
    // It is a Property at run time; only the members that `CustomProperty` replaces are typed differently.
    return lazyMap(this as unknown as Observable<unknown>, project, scheduler);
  }

  onValue(callback: Sink<unknown> = ignore, method?: unknown): Unsub {
    // Bacon 0.7's `onValue(console, "log")`, which programs written for bacon.model use.
    if (typeof method === "string") return this.onValue(methodOf(callback, method));
    return new ValueSubscription(this.cell, direct, checkFunction(callback, "A subscriber")).open();
  }

  subscribe(sink: EventSink<unknown> = ignore): Unsub {
    return new EventSubscription(this.cell, direct, checkFunction(sink, "A subscriber")).open();
  }

  protected subscribeOperator(sink: EventSink<unknown>): Unsub {
    return new OperatorSubscription(this.cell, sink, this).open();
  }

  protected createFeedNode(): OrderNode {
    return feedNode(this.cell);
  }

  protected describeArguments(): unknown[] {
    return [describeValue(this.cell, _.toString)];
  }

  /** Node's `console.log` would list the graph behind the model. Other callers may bring no `inspect`. */
  [NODE_INSPECT](
    depth: number,
    options: object,
    inspect?: (value: unknown, options: object) => string,
  ): string {
    if (!inspect) return this.toString();
    return `Model(${describeValue(this.cell, (value) => inspect(value, { ...options, depth }))})`;
  }
}

/** A writable cell as a Bacon Property. */
export class CellModel extends ReadonlyCellModel {
  readonly set: (value: unknown) => void;
  readonly modify: (update: Convert) => void;

  constructor(cell: Cell) {
    super(cell);
    this.set = setValue.bind(cell);
    this.modify = modifyValue.bind(cell);
  }

  get syncConverter(): Convert {
    return this.cell.convert ?? identity;
  }

  set syncConverter(convert: Convert) {
    checkFunction(convert, "syncConverter");
    transact(() => this.cell.setConverter(convert));
  }

  override lens(spec: unknown): CellModel {
    return new CellModel(lensCell(this.cell, spec));
  }

  addSource(values: Observable<unknown>, options?: SourceOptions): EventStream<unknown> {
    const { cell } = this;
    return new Source(cell, values, (value) => converted(cell, value)).follow(options).otherChanges(this);
  }

  apply(updates: Observable<Convert>, options?: SourceOptions): EventStream<unknown> {
    const { cell } = this;
    return new Source(cell, updates, (update) => modified(cell, update), true)
      .follow(options)
      .otherChanges(this);
  }

  bind(other: unknown): Unsub {
    if (!(other instanceof CellModel)) {
      throw new TypeError("bind needs a writable Model. To follow anything else one way, use addSource.");
    }
    return transact(() => {
      const feeds = [
        addFeed(this.cell, { partner: other.cell }),
        addFeed(other.cell, { partner: this.cell }),
      ];
      return link(this.cell, other.cell, () => feeds.forEach((forget) => forget()));
    });
  }

  dispose(): void {
    transact(() => this.cell.dispose());
  }

  [DISPOSE](): void {
    this.dispose();
  }
}

function modified(cell: Cell, update: Convert): unknown {
  checkFunction(update, "A modification");
  return cell.ended ? cell.read() : update(getValue.call(cell));
}

export function deriveFrom(
  inputs: readonly Cell[],
  project: (...values: unknown[]) => unknown,
  options?: { equals?: Equals },
): ReadonlyCellModel {
  return new ReadonlyCellModel(
    new DerivedCell(inputs, checkFunction(project, "A projection"), equalsOption(options)),
  );
}

/** The cell behind a model, or one that follows a plain Property. Anything else has none. */
export function cellOf(value: unknown): Cell | undefined {
  if (value instanceof ReadonlyCellModel) return value.cell;
  return isObservable(value) && isProperty(value) ? new PropertyCell(value) : undefined;
}
