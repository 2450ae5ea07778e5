import { command, type Command } from "../model/command.js";
import { checkFunction } from "../model/model-classes.js";
import { Model } from "../model/model.js";
import { kindOf } from "../values/kinds.js";
import { checkOptionNames } from "../values/option-names.js";
import { Recorder, type Stack } from "./recorder.js";

export interface HistoryOptions {
  /** The most steps that can be undone. Default: 100. */
  limit?: number;
  /** Milliseconds without typing after which a new step begins. Default: 500. */
  pause?: number;
}

/** Undo and redo for one model. Its methods work detached. */
export interface History {
  readonly undo: Command;
  readonly redo: Command;
  /** Runs writes as one batch that is no step, and that undo leaves in place. Returns what `body` returns. */
  ignore<T>(this: void, body: () => T): T;
  /** Forgets every step. */
  clear(this: void): void;
  /** Forgets every step, and records no more. */
  dispose(this: void): void;
}

/**
 * Records a model's edits as steps that can be undone.
 *
 * @example
 * const history = createHistory(form.model);
 * history.ignore(() => form.rebase(fresh));
 * await history.undo.execute();
 */
export function createHistory<T>(model: Model<T>, options?: HistoryOptions): History;
export function createHistory(model: unknown, options: HistoryOptions = {}): History {
  if (!(model instanceof Model))
    throw new TypeError("createHistory needs a writable Model, such as form.model.");
  checkOptionNames("createHistory", options, "limit pause");
  const { limit = 100, pause = 500 } = options;
  if (typeof limit !== "number" || !(limit >= 1))
    throw new TypeError("createHistory: limit must be 1 or more steps.");
  if (typeof pause !== "number" || !(pause >= 0))
    throw new TypeError("createHistory: pause must be a number of milliseconds.");
  const recorder = new Recorder(model, Math.floor(limit), pause);
  const mover = (from: Stack, to: Stack): Command =>
    command(() => recorder.move(from, to), {
      canExecute: recorder.hasSteps.lens(from),
    });
  return {
    undo: mover("done", "undone"),
    redo: mover("undone", "done"),
    ignore(body) {
      if (kindOf(checkFunction(body, "ignore's argument")) === "AsyncFunction") {
        throw new TypeError(
          "ignore cannot follow an async function past its first await. Await first, and then call it.",
        );
      }
      return recorder.ignore(body);
    },
    clear: () => recorder.clear(),
    dispose: () => recorder.dispose(),
  };
}
