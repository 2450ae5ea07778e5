import { alike } from "../graph/alike.js";
import { readPath } from "../graph/base-cell.js";
import { onRollback } from "../graph/journal.js";
import type { KeyedCell } from "../graph/keyed-cell.js";
import type { RowCell } from "../graph/row-cell.js";
import { peek } from "../graph/write-watcher.js";
import { dottedPath } from "../lens/outside-path.js";
import type { Key } from "../lens/path.js";
import { cellBehind, modelOf } from "../model/cells.js";
import { afterOpenBatch } from "../model/lifecycle.js";
import { CellModel } from "../model/model-classes.js";
import { isRow, type AnyRow } from "../model/row-places.js";
import type { Model } from "../model/types.js";
import { isEqual } from "../values/is-equal.js";
import { isValidating } from "./check.js";
import { NONE, remember, type Aspect, type FieldNode } from "./field-node.js";
import type { FieldTree, Job } from "./field-tree.js";
import { fillIn } from "./fill-in.js";
import type { FieldHost, FieldMember, FormHost } from "./form-host.js";
import { place, Rank, shownMessages, type Report, type Source } from "./reports.js";
import { StateCell } from "./state-cell.js";
import { childOf, learnKeys } from "./sweep.js";
import { isTouched } from "./touched.js";
import type { Field } from "./types.js";

/** What a rollback takes back of an address. */
interface Standing extends Source {
  node: FieldNode | undefined;
}

let lastOrder = 0;

/** In a row that has gone there is no node. */
const READERS: Record<Aspect, (address: Address) => unknown> = {
  errors: (address) => address.node()?.messages ?? NONE,
  shownErrors: (address) => ofNode(address, shownMessages) || NONE,
  touched: (address) => ofNode(address, isTouched),
  dirty: (address) => ofNode(address, (node) => address.isDirty(node)),
  validating: (address) => ofNode(address, isValidating),
};

const ASPECTS = /* @__PURE__ */ Object.keys(READERS) as Aspect[]; // Its keys.

function ofNode<T>(address: Address, read: (node: FieldNode) => T): T | false {
  const node = address.node();
  return !!node && read(node);
}

/**
 * A way through keys and rows from a form's model, and so the identity of a `Field`. An index stays with its position
 * and a row with its item, so the node that an address leads to can change.
 */
export class Address implements Job, FieldHost {
  isQueued = false;
  // The cells of its field, once someone has asked for that.
  errors: StateCell<Address> | undefined = undefined;
  shownErrors: StateCell<Address> | undefined = undefined;
  touched: StateCell<Address> | undefined = undefined;
  dirty: StateCell<Address> | undefined = undefined;
  validating: StateCell<Address> | undefined = undefined;
  readonly members = new Map<FieldMember, number>();
  /** Whether an index leads into a list whose keys the form was not given: such a field is dirty by its position. */
  comparesByPosition = false;
  private readonly standing: Standing = {
    rank: Rank.control,
    isBlocking: true,
    reports: NONE,
    node: undefined,
  };
  private byKey: Map<string, Address> | undefined;
  private byRow: WeakMap<AnyRow, Address> | undefined;
  private users = 0;
  private found: FieldNode | undefined;
  private foundAt = -1;
  private ownModel: Model<unknown> | undefined;
  private ownField: Field<unknown> | undefined;

  constructor(
    readonly form: FormHost,
    private readonly tree: FieldTree,
    private readonly parent?: Address,
    private readonly step: Key | AnyRow = "",
  ) {}

  /** Vue and Alpine proxy only what calls itself "Object", and a proxy of this would be another field. */
  get [Symbol.toStringTag](): string {
    return "Field";
  }

  child(step: Key | AnyRow): Address {
    const { form, tree } = this;
    let child = isRow(step) ? this.byRow?.get(step) : this.byKey?.get(String(step));
    if (child) return child;
    child = new Address(form, tree, this, step);
    if (isRow(step)) (this.byRow ??= new WeakMap()).set(step, child);
    else (this.byKey ??= new Map()).set(String(step), child);
    return child;
  }

  /** A row inside a writable model is writable. */
  get model(): Model<unknown> {
    const { parent, step, form } = this;
    return (this.ownModel ??= !parent
      ? form.model
      : isRow(step)
        ? (step as unknown as Model<unknown>)
        : parent.model.lens([step]));
  }

  /** The tree must be in sync. Gives nothing in a row that has gone. */
  node(): FieldNode | undefined {
    const { parent, step, tree } = this;
    if (!parent) return tree.root;
    if (this.foundAt === tree.layout) return this.found;
    const outer = parent.node();
    this.found = outer && (isRow(step) ? rowIn(outer, step) : childOf(outer, step));
    this.foundAt = tree.layout;
    this.comparesByPosition = isRow(step)
      ? false
      : parent.comparesByPosition || (!!outer?.rows?.keyOf && !outer.plans.some(({ keyOf }) => keyOf));
    return this.found;
  }

