// The options `validate`, `when` and `keys` as one tree of paths, in which `*` stands for each item.
import type { KeyOf } from "../graph/keyed-cell.js";
import type { Key } from "../lens/path.js";
import type { Verdict } from "./verdicts.js";

export const EACH = "*";

export interface Context {
  readonly get: (path: never) => unknown;
  readonly signal: AbortSignal;
}

/** A rule or a schema. */
export interface CheckSpec {
  readonly keys: readonly Key[];
  /** Orders the errors of a field. */
  readonly rank: number;
  readonly debounce?: number | undefined;
  judge(value: unknown, context: Context): Verdict | PromiseLike<Verdict>;
}

export interface ConditionSpec {
  readonly keys: readonly Key[];
  readonly applies: (context: Pick<Context, "get">) => unknown;
}

/** What the options say about one path. */
export class Plan {
  readonly children = new Map<string, Plan>();
  readonly checks: CheckSpec[] = [];
  readonly conditions: ConditionSpec[] = [];
  keyOf: KeyOf | undefined = undefined;

  at(keys: readonly Key[]): Plan {
    return keys.reduce<Plan>(({ children }, key) => {
      const child = children.get(String(key)) ?? new Plan();
      children.set(String(key), child);
      return child;
    }, this);
  }
}

export const NO_PLANS: readonly Plan[] = [];

/** The plans for one key of a container. `isItem` says that `*` stands for it. */
export function plansUnder(plans: readonly Plan[], key: Key, isItem: boolean): readonly Plan[] {
  if (!plans.length) return NO_PLANS;
  const name = String(key);
  // In a container with a real key "*", that one alone counts as an item.
  return plans.flatMap(({ children }) =>
    [name !== EACH && children.get(name), isItem && children.get(EACH)].filter((plan) => !!plan),
  );
}
