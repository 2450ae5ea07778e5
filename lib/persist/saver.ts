import { outsideBatch, watchModel } from "../model/lifecycle.js";
import type { DraftStore } from "./draft-store.js";
import type { Subject } from "./subject.js";

/** A longer timer would fire at once. */
const MAX_DELAY = 2 ** 31 - 1;

const HIDING_EVENTS = ["pagehide", "visibilitychange"];

/** Outside a browser it has none of these. */
const page = globalThis as Partial<EventTarget> & { document?: { hidden: boolean } };

/** Decides when to save: after a pause in the edits, and when the page is hidden. */
export class Saver {
  private timer: ReturnType<typeof setTimeout> | undefined;
  /** The value and the baseline as last looked at. A keystroke does not look, since that would make the next copy. */
  private seen: readonly unknown[];
  /** The event that is hiding the page, while it is being dispatched. */
  private hiding: Event | undefined;
  private isDisposed = false;
  private readonly stops: (() => void)[] = [];

  constructor(
    private readonly subject: Subject,
    private readonly store: DraftStore,
    private readonly debounce: number,
  ) {
    this.seen = this.values();
  }

  /** Resolves when the draft has been loaded. */
  async start(): Promise<void> {
    const { subject, store, stops } = this;
    this.listenLast();
    const onChange = (): void => this.onChange();
    for (const model of [subject.model, subject.baseline])
      if (model) stops.push(watchModel(model, onChange, () => this.dispose()));
    await store.load();
    if (store.hasNews && !this.isDisposed) this.saveLater();
  }

  /** What an open batch has written may yet be taken back. */
  flush(): Promise<void> {
    if (this.isDisposed) return this.store.idle();
    return new Promise((resolve) => outsideBatch(() => resolve(this.saveNow())));
  }

  clear(): Promise<void> {
    this.catchUp();
    return this.store.clear();
  }

  dispose(): void {
    if (this.isDisposed) return;
    this.isDisposed = true;
    this.stopListening();
    for (const stop of this.stops) stop();
    this.catchUp();
    this.subject.detach();
    if (this.store.hasNews) void this.store.save();
  }

  private onChange(): void {
    // A control writes its waiting edit on the same event, and its listener may come after ours.
    if (this.hiding?.eventPhase) return this.onHidden(this.hiding);
    if (this.timer === undefined && this.store.isAsync) {
      // By the time of the save, the page may be going. It then gets one write, and cannot wait to hear of other tabs.
      this.listenLast();
      void this.store.load();
    }
    this.saveLater();
  }

  /** Chromium calls a window's listeners in the order in which they were added, even those that capture. */
  private listenLast(): void {
    this.stopListening();
    for (const type of HIDING_EVENTS) page.addEventListener?.(type, this.onHidden);
  }

  private stopListening(): void {
    for (const type of HIDING_EVENTS) page.removeEventListener?.(type, this.onHidden);
  }

  private readonly onHidden = (event: Event): void => {
    const isLeaving = event.type === "pagehide";
    if (!isLeaving && !page.document?.hidden) return;
    this.hiding = event;
    this.catchUp();
    if (isLeaving && this.store.isAsync) this.store.saveAtOnce();
    void this.saveNow();
  };

  private saveLater(): void {
    clearTimeout(this.timer);
    this.timer = setTimeout(() => void this.saveNow(), Math.min(this.debounce, MAX_DELAY));
  }

  private saveNow(): Promise<void> {
    this.catchUp();
    return this.store.needsSave ? this.store.save() : this.store.idle();
  }

  /** Tells the store of any change so far, which then needs no timer. */
  private catchUp(): void {
    clearTimeout(this.timer);
    this.timer = undefined;
    const values = this.values();
    if (values.some((value, index) => !Object.is(value, this.seen[index]))) this.store.noteChange();
    this.seen = values;
  }

  private values(): unknown[] {
    return [this.subject.model.get(), this.subject.baseline?.get()];
  }
}
