import { Tally } from "./tally.js";

export const MESSAGE = "Too small.";

/** Records changes alone. A library may repeat itself, as a page would not be painted again for that. */
class Changes extends Tally {
  show(subscriber, value) {
    if (value !== this.latest[subscriber]) this.record(subscriber, value);
  }
}

/** Stands for a page that starts with zeros and no errors, and on which the form has yet to be called valid. */
export class FormView {
  constructor(size) {
    this.values = new Changes(size);
    this.errors = new Changes(size);
    this.touched = new Changes(size);
    this.valid = new Changes(1);
    this.dirty = new Changes(1);
  }

  showValue(index, value) {
    this.values.show(index, value);
  }

  showError(index, message) {
    this.errors.show(index, message === undefined ? 0 : message === MESSAGE ? 1 : -1);
  }

  showTouched(index, touched) {
    this.touched.show(index, Number(touched));
  }

  showValid(valid) {
    this.valid.show(0, Number(valid));
  }

  showDirty(dirty) {
    this.dirty.show(0, Number(dirty));
  }

  /** Compares with what `replay` shows in a view of a valid form, and returns the latest values. */
  check(replay) {
    const expected = new FormView(this.values.calls.length);
    expected.showValid(true);
    replay(expected);
    for (const [part, tally] of Object.entries(this))
      tally.compare(expected[part], `The observer of ${part}`);
    return [...expected.values.latest];
  }
}
