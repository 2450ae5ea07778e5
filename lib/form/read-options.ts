import type { KeyOf } from "../graph/keyed-cell.js";
import { parsePath, type Key } from "../lens/path.js";
import { checkFunction } from "../model/model-classes.js";
import { Plan, type ConditionSpec } from "./plan.js";
import type { FormOptions, Rule } from "./types.js";
import { ruleSpec, schemaSpec } from "./verdicts.js";

export type Options = FormOptions<unknown, unknown, unknown>;

/** Checks the options that have paths, and puts them in one tree. */
export function planOf({ schema, validate, when, keys }: Options): Plan {
  const plan = new Plan();
  let count = 0;
  if (schema) plan.checks.push(schemaSpec(schema));
  // Each function is checked here, and its types matter to its author alone.
  for (const [at, rules, path] of byPath(validate, "validate", "rules", "name: rule")) {
    const specs = [rules].flat().map((rule) => ruleSpec(rule as Rule<unknown>, at, path, ++count));
    plan.at(at).checks.push(...specs);
  }
  for (const [at, given, path] of byPath(when, "when", "functions", "shipping: condition")) {
    const applies = checkFunction(given as ConditionSpec["applies"], `The condition for "${path}"`);
    plan.at(at).conditions.push({ keys: at, applies });
  }
  for (const [at, keyOf, path] of byPath(keys, "keys", "functions", "lines: (line) => line.id")) {
    plan.at(at).keyOf = checkFunction(keyOf as KeyOf, `The key for "${path}"`);
  }
  return plan;
}

/** The entries of an option, each with the keys of its path. */
function byPath(
  option: unknown,
  name: string,
  kind: string,
  example: string,
): [readonly Key[], unknown, string][] {
  if (option === undefined) return [];
  if (typeof option !== "object" || !option)
    throw new TypeError(`${name} holds ${kind} by path, such as { ${example} }.`);
  return Object.entries(option).map(([path, entry]) => [parsePath(path), entry, path]);
}
