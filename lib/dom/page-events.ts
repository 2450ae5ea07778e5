// Changes that fire no input event: autofill, a reset, and values restored by Back or a reload.
import { batch } from "../model/batch.js";
import { kindOf } from "../values/kinds.js";
import { hasKnownDefault, showDefault } from "./control-defaults.js";
import { claimEntry, isRevisit, noteEntries, type Restorable } from "./controls/restored-entries.js";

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
}

const EVENTS = ["submit", "reset", "click", "pageshow", "pagehide", "visibilitychange"];

// Weak, so that a control that is dropped with its model is collected although nobody unbound it.
const clientsByRoot = /* @__PURE__ */ new WeakMap<EventTarget, Set<WeakRef<PageClient>>>();

/** The controls that have had an edit waiting since the last click. */
const waiting = /* @__PURE__ */ new Set<WeakRef<PageClient>>();

/** A click need not blur the control: Safari does not focus buttons, and a toolbar may keep the focus where it is. */
export function writeBeforeClick(client: PageClient): void {
  waiting.add(client.reference);
}

/** Returns the function that stops following. */
export function followPage(client: PageClient): () => void {
  const { element, reference } = client;
  // Form events do not leave a frame or a shadow tree, and a form may move into one after it is bound.
  const roots = [window, element.ownerDocument.defaultView, element.getRootNode(), formOf(element)].filter(
    (root) => !!root,
  );
  for (const root of roots) {
    const clients = clientsByRoot.get(root) ?? new Set();
    if (!clients.size) listen(root, "addEventListener");
    clientsByRoot.set(root, clients.add(reference));
  }
  return () => {
    waiting.delete(reference);
    for (const root of roots) {
      const clients = clientsByRoot.get(root);
      if (clients?.delete(reference) && !clients.size) listen(root, "removeEventListener");
    }
  };
}

function listen(root: EventTarget, method: "addEventListener" | "removeEventListener"): void {
  // Capturing comes before the page's own handlers. A form's controls can hide the form's own methods.
  for (const type of EVENTS) EventTarget.prototype[method].call(root, type, onPageEvent, true);
}

/** Whether a value is a form, of this window or another. */
export function isForm(value: unknown): value is HTMLFormElement {
  return kindOf(value) === "HTMLFormElement";
}

/** The form that a control belongs to. Only native controls are sure to say so themselves. */
export function formOf(element: Element): HTMLFormElement | null {
  const id = element.getAttribute("form");
  const root = element.getRootNode() as Document; // A shadow root, the other connected root, finds ids too.
  const candidates = [
    Reflect.get(element, "form"),
    id && element.isConnected ? root.getElementById(id) : element.closest("form"),
  ];
  return candidates.find(isForm) ?? null;
}

function onPageEvent(this: EventTarget, event: Event): void {
  // The outermost root that listens acts for all.
  const listening = event.composedPath().filter((root) => clientsByRoot.get(root)?.size);
  if (this !== listening.pop()) return;

  const form = event.target;
  if (event.type === "reset") {
    followReset(this, event);
  } else if (event.type === "submit") {
    // A disabled control, like any that the browser does not validate, cannot be corrected.
    const blocks = ({ problem, element }: PageClient): boolean =>
      !!problem && Reflect.get(element, "willValidate") !== false;
    if (update("flush", form).some(blocks)) refuseSubmit(event as SubmitEvent); // The type says so.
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
  }
}

function hurryOthers(clicked: readonly EventTarget[]): void {
  for (const reference of [...waiting]) {
    const client = reference.deref();
    if (client?.elements.some((element) => clicked.includes(element))) continue;
    waiting.delete(reference);
    client?.hurry();
  }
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
  });
}

/** The controls of one form, or all controls. */
function clientsOf(form?: EventTarget | null): PageClient[] {
  const references = clientsByRoot.get(window);
  const clients: PageClient[] = [];
  references?.forEach((reference) => {
    const client = reference.deref();
    if (!client) references.delete(reference);
    else if (!form || formOf(client.element) === form) clients.push(client);
  });
  return clients;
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

/** Runs a job once an event's default action is over. After a real click, microtasks run before that. */
export function afterDispatch(event: Event, job: () => void): void {
  queueMicrotask(() => (event.eventPhase ? setTimeout(job) : job()));
}
