// On Back and reload a browser restores what scripts assigned as well as what the user entered, and does not say which
// is which. So a page that is left notes in session storage which fields hold an entry. It stores no text.
import { differsFromDefault } from "./control-defaults.js";
import { fieldMark, keyOf, stateMark, type BoundField } from "./entry-marks.js";
import { radiosNamed } from "./radio-groups.js";

export interface Restorable extends BoundField {
  /** What the control shows. */
  read(): unknown;
  /** If it shows something that the user entered, the value that the model had before. */
  entry(): { readonly before: unknown } | undefined;
}

interface Note {
  readonly keys: readonly string[];
  /** The mark of each entry's state, by the mark of its field. */
  readonly marks: Record<number, number | undefined>;
}

/** No browser restores these. */
const SECRET = "[type=password],[autocomplete=off]";

let arrival: { readonly type: string | undefined; readonly note?: Note | undefined } | undefined;

function storageKey(): string {
  const { navigation } = window as { navigation?: { currentEntry?: { key: string } | null } }; // Older browsers lack it.
  return `rasher:${navigation?.currentEntry?.key ?? location.pathname + location.search}`;
}

/** Storage may be blocked or full, and a value may have no JSON. Nothing is known then, so the model is kept. */
function attempt<T>(job: () => T): T | undefined {
  try {
    return job();
  } catch {
    return undefined;
  }
}

/** Whether the page was loaded by Back, Forward or a reload. */
export function isRevisit(): boolean {
  if (!arrival) {
    // An emulated DOM may have no such entries.
    const [load] = attempt(() => performance.getEntriesByType("navigation")) ?? [];
    const type = /^(back_forward|reload)$/.exec(
      (load as PerformanceNavigationTiming | undefined)?.type ?? "",
    )?.[0];
    arrival = { type, note: type ? attempt(takeNote) : undefined };
  }
  return !!arrival.type;
}

function takeNote(): Note | undefined {
  const text = sessionStorage.getItem(storageKey());
  sessionStorage.removeItem(storageKey());
  return text ? (JSON.parse(text) as Note) : undefined; // It is used only inside `attempt`.
}

export function noteEntries(controls: readonly Restorable[]): void {
  const entered = controls.filter((control) => control.entry() && !control.elements[0].matches(SECRET));
  const note: Note = { keys: [...new Set(entered.map(keyOf))], marks: {} };
  for (const control of entered) {
    attempt(() => (note.marks[fieldMark(control, control.entry()?.before, note.keys)] = markOf(control)));
  }
  attempt(() => {
    sessionStorage.removeItem(storageKey());
    if (entered.length) sessionStorage.setItem(storageKey(), JSON.stringify(note));
  });
}

function markOf(control: Restorable): number {
  const elements = groupOf(control);
  return stateMark(elements, control.read(), elements.some(differsFromDefault));
}

/** Radios may be bound one by one, and the first to be bound must not uncheck an entry in another. */
function groupOf({ elements }: Restorable): readonly Element[] {
  const radio = elements[0] as HTMLInputElement; // Anything else fails the test.
  return radio.type === "radio" && radio.name ? radiosNamed(radio.name, radio) : elements;
}

/** Whether a control shows what the user had entered in its field when the page was left. It says yes only once. */
export function claimEntry(control: Restorable): boolean {
  const note = isRevisit() && arrival?.note;
  return (
    !!note &&
    !!attempt(() => {
      const field = note.keys.includes(keyOf(control)) && fieldMark(control, control.model.get(), note.keys);
      if (!field || !note.marks[field] || note.marks[field] !== markOf(control)) return false;
      note.marks[field] = undefined;
      return true;
    })
  );
}

/** The same for a control that is about to be bound, which may show its default because nothing has been restored. */
export function claimEarlyEntry(control: Restorable): boolean {
  const { elements, site } = control;
  if (!isRevisit() || !arrival?.note || !elements[0].matches("input:not([type=hidden]),select,textarea"))
    return false;
  // The user may have gone back to the default. But only Back is sure to restore that, and not to a template's copy.
  const mayBeDefault = arrival.type === "back_forward" && !site?.scope?.parent;
  return (mayBeDefault || groupOf(control).some(differsFromDefault)) && claimEntry(control);
}
