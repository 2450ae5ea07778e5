import { Model } from "../model/model.js";
import { isEqual } from "../values/is-equal.js";
import { isThenable } from "../values/thenable.js";
import { decode, encode, type Draft, type Stored, type Versions } from "./format.js";
import type { Subject } from "./subject.js";

/** `localStorage` is one. Each method may return a promise. */
export interface DraftStorage {
  getItem(key: string): string | null | undefined | PromiseLike<string | null | undefined>;
  setItem(key: string, text: string): unknown;
  removeItem(key: string): unknown;
}

const KNOWN_WRITERS = 8;

/** Keeps a synchronous store synchronous, which a page that is being left needs. */
function andThen(value: unknown, next: (value: unknown) => unknown): unknown {
  return isThenable(value) ? value.then(next) : next(value);
}

/** One key of a store, kept in step with a subject and with other tabs. Its jobs run one at a time. */
export class DraftStore {
  readonly error = Model<unknown>(undefined);
  /** Whether the subject has changed since it was last written. */
  hasNews = false;
  isAsync = false;
  isDisposed = false;
  private readonly writer = Math.random().toString(36).slice(2, 10).padStart(9, "t");
  private count = 0;
  /** The stored text that the subject has taken account of, and its content. */
  private text: unknown = null;
  private stored: Stored | undefined;
  /** The last draft that came from elsewhere. */
  private adopted: Draft | undefined;
  private hasLoaded = false;
  private clears = 0;
  private isWriting = false;
  private queue: Promise<void> | undefined;

  constructor(
    private readonly subject: Subject,
    private readonly storage: () => DraftStorage,
    private readonly key: string,
    private readonly versions: Versions,
  ) {}

  load(): Promise<void> {
    return this.run(() => this.pull(), false);
  }

  save(): Promise<void> {
    return this.run(() => {
      if (!this.hasNews && !this.count) return undefined;
      // A form that is clean has nothing to add to another tab's draft, and nothing to take from it.
      const isIdle = this.hasLoaded && !!this.subject.baseline && !this.subject.draft();
      return andThen(this.pull(isIdle), (isOwn) => isOwn && this.push());
    }, this.hasNews);
  }

  /** A page that is being left gets no answer to a read, so this writes on what it knows. */
  saveAtOnce(): void {
    if (!this.hasNews || !this.hasLoaded || this.isWriting || this.error.get() !== undefined) return;
    const earlier = this.queue;
    this.queue = undefined;
    const written = this.run(() => this.push(), true);
    this.queue = Promise.all([earlier, written]).then(() => undefined);
  }

  clear(): Promise<void> {
    this.hasNews = false;
    this.clears++;
    return this.run(
      () =>
        andThen(this.storage().removeItem(this.key), () => {
          this.text = null;
          this.stored = this.adopted = undefined;
          this.count = 0;
          this.hasLoaded = true;
        }),
      true,
    );
  }

  /** It never rejects. A job that `mends` takes the last error away when it succeeds. */
  private run(job: () => unknown, mends: boolean): Promise<void> {
    const succeed = (): void => void (mends && this.error.set(undefined));
    const attempt = (): Promise<void> | undefined => {
      try {
        const result = job();
        return isThenable(result) ? Promise.resolve(result).then(succeed, this.error.set) : void succeed();
      } catch (error) {
        return void this.error.set(error);
      }
    };
    const running = this.queue ? this.queue.then(attempt) : attempt();
    if (!running) return Promise.resolve();
    // A subscriber of `error` may throw.
    const done = running
      .catch(() => undefined)
      .then(() => void (this.queue === done && (this.queue = undefined)));
    return (this.queue = done);
  }

  /** Takes in what is stored, unless told to leave it. Gives whether the stored text may then be replaced. */
  private pull(leaves = false): unknown {
    const { clears, count } = this;
    const reply = this.storage().getItem(this.key);
    this.isAsync = isThenable(reply);
    return andThen(reply, (given) => {
      const text = given ?? null;
      // The answer is out of date if this tab has written since it asked.
      if (clears !== this.clears || count !== this.count || (this.isDisposed && !this.hasNews)) return false;
      if (text !== this.text && text !== null) {
        const stored = decode(text, this.versions);
        if (leaves) return false;
        this.takeIn(stored);
      }
      if (text === null) this.stored = undefined;
      this.text = text;
      return (this.hasLoaded = true);
    });
  }

  private takeIn(stored: Stored): void {
    // If the other tab has not seen the last save, what that added is not theirs to take away.
    const hasSeenAll = (stored.saves[this.writer] ?? 0) >= this.count;
    const from = hasSeenAll ? this.stored?.draft : this.adopted;
    const conflicts = this.subject.takeIn(from, stored.draft, !this.hasLoaded);
    if (conflicts.length && this.hasLoaded) {
      const paths = conflicts.map(({ path }) => `"${path}"`).join(", ");
      throw Object.assign(
        new Error(`Another tab has saved other edits of ${paths}. This tab's are not being saved.`),
        {
          conflicts,
        },
      );
    }
    this.stored = stored;
    this.adopted = stored.draft;
  }

  private push(): unknown {
    const { stored, writer, key } = this;
    const draft = this.subject.draft();
    const storage = this.storage();
    this.hasNews = false;
    if (draft ? isEqual(draft, stored?.draft) : !stored) return undefined;
    const others = Object.entries(stored?.saves ?? {}).filter(([name]) => name !== writer);
    const saves = { ...Object.fromEntries(others.slice(1 - KNOWN_WRITERS)), [writer]: ++this.count };
    const next = draft && { draft, saves };
    const finish = (isWritten: boolean, text?: unknown): void => {
      this.isWriting = false;
      if (isWritten) [this.text, this.stored] = [text, next];
      else [this.hasNews, this.count] = [true, this.count - 1];
    };
    const fail = (error: unknown): never => {
      finish(false);
      throw error;
    };
    try {
      this.isWriting = true;
      const text = next ? encode(next, this.versions.version) : null;
      const reply = text === null ? storage.removeItem(key) : storage.setItem(key, text);
      return isThenable(reply) ? reply.then(() => finish(true, text), fail) : finish(true, text);
    } catch (error) {
      return fail(error);
    }
  }
}
