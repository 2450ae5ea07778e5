import assert from "node:assert/strict";

/** Records, without allocating, how often each subscriber is called and which integers it sees, in order. */
export class Tally {
  constructor(subscribers) {
    this.calls = new Int32Array(subscribers);
    this.latest = new Int32Array(subscribers);
    this.digests = new Int32Array(subscribers);
  }

  record(subscriber, value) {
    this.calls[subscriber]++;
    // A typed array would turn `undefined` into a plausible 0.
    const seen = typeof value === "number" ? value : -1;
    this.latest[subscriber] = seen;
    this.digests[subscriber] = Math.imul(this.digests[subscriber], 31) + seen;
  }

  recordForAll(value) {
    for (let subscriber = 0; subscriber < this.calls.length; subscriber++) this.record(subscriber, value);
  }

  listeners() {
    return Array.from(this.calls, (_, subscriber) => (value) => this.record(subscriber, value));
  }

  /** Compares with what `replay` records in an empty tally, and returns the latest values. */
  check(replay) {
    const expected = new Tally(this.calls.length);
    replay(expected);
    this.compare(expected, "Subscriber");
    return [...expected.latest];
  }

  compare(expected, name) {
    expected.calls.forEach((calls, subscriber) => {
      const who = `${name} ${subscriber}`;
      assert.equal(
        this.calls[subscriber],
        calls,
        `${who} had ${this.calls[subscriber]} calls, not ${calls}.`,
      );
      assert.equal(this.digests[subscriber], expected.digests[subscriber], `${who} saw wrong values.`);
    });
  }
}

export function checkState(actual, expected) {
  assert.deepEqual(actual, expected, "The final state is wrong.");
}
