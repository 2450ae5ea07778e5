import type { Form } from "../../form/types.js";
import { keysOfName } from "../../lens/outside-path.js";
import { batch } from "../../model/batch.js";
import { peekAt } from "../../model/cells.js";
import type { Model } from "../../model/types.js";
import { fillIn } from "../../model/watchers-above.js";
import { kindOf } from "../../values/kinds.js";
import { checkOptionNames } from "../../values/option-names.js";
import { wrongShape } from "../controls/adapter.js";
import { checkModel } from "../controls/bind-elements.js";
import { isUndefinedElement } from "../controls/custom.js";
import { describeElement, forElement, isElement } from "../describe-element.js";
import { CONTROL_OPTIONS, type ControlOptions } from "../controls/options.js";
import { contains, findAll, formOf, isForm } from "../controls/tree.js";
import { BoundContainer, listedIn } from "./bound-container.js";
import { addContainer, isClaimed } from "./claims.js";
import { ContainerChanges } from "./container-changes.js";
import { NamedControls } from "./named-controls.js";
import { checkPath } from "./strict-path.js";

export interface BindFormOptions extends ControlOptions {
  /** Options for single controls, by name. `*` stands for any item. They override those of the whole form. */
  fields?: Readonly<Record<string, ControlOptions>>;
  /** With "native", a valid form's submit goes on to the page's handlers and the browser, and an invalid one's to none. */
  submit?: "native";
  /** Makes a name that the value does not have an error. An optional field holds `undefined`. */
  strict?: boolean;
}

/**
 * Binds each named control of a form to the part of the model at its `name`, and returns the function that unbinds
 * them. Controls that come, go or are renamed later are followed. Given a form of `createForm`, it also shows the
 * errors and runs the submit.
 *
 * @example
 * // <input name="address.city">
 * const unbind = bindForm(document.querySelector("form"), order, { fields: { note: { debounce: 300 } } });
 */
export function bindForm<T, Result>(
  element: Element | null,
  source: Model<T> | Form<T, Result, never>,
  options: BindFormOptions = {},
): () => void {
  if (!isElement(element)) {
    throw new TypeError(
      `bindForm needs a form, not a value of type ${kindOf(element)}. Has the selector matched?`,
    );
  }
  checkOptionNames(describeElement(element), options, `${CONTROL_OPTIONS} fields submit strict`);
  // Nothing in here depends on the type of the value.
  const given = source as unknown as Partial<Form<unknown, unknown>> | undefined;
  const form = given?.host?.root && (given as Form<unknown, unknown>);
  if (options.submit !== undefined && (options.submit !== "native" || !form)) {
    throw new TypeError(
      `${describeElement(element)}: the option submit must be "native", for a form of createForm.`,
    );
  }
  return bindContainer(element, given?.host ? given.model : source, form, options);
}

function bindContainer(
  container: HTMLElement,
  model: unknown,
  form: Form<unknown, unknown> | undefined,
  { fields = {}, submit, strict = false, ...shared }: BindFormOptions,
): () => void {
  checkModel(container, model);
  const initial = peekAt(model);
  if (typeof (initial ?? {}) !== "object") throw wrongShape(container, initial, "an object", "bindControl");
  for (const name of strict ? Object.keys(fields) : []) {
    forElement(container, () => checkPath(initial, keysOfName(name, initial)));
  }

  const awaitedTags = new Set<string>();
  let isActive = true;

  function nameOf(element: HTMLElement): string | undefined {
    const name = !isForm(element) && element.getAttribute("name");
    if (!name || isClaimed(element)) return undefined;
    if (isForm(container) ? formOf(element) !== container : !contains(container, element)) return undefined;
    const tag = element.localName;
    if (isUndefinedElement(element) && !awaitedTags.has(tag)) {
      // Once for each tag: outside the page, an element is not upgraded even when its tag is defined.
      awaitedTags.add(tag);
      void customElements.whenDefined(tag).then(() => reconsider());
    }
    return name;
  }

  function reconsider(changed?: Iterable<HTMLElement>, isFirst = false): void {
    if (!isActive) return;
    const elements = changed ?? everyElement();
    batch(() => {
      named.reconsider(elements, isFirst);
      bound?.reconsider(elements, isFirst);
    });
  }

  const everyElement = (): Set<HTMLElement> =>
    new Set([
      ...(isForm(container) ? listedIn(container) : []),
      ...findAll(container, "*"),
      ...named.elements(),
      ...(bound?.elements() ?? []),
    ]);

  const changes = new ContainerChanges(container, reconsider);
  const settings = { strict, isNative: !!submit, catchUp: () => changes.catchUp() };
  const bound = form && new BoundContainer(container, form, settings);
  const named = new NamedControls({
    model,
    strict,
    nameOf,
    optionsFor: optionsReader(shared, fields),
    onBound: (keys, binding) => bound?.addControl(keys, binding),
  });

  const cleanups = [() => changes.release(), addContainer(container, { reconsider })];
  const unbind = (): void => {
    isActive = false;
    for (const cleanup of cleanups.splice(0)) cleanup();
    batch(() => {
      named.release();
      bound?.release();
    });
  };

  try {
    batch(() => {
      // A lens cannot write to a model that has no value.
      if (initial === undefined) fillIn(model, () => model.set({}));
      reconsider(undefined, true);
    });
    // A lens ends with its model. Observing the whole instead would have each keystroke copy it.
    cleanups.push(model.lens([""]).onEnd(unbind));
  } catch (error) {
    unbind();
    throw error;
  }
  return unbind;
}

function optionsReader(
  shared: ControlOptions,
  fields: Readonly<Record<string, ControlOptions>>,
): (element: Element, name: string) => ControlOptions {
  // For the whole form, these two describe its custom elements, and would break the native controls.
  const { property: _property, events: _events, ...native } = shared;
  const pathOf = (name: string): string[] => keysOfName(name, undefined).map(String);
  const patterns = Object.entries(fields).flatMap(([name, options]) =>
    name.includes("*") ? { keys: pathOf(name), options } : [],
  );
  return (element, name) => {
    // Each control named like `tags[]` may hold one item.
    const keys = patterns.length ? pathOf(name) : [];
    const fits = (pattern: string[]): boolean =>
      (pattern.length === keys.length || (name.endsWith("[]") && pattern.length === keys.length + 1)) &&
      pattern.every((key, level) => key === "*" || key === keys[level]);
    const matching = patterns.filter((pattern) => fits(pattern.keys)).map(({ options }) => options);
    const own = Object.hasOwn(fields, name) && fields[name];
    return Object.assign(
      {},
      element.localName.includes("-") ? shared : native,
      ...matching,
      own,
    ) as ControlOptions; // All are.
  };
}
