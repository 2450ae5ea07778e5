import type { Property } from "baconjs";
import { checkOptionNames } from "../values/option-names.js";
import { isThenable } from "../values/thenable.js";
import { batch } from "./batch.js";
import { asModel, deriveOf, readonly } from "./cells.js";
import { afterOpenBatch } from "./lifecycle.js";
import { Model } from "./model.js";
import { checkFunction } from "./model-classes.js";
import type { ReadonlyModel } from "./types.js";

export interface CommandOptions<P> {
  /**
   * Whether the command is enabled: a model, or a function of the parameter. The function returns a model if the
   * answer can change; when the parameter is itself a model, such as a row, it is asked again as that changes.
   */
  canExecute?: Property<boolean> | ((parameter: P) => boolean | Property<boolean>);
}

/** An action with its state, for a button to bind to. Its methods work detached. */
export interface Command<P = void, R = void> {
  /** Runs the action. If the command is disabled or running, it does nothing and resolves to undefined. */
  execute(this: void, parameter: P): Promise<R | undefined>;
  /** Aborts the signal of the current run. */
  cancel(this: void): void;
  /** Enabled and not running. A condition that needs the parameter is left out: see `canExecuteWith`. */
  readonly canExecute: ReadonlyModel<boolean>;
  /** Whether `execute(parameter)` would run. */
  canExecuteWith(this: void, parameter: P): ReadonlyModel<boolean>;
  readonly running: ReadonlyModel<boolean>;
  /** What the last run threw, until the next one starts. */
  readonly error: ReadonlyModel<unknown>;
}

/**
 * Creates a command: an action that knows whether it may run, whether it is running, and how it failed.
 *
 * @example
 * const save = command((_, signal) => fetch("/save", { method: "POST", signal }), { canExecute: form.dirty });
 * await save.execute();
 */
export function command<P = void, R = void>(
  run: (parameter: P, signal: AbortSignal) => R | PromiseLike<R>,
  options: CommandOptions<P> = {},
): Command<P, R> {
  checkFunction(run, "A command's action");
  checkOptionNames("command", options, "canExecute");
  const condition = options.canExecute;
  const running = Model(false);
  const error = Model<unknown>(undefined);
  // Not `running`, which a failing batch around `execute` would roll back.
  let current: AbortController | undefined;

  const whenIdle = (enabled: unknown): ReadonlyModel<boolean> =>
    deriveOf(
      [running, asModel(enabled) ?? Model(enabled)],
      (isRunning, isEnabled) => !isRunning && !!isEnabled,
    );
  const canExecute = whenIdle(typeof condition === "function" ? true : (condition ?? true));

  function canExecuteWith(parameter: P): ReadonlyModel<boolean> {
    if (typeof condition !== "function") return canExecute;
    const answer = condition(parameter);
    return whenIdle(asModel(answer) ?? asModel(parameter)?.derive(() => condition(parameter)) ?? answer);
  }

  async function execute(parameter: P): Promise<R | undefined> {
    if (current || !canExecuteWith(parameter).get()) return undefined;
    const { signal } = (current = new AbortController());
    const report = (isRunning: boolean, failure?: unknown): void =>
      batch(() => {
        running.set(isRunning);
        error.set(failure);
      });
    let failure: unknown;
    try {
      report(true);
      afterOpenBatch(() => running.set(!!current));
      const result = run(parameter, signal);
      // A synchronous action is over at once, so it can run again in the same tick.
      return isThenable(result) ? await result : result;
    } catch (thrown) {
      // The user who cancels needs no message about it.
      if (!signal.aborted || thrown !== signal.reason) failure = thrown;
      throw thrown;
    } finally {
      current = undefined;
      report(false, failure);
    }
  }

  return {
    execute,
    cancel: () => current?.abort(),
    canExecute,
    canExecuteWith,
    running: readonly(running),
    error: readonly(error),
  };
}
