import { afterOpenBatch, isBatchOpen, watchModel } from "../../model/lifecycle.js";
import type { Model } from "../../model/types.js";
import { markSecret } from "../../model/secrets.js";
import { fillIn } from "../../model/watchers-above.js";
import { isEqual } from "../../values/is-equal.js";
import { NO_ANSWER, type Adapter, type Elements } from "./adapter.js";
import { hasFocus } from "./caret.js";
import { CHOICES } from "./choices.js";
import { ControlEvents, type EditListener } from "./control-events.js";
import { isUndefinedElement } from "./custom.js";
import { hasEarlyInput } from "./early-input.js";
import type { Site } from "./entry-marks.js";
import type { ControlOptions } from "./options.js";
import { followPage, readAgainAfterEvent, writeBeforeClick, type PageClient } from "./page-events.js";
import { claimEarlyEntry } from "./restored-entries.js";
import { afterRendering } from "./validity.js";

interface Edit {
  readonly value: unknown;
  phase: "taken" | "writing" | "written";
}

/** The field that a control belongs to. */
export interface ControlOwner {
  /** `problem`, or what the control shows, may have changed. */
  updated(): void;
  edited(): void;
  left(): void;
}

/**
 * Ties one control to one model. An edit is taken from the control, then written to the model, then reconciled:
 * the control shows what the model made of it. The options only decide how long each step waits.
 */
export class ControlBinding implements PageClient, EditListener {
  readonly element: HTMLElement;
  readonly reference: WeakRef<PageClient> = new WeakRef(this);
  problem = "";

  /** The control as it was last read or written. If it differs now, it has been edited. */
  private state: unknown;
  /** The model's value that the control has taken account of. If it differs now, it was changed from elsewhere. */
  private known: unknown;
  /** The edit that the control shows, until it is reconciled. */
  private edit: Edit | undefined;
  /** The model's value before the user's edits, until a change from elsewhere replaces them. */
  private entered: { readonly before: unknown } | undefined;
  /** Ends the wait of an edit. */
  private proceed: (() => void) | undefined;
  private timer: ReturnType<typeof setTimeout> | undefined;
  private rendering = false;
  /** Whether the control says nothing about the value, as while a number is half typed. */
  private isUnfinished = false;
  /** Whether a widget must redraw at the next write, even if that changes nothing. */
  private needsRedraw = true;
  private events: ControlEvents | undefined;
  private owner: ControlOwner | undefined;
  private composing = false;
  private isStarted = false;
  private observer: MutationObserver | undefined;
  private readonly cleanups: (() => void)[] = [];

  constructor(
    readonly elements: Elements,
    private readonly adapter: Adapter,
    readonly model: Model<unknown>,
    private readonly options: ControlOptions,
    readonly site: Site | undefined,
  ) {
    this.element = elements[0];
  }

  bind(): this {
    const { cleanups, element, elements, model, options } = this;
    try {
      this.events = new ControlEvents(elements, this, options.events);
      cleanups.push(followPage(this));
      this.noteSecret();
      this.observeMutations();
      if (isUndefinedElement(element)) {
        void customElements.whenDefined(element.localName).then(() => {
          // Only elements in the document are upgraded without being asked.
          customElements.upgrade(element);
          if (cleanups.length) this.start(false);
        });
      }
      this.start(options.keepEarlyInput);
      cleanups.push(
        watchModel(
          model,
          () => this.follow(),
          () => this.release(),
        ),
      );
    } catch (error) {
      this.release();
      throw error;
    }
    return this;
  }

  /** Returns the function that parts the two. `onRelease` is called if the binding ends first. */
  join(owner: ControlOwner, onRelease: () => void): () => void {
    const { cleanups } = this;
    this.owner = owner;
    if (cleanups.length) cleanups.push(onRelease);
    else queueMicrotask(onRelease);
    return () => {
      if (this.owner === owner) this.owner = undefined;
      if (cleanups.includes(onRelease)) cleanups.splice(cleanups.indexOf(onRelease), 1);
    };
  }

  hearTriggers(): void {
    this.events?.hearTriggers();
  }

  unbind(): void {
    try {
      this.write();
    } finally {
      this.release();
    }
  }

  /** Unbinds without writing, and says whether an edit was waiting. */
  abandon(): boolean {
    const wasWaiting = this.edit?.phase === "taken";
    this.release();
    return wasWaiting;
  }

