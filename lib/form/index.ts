export type { Conflict } from "../model/merge.js";
export { createForm } from "./create-form.js";
export type { Field, Form, FormError, FormOptions, Rule, RuleContext, RuleResult } from "./types.js";
