import { afterOpenBatch, isBatchOpen, watchModel } from "../../model/lifecycle.js";
import type { Model } from "../../model/types.js";
import { markSecret } from "../../model/secrets.js";
import { waitingEdits } from "../../model/waiting-edits.js";
import { fillIn } from "../../model/watchers-above.js";
import { isEqual } from "../../values/is-equal.js";
import { NO_ANSWER, type Adapter, type Elements, type Markup } from "./adapter.js";
import { hasFocus } from "./caret.js";
import { CHOICES } from "./choices.js";
import { ControlEvents, type EditListener } from "./control-events.js";
import { ControlState, type MutationListener } from "./control-state.js";
import { choiceKindOf, isUndefinedElement } from "./custom.js";
import { hasEarlyInput } from "./early-input.js";
import type { Site } from "./entry-marks.js";
import type { ControlOptions } from "./options.js";
import {
  followPage,
  readAgainAfterEvent,
  writeBeforeClick,
  type Group,
  type PageClient,
} from "./page-events.js";
import { claimEarlyEntry } from "./restored-entries.js";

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
export class ControlBinding implements PageClient, EditListener, MutationListener {
  readonly element: HTMLElement;
  problem = "";

  private readonly state: ControlState;
  /** The model's value that the control has taken account of. If it differs now, it was changed from elsewhere. */
  private known: unknown;
  /** The edit that the control shows, until it is reconciled. */
  private edit: Edit | undefined;
  /** The model's value before the user's edits, until a change from elsewhere replaces them. */
  private entered: { readonly before: unknown } | undefined;
  /** Ends the wait of an edit. */
  private proceed: (() => void) | undefined;
  private timer: ReturnType<typeof setTimeout> | undefined;
  /** Whether the control says nothing about the value, as while a number is half typed. */
  private isUnfinished = false;
  private events: ControlEvents | undefined;
  private group: Group | undefined;
  private owner: ControlOwner | undefined;
  private composing = false;
  private isStarted = false;
  private ownReference: WeakRef<PageClient> | undefined;
  private readonly cleanups: (() => void)[] = [];

  constructor(
    readonly elements: Elements,
    private readonly adapter: Adapter,
    readonly model: Model<unknown>,
    private readonly options: ControlOptions,
    readonly site: Site | undefined,
  ) {
    this.element = elements[0];
    this.state = new ControlState(elements, adapter, options.onShow, this);
  }

  get reference(): WeakRef<PageClient> {
    return (this.ownReference ??= new WeakRef(this));
  }

  bind(markup: Markup): this {
    const { cleanups, element, elements, model, options } = this;
    try {
      this.events = new ControlEvents(elements, this, markup, options.events);
      this.group = followPage(this);
      this.noteSecret(markup.type);
      this.state.observeMutations();
      if (markup.isCustom && isUndefinedElement(element)) {
        void customElements.whenDefined(element.localName).then(() => {
          // Only elements in the document are upgraded without being asked.
          customElements.upgrade(element);
          if (this.events) this.start(false);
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
    this.events?.hearLeaving();
    if (this.events) cleanups.push(onRelease);
    else queueMicrotask(onRelease);
    return () => {
      if (this.owner === owner) this.owner = undefined;
      if (cleanups.includes(onRelease)) cleanups.splice(cleanups.indexOf(onRelease), 1);
    };
  }

  hearTriggers(): void {
    this.events?.hearTriggers();
  }

  /** `isDiscarded` says that the control leaves the page for good. */
  unbind(isDiscarded?: boolean): void {
    try {
      this.write();
    } finally {
      this.release(isDiscarded);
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
    if (this.state.isWriting) return;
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
    const awaitsChange =
      !finished && (updateOn === "change" || this.options.codec?.mayGoOn?.(this.state.last));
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
    const hasChanged = !!this.events && !this.options.events && this.hasChanged();
    if (hasChanged && !this.changesAhead()) this.edited(finished);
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
      if (this.changesAhead()) this.write();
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
    this.state.catchUpWithMutations();
    this.edited(false);
  }

  flush(): void {
    this.state.catchUpWithMutations();
    if (this.hasChanged()) this.take();
    this.write();
  }

  adopt(): void {
    // A hidden input has no default of its own: its value is the one that the model gave it.
    if (this.element.matches("[type=hidden]") && this.known !== undefined) return;
    this.take();
    this.entered = undefined;
    this.state.needsRedraw = true;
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
    if (this.isOverruled() || this.state.needsRedraw || !this.adapter.keepsEdit?.()) this.showModel();
    else this.dropEdit();
  }

  /** Shows the model's value, and drops whatever the user has entered that it does not hold. */
  show(): void {
    if (this.waitsForBatch(() => this.show())) return;
    const { last } = this.state;
    this.state.needsRedraw = true;
    this.showModel();
    // A model that answers an edit late with the same value has not replaced it.
    if (!this.entered || isEqual(last, this.state.last)) return;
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
    if (waits) afterOpenBatch(() => this.events && paint());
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
      this.state.needsRedraw = false;
      // The user may be in the middle of typing.
      if (this.options.live || !hasFocus(this.element)) this.correct();
    }
    this.isStarted = true;
  }

  hasChanged(): boolean {
    return this.state.hasChanged();
  }

  /**
   * Whether the control may show what is no edit yet. A click ticks a box before its handlers run, and may be cancelled
   * after one has opened a dialog. Material's radios are all unchecked and blurred on the way from one to the next.
   */
  private changesAhead(): boolean {
    return this.element.matches(CHOICES) || choiceKindOf(this.element) === "radio";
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
    // Once for each run of keys.
    if (!this.edit) this.noteSecret();
    this.dropEdit();
    const shown = this.state.take();
    this.known = this.model.get();
    this.entered ??= { before: this.known };
    try {
      const value = this.adapter.parse(shown, this.known);
      this.isUnfinished = value === NO_ANSWER && shown !== undefined;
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
      if (this.isStarted) afterOpenBatch(() => this.events && this.follow());
    }
  }

  /** Shows a change from elsewhere, if there has been one. */
  follow(): void {
    // What becomes of the value during a write is the model's answer to the edit, not a change from elsewhere.
    if (this.edit?.phase === "writing") this.known = this.model.get();
    else if (this.site?.isAstray?.()) return;
    else if (!isEqual(this.model.get(), this.known)) this.show();
    this.state.observeMutations();
  }

  /** Reads before it writes: the mutation may be part of a choice whose event is yet to come, or never will. */
  mutated(records: readonly MutationRecord[]): void {
    const isInEvent = !!this.events?.awaitsEvent();
    if (this.hasChanged() && (isInEvent || this.adapter.isChoice?.(records))) this.edited(!isInEvent);
    else this.showAgain();
  }

  private showAgain(): void {
    if (this.edit?.phase !== "taken") return this.showModel();
    this.render(this.edit.value);
    this.owner?.updated();
  }

  private render(value: unknown): void {
    this.isUnfinished = false;
    this.state.write(value);
  }

  /** A button that shows the password changes the type. */
  private noteSecret(knownType?: string): void {
    const input = this.element as Partial<HTMLInputElement>; // Others may lack its members.
    const type = knownType ?? input.type;
    if (type === "password" || (type === "text" && input.autocomplete?.endsWith("-password")))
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

  private release(isDiscarded?: boolean): void {
    if (!this.events) return;
    this.events = void this.events.release(isDiscarded);
    this.group?.delete(this);
    for (const cleanup of this.cleanups.splice(0)) cleanup();
    if (this.ownReference) waitingEdits.delete(this.ownReference);
    this.state.release();
    this.dropEdit();
    this.setProblem("");
  }
}