  edited(finished: boolean): void {
    const { debounce, live, updateOn } = this.options;
    // What a widget fires as it redraws is no edit.
    if (this.rendering) return;
    if (this.hasChanged()) {
      this.take();
      this.owner?.edited();
    } else if (!finished) return;

    const proceed = (): void => {
      try {
        this.write();
      } finally {
        if (finished) this.reconcile();
        else if (live) this.correct();
      }
    };
    const awaitsChange = !finished && (updateOn === "change" || this.options.codec?.mayGoOn?.(this.state));
    this.cancelTimer();
    if (!awaitsChange && !debounce) return proceed();
    if (!awaitsChange) this.timer = setTimeout(proceed, debounce);
    this.proceed = proceed;
    writeBeforeClick(this);
  }

  passed(): void {
    readAgainAfterEvent(this);
  }

  readAgain(finished: boolean): void {
    // A click ticks a box before its handlers run, and may yet be cancelled.
    const hasChanged = this.cleanups.length > 0 && !this.options.events && this.hasChanged();
    if (hasChanged && !this.element.matches(CHOICES)) this.edited(finished);
    this.owner?.updated();
  }

  leave(): void {
    this.commit();
    this.owner?.updated();
    this.owner?.left();
  }

  /** Whether the control holds text that the model does not, or not in that spelling. */
  holdsDraft(): boolean {
    return !!this.problem || this.isUnfinished || this.composing || !!this.edit || this.hasChanged();
  }

  hurry(): void {
    if (this.edit?.phase === "taken") this.proceed?.();
  }

  commit(): void {
    try {
      // A click ticks a box before its handlers run, and one that opens a dialog may go on to cancel the click.
      if (this.element.matches(CHOICES)) this.write();
      else this.flush();
    } finally {
      this.reconcile();
    }
  }

  compose(composing: boolean): void {
    const ended = this.composing && !composing;
    this.composing = composing;
    if (!ended) return;
    this.edited(false);
    this.follow();
    this.correct();
  }

  recheck(): void {
    this.catchUpWithMutations();
    this.edited(false);
  }

  flush(): void {
    this.catchUpWithMutations();
    if (this.hasChanged()) this.take();
    this.write();
  }

  adopt(): void {
    // A hidden input has no default of its own: its value is the one that the model gave it.
    if (this.element.matches("[type=hidden]") && this.known !== undefined) return;
    this.take();
    this.entered = undefined;
    this.needsRedraw = true;
    this.write();
  }

  revert(): void {
    if (this.hasChanged()) this.showAgain();
  }

  read(): unknown {
    return this.adapter.read();
  }

  entry(): { readonly before: unknown } | undefined {
    const { entered } = this;
    if (!entered || this.hasChanged()) return undefined;
    // An edit that was undone or refused has left the model's own value.
    const stands = this.problem || this.edit?.phase === "taken" || !isEqual(entered.before, this.model.get());
    return stands ? entered : undefined;
  }

  reconcile(): void {
    if (this.composing || !this.edit || this.edit.phase === "taken") return;
    if (this.isOverruled() || this.needsRedraw || !this.adapter.keepsEdit?.()) this.showModel();
    else this.dropEdit();
  }

  /** Shows the model's value, and drops whatever the user has entered that it does not hold. */
  show(): void {
    if (this.waitsForBatch(() => this.show())) return;
    const { state } = this;
    this.needsRedraw = true;
    this.showModel();
    // A model that answers an edit late with the same value has not replaced it.
    if (!this.entered || isEqual(state, this.state)) return;
    this.entered = undefined;
    this.setProblem("");
  }

  private showModel(): void {
    if (this.waitsForBatch(() => this.showModel())) return;
    this.dropEdit();
    // Writing would break a composition. No value is equal to this one, so it is made up for at the end.
    this.known = this.composing ? NO_ANSWER : this.model.get();
    if (this.composing) return;
    this.render(this.known);
    this.setProblem((this.entered && this.adapter.lengthProblem?.()) ?? "");
  }

  /** A batch may yet come back to the value that subscribers know, and then nobody would paint that again. */
  private waitsForBatch(paint: () => void): boolean {
    const waits = this.isStarted && isBatchOpen();
    if (waits) afterOpenBatch(() => this.cleanups.length && paint());
    return waits;
  }

  private start(keepEarlyInput: boolean | undefined): void {
    const isEntry = claimEarlyEntry(this) || (keepEarlyInput && hasEarlyInput(this.elements));
    if (!isEntry && this.model.get() !== undefined) {
      this.show();
    } else {
      this.take();
      if (!isEntry) this.entered = undefined;
      if (isEntry) this.write();
      else fillIn(this.model, () => this.write());
      this.needsRedraw = false;
      // The user may be in the middle of typing.
      if (this.options.live || !hasFocus(this.element)) this.correct();
    }
    this.isStarted = true;
  }

  hasChanged(): boolean {
    // A custom element may fire its event when it is assigned to.
    return !this.rendering && !isEqual(this.adapter.read(), this.state);
  }

