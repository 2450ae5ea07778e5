// Changes that fire no input event: autofill, a reset, and values restored by Back or a reload.
import { batch } from "../../model/batch.js";
import { waitingEdits, writeWaitingEdits } from "../../model/waiting-edits.js";
import { kindOf } from "../../values/kinds.js";
import { hasKnownDefault, showDefault } from "./control-defaults.js";
import { findJQuery } from "./jquery.js";
import { notePress } from "./press.js";
import { claimEntry, isRevisit, noteEntries, type Restorable } from "./restored-entries.js";
import { afterDispatch, formOf } from "./tree.js";
import { isValidated } from "./validity.js";

/** What the page's events ask of a bound control. */
export interface PageClient extends Restorable {
  readonly element: HTMLElement;
  readonly reference: WeakRef<PageClient>;
  /** Why the control's text does not parse, or "". */
  readonly problem: string;
  /** Writes the control's value to the model if it has changed or is waiting. */
  flush(): void;
  /** Writes the control's value to the model, whatever was waiting. */
  adopt(): void;
  /** Shows what the model has made of that. */
  reconcile(): void;
  /** Writes an edit that is waiting. */
  hurry(): void;
  /** Whether the control has changed without an event. */
  hasChanged(): boolean;
  /** Undoes such a change. */
  revert(): void;
  /** The page's handlers have had one of the control's events. */
  readAgain(finished: boolean): void;
  hearTriggers(): void;
}

const EVENTS = ["submit", "reset", "click", "pageshow", "pagehide", "visibilitychange", "mousedown", "load"];
const PASSING_EVENTS = ["input", "change", "focusout"];

/** Controls that live and die together, in one tree and form. A weak reference is dear, so they share one. */
export class Group {
  readonly clients = new Set<PageClient>();
  private readonly reference = new WeakRef(this);
  private readonly roots: EventTarget[];

  constructor(
    readonly tree: Node,
    readonly form: HTMLFormElement | null,
    ownWindow: Window | null,
  ) {
    // Form events do not leave a frame or a shadow tree, and a form may move into one after it is bound.
    this.roots = [window, tree, ownWindow, form].filter((root) => !!root);
  }

  add(client: PageClient): void {
    if (!this.clients.size) this.register("add");
    this.clients.add(client);
  }

  delete(client: PageClient): void {
    if (this.clients.delete(client) && !this.clients.size) this.register("delete");
  }

  private register(change: "add" | "delete"): void {
    for (const root of this.roots) {
      const groups = groupsByRoot.get(root) ?? new Set();
      if (change === "add" && !groups.size) listen(root, "addEventListener");
      groups[change](this.reference);
      groupsByRoot.set(root, groups);
      if (!groups.size) listen(root, "removeEventListener");
    }
  }
}

// Weak, so that a control that is dropped with its model is collected although nobody unbound it.
const groupsByRoot = /* @__PURE__ */ new WeakMap<EventTarget, Set<WeakRef<Group>>>();
/** The group of each view's latest control, which the next is likely to share. */
const groupsByView = /* @__PURE__ */ new WeakMap<object, Group>();

const submitGuards = /* @__PURE__ */ new WeakMap<EventTarget, (event: Event) => void>();

/** The control whose event is on its way up. */
let passing: WeakRef<PageClient> | undefined;
let hasMetJQuery = false;

/** A click need not blur the control: Safari does not focus buttons, and a toolbar may keep the focus where it is. */
export function writeBeforeClick(client: PageClient): void {
  waitingEdits.add(client.reference);
}

/** Gives the group from which to delete the client when it ends. */
export function followPage(client: PageClient): Group {
  const { element } = client;
  let view = client.site?.scope;
  while (view?.parent) view = view.parent;
  const tree = element.getRootNode();
  const form = formOf(element);
  let group = view && groupsByView.get(view);
  if (group?.tree !== tree || group.form !== form) {
    group = new Group(tree, form, element.ownerDocument.defaultView);
    if (view) groupsByView.set(view, group);
  }
  group.add(client);
  return group;
}

function listen(root: EventTarget, method: "addEventListener" | "removeEventListener"): void {
  // Capturing comes before the page's own handlers. A form's controls can hide the form's own methods.
  for (const type of EVENTS) EventTarget.prototype[method].call(root, type, onPageEvent, true);
  // Each listener on the way costs every keystroke, and a window is the last to hear.
  if (kindOf(root) !== "Window") return;
  for (const type of PASSING_EVENTS) EventTarget.prototype[method].call(root, type, onEventPassed);
}

/** Has a form's `submit` go to a handler before the page's own, and returns the function that ends that. */
export function guardSubmit(form: EventTarget, handle: (event: Event) => void): () => void {
  submitGuards.set(form, handle);
  return () => void submitGuards.delete(form);
}

/** A mask or another handler may change a control after its binding has read it, and fires no event for that. */
export function readAgainAfterEvent(client: PageClient): void {
  passing = client.reference;
}