  /** While an address is in use, its node knows of it. */
  use(change: 1 | -1): void {
    this.users += change;
    const isFirstOrLast = this.users === (change > 0 ? 1 : 0);
    if (isFirstOrLast) this.tree.queue(this);
  }

  settle(): void {
    const { standing, members, tree } = this;
    const old = standing.node;
    const node = this.users ? this.node() : undefined;
    if (node !== old) {
      for (const each of [old, node, standing]) if (each) remember(each);
      if (old) old.addresses = old.addresses.filter((address) => address !== this);
      // A spread would leave room for many more.
      if (node) node.addresses = node.addresses.concat(this);
      standing.node = node;
      // A cell that has just begun to be observed has read its value.
      if (old) for (const aspect of ASPECTS) this[aspect]?.wake();
      if (old) tree.noteShown(old);
    }
    this.dirty?.wake();
    const reports: Report[] = [];
    for (const [{ error: message }, order] of members) {
      if (node && message) reports.push({ source: standing, node, message, order });
    }
    if (tree.isAlive) place(standing, reports);
    if (node) tree.noteShown(node);
  }

  attach(member: FieldMember): () => void {
    const { members, tree } = this;
    const toggle = (change: 1 | -1): void => {
      if (members.has(member) === change > 0) return;
      if (change > 0) members.set(member, ++lastOrder);
      else members.delete(member);
      tree.members[change > 0 ? "add" : "delete"](member);
      this.users += change;
      this.update();
    };
    toggle(1);
    return () => toggle(-1);
  }

  update(): void {
    this.tree.change(() => this.tree.queue(this));
  }

  setTouched(given: unknown): void {
    const { tree } = this;
    const touched = !!given;
    tree.sync();
    const node = this.node();
    if (node && (node.mark ?? (touched ? !!node.marksBelow : isTouched(node))) !== touched)
      tree.mark(node, touched);
  }

  fillIn(write: () => void): void {
    const { tree } = this;
    tree.sync();
    fillIn(this.node(), write);
  }

  learnKeys(): void {
    const { tree } = this;
    tree.change(() => {
      tree.sync();
      this.node();
      // A batch that fails takes the keys back, though the row has been shown.
      onRollback(() => afterOpenBatch(() => this.path()));
    });
  }

  path(): string | undefined {
    this.tree.sync();
    const keys = this.node()?.keys();
    return keys && dottedPath(keys);
  }

  /** `field` finds the address of a path or a row under this one. */
  fieldWith(field: (from: Address, target: unknown) => Field<unknown>): Field<unknown> {
    if (this.ownField) return this.ownField;
    const { tree } = this;
    const setTouched = this.setTouched.bind(this);
    const cell = (aspect: Aspect): StateCell<Address> => {
      const isList = aspect === "errors" || aspect === "shownErrors";
      const write = aspect === "touched" ? setTouched : undefined;
      return (this[aspect] = new StateCell<Address>(
        tree,
        READERS[aspect],
        this,
        isList ? alike : undefined,
        write,
      ));
    };
    return (this.ownField = {
      model: this.model,
      errors: modelOf(cell("errors")),
      shownErrors: modelOf(cell("shownErrors")),
      // The class is untyped inside. `set` needs no transaction of its own, which would double what leaving costs.
      touched: Object.assign(new CellModel(cell("touched")), { set: setTouched }) as never,
      dirty: modelOf(cell("dirty")),
      validating: modelOf(cell("validating")),
      field: (target: unknown) => field(this, target),
      host: this,
    });
  }

  isDirty(node: FieldNode): boolean {
    return this.comparesByPosition ? !isEqual(node.value, this.baseByPosition()) : node.isDirty;
  }

  private baseByPosition(): unknown {
    const { parent, step } = this;
    if (!parent || isRow(step) || !this.comparesByPosition) return this.node()?.base;
    return readPath(parent.baseByPosition(), [step]);
  }
}

function rowIn(list: FieldNode, row: AnyRow): FieldNode | undefined {
  // Only `keyed` makes rows.
  const cell = cellBehind(row) as RowCell;
  cell.owner.catchUp();
  const position = cell.lastPosition;
  if (position === undefined) return undefined;
  if (!list.keyed) learnKeys(list, cell.owner as KeyedCell);
  const nodes = list.rows?.nodes;
  // A view may show the rows of a custom lens that sorts or filters the list, or that hides where it is.
  if (!nodes) return list;
  const isOwn = (node?: FieldNode): boolean => Object.is(node?.value, cell.item);
  return isOwn(nodes[position]) ? nodes[position] : (nodes.find(isOwn) ?? nodes[position] ?? list);
}

/** Whether a row is the item at its own position in a list, unless it has gone. */
export function isItemOf(model: Model<unknown>, row: AnyRow): boolean {
  const item = row.get();
  const position = (cellBehind(row) as RowCell).lastPosition; // As above.
  const list = peek(cellBehind(model));
  return (
    position === undefined ||
    Object.is(list instanceof Map ? list.get(row.key) : readPath(list, [position]), item)
  );
}
