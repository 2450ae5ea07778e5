import { useInsertionEffect, useMemo, version } from "react";
import { bindControl } from "../dom/bind-control.js";
import type { ControlOptions } from "../dom/controls/options.js";
import { fieldHostOf } from "../dom/forms/form-page.js";
import type { Field } from "../form/types.js";
import { Model } from "../model/model.js";
import { addressOf } from "../model/row-places.js";
import { isEqual } from "../values/is-equal.js";

type Target<T> = Field<T> | Model<T>;

/** From React 19 on, a ref's clean-up says which element has gone, so that one ref can serve a group of radios. */
const refsCleanUp = /* @__PURE__ */ parseInt(version) >= 19;

/** What such an element shows, an earlier binding has written. */
const everBound = /* @__PURE__ */ new WeakSet<Element>();

/** The elements of one `useControl`. Their bindings call the functions of the latest options. */
class Controls<T> {
  private readonly bound = new Map<Element, () => void>();

  constructor(
    private readonly target: Target<T>,
    private options: ControlOptions<T>,
  ) {}

  readonly ref = (element: Element | null): (() => void) | undefined => {
    if (!element) return void [...this.bound.keys()].forEach((each) => this.unbind(each));
    this.bind(element);
    return refsCleanUp ? () => this.unbind(element) : undefined;
  };

  follow(options: ControlOptions<T>): void {
    const old = this.options;
    this.options = options;
    // An inline codec is a new one at each render. Only one that shows the value differently is another.
    if (old.codec === options.codec) return;
    const { target, bound } = this;
    const value = (target instanceof Model ? target : target.model).get();
    const differsIn = (control: Element): boolean =>
      !isEqual(shownBy(old, control, value), shownBy(options, control, value));
    for (const element of [...bound.keys()].filter(differsIn))
      queueMicrotask(() => bound.has(element) && this.bind(element));
  }

  private bind(element: Element): void {
    const { codec, onShow, ...rest } = this.options;
    this.unbind(element);
    const options: ControlOptions<T> = {
      // The user may have typed into the server's markup before React came.
      keepEarlyInput: element.matches("input,select,textarea"),
      ...rest,
      ...(everBound.has(element) && { keepEarlyInput: false }),
      ...(onShow && { onShow: (shown, value) => this.options.onShow?.(shown, value) }),
      ...(codec && {
        codec: {
          ...codec,
          parse: (text, context) => (this.options.codec ?? codec).parse(text, context),
          format: (value, context) => (this.options.codec ?? codec).format(value, context),
        },
      }),
    };
    everBound.add(element);
    this.bound.set(element, bindControl(element, this.target, options));
  }

  private unbind(element: Element): void {
    const unbind = this.bound.get(element);
    this.bound.delete(element);
    unbind?.();
  }
}

function shownBy({ codec }: ControlOptions, control: Element, value: unknown): unknown {
  try {
    const items: unknown[] =
      Array.isArray(value) && control.matches("select,[type=checkbox]") ? value : [value];
    return items.map(
      (item) => item !== null && item !== undefined && codec?.format(item, { control, value: item }),
    );
  } catch {
    return undefined;
  }
}

/**
 * A ref that binds its element to a field or a model, as `bindControl` does. Leave out `value` and `onChange`.
 *
 * @example
 * <input ref={useControl(form.field("price"), { codec: numberCodec({ locale: "de" }) })} />
 */
export function useControl<T>(
  target: Field<T> | Model<T>,
  options: NoInfer<ControlOptions<T>> = {},
): (element: Element | null) => void {
  // A lens that is written inline is a new object at each render, for the same part.
  const identity = target instanceof Model ? addressOf(target) : fieldHostOf(target);
  if (!identity)
    throw new TypeError('useControl needs a field or a writable Model, such as form.field("name").');
  const { codec, onShow, ...plain } = options;
  const controls = useMemo(
    () => new Controls(target, options),
    [identity, !codec, !onShow, JSON.stringify(plain)],
  );
  useInsertionEffect(() => controls.follow(options));
  return controls.ref;
}
