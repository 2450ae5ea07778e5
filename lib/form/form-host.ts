// What a form offers whatever shows it, which is all that lib/dom knows of lib/form.
import type { Key } from "../lens/path.js";
import type { AnyRow } from "../model/row-places.js";
import type { Model } from "../model/types.js";

/** A control of a field, or a place for its errors. */
export interface FieldMember {
  /** What is wrong with a control, whatever the model holds, or "". */
  readonly error: string;
  /** Writes an edit that is waiting, and brings `error` up to date. */
  flush?(): void;
  /** The edit that is waiting is written, but one that is being typed stays as it is. */
  hurry?(): void;
  /** Whether it holds text that the model does not, or not in that spelling. */
  holdsDraft?(): boolean;
  beforeReset?(): void;
  afterReset?(): void;
  /** Is set for a control. */
  readonly field?: FieldHost;
}

export interface FieldHost {
  readonly form: FormHost;
  readonly model: Model<unknown>;
  child(step: Key | AnyRow): FieldHost;
  /** Returns the function that detaches the member. */
  attach(member: FieldMember): () => void;
  /** A member's error has changed. */
  update(): void;
  setTouched(touched: boolean): void;
  /** Dotted. Undefined in a row that has gone. */
  path(): string | undefined;
}

/** One field of the tree, to a view: an identity that stays with its row. */
export interface Spot {
  readonly parent: Spot | undefined;
  isWithin(other: this): boolean;
}

export interface FormView {
  /** The shown errors or the members of these fields may have changed. */
  update(spots: readonly Spot[]): void;
  /** Catches up with the page before a submit or a check. */
  beforeCheck(isSubmit: boolean): void;
  /** Leads the user to the errors in the parts that were checked. `succeeded` is given for a submit. */
  afterCheck(parts: readonly Spot[], succeeded?: boolean): void;
  afterReset(): void;
}

export interface FormHost {
  readonly model: Model<unknown>;
  readonly root: FieldHost;
  /** Returns the function that takes the view away. */
  addView(view: FormView): () => void;
  shownAt(spot: Spot): readonly string[];
  membersAt(spot: Spot): FieldMember[];
}
