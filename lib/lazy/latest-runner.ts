import {
  Error as ErrorEvent,
  hasValue,
  Next,
  noMore,
  type Event,
  type EventSink,
  type Observable,
  type Unsub,
} from "baconjs";
import { isThenable } from "../values/thenable.js";
import type { Scheduler } from "./schedulers.js";

export type Projection<T, R> = (value: T, signal: AbortSignal) => R | PromiseLike<R>;

/** Projects the latest value of `source` whenever the scheduler gives it time, and sends the results to `sink`. */
export function runLatest<T>(
  source: Observable<T>,
  project: Projection<T, unknown>,
  scheduler: Scheduler,
  sink: EventSink<unknown>,
): Unsub {
  const subscription = new AbortController();
  const { signal } = subscription;
  let latest: T;
  // Each list exists while an input waits or runs, and holds the errors and the end that came after that input.
  let waiting: Event<unknown>[] | undefined;
  let running: Event<unknown>[] | undefined;
  let cancelJob: Unsub | undefined;

  function schedule(): void {
    cancelJob = scheduler(run);
  }

  function run(): void {
    if (signal.aborted) return;
    running = waiting;
    waiting = cancelJob = undefined;
    let outcome: Event<unknown>;
    try {
      const result = project(latest, signal);
      if (isThenable(result)) {
        void Promise.resolve(result)
          .then((value) => new Next(value))
          .catch((error) => new ErrorEvent(error))
          // An input that has waited for this call runs at once. One that the result causes has not waited yet.
          .then((event) => finish(event, waiting ? run : schedule));
        return;
      }
      outcome = new Next(result);
    } catch (error) {
      outcome = new ErrorEvent(error);
    }
    finish(outcome, schedule);
  }

  /** Sends `event` and those behind it. It goes on if a subscriber throws, or the end or an input would be lost. */
  function finish(event: Event<unknown> | undefined, startNext: () => void): void {
    try {
      for (; event; event = running?.shift()) send(event);
    } finally {
      if (event) {
        finish(running?.shift(), startNext);
      } else {
        running = undefined;
        if (waiting && !signal.aborted) startNext();
      }
    }
  }

  function send(event: Event<unknown>): void {
    if (!signal.aborted && sink(event) === noMore) subscription.abort();
  }

  const unsubscribe = source.subscribe((event) => {
    const ahead = waiting ?? running;
    if (hasValue(event)) {
      latest = event.value;
      waiting ??= [];
      if (!ahead) schedule();
    } else if (ahead) {
      ahead.push(event);
    } else {
      send(event);
    }
  });

  function stop(): void {
    unsubscribe();
    subscription.abort();
    cancelJob?.();
  }

  // Bacon does not unsubscribe for a subscriber that leaves while it is still subscribing.
  if (signal.aborted) stop();
  return stop;
}
