import { kindOf } from "../../values/kinds.js";
import { describeElement } from "../describe-element.js";
import type { ControlOptions } from "./options.js";

export type Elements<E extends HTMLElement = HTMLElement> = readonly [E, ...E[]];

/** What several steps of binding ask of an element. Each question is a call into the browser, so it is put once. */
export interface Markup {
  readonly tag: string;
  /** Only for an input. */
  readonly type: string | undefined;
  readonly isCustom: boolean;
}

/** What `parse` gives when the control says nothing about the value, as while a number is half typed. */
export const NO_ANSWER = /* @__PURE__ */ Symbol("no answer");

/** All that a binding knows about one kind of control. */
export interface Adapter<State = unknown> {
  /** A snapshot of the control, to be compared and parsed. */
  read(): State;
  /** Gives the model's next value, from the control's state and the model's value. */
  parse(state: State, value: unknown): unknown;
  /** Shows a model's value, or throws if it has the wrong shape. */
  show(value: unknown): void;
  /** Whether a finished edit that the model has accepted stays as it was typed, instead of being shown anew. */
  keepsEdit?(): boolean;
  /** The mutations after which the control may no longer show the value. */
  mutations?(): MutationObserverInit | false;
  /** Whether a script has made a choice along with these mutations, rather than the browser because of them. */
  isChoice?(records: readonly MutationRecord[]): boolean;
  /** A browser checks `minlength` and `maxlength` only until a script writes the text. */
  lengthProblem?(): string;
  /** Undoes what the adapter did to the element. */
  release?(): void;
}

export function isEmpty(value: unknown): value is null | undefined {
  return value === null || value === undefined;
}

export function wrongShape(element: Element, value: unknown, needed: string, remedy = "a codec"): TypeError {
  return new TypeError(
    `${describeElement(element)} needs ${needed}, but its model holds a value of type ${kindOf(value)}. ` +
      `Bind a lens to ${needed}, or use ${remedy}.`,
  );
}

export function decode(control: Element, { codec }: ControlOptions, shown: unknown, value: unknown): unknown {
  return codec ? codec.parse(shown, { control, value }) : shown;
}

export function encode(control: Element, { codec }: ControlOptions, value: unknown): unknown {
  return codec && !isEmpty(value) ? codec.format(value, { control, value }) : value;
}

/** A value as the text of a control. */
export function textOf(control: Element, value: unknown): string {
  if (isEmpty(value)) return "";
  if (typeof value === "string") return value;
  if (typeof value === "number" || typeof value === "boolean" || typeof value === "bigint")
    return String(value);
  throw wrongShape(control, value, "a string", value instanceof Date ? "dateCodec()" : undefined);
}
