import type { Issue } from "../form/verdicts.js";
import { findAll } from "./form-controls.js";
import { setAttribute } from "./set-attribute.js";

export const PLACES = "[data-errors-for]";

let lastId = 0;

/** Changes to elements, each with what undoes it. An element whose state stays the same is not touched. */
class Marks<State> {
  readonly current = new Map<HTMLElement, { state: State; undo: () => void }>();

  constructor(private readonly apply: (element: HTMLElement, state: State) => () => void) {}

  update(next: ReadonlyMap<HTMLElement, State>): void {
    for (const [element, { state, undo }] of this.current) {
      if (next.get(element) === state) continue;
      undo();
      this.current.delete(element);
    }
    for (const [element, state] of next) {
      if (!this.current.has(element)) this.current.set(element, { state, undo: this.apply(element, state) });
    }
  }
}

/** Writes a form's errors into its `data-errors-for` elements, and tells assistive technology. */
export class ErrorDisplay {
  private places = new Map<string | undefined, HTMLElement>();
  private readonly ids = new Marks<true>((place) =>
    setAttribute(place, "id", place.id || `rasher-errors-${++lastId}`),
  );
  private readonly texts = new Marks(fillPlace);
  private readonly invalid = new Marks(markInvalid);
  /** The places that were hidden at the last submit. Their messages go to the summary as well. */
  private readonly hidden = new Set<HTMLElement | undefined>();
  private ownSummary: HTMLElement | undefined;

  constructor(
    private readonly container: HTMLElement,
    private readonly pathOfPlace: (place: HTMLElement) => string | undefined,
  ) {}

  findPlaces(): void {
    const places = findAll(this.container, PLACES).filter((place) => place !== this.ownSummary);
    this.places = new Map(places.map((place) => [this.pathOfPlace(place), place]));
    // A place that was copied or rendered with a message would show it for ever.
    for (const place of places)
      if (place.firstChild && !this.texts.current.has(place)) place.textContent = "";
  }

  show(issues: readonly Issue[], controlsAt: (path: string) => readonly HTMLElement[]): void {
    const { places } = this;
    const summary = (): HTMLElement =>
      (this.hidden.has(places.get("")) ? undefined : places.get("")) ?? this.summary();
    const placeOf = (path: string): HTMLElement => places.get(path) ?? summary();
    const messages = new Map<HTMLElement, Set<string>>();
    for (const { path, message } of issues) {
      const own = placeOf(path);
      for (const place of this.hidden.has(own) ? [own, summary()] : [own]) {
        messages.set(place, (messages.get(place) ?? new Set<string>()).add(message));
      }
    }
    this.ids.update(new Map([...messages.keys()].map((place) => [place, true])));
    this.texts.update(new Map([...messages].map(([place, lines]) => [place, [...lines].join("\n")])));
    this.invalid.update(
      new Map(issues.flatMap(({ path }) => controlsAt(path).map((control) => [control, placeOf(path)]))),
    );
    if (this.ownSummary && !messages.has(this.ownSummary)) this.ownSummary.remove();
  }

  /** Opens the `<details>` around each message, and notes the places that are hidden all the same. */
  reveal(): void {
    const isVisible = (element: Element): boolean =>
      Element.prototype.getClientRects.call(element).length > 0;
    this.hidden.clear();
    for (const place of this.texts.current.keys()) {
      for (let around; (around = place.closest("details:not([open])"));) around.toggleAttribute("open");
      if (!isVisible(place) && isVisible(this.container)) this.hidden.add(place);
    }
  }

  /** Focuses the first invalid control that will have it, or else scrolls to a message. */
  focusFirst(): void {
    const controls = [...this.invalid.current.keys()].sort(inDocumentOrder);
    for (const control of controls) {
      // In a radio group the focus belongs on the chosen one.
      const isChosen = (other: HTMLElement): boolean =>
        other.matches("[type=radio]:checked:enabled") &&
        other.getAttribute("name") === control.getAttribute("name");
      const target = controls.find(isChosen) ?? control;
      target.focus();
      if (target.matches(":focus-within")) return;
    }
    [...this.texts.current.keys()].sort(inDocumentOrder)[0]?.scrollIntoView({ block: "nearest" });
  }

  clear(): void {
    this.show([], () => []);
  }

  /** Without it, an error that has no place would block the submit unseen. */
  private summary(): HTMLElement {
    const summary = (this.ownSummary ??= document.createElement("div"));
    if (!summary.parentNode) {
      summary.dataset["errorsFor"] = "";
      summary.role = "alert";
      summary.style.whiteSpace = "pre-line";
      Element.prototype.prepend.call(this.container, summary);
    }
    return summary;
  }
}

function inDocumentOrder(a: Node, b: Node): number {
  return a.compareDocumentPosition(b) & Node.DOCUMENT_POSITION_FOLLOWING ? -1 : 1;
}

function fillPlace(place: HTMLElement, text: string): () => void {
  place.textContent = text;
  return () => (place.textContent = "");
}

/** The description that the page gives the control stays, even if it changes meanwhile. */
function markInvalid(control: Element, { id }: Element): () => void {
  const described = (): string[] => control.getAttribute("aria-describedby")?.match(/\S+/g) ?? [];
  const describe = (ids: string[]): void => {
    if (ids.length) control.setAttribute("aria-describedby", ids.join(" "));
    else control.removeAttribute("aria-describedby");
  };
  const adds = !described().includes(id);
  if (adds) describe([...described(), id]);
  const restoreInvalid = setAttribute(control, "aria-invalid", "true");
  return () => {
    if (adds) describe(described().filter((other) => other !== id));
    restoreInvalid();
  };
}
