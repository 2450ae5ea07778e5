// Schemas and rules, in the one form that a check runs.
import type { StandardSchemaV1 } from "@standard-schema/spec";
import { keysOfError } from "../lens/outside-path.js";
import type { Key } from "../lens/path.js";
import { isThenable } from "../values/thenable.js";
import type { CheckSpec, Context } from "./plan.js";
import { Rank } from "./reports.js";
import type { FormError, Rule, RuleResult } from "./types.js";

export interface Issue {
  /** A rule's keys under its own field, or whatever a schema calls a path. */
  readonly path: unknown;
  readonly message: string;
}

export interface Verdict {
  readonly issues: readonly Issue[];
  readonly output?: unknown;
}

const HERE: readonly Key[] = [];
const PASSED: Verdict = { issues: [] };

export function messageOf(error: unknown): string {
  return (error instanceof Error && error.message) || String(error);
}

export function verdictOfError(error: unknown): Verdict {
  return { issues: [{ path: HERE, message: messageOf(error) }] };
}

export function schemaSpec(schema: StandardSchemaV1): CheckSpec {
  const standard = schema["~standard"] as StandardSchemaV1.Props | undefined; // Users may pass anything.
  if (!standard) throw new TypeError("schema must be a Standard Schema, such as one of Zod or Valibot.");
  const toVerdict = (result: StandardSchemaV1.Result<unknown>): Verdict => {
    if (!result.issues) return { issues: [], output: result.value };
    // A list of issues is a failure, even an empty one.
    if (!result.issues.length) return verdictOfError("This value is not valid.");
    return { issues: Array.from(result.issues, ({ path, message }) => ({ path, message })) };
  };
  return {
    keys: [],
    rank: Rank.schema,
    judge(value) {
      const result = standard.validate(value);
      return isThenable(result) ? result.then(toVerdict) : toVerdict(result);
    },
  };
}

export function ruleSpec(rule: Rule<unknown>, keys: readonly Key[], path: string, number: number): CheckSpec {
  const { check, debounce } = typeof rule === "function" ? { check: rule, debounce: 0 } : { ...rule };
  if (typeof check !== "function") {
    throw new TypeError(`The rule for "${path}" must be a function or { check, debounce }.`);
  }
  // The types of paths matter to the rule's author alone.
  const run = check as (value: unknown, context: Context) => RuleResult | PromiseLike<RuleResult>;
  return {
    keys,
    debounce,
    rank: Rank.firstRule + number,
    judge(value, context) {
      const result = run(value, context);
      return isThenable(result) ? result.then((late) => verdictOf(late, value)) : verdictOf(result, value);
    },
  };
}

function verdictOf(result: RuleResult, value: unknown): Verdict {
  return !result || result === true ? PASSED : { issues: issuesOf(result, value) };
}

function issuesOf(result: RuleResult, value: unknown): Issue[] {
  if (!result || result === true) return [];
  if (typeof result === "string") return [{ path: HERE, message: result }];
  if (Array.isArray(result)) return result.flatMap((each: RuleResult) => issuesOf(each, value));
  const { path, message } = result as Partial<FormError>; // All that is left, unless the rule is wrong.
  if (typeof message !== "string")
    throw new TypeError("A rule must return a message, a list of them, or nothing.");
  return message ? [{ path: keysOfError(path, value), message }] : [];
}
