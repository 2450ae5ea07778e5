import type { FieldHost } from "../../form/form-host.js";
import type { Form } from "../../form/types.js";
import { keysOfName } from "../../lens/outside-path.js";
import type { Key } from "../../lens/path.js";
import { peekAt } from "../../model/cells.js";
import type { ControlBinding } from "../controls/control-binding.js";
import { forElement } from "../describe-element.js";
import { contains, findAll, formOf, isForm, listen, matches, reportingErrors } from "../controls/tree.js";
import { claimOf, type Claim } from "./claims.js";
import { pageOf, type FormContainer, type FormPage } from "./form-page.js";
import { checkPath } from "./strict-path.js";
import { Submission } from "./submission.js";

interface Attached {
  /** What the element has been attached as. It is attached anew when that changes. */
  readonly as: unknown;
  readonly detach: () => void;
}

/** What a bound element has for a form of `createForm`, beside its named controls. */
export class BoundContainer implements FormContainer {
  private readonly page: FormPage;
  private readonly submission: Submission;
  private readonly attached = new Map<HTMLElement, Attached>();
  private readonly outsiders = new Map<HTMLElement, () => void>();
  private readonly cleanups: (() => void)[];
  private unbound: (() => void)[] = [];

  constructor(
    readonly element: HTMLElement,
    private readonly form: Form<unknown, unknown>,
    private readonly settings: { strict: boolean; isNative: boolean; catchUp(): void },
  ) {
    const page = (this.page = pageOf(form.host));
    this.submission = new Submission(element, form, settings.isNative);
    this.cleanups = [
      page.addContainer(this),
      // By now the page's own handler may have called `setCustomValidity`.
      listen(element, "input", ({ target }) => page.recheck(target as Node)), // Only nodes fire it.
      listen(
        element,
        "toggle",
        ({ target }) => matches(target as Node, "details[name]") && page.display.findHidden(),
        true,
      ),
    ];
  }

  addControl(keys: readonly Key[], binding: ControlBinding): void {
    this.page.addControl(this.fieldAt(keys), binding.elements, binding);
  }

  elements(): HTMLElement[] {
    return [...this.attached.keys(), ...this.outsiders.keys()];
  }

  /** Catches up with elements that may have come, gone or changed. The first time, an error is thrown to the caller. */
  reconsider(elements: Iterable<HTMLElement>, isFirst = false): void {
    for (const element of elements) {
      if (isForm(element)) continue;
      if (isFirst) this.follow(element);
      else reportingErrors(() => this.follow(element));
    }
  }

  /** A control without a name has no field, but the browser would not have submitted it either. */
  beforeCheck(isSubmit: boolean): void {
    const { element, page, form } = this;
    this.settings.catchUp();
    if (!isSubmit) return;
    this.afterReset();
    const candidates = isForm(element) ? listedIn(element) : findAll(element, ":invalid");
    this.unbound = candidates
      .filter((control) => !page.has(control) && !matches(control, "form,fieldset,output,button"))
      .map((control) => page.addControl(form.host.root, [control]));
  }

  afterSubmit(succeeded: boolean): void {
    this.submission.afterSubmit(succeeded);
  }

  afterReset(): void {
    for (const detach of this.unbound.splice(0)) detach();
  }

  release(): void {
    this.afterReset();
    this.submission.release();
    for (const { detach } of this.attached.values()) detach();
    for (const cleanup of [...this.outsiders.values(), ...this.cleanups.splice(0)]) cleanup();
    this.attached.clear();
    this.outsiders.clear();
  }

  private fieldAt(keys: readonly Key[]): FieldHost {
    return keys.reduce((field, key) => field.child(key), this.form.host.root);
  }

  private follow(element: HTMLElement): void {
    const { attached, page } = this;
    const isInside = contains(this.element, element);
    const isOutsider = !isInside && element.hasAttribute("form") && formOf(element) === this.element;
    this.followOutsider(element, isOutsider);
    const name = element.getAttribute("data-errors-for");
    // A view marks its places with a dot, which a copy keeps, such as the one that is being dragged.
    const isPlace = isInside && name !== null && name !== "." && !page.display.isOwn(element);
    const as = ((isInside || isOutsider) && claimOf(element)) || (isPlace ? name : undefined);
    const old = attached.get(element);
    if (old?.as !== as) {
      attached.delete(element);
      old?.detach();
      if (as !== undefined) attached.set(element, { as, detach: this.attach(element, as) });
    }
    page.recheck(element);
    if (!isInside && !isOutsider) page.dropUnbound(element);
  }

  private attach(element: HTMLElement, as: Claim | string): () => void {
    const { form, settings } = this;
    if (typeof as !== "string") return as.join?.(form.host) ?? (() => undefined);
    const keys = forElement(element, () => {
      const named = as ? keysOfName(as, peekAt(form.model)) : [];
      if (settings.strict) checkPath(peekAt(form.model), named);
      return named;
    });
    return this.page.addPlace(this.fieldAt(keys), element);
  }

  /** The events of an element with a `form` attribute need not pass through its form. */
  private followOutsider(element: HTMLElement, isOutsider: boolean): void {
    const { outsiders } = this;
    if (isOutsider === outsiders.has(element)) return;
    outsiders.get(element)?.();
    if (isOutsider) outsiders.set(element, this.submission.refuseRepeats(element));
    else outsiders.delete(element);
  }
}

export function listedIn(form: HTMLFormElement): HTMLElement[] {
  return [...(Reflect.get(HTMLFormElement.prototype, "elements", form) as Iterable<HTMLElement>)]; // Controls are HTML.
}