  /** Whether the model has normalised or refused the edit. */
  private isOverruled(): boolean {
    const { edit } = this;
    return !!edit && edit.phase !== "taken" && !isEqual(edit.value, this.model.get());
  }

  private correct(): void {
    if (!this.composing && this.isOverruled()) this.showModel();
  }

  /** Reads the control. Text that does not parse is left as it is, and so is the model. */
  private take(): void {
    let problem = "";
    this.noteSecret();
    this.dropEdit();
    this.state = this.adapter.read();
    this.known = this.model.get();
    this.entered ??= { before: this.known };
    try {
      const value = this.adapter.parse(this.state, this.known);
      this.isUnfinished = value === NO_ANSWER && this.state !== undefined;
      if (value !== NO_ANSWER) this.edit = { value, phase: "taken" };
    } catch (error) {
      problem = (error instanceof Error ? error.message : String(error)) || "This value cannot be read.";
    }
    this.setProblem(problem);
  }

  private write(): void {
    const { edit, model } = this;
    if (edit?.phase !== "taken") return;
    // An edit that is older than the model's value must not overwrite it, nor bring back what was removed.
    if (!isEqual(model.get(), this.known)) return this.dropEdit();
    this.cancelTimer();
    edit.phase = "writing";
    try {
      if (!isEqual(edit.value, model.get())) model.set(edit.value);
    } finally {
      edit.phase = "written";
      this.known = model.get();
      // The batch may fail, or put the old value back.
      if (this.isStarted) afterOpenBatch(() => this.cleanups.length && this.follow());
    }
  }

  /** Shows a change from elsewhere, if there has been one. */
  follow(): void {
    // What becomes of the value during a write is the model's answer to the edit, not a change from elsewhere.
    if (this.edit?.phase === "writing") this.known = this.model.get();
    else if (this.site?.isAstray?.()) return;
    else if (!isEqual(this.model.get(), this.known)) this.show();
    this.observeMutations();
  }

  /** What a control must be watched for can depend on the value that it has been given. */
  private observeMutations(): void {
    const mutations = !this.observer && this.adapter.mutations?.();
    if (!mutations) return;
    this.observer = new MutationObserver((records) => this.mutated(records));
    for (const each of this.elements) this.observer.observe(each, mutations);
  }

  private catchUpWithMutations(): void {
    const records = this.observer?.takeRecords();
    if (records?.length) this.mutated(records);
  }

  /** Reads before it writes: the mutation may be part of a choice whose event is yet to come, or never will. */
  private mutated(records: readonly MutationRecord[]): void {
    const isInEvent = !!this.events?.awaitsEvent();
    if (this.hasChanged() && (isInEvent || this.adapter.isChoice?.(records))) this.edited(!isInEvent);
    else this.showAgain();
  }

  private showAgain(): void {
    if (this.edit?.phase === "taken") this.render(this.edit.value);
    else this.showModel();
  }

  private render(value: unknown): void {
    const { element, options, state } = this;
    const before = options.onShow && this.adapter.read();
    this.rendering = true;
    this.isUnfinished = false;
    try {
      this.adapter.show(value);
      if (
        options.onShow &&
        (this.needsRedraw || !isEqual(before, state) || !isEqual(before, this.adapter.read()))
      ) {
        options.onShow(element, value);
        // What the widget does to the control is no reason to write it again.
        this.observer?.takeRecords();
      }
    } finally {
      this.rendering = this.needsRedraw = false;
      this.state = this.adapter.read();
    }
    if (element.localName.includes("-")) afterRendering(element, () => this.owner?.updated());
  }

  /** A button that shows the password changes the type. */
  private noteSecret(): void {
    const { type, autocomplete } = this.element as Partial<HTMLInputElement>; // Others may lack them.
    if (type === "password" || (type === "text" && autocomplete?.endsWith("-password")))
      markSecret(this.model);
  }

  private dropEdit(): void {
    this.cancelTimer();
    this.edit = undefined;
  }

  private cancelTimer(): void {
    // Most controls never have one, and a call into the browser is dear.
    if (this.timer) clearTimeout(this.timer);
  }

  private setProblem(problem: string): void {
    // Only on a change, to leave alone a message that the page has set.
    if (problem !== this.problem) (this.element as Partial<HTMLInputElement>).setCustomValidity?.(problem);
    this.problem = problem;
    this.owner?.updated();
  }

  private release(): void {
    if (!this.events) return;
    this.events = void this.events.release();
    for (const cleanup of this.cleanups.splice(0)) cleanup();
    this.observer?.disconnect();
    this.adapter.release?.();
    this.dropEdit();
    this.setProblem("");
  }
}
