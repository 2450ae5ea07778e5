import { readPath } from "./base-cell.js";
import type { Cell } from "./cell.js";
import { onRollback } from "./journal.js";
import { lastCopy, needLineage } from "./lineage.js";
import { NO_VALUE } from "./no-value.js";
import { compact, PatchWriter, type Patch } from "./patch.js";
import type { Queue } from "./queues.js";
import { peek, WriteWatcher, type Write } from "./write-watcher.js";

/** Collects the patches of a cell, and passes them on after each update. */
export class PatchWatcher extends WriteWatcher {
  private patches: Patch[] = [];
  /** Where writes do not tell what has changed: the value as of the last patch, to compare with the next. */
  private snapshot: { readonly value: unknown } | undefined;
  private since = lastCopy;
  /** Whether the inverse of the patches must restore the order of a Map too. */
  protected readonly isReversible: boolean = false;

  constructor(
    cell: Cell,
    queue: Queue,
    private readonly onPatches: (patches: Patch[]) => void,
    private readonly onEnd?: () => void,
  ) {
    super(cell, queue);
  }

  /** Starts, and returns the function that stops. */
  open(): () => void {
    try {
      this.start();
      if (!this.follower) this.snapshot = { value: this.cell.read() };
    } catch (error) {
      this.stop();
      throw error;
    }
    if (this.cell.ended) this.update();
    return () => this.stop();
  }

  override start(): this {
    super.start();
    needLineage(1);
    return this;
  }

  override stop(): void {
    if (this.slot) needLineage(-1);
    super.stop();
  }

  override move(): void {
    this.snapshot ??= { value: this.follower && readFollowed(this.follower) };
    super.move();
    this.wake();
  }

  beforeWrite({ keys, value, restores }: Write, level: number): void {
    this.save();
    if (restores || this.snapshot) return;
    const inner = keys.slice(level);
    const whole = peek(this.cell);
    new PatchWriter(this.patches, this.since, this.isReversible).write(
      whole === NO_VALUE ? undefined : whole,
      inner,
      value,
    );
    this.since = lastCopy;
  }

  beforeOtherWrite(): void {
    this.save();
    this.snapshot ??= { value: this.cell.read() };
    this.wake();
  }

  /** A rollback is itself a write, so the patches of both are dropped. */
  private save(): void {
    const { patches, snapshot, follower } = this;
    const { length } = patches;
    onRollback(() => {
      patches.length = length;
      this.patches = patches;
      // A move is never taken back.
      const hasMoved = follower && !this.follower;
      this.snapshot = snapshot ?? (hasMoved ? { value: readFollowed(follower) } : undefined);
    });
  }

  /** The patches since the last call, or none if they have led back to the same value. */
  take(): Patch[] {
    this.save();
    const { snapshot } = this;
    const patches = this.patches.slice();
    if (snapshot) {
      const value = this.cell.read();
      new PatchWriter(patches, this.since, this.isReversible).change([], snapshot.value, value);
      this.snapshot = this.follower ? undefined : { value };
    }
    this.patches = [];
    this.since = lastCopy;
    return patches.length > 1 && !compact(patches).length ? [] : patches;
  }

  protected update(): void {
    const patches = this.take();
    if (patches.length) this.onPatches(patches);
    if (!this.cell.ended || this.queued) return;
    this.stop();
    this.onEnd?.();
  }
}

/** A cell that is being moved no longer says where it was. */
function readFollowed({ root, slot }: NonNullable<PatchWatcher["follower"]>): unknown {
  const keys = [];
  for (let at = slot; at.parent; at = at.parent) keys.unshift(at.key);
  return readPath(root.read(), keys);
}
