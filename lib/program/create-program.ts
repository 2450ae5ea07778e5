import { batch } from "../model/batch.js";
import { readonly } from "../model/cells.js";
import { Model } from "../model/model.js";
import { checkFunction } from "../model/model-classes.js";
import { checkOptionNames } from "../values/option-names.js";
import { isThenable } from "../values/thenable.js";
import { messageQueue } from "./message-queue.js";
import { programInterface } from "./program-interface.js";
import { step, type Step } from "./step.js";
import { subscriptionKeeper } from "./subscriptions.js";
import type { Draft } from "./two-way.js";
import type { Program, ProgramOptions } from "./types.js";

/**
 * Starts an Elm-style program: the state changes only by messages, through a pure `update`.
 *
 * @example
 * const counter = createProgram({ init: 0, update: (count, by: number) => count + by });
 * counter.dispatch(1);
 */
export function createProgram<State, Message, Effect = never>(
  options: ProgramOptions<State, Message, Effect>,
): Program<State, Message> {
  checkOptionNames("createProgram", options, "init update perform subscriptions onError trace");
  const { init, update, perform = missingPerform, subscriptions, onError = reportUncaught, trace } = options;
  if (typeof init === "function" || !("init" in options)) {
    throw new TypeError(
      "init must be the first state, or step(state, ...effects). Call a function that gives it.",
    );
  }
  checkFunction(update, "update");
  for (const [name, option] of Object.entries({ perform, subscriptions, onError, trace })) {
    if (option !== undefined) checkFunction(option, name);
  }

  const first = step(init);
  const state = Model(first.state);
  const drafts = Model<readonly Draft[]>([]);
  const lifetime = new AbortController();
  const { signal } = lifetime;
  const dropDrafts = (): void => drafts.set([]);
  const queue = messageQueue(signal, fail, dropDrafts);
  const program = programInterface({
    state: readonly(state),
    drafts,
    queue,
    handle,
    isLive: () => !signal.aborted,
    onDispose() {
      lifetime.abort();
      dropDrafts();
    },
  });
  const { dispatch } = program;
  const keepSubscriptions = subscriptionKeeper(dispatch, fail, signal);

  function handle(message: Message): void {
    const next = step(update(state.get(), message));
    if (signal.aborted) return;
    if (next.state === undefined && state.get() !== undefined) {
      throw new TypeError(
        "update returned undefined. Return the state as it is for a message that changes nothing.",
      );
    }
    if (isThenable(next.state)) {
      throw new TypeError("update returned a promise. Return step(state, effect), and wait in perform.");
    }
    try {
      trace?.(message, next.state, next.effects);
    } catch (error) {
      fail(error);
    }
    commit(next);
  }

  function commit(next: Step<State, Effect>): void {
    const jobs = next.effects.map((effect) => () => start(effect));
    // Subscriptions come first, so that they hear what an effect sets off.
    if (subscriptions) jobs.unshift(followState);
    batch(() => {
      state.set(next.state);
      queue.afterCommit(jobs);
    });
  }

  function followState(): void {
    if (subscriptions) keepSubscriptions(subscriptions(state.get()));
  }

  function start(effect: Effect): void {
    Promise.resolve(perform(effect, { dispatch, signal })).catch((error: unknown) => {
      // An effect that fails because it was aborted has done what was asked.
      if (!(signal.aborted && error instanceof Error && error.name === "AbortError")) fail(error);
    });
  }

  function fail(error: unknown): void {
    try {
      onError(error);
    } catch (thrown) {
      reportUncaught(thrown);
    }
  }

  queue.send(() => commit(first));
  return program;
}

function missingPerform(): never {
  throw new TypeError("The program has produced an effect, but has no perform function.");
}

function reportUncaught(error: unknown): void {
  // Node has no `reportError`.
  ((globalThis as { reportError?: (error: unknown) => void }).reportError ?? console.error)(error);
}
