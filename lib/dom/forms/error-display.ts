import type { FormHost, Spot } from "../../form/form-host.js";
import { contains, inDocumentOrder } from "../controls/tree.js";
import { FieldControl, Place } from "./members.js";

/** A field whose errors show. */
interface Shown {
  readonly messages: readonly string[];
  readonly places: readonly Place[];
  readonly controls: readonly FieldControl[];
  /** Whether none of its places could be seen at the last look. */
  isHidden: boolean;
}

/** Writes a form's errors into their places, one field at a time, and tells assistive technology. */
export class ErrorDisplay {
  private readonly shown = new Map<Spot, Shown>();
  /** Those of them whose messages go to the summaries. */
  private readonly summarised = new Set<Spot>();
  private pageSummaries: readonly Place[] = [];
  private hiddenSummaries = new Set<Element>();
  private summaries: readonly Place[] = [];
  /** By container. Without one, an error that has no place would block the submit unseen. */
  private readonly ownSummaries = new Map<HTMLElement, Place>();

  constructor(
    private readonly form: FormHost,
    private readonly containers: () => HTMLElement[],
  ) {}

  isOwn(element: Element): boolean {
    return [...this.ownSummaries.values()].some((summary) => summary.element === element);
  }

  update(spots: Iterable<Spot>): void {
    const { form, shown, summarised } = this;
    const current = new Set<Place | FieldControl>();
    const former: (Place | FieldControl)[] = [];
    let changesSummary = false;
    for (const spot of spots) {
      const old = shown.get(spot);
      const messages = form.shownAt(spot);
      if (!old && !messages.length && spot.parent) continue;
      const members = form.membersAt(spot);
      const controls = members.filter((member) => member instanceof FieldControl);
      let places = members.filter((member) => member instanceof Place);
      if (!spot.parent) [this.pageSummaries, places] = [places, []];
      if (old) former.push(...old.places, ...old.controls);
      const isHidden = !!old?.isHidden && places.every((place) => old.places.includes(place));
      const goesToSummary = messages.length > 0 && (isHidden || !places.length);
      changesSummary ||= goesToSummary || summarised.has(spot) || !spot.parent;
      summarised[goesToSummary ? "add" : "delete"](spot);
      if (!messages.length) {
        shown.delete(spot);
        continue;
      }
      // A control without a field is invalid only by its own error.
      const invalid = controls.filter(({ binding, error }) => binding ?? error);
      shown.set(spot, { messages, places, controls: invalid, isHidden });
      for (const member of [...places, ...invalid]) current.add(member);
      for (const place of places) place.show(messages);
      if (places.length) for (const control of invalid) control.show(places);
    }
    for (const member of former) if (!current.has(member)) clear(member);
    if (changesSummary) this.updateSummaries();
  }

  updateSummaries(): void {
    const { ownSummaries, pageSummaries } = this;
    const fields = [...this.summarised].flatMap((spot) => this.shown.get(spot) ?? []);
    const messages = fields.flatMap((field) => field.messages);
    const needy = (messages.length ? this.containers() : []).filter(
      (container) =>
        !pageSummaries.some(
          ({ element }) => contains(container, element) && !this.hiddenSummaries.has(element),
        ),
    );
    for (const [container, { element }] of ownSummaries) {
      if (needy.includes(container)) continue;
      element.remove();
      ownSummaries.delete(container);
    }
    for (const container of needy) {
      const summary = ownSummaries.get(container) ?? createSummary();
      ownSummaries.set(container, summary);
      if (!summary.element.parentNode) Element.prototype.prepend.call(container, summary.element);
    }
    const seen = pageSummaries.filter(({ element }) => !this.hiddenSummaries.has(element));
    this.summaries = [...seen, ...ownSummaries.values()];
    for (const summary of [...pageSummaries, ...ownSummaries.values()]) summary.show(messages);
    for (const { places, controls } of fields) {
      if (!places.length) for (const control of controls) control.show(this.summaries);
    }
  }

  forget(): void {
    this.shown.clear();
    this.summarised.clear();
    this.pageSummaries = this.summaries = [];
  }

  /** Opens the `<details>` around the errors of some parts, and summarises those that are hidden all the same. */
  reveal(parts: readonly Spot[]): void {
    const fields = this.shownIn(parts);
    const elements = [
      ...fields.flatMap(({ places, controls }) => [
        ...elementsOf(places),
        ...controls.flatMap((each) => each.elements),
      ]),
      ...(this.summarised.size ? elementsOf(this.pageSummaries) : []),
    ];
    // Where opening one closes another, the first error's is opened last.
    for (const element of elements
      .filter((each) => each.closest("details"))
      .sort(inDocumentOrder)
      .reverse()) {
      for (let around; (around = element.closest("details:not([open])"));) around.toggleAttribute("open");
    }
    this.findHidden(fields);
  }

  findHidden(fields: readonly Shown[] = [...this.shown.values()]): void {
    const looks = this.containers().some(isVisible);
    for (const field of fields) field.isHidden = looks && !elementsOf(field.places).some(isVisible);
    this.update([...this.shown.keys()]);
    // A summary that is empty may be hidden for that.
    const filled = this.summarised.size && looks ? elementsOf(this.pageSummaries) : [];
    this.hiddenSummaries = new Set(filled.filter((element) => !isVisible(element)));
    this.updateSummaries();
  }

  /** Focuses the first invalid control in some parts that will have it, or else scrolls to a message. */
  focusFirst(parts: readonly Spot[]): void {
    const fields = this.shownIn(parts);
    const controls = fields
      .flatMap((field) => field.controls.flatMap((each) => each.elements))
      .sort(inDocumentOrder);
    for (const control of controls) {
      // In a radio group the focus belongs on the chosen one.
      const isChosen = (other: HTMLElement): boolean =>
        other.matches("[type=radio]:checked:enabled") &&
        other.getAttribute("name") === control.getAttribute("name");
      const target = controls.find(isChosen) ?? control;
      target.focus();
      if (target.matches(":focus-within")) return;
    }
    const places = fields.flatMap(({ places, isHidden }) =>
      places.length && !isHidden ? places : this.summaries,
    );
    elementsOf([...new Set(places)])
      .sort(inDocumentOrder)[0]
      ?.scrollIntoView({ block: "nearest" });
  }

  private shownIn(parts: readonly Spot[]): Shown[] {
    return [...this.shown].flatMap(([spot, field]) =>
      parts.some((part) => spot.isWithin(part)) ? field : [],
    );
  }
}

export function clear(member: Place | FieldControl): void {
  if (member instanceof Place) member.show([]);
  else member.show(undefined);
}

const elementsOf = (places: readonly Place[]): HTMLElement[] => places.map(({ element }) => element);

function isVisible(element: Element): boolean {
  const { prototype } = Element;
  // What a closed `<details>` holds may still have a box.
  return (
    prototype.getClientRects.call(element).length > 0 &&
    !prototype.closest.call(element, "details:not([open]) > :not(summary)")
  );
}

function createSummary(): Place {
  const element = document.createElement("div");
  element.dataset["errorsFor"] = "";
  element.role = "alert";
  element.style.whiteSpace = "pre-line";
  return new Place(element);
}
