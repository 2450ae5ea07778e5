import type { Conflict } from "../model/merge.js";
import { Model } from "../model/model.js";
import { isEqual } from "../values/is-equal.js";
import { isThenable } from "../values/thenable.js";
import { decode, encode, type Draft, type Stored, type Versions } from "./format.js";
import { andThen, JobQueue } from "./job-queue.js";
import type { Subject } from "./subject.js";

/** `localStorage` is one. Each method may return a promise. */
export interface DraftStorage {
  getItem(key: string): string | null | undefined | PromiseLike<string | null | undefined>;
  setItem(key: string, text: string): unknown;
  removeItem(key: string): unknown;
}

const KNOWN_WRITERS = 8;

/** One key of a store, kept in step with a subject and with other tabs. */
export class DraftStore {
  readonly error = Model<unknown>(undefined);
  /** Whether the store answers with promises. */
  isAsync = false;
  private readonly jobs = new JobQueue((error) => this.report(error ?? new Error("The store has failed.")));
  /** This tab's name in the stored text. */
  private readonly writer = Math.random().toString(36).slice(2, 10).padStart(9, "t");
  /** How often the subject has changed, and how many of those changes need no saving any more. */
  private changes = 0;
  private settled = 0;
  /** The stored text that the subject has taken account of, and its content. */
  private known: (Stored & { readonly text: unknown }) | undefined;
  /** The last draft that came from elsewhere. */
  private adopted: Draft | undefined;
  private lastSave = 0;
  /** Whether this tab has saved edits, which it must put back if another tab writes over them. */
  private hasStake = false;
  private hasLoaded = false;
  /** Advances when the reads and saves that have been asked for become out of date. */
  private epoch = 0;
  /** The writes under way, and the removals that are under way or waiting. */
  private writes = 0;

  constructor(
    private readonly subject: Subject,
    private readonly storage: () => DraftStorage,
    private readonly key: string,
    private readonly versions: Versions,
  ) {}

  get hasNews(): boolean {
    return this.changes > this.settled;
  }

  /** A save also tries again a load that has failed, and looks whether another tab has written over the last one. */
  get needsSave(): boolean {
    return this.hasNews || this.hasStake || !this.hasLoaded;
  }

  /** Resolves when all that has been asked for is done. */
  idle(): Promise<void> {
    return this.jobs.add(() => undefined);
  }

  noteChange(): void {
    this.changes++;
  }

  load(): Promise<void> {
    return this.afterReading(() => undefined);
  }

  save(): Promise<void> {
    return this.afterReading(() => {
      if (this.hasNews || this.hasStake) return this.write();
      return this.report(undefined);
    });
  }

  /** A page that is being left gets no answer to a read, so this writes on what it knows. */
  saveAtOnce(): void {
    if (!this.hasNews || !this.hasLoaded || this.writes || this.error.get() !== undefined) return;
    this.epoch++;
    this.jobs.overtake(() => this.write());
  }

  clear(): Promise<void> {
    this.settled = this.changes;
    this.hasStake = false;
    this.epoch++;
    this.writes++;
    const removal = this.jobs.add(() =>
      andThen(this.storage().removeItem(this.key), () => {
        this.known = this.adopted = undefined;
        this.hasStake = false;
        this.hasLoaded = true;
        this.report(undefined);
      }),
    );
    return removal.then(() => void this.writes--);
  }

  /** Takes in what is stored, and then goes on if the stored text may be replaced. */
  private afterReading(next: () => unknown): Promise<void> {
    const { epoch } = this;
    return this.jobs.add(() => {
      const reply = this.storage().getItem(this.key);
      this.isAsync = isThenable(reply);
      return andThen(reply, (text) => epoch === this.epoch && this.takeIn(text) && next());
    });
  }

  /** Says whether the subject now accounts for the text. Throws for a text that must be kept. */
  private takeIn(text: unknown): boolean {
    const { subject } = this;
    if (text === null || text === undefined) {
      this.known = undefined;
    } else if (text !== this.known?.text) {
      const stored = decode(text, this.versions);
      // A form that is clean has nothing to add to another tab's draft, and nothing to take from it.
      if (this.hasLoaded && subject.baseline && !subject.draft()) {
        this.settle(this.changes, false);
        return false;
      }
      this.merge(stored);
      this.known = { ...stored, text };
      // The record may hold these edits by now, and then the draft has to go.
      if (subject.baseline) this.noteChange();
    }
    this.hasLoaded = true;
    return true;
  }

  private merge({ draft, saves }: Stored): void {
    // If the other tab has not seen the last save, what that added is not theirs to take away.
    const hasSeenAll = (saves[this.writer] ?? 0) >= this.lastSave;
    const from = hasSeenAll ? this.known?.draft : this.adopted;
    const conflicts = this.subject.takeIn(from, draft, !this.hasLoaded);
    if (conflicts.length && this.hasLoaded) throw conflictError(conflicts);
    this.adopted = draft;
  }

  private write(): unknown {
    const { changes, known } = this;
    const draft = this.subject.draft();
    if (isEqual(draft, known?.draft)) return this.settle(changes, this.hasStake);

    const number = this.lastSave + 1;
    const stored = draft && { draft, saves: this.savesWith(number) };
    const text = stored && encode(stored, this.versions.version);
    return andThen(this.put(text), () => {
      this.known = stored && { ...stored, text };
      this.lastSave = number;
      if (!stored) this.adopted = undefined;
      this.settle(changes, !!stored);
    });
  }

  private savesWith(number: number): Stored["saves"] {
    const others = Object.entries(this.known?.saves ?? {}).filter(([name]) => name !== this.writer);
    return { ...Object.fromEntries(others.slice(1 - KNOWN_WRITERS)), [this.writer]: number };
  }

  private put(text: string | undefined): unknown {
    const storage = this.storage();
    const reply = text === undefined ? storage.removeItem(this.key) : storage.setItem(this.key, text);
    if (!isThenable(reply)) return reply;
    this.writes++;
    return Promise.resolve(reply).finally(() => this.writes--);
  }

  private settle(changes: number, hasStake: boolean): void {
    this.settled = Math.max(this.settled, changes);
    this.hasStake = hasStake;
    this.report(undefined);
  }

  /** A subscriber's failure is not the store's, and there is no writer to throw it at. */
  private report(error: unknown): void {
    try {
      this.error.set(error);
    } catch (failure) {
      console.error(failure);
    }
  }
}

function conflictError(conflicts: readonly Conflict[]): Error {
  const paths = conflicts.map(({ path }) => (path ? `"${path}"` : "the value")).join(", ");
  const error = new Error(`Another tab has saved other edits of ${paths}. This tab's are not being saved.`);
  return Object.assign(error, { conflicts });
}
