import type { Form } from "../form/types.js";
import { batch } from "../model/batch.js";
import type { Model } from "../model/types.js";
import { isEqual } from "../values/is-equal.js";
import { kindOf } from "../values/kinds.js";
import { checkOptionNames } from "../values/option-names.js";
import { bindElements, checkModel } from "./bind-control.js";
import { wrongShape } from "./controls/adapter.js";
import { isUndefinedElement } from "./controls/custom.js";
import { describeElement, isElement } from "./describe-element.js";
import { keysOfName } from "./field-names.js";
import {
  findCandidates,
  groupControls,
  observeControls,
  type BoundGroup,
  type ControlGroup,
} from "./form-controls.js";
import { BoundFormView } from "./form-view.js";
import { CONTROL_OPTIONS, type ControlOptions } from "./options.js";
import { formOf } from "./page-events.js";
import { belongsToView } from "./view-bindings.js";

export interface BindFormOptions extends ControlOptions {
  /** Options for single controls, by name. They override those of the whole form. */
  fields?: Readonly<Record<string, ControlOptions>>;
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
  source: Model<T> | Form<T, Result>,
  options: BindFormOptions = {},
): () => void {
  if (!isElement(element)) {
    throw new TypeError(
      `bindForm needs a form, not a value of type ${kindOf(element)}. Has the selector matched?`,
    );
  }
  checkOptionNames(describeElement(element), options, `${CONTROL_OPTIONS} fields`);
  // Nothing in here depends on the type of the value.
  const form =
    (source as Partial<Form<T>> | undefined)?.host && (source as unknown as Form<unknown, unknown>);
  return bindControlsOf(element, form?.model ?? source, form, options);
}

function bindControlsOf(
  container: HTMLElement,
  model: unknown,
  form: Form<unknown, unknown> | undefined,
  { fields = {}, ...shared }: BindFormOptions,
): () => void {
  checkModel(container, model);
  const initial = model.get();
  if (typeof (initial ?? {}) !== "object") throw wrongShape(container, initial, "an object", "bindControl");

  // For the whole form, these two describe its custom elements, and would break the native controls.
  const native = { ...shared };
  delete native.property;
  delete native.events;
  const optionsFor = (element: Element, name: string): ControlOptions => ({
    ...(element.localName.includes("-") ? shared : native),
    ...(Object.hasOwn(fields, name) && fields[name]),
  });
  const bound = new Map<Element, BoundGroup>();
  const awaitedTags = new Set<string>();
  const view = form && new BoundFormView(container, form, () => follow());
  const isClean = (): boolean => !!form && !form.dirty.get();
  let active = true;

  const findGroups = (): ControlGroup[] => {
    const candidates = findCandidates(container).filter((element) => !belongsToView(element));
    for (const { localName } of candidates.filter(isUndefinedElement)) {
      // Once for each tag: outside the page, an element is not upgraded even when its tag is defined.
      if (!awaitedTags.has(localName)) void customElements.whenDefined(localName).then(follow);
      awaitedTags.add(localName);
    }
    return groupControls(candidates, optionsFor);
  };

  const bindGroup = (
    group: ControlGroup,
    value: unknown,
    clean: boolean,
    overrides?: ControlOptions,
  ): void => {
    const { name, elements, index } = group;
    const keys = keysOfName(name, value).concat(index ?? []);
    const options = { ...optionsFor(elements[0], name), ...overrides };
    const field = model.lens(keys);
    const fillsIn = clean && field.get() === undefined;
    const binding = bindElements(elements, field, options, elements.length > 1 || name.endsWith("[]"));
    const [first] = elements;
    binding.isAstray = () =>
      first.getAttribute("name") !== name ||
      !(Node.prototype.contains.call(container, first) || formOf(first) === container);
    // What a missing field takes from the markup is no edit.
    if (fillsIn && !binding.entry()) form?.host.baseline.lens(keys).set(field.get());
    bound.set(elements[0], { ...group, keys, binding });
  };

  const follow = (): void => {
    if (!active) return;
    const groups = new Map<Element, ControlGroup>(findGroups().map((group) => [group.elements[0], group]));
    batch(() => {
      const edited = new Set<Element>();
      for (const [element, { name, kind, elements, index, binding }] of bound) {
        const group = groups.get(element);
        if (isEqual({ name, kind, elements, index }, group)) {
          // It may have been away for a moment.
          reportingErrors(() => binding.follow());
          continue;
        }
        bound.delete(element);
        // A renamed control takes its waiting edit along: the old name may be another row's by now.
        if (!group || (group.name === name && group.index === index)) reportingErrors(() => binding.unbind());
        else if (binding.abandon()) edited.add(element);
      }
      // Read once: each reading makes the next write copy the whole.
      const value = model.get();
      const clean = isClean();
      for (const [element, group] of groups) {
        // Other controls can hold early input only at the start.
        if (!bound.has(element))
          reportingErrors(() => bindGroup(group, value, clean, { keepEarlyInput: edited.has(element) }));
      }
      view?.follow([...bound.values()]);
    });
  };

  const cleanups = [observeControls(container, follow)];
  const unbind = (): void => {
    active = false;
    for (const cleanup of cleanups.splice(0)) cleanup();
    batch(() => {
      for (const { binding } of bound.values()) reportingErrors(() => binding.unbind());
      bound.clear();
      view?.release();
    });
  };

  try {
    batch(() => {
      const clean = isClean();
      // A lens cannot write to a model that has no value.
      if (initial === undefined) model.set({});
      for (const group of findGroups()) bindGroup(group, initial, clean);
      view?.follow([...bound.values()]);
    });
    // A lens ends with its model. Observing the whole instead would have each keystroke copy it.
    cleanups.push(model.lens([""]).onEnd(unbind));
  } catch (error) {
    unbind();
    throw error;
  }
  return unbind;
}

/** Keeps one control's error from stopping the work on the others. */
function reportingErrors(job: () => void): void {
  try {
    job();
  } catch (error) {
    reportError(error);
  }
}
