import { onValueFirst } from "../model/lifecycle.js";
import { Model } from "../model/model.js";

export type Job = () => void;

/** Runs a program's work in order, never one job inside another. */
export interface MessageQueue {
  /** Whether a message that is sent now has to wait. */
  isBusy(): boolean;
  /** Queues the handling of a message. */
  send(job: Job): void;
  /** Within a transaction: queues work for when it is committed and heard, ahead of the waiting messages. */
  afterCommit(jobs: readonly Job[]): void;
}

const MAX_MESSAGES = 100_000;
// Each pause takes two of the 10,000 rounds that the models allow one delivery.
const MAX_PAUSES = 1_000;

export function messageQueue(
  signal: AbortSignal,
  onError: (error: unknown) => void,
  onOverflow: Job,
): MessageQueue {
  // Sets, because iterating one also meets what is added meanwhile, and taking the first is cheap.
  const messages = new Set<Job>();
  const followUps = new Set<Job>();
  const uncommitted: (readonly Job[])[] = [];
  // How many of those count. A model, so that a failed batch takes back what it has added.
  const commits = Model(0);
  let running = false;
  let paused = false;
  let handled = 0;
  let pauses = 0;

  function attempt(job: Job): void {
    try {
      if (!signal.aborted) job();
    } catch (error) {
      onError(error);
    }
  }

  function runFollowUps(): void {
    for (const job of followUps) {
      followUps.delete(job);
      attempt(job);
    }
  }

  function run(): void {
    running = true;
    runFollowUps();
    for (const job of messages) {
      messages.delete(job);
      if (++handled > MAX_MESSAGES) {
        attempt(onOverflow);
        onError(new Error("A loop of messages has not settled after 100,000: each causes another."));
        messages.clear();
      } else attempt(job);
      runFollowUps();
    }
    running = false;
  }

  function resume(): void {
    if (!paused) return;
    paused = false;
    run();
  }

  // A subscriber's write is delivered in the next round, so the second beat comes after every other subscriber.
  const beat = Model(0);
  beat.onValue((count) => (count % 2 ? beat.set(count + 1) : resume()));

  /** A commit inside a batch or a subscriber is heard after `run` has returned. Messages wait for that too. */
  function pause(): void {
    paused = true;
    if (++pauses <= MAX_PAUSES) beat.modify((count) => count + 1 + (count % 2));
    // This also takes over if a loop elsewhere makes the models drop the beat.
    void Promise.resolve().then(resume);
  }

  onValueFirst(commits, (count) => {
    if (!count) return;
    commits.set(0);
    for (const job of uncommitted.splice(0).slice(0, count).flat()) followUps.add(job);
    if (!running) pause();
  });

  const isBusy = (): boolean => running || paused;

  return {
    isBusy,
    send(job) {
      if (isBusy()) {
        // A failed batch takes this write back, and with it the message.
        const stands = Model(false);
        messages.add(() => stands.get() && job());
        stands.set(true);
      } else {
        handled = pauses = 0;
        messages.add(job);
        run();
      }
    },
    afterCommit(jobs) {
      uncommitted[commits.get()] = jobs;
      commits.modify((count) => count + 1);
    },
  };
}
