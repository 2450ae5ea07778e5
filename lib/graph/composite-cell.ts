import { copyForWrite, readKey, writeKey } from "../lens/container.js";
import { formatPath, type Key } from "../lens/path.js";
import { alike } from "./alike.js";
import { readPath } from "./base-cell.js";
import { converted, type Cell } from "./cell.js";
import { ComputedCell } from "./computed-cell.js";
import { onCopy } from "./copies.js";
import { NO_VALUE } from "./no-value.js";

export interface Part {
  readonly cell: Cell;
  readonly keys: readonly Key[];
  readonly writable: boolean;
}

/** A value with other cells at some of its paths. The rest of it is the composite's own. */
export class CompositeCell extends ComputedCell {
  constructor(
    template: unknown,
    readonly parts: readonly Part[],
  ) {
    super(parts.map((part) => part.cell));
    // No cell holds itself, so the first read replaces every part of the template.
    this.memo = { args: this.inputs, value: template };
  }

  protected compute(args: readonly unknown[]): unknown {
    const copies = new Set<unknown>();
    let { value } = this.memo;
    this.parts.forEach(({ keys }, i) => {
      if (!Object.is(args[i], this.memo.args[i])) value = place(value, keys, 0, args[i], copies);
    });
    return value;
  }

  write(value: unknown): void {
    const old = this.read();
    if (this.frozen || Object.is(old, value)) return;
    const known = this.memo.args;
    const args = this.parts.map(({ cell, keys, writable }, i) => {
      const part = readPart(value, keys);
      if (Object.is(part, readPath(old, keys))) return known[i];
      if (!writable) return part;
      // The composite keeps what was written, and takes the part's value only if it differs from this.
      const incoming = converted(cell, part);
      cell.write(incoming);
      return incoming;
    });
    this.restate({ args, value });
    const accepted = this.read();
    // The parts refused all that was new.
    if (accepted !== value && alike(accepted, old)) this.restate({ args: this.memo.args, value: old });
  }

  /** Its own keys can be written whatever has become of its parts. */
  protected override endsWithInputs(): boolean {
    return false;
  }
}

function readPart(whole: unknown, keys: readonly Key[]): unknown {
  return keys.reduce((container, key) => {
    if (container !== undefined && typeof container !== "object") {
      throw new TypeError(`Cannot write "${formatPath(keys)}" of a composite from a ${typeof container}.`);
    }
    return readKey(container, key);
  }, whole);
}

/** Stores a part, copying each container once however many of its parts change. */
function place(
  whole: unknown,
  keys: readonly Key[],
  level: number,
  part: unknown,
  copies: Set<unknown>,
): unknown {
  const key = keys[level];
  if (key === undefined) return part;
  // The set holds only what `copyForWrite` made.
  const copy = copies.has(whole) ? (whole as object) : copyForWrite(whole, keys, level);
  if (whole) onCopy?.(whole, copy);
  copies.add(copy);
  const child = place(readKey(copy, key), keys, level + 1, part, copies);
  if (child === NO_VALUE) Reflect.deleteProperty(copy, key);
  else writeKey(copy, key, child);
  return copy;
}
