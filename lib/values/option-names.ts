import { isPlainObject, kindOf } from "./kinds.js";

/** A misspelt or misplaced option would otherwise be ignored in silence. `names` are separated by spaces. */
export function checkOptionNames(owner: string, options: unknown, names: string): void {
  const known = names.split(" ");
  const isOptions = isPlainObject(options) || kindOf(options) === "Module";
  const unknown = isOptions && Object.keys(options as object).find((name) => !known.includes(name)); // As checked.
  if (isOptions && unknown === undefined) return;
  const fault = isOptions ? `there is no option "${unknown}"` : "the options must be a plain object";
  throw new TypeError(`${owner}: ${fault}. It takes { ${known.join(", ")} }.`);
}
