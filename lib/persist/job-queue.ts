// Work on a store that may answer at once or later. A page that is being left needs the first kind to stay synchronous.
import { isThenable } from "../values/thenable.js";

type Job = () => unknown;

/** Goes on with a value at once, and with a promise when it has resolved. */
export function andThen(value: unknown, next: (value: unknown) => unknown): unknown {
  return isThenable(value) ? value.then(next) : next(value);
}

/** Runs jobs one at a time. Its promises never reject. */
export class JobQueue {
  private readonly waiting: (() => void)[] = [];
  private running = 0;

  constructor(private readonly onFailure: (error: unknown) => void) {}

  add(job: Job): Promise<void> {
    return new Promise((resolve) => {
      if (this.running) this.waiting.push(() => this.start(job, resolve));
      else this.start(job, resolve);
    });
  }

  /** Runs a job beside the one that is under way. The next waits for both. */
  overtake(job: Job): void {
    this.start(job);
  }

  private start(job: Job, onDone?: () => void): void {
    const finish = (): void => {
      onDone?.();
      if (--this.running === 0) this.waiting.shift()?.();
    };
    let result: unknown;
    this.running++;
    try {
      result = job();
    } catch (error) {
      this.onFailure(error);
    }
    if (isThenable(result)) void Promise.resolve(result).catch(this.onFailure).then(finish);
    else finish();
  }
}
