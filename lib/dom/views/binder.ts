import type { Key } from "../../lens/path.js";
import type { ReadonlyModel } from "../../model/types.js";
import type { Anchor } from "./block.js";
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
  /** Whether that is a part of a model. */
  readonly isInModel: boolean;
  /** Calls `show` with the current value at once, and again for each change. */
  watch(show: (value: unknown) => void): Cleanup | undefined;
  /** For a template at the top of a block, whose own blocks move with that. */
  readonly anchor?: Anchor | undefined;
  /** The part of the name after the dot, as in `class.done`. */
  readonly argument: string;
  /** What the paths of the element's modifiers, such as `param`, lead to. */
  readonly modifiers: Readonly<Record<string, unknown>>;
  readonly scope: Scope;
}

/** A template's copy is unbound only to be thrown away, and removing its listeners would be a tenth of that work. */
export function isCopy({ element, source }: Site): boolean {
  return element !== source;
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
  /** The same for what the markup alone decides, once, at mount. */
  checkMarkup?(site: Site): void;
  /** Checks the content of a template, once, at mount. */
  checkContent?(site: Site): void;
  bind(site: Site): Cleanup | void;
}

/* eslint-disable @typescript-eslint/no-explicit-any -- The markup decides what it holds, and whether it is writable. */
type BoundModel = ReadonlyModel<any> & {
  [Writer in "set" | "modify" | "addSource" | "apply" | "bind"]?: any;
};
/* eslint-enable @typescript-eslint/no-explicit-any */

/**
 * A binding of your own. It gets a model even for a constant, writable if the path leads to a writable one, and may
 * return the function that undoes it. You may annotate the model, as in `value: Model<string>`.
 *
 * @example
 * const focus: CustomBinding = (element, wanted) => wanted.onValue((yes) => yes && element.focus());
 */
export type CustomBinding = {
  // A method's parameters may be annotated more narrowly.
  bind(element: HTMLElement, value: BoundModel, argument: string): (() => void) | void;
}["bind"];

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
