import type { StandardSchemaV1 } from "@standard-schema/spec";
import type { CheckedPath, ValueAt } from "../lens/path-types.js";
import type { Path } from "../lens/path.js";
import type { Command } from "../model/command.js";
import type { Row } from "../model/keyed.js";
import type { Conflict } from "../model/merge.js";
import type { Model, ReadonlyModel } from "../model/types.js";
import type { FieldHost, FormHost } from "./form-host.js";
import type { CheckedItemPath, ItemOf, ItemValueAt } from "./item-paths.js";

/** An error and its field. In a form's `errors` the path is dotted, as in "items.0.name"; "" is the whole form. */
export interface FormError<P extends Path = string> {
  readonly path: P;
  readonly message: string;
}

/** A message, a list of them, or errors at paths under the rule's own. Booleans, null and "" are no error. */
export type RuleResult = string | boolean | null | undefined | void | FormError<Path> | readonly RuleResult[];

export interface RuleContext<Whole> {
  /** Reads another field, and runs the rule again when that changes. `*` stands for the rule's own row. */
  get<const P extends Path>(this: void, path: CheckedItemPath<Whole, P>): ItemValueAt<Whole, P>;
  /** Aborts when the answer is no longer wanted. */
  readonly signal: AbortSignal;
}

export type RuleFunction<T, Whole> = (
  value: T,
  context: RuleContext<Whole>,
) => RuleResult | PromiseLike<RuleResult>;

/**
 * Checks one field. `debounce` is in milliseconds.
 *
 * @example
 * const required: Rule<string> = (text) => !text && "Fill this in.";
 */
export type Rule<T, Whole = unknown> =
  RuleFunction<T, Whole> | { readonly check: RuleFunction<T, Whole>; readonly debounce?: number };

type NoSuchPath<T, P extends Path> = { "No such path. Did you mean": CheckedItemPath<T, P> };

export interface FormOptions<
  T,
  Output = T,
  Result = void,
  Paths extends string = never,
  Parts extends string = never,
  Lists extends string = never,
  Parameter = unknown,
> {
  /** A Standard Schema, such as one of Zod or Valibot, for the whole value. */
  schema?: StandardSchemaV1<unknown, Output>;
  /** Rules by path. `*` stands for each item, as in "lines.*.qty". */
  validate?: {
    [P in Paths]: P extends CheckedItemPath<T, P>
      ? Rule<ItemValueAt<T, P>, T> | readonly Rule<ItemValueAt<T, P>, T>[]
      : NoSuchPath<T, P>;
  };
  /** Conditions by path. While one is false, its part has no errors from rules, controls or a server. */
  when?: {
    [P in Parts]: P extends CheckedItemPath<T, P>
      ? (context: Pick<RuleContext<T>, "get">) => unknown
      : NoSuchPath<T, P>;
  };
  /** For the path of a list, the function that gives an item's key. State then follows the row. */
  keys?: {
    [P in Lists]: P extends CheckedItemPath<T, P>
      ? (item: ItemOf<ItemValueAt<T, P>>, index: number) => unknown
      : NoSuchPath<T, P>;
  };
  /** Gets a valid value, which is the schema's output if there is a schema, and the parameter of `submit.execute`. */
  onSubmit?: (
    value: NoInfer<Output>,
    signal: AbortSignal,
    parameter: Parameter,
  ) => Result | PromiseLike<Result>;
}

interface HasFields<T> {
  /** The field for a row of a `keyed` list. Its state follows the row when the list is reordered. */
  field<Item, K>(this: void, row: Row<Item, K>): Field<Item>;
  // This one is last because TypeScript 7 reports only the last overload's error, and it is paths that get mistyped.
  /**
   * The field at a path.
   *
   * @example
   * const city = form.field("address").field("city");
   */
  field<const P extends Path>(this: void, path: CheckedPath<T, P>): Field<ValueAt<T, P>>;
}

/** A part of a form's value, with its state. */
export interface Field<T> extends HasFields<T> {
  readonly model: Model<T>;
  /** The messages for exactly this path, touched or not. */
  readonly errors: ReadonlyModel<readonly string[]>;
  /** The messages that the user should see by now: a server's at once, and the others once the field is touched. */
  readonly shownErrors: ReadonlyModel<readonly string[]>;
  /** Whether the user has left this field or one inside it, or has tried to submit. */
  readonly touched: Model<boolean>;
  /** Whether the value differs in structure from the baseline. */
  readonly dirty: ReadonlyModel<boolean>;
  /** Whether a check that could concern this field has yet to answer. */
  readonly validating: ReadonlyModel<boolean>;
  /** @internal */
  readonly host: FieldHost;
}

/** A model with validation, field state and a submit command. Its methods work detached. */
export interface Form<T, Result = void, Parameter = unknown> extends HasFields<T> {
  readonly model: Model<T>;
  readonly errors: ReadonlyModel<readonly FormError[]>;
  /** There is no error that blocks, and every check has answered. */
  readonly valid: ReadonlyModel<boolean>;
  readonly validating: ReadonlyModel<boolean>;
  /** Whether the value differs in structure from the baseline. */
  readonly dirty: ReadonlyModel<boolean>;
  /** The value that `dirty` compares with, and that `reset` returns to. */
  readonly baseline: ReadonlyModel<T>;
  /** The dotted paths of the fields that differ from the baseline. */
  readonly dirtyPaths: ReadonlyModel<readonly string[]>;
  /** Marks all fields touched, waits for the checks, and calls `onSubmit` if the value is valid. */
  readonly submit: Command<void, Result | undefined> & {
    execute(this: void, parameter: Parameter): Promise<Result | undefined>;
  };
  /**
   * Touches the given parts, or without any the whole, waits for their checks, and resolves to whether they are valid.
   *
   * @example
   * if (await form.validate("customer", "billing")) step.set(2);
   */
  validate<const P extends readonly Path[]>(
    this: void,
    ...paths: { [I in keyof P]: CheckedItemPath<T, P[I]> }
  ): Promise<boolean>;
  /**
   * Makes `value` the baseline and keeps the user's edits, which also stand in the conflicts that it returns. With
   * `afterSubmit`, `value` is the answer to the last submit, and only edits made since that count.
   *
   * @example
   * const conflicts = form.rebase(await fetchInvoice());
   */
  rebase(this: void, value: T, options?: { afterSubmit?: boolean }): Conflict[];
  /** Returns to the baseline, or makes `value` the new one. Clears touched state and the errors of `setErrors`. */
  reset(this: void, value?: T): void;
  /**
   * Replaces the errors that come from outside, such as a server's. Each stays until its own field changes. With
   * `blocking: false` they do not stop the next submit, which drops them.
   */
  setErrors(
    this: void,
    errors: readonly { readonly path?: Path | null | undefined; readonly message: string }[],
    options?: { blocking?: boolean },
  ): void;
  /** Stops the checks and any submit, and ends the form's own models. `model` lives on. */
  dispose(this: void): void;
  /** @internal */
  readonly host: FormHost;
}
