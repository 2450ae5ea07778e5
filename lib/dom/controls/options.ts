import { isPlainObject } from "../../values/kinds.js";
import { checkOptionNames } from "../../values/option-names.js";
import { describeElement } from "../describe-element.js";
import type { CodecContext } from "../codecs/codec.js";

/* eslint-disable @typescript-eslint/no-explicit-any -- What a codec is given depends on the kind of control. */
/** `T` is the model's type, which a codec must give, or for a list of choices the type of an item. */
export interface ControlOptions<T = any> {
  /** Converts between what the control holds and what the model holds. */
  codec?: {
    parse(
      shown: any,
      context?: CodecContext<any>,
    ): T | (T extends readonly (infer Item)[] ? Item : never) | null | undefined;
    format(value: any, context?: CodecContext<any>): unknown;
    /** @internal Whether text that parses may well be the start of another value, so that the model should wait. */
    mayGoOn?(shown: any): boolean;
  };
  /** Whether the model follows each edit (the default) or only finished ones. */
  updateOn?: "input" | "change";
  /** Milliseconds without an edit before the model follows. */
  debounce?: number;
  /** Shows at once, not when the edit is finished, what the model has made of an edit. */
  live?: boolean;
  /** Adopts what the user entered before the control was bound. */
  keepEarlyInput?: boolean;
  /** For a custom element, the property that holds its value. Default: `value`. */
  property?: string;
  /** For a custom element, the events that announce a new value. Default: `input` and `change`. */
  events?: readonly string[];
  /** Is called after the control has been written, so that a widget can redraw. What that fires is no edit. */
  onShow?: (element: any, value: any) => void;
}
/* eslint-enable @typescript-eslint/no-explicit-any */

export const CONTROL_OPTIONS = "codec updateOn debounce live keepEarlyInput property events onShow";

export const NO_OPTIONS: ControlOptions = {};

export function checkOptions(element: Element, options: ControlOptions): void {
  // Most controls have none, and describing an element is dear.
  if (options === NO_OPTIONS || (isPlainObject(options) && !Object.keys(options).length)) return;
  checkOptionNames(describeElement(element), options, CONTROL_OPTIONS);
  const { codec, updateOn = "input", debounce = 0, events = [], onShow } = options;
  const check = (isValid: boolean, rule: string): void => {
    if (!isValid) throw new TypeError(`${describeElement(element)}: the option ${rule}.`);
  };
  check(
    !codec || (typeof codec.parse === "function" && typeof codec.format === "function"),
    "codec must be an object with parse and format",
  );
  check(/^(input|change)$/.test(updateOn), 'updateOn must be "input" or "change"');
  check(debounce >= 0, "debounce must be a number of milliseconds");
  check(!onShow || typeof onShow === "function", "onShow must be a function");
  check(Array.isArray(events), "events must be an array of event names");
}
