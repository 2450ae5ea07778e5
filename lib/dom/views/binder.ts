import type { Key } from "../../lens/path.js";
import type { ReadonlyModel } from "../../model/types.js";
import type { Scope } from "./scope.js";

export type Cleanup = () => void;

/** What a binding gets for one element. */
export interface Site {
  readonly element: HTMLElement;
  /** The element in the original markup, of which `element` may be a copy. */
  readonly source: HTMLElement;
  readonly path: readonly Key[];
  /** What the path leads to, after any `!`. */
  readonly value: unknown;
  /** The part of the name after the dot, as in `class.done`. */
  readonly argument: string;
  /** What the paths of the element's modifiers, such as `param`, lead to. */
  readonly modifiers: Readonly<Record<string, unknown>>;
  readonly scope: Scope;
}

/** One kind of binding. */
export interface Binder {
  /** Whether the name needs an argument, or the ones that it may have. */
  readonly argument?: true | RegExp;
  readonly modifiers?: readonly string[];
  /** Higher ones run later: a control needs its options and limits, and a form or a dialog its controls. */
  readonly stage?: 1 | 2;
  /** Throws if the binding cannot work. It changes nothing, and is also called for closed templates. */
  check?(site: Site): void;
  /** Checks the content of a template, once, at mount. */
  checkContent?(site: Site): void;
  bind(site: Site): Cleanup | void;
}

/**
 * A binding of your own. It gets a model even for a constant, and may return the function that undoes it.
 *
 * @example
 * const focus: CustomBinding = (element, wanted) => wanted.onValue((yes) => yes && element.focus());
 */
export type CustomBinding = (
  element: HTMLElement,
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- The markup decides what it holds.
  value: ReadonlyModel<any>,
  argument: string,
) => (() => void) | void;

/** Runs every cleanup, last first, even if one throws. */
export function runAll(cleanups: Cleanup[]): void {
  for (let cleanup; (cleanup = cleanups.pop());) {
    try {
      cleanup();
    } catch (error) {
      reportError(error);
    }
  }
}
