import { readKey } from "../lens/container.js";
import type { Key } from "../lens/path.js";
import { alike } from "../model/alike.js";
import { derive } from "../model/derive.js";
import {
  counterpartIn,
  indexOfCounterpart,
  observedRowsOf,
  positionOf,
  rowNamed,
  rowsOf,
  type AnyRow,
} from "../model/row-places.js";
import type { Model, ReadonlyModel } from "../model/types.js";

/** The identity of a field: a way through keys and rows from the form's model. State is kept by node. */
export class FieldNode {
  /** The keyed list of this field's items, once the form has been shown one of its rows. */
  private rows: ReadonlyModel<readonly AnyRow[]> | undefined;
  private readonly byKey = new Map<string, FieldNode>();
  private readonly byRow = new WeakMap<AnyRow, FieldNode>();

  constructor(
    readonly model: Model<unknown>,
    readonly baseline: ReadonlyModel<unknown>,
    /** Where the field is now. Undefined once its row has been removed. */
    readonly keys: ReadonlyModel<readonly string[] | undefined>,
  ) {}

  child(key: Key): FieldNode {
    let node = this.byKey.get(String(key));
    if (!node) {
      const keys = this.keys.derive((outer) => outer && [...outer, String(key)]);
      this.byKey.set(
        String(key),
        (node = new FieldNode(this.model.lens([key]), this.baseline.lens([key]), keys)),
      );
    }
    return node;
  }

  /** `onNewList` is called when these rows are the first of their list that the form sees. */
  row(row: AnyRow, onNewList?: () => void): FieldNode {
    let node = this.byRow.get(row);
    if (!node) {
      const position = positionOf(row);
      const list = this.model.get();
      const at = position.get();
      const isMap = list instanceof Map;
      if (at !== undefined && !Object.is(isMap ? list.get(row.key) : readKey(list, at), row.get())) {
        throw new TypeError("The row comes from a filtered or sorted view. Give keyed the form's own list.");
      }
      const keys = derive(
        [this.keys, position],
        (outer, index) =>
          outer && index !== undefined ? [...outer, String(isMap ? row.key : index)] : undefined,
        { equals: alike },
      );
      const baseline = this.baseline.derive((items) => counterpartIn(items, row));
      // A row inside a writable model is writable.
      this.byRow.set(row, (node = new FieldNode(row as unknown as Model<unknown>, baseline, keys)));
    }
    if (this.rows !== rowsOf(row)) {
      this.rows = rowsOf(row);
      onNewList?.();
    }
    return node;
  }

  private knownRows(): readonly AnyRow[] | undefined {
    return (this.rows ?? observedRowsOf(this.model))?.get();
  }

  /** Where the part at a path of an earlier value is now. Undefined if it was in a row that has gone. */
  presentKeys(keys: readonly Key[], earlier: unknown): readonly Key[] | undefined {
    const [key, ...rest] = keys;
    if (key === undefined || earlier === undefined) return keys;
    const present = Array.isArray(earlier) && (+key) in earlier ? this.presentIndex(earlier, +key) : key;
    if (present === undefined) return undefined;
    const inner = this.anchor([present]).presentKeys(rest, readKey(earlier, key));
    return inner && [present, ...inner];
  }

  private presentIndex(earlier: readonly unknown[], index: number): number | undefined {
    const rows = this.knownRows();
    if (rows) return indexOfCounterpart(rows, earlier, index);
    // Without keys, an item that has not been edited is still known by its identity.
    const list = this.model.get();
    if (!Array.isArray(list) || Object.is(list[index], earlier[index])) return index;
    const moved = list.indexOf(earlier[index]);
    if (moved >= 0) return moved;
    return index in list && !earlier.includes(list[index]) ? index : undefined;
  }

  private rowAt(key: Key): AnyRow | undefined {
    const rows = this.knownRows();
    const isMap = rows && this.model.get() instanceof Map;
    return isMap ? rowNamed(rows, key) : rows?.[+key];
  }

  /** The node that should keep state for what is now at a path: a row, wherever one is known. */
  anchor(keys: readonly Key[]): FieldNode {
    return keys.reduce<FieldNode>((node, key) => {
      const row = node.rowAt(key);
      return row ? node.row(row) : node.child(key);
    }, this);
  }

  /** The same for another node, whose path may have become a row's since it was made. */
  reanchor(node: FieldNode): FieldNode {
    const keys = node.keys.get();
    return keys ? this.anchor(keys) : node;
  }
}