function onEventPassed(event: Event): void {
  const client = passing?.deref();
  passing = undefined;
  client?.readAgain(event.type !== "input");
}

/** The outermost root that listens acts for all. */
function isOutermost(root: EventTarget, event: Event): boolean {
  return root === event.composedPath().findLast((each) => groupsByRoot.get(each)?.size);
}

/** The bindings that were made before jQuery came have yet to listen through it. */
function followJQuery(): void {
  if (hasMetJQuery || !findJQuery()) return;
  hasMetJQuery = true;
  for (const client of clientsOf()) client.hearTriggers();
}

function onPageEvent(this: EventTarget, event: Event): void {
  followJQuery();
  if (event.type === "load" || !isOutermost(this, event)) return;

  const form = event.target;
  if (event.type === "reset") {
    followReset(this, event);
  } else if (event.type === "submit") {
    // A disabled control, like any that the browser does not validate, cannot be corrected.
    const blocks = ({ problem, element }: PageClient): boolean => !!problem && isValidated(element);
    if (update("flush", form).some(blocks)) refuseSubmit(event as SubmitEvent); // The type says so.
    if (form) submitGuards.get(form)?.(event);
  } else if (event.type === "mousedown") {
    notePress(event);
  } else if (event.type === "click") {
    hurryOthers(event.composedPath());
  } else if (event.type === "pageshow") {
    const { persisted } = event as PageTransitionEvent; // The type says so.
    const follow = (): unknown => (persisted || isRevisit() ? followRestore(persisted) : update("flush"));
    // Browsers differ in whether they restore values before `pageshow` or just after it.
    setTimeout(follow);
    // WebKit empties controls in a task of its own, which an early timer may overtake.
    if (persisted) for (const delay of [50, 250]) setTimeout(follow, delay);
    follow();
  } else if (event.type === "pagehide" || document.hidden) {
    // A hidden tab may be discarded without another event.
    noteEntries(clientsOf());
    // A saved draft must have them.
    writeWaitingEdits();
  }
}

function hurryOthers(clicked: readonly EventTarget[]): void {
  // Only clients wait.
  writeWaitingEdits(
    (client) => !(client as PageClient).elements.some((element) => clicked.includes(element)),
  );
}

/** A page from the cache still has its models, so the browser can tell it nothing. WebKit only empties some controls. */
function followRestore(isCached: boolean): void {
  const changed = clientsOf().filter((client) => client.hasChanged());
  // All are judged first: a write may move controls away from where the browser found them.
  const entered = isCached ? [] : changed.filter(claimEntry);
  try {
    batch(() => entered.forEach((client) => client.flush()));
  } finally {
    for (const client of entered) client.reconcile();
    for (const client of clientsOf()) client.revert();
  }
}

/** The browser resets controls only after the event, but code that has called `reset()` may use the model at once. */
function followReset(root: EventTarget, event: Event): void {
  const form = event.target;
  let adopted = false;
  const resetEarly = (bubbled: Event): void => {
    if (bubbled !== event) return;
    const elements = clientsOf(form).flatMap((client) => client.elements);
    if (event.defaultPrevented || !elements.every(hasKnownDefault)) return;
    elements.forEach(showDefault);
    adopted = true;
    update("adopt", form);
  };
  // Added now, it comes after all of the page's listeners, any of which may still cancel the event.
  EventTarget.prototype.addEventListener.call(root, "reset", resetEarly);
  afterDispatch(event, () => {
    EventTarget.prototype.removeEventListener.call(root, "reset", resetEarly);
    if (!event.defaultPrevented) update(adopted ? "flush" : "adopt", form);
    // Shoelace's controls reset themselves even if the event has been cancelled.
    else for (const client of clientsOf(form)) if (!hasKnownDefault(client.element)) client.revert();
  });
}

/** The controls of one form, or all controls. */
function clientsOf(form?: EventTarget | null): PageClient[] {
  const references = groupsByRoot.get(window);
  const clients = [...(references ?? [])].flatMap((reference) => {
    const group = reference.deref();
    if (!group) references?.delete(reference);
    return [...(group?.clients ?? [])];
  });
  return form ? clients.filter((client) => formOf(client.element) === form) : clients;
}

/** Writes controls in one update. */
function update(write: "flush" | "adopt", form?: EventTarget | null): PageClient[] {
  const clients = clientsOf(form);
  try {
    batch(() => clients.forEach((client) => client[write]()));
  } finally {
    for (const client of clients) client.reconcile();
  }
  return clients;
}

/** The browser validates before the event, so it cannot know about text that has only just been read. */
function refuseSubmit(event: SubmitEvent): void {
  const form = event.target;
  if (Element.prototype.matches.call(form, "[novalidate]") || event.submitter?.matches("[formnovalidate]"))
    return;
  event.preventDefault();
  event.stopImmediatePropagation();
  HTMLFormElement.prototype.reportValidity.call(form);
}
