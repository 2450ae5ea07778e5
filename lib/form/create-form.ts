import { alike } from "../graph/alike.js";
import { assign } from "../graph/journal.js";
import type { KeyOf } from "../graph/keyed-cell.js";
import { parsePath, type Key, type Path } from "../lens/path.js";
import { cellBehind, modelOf, readonly } from "../model/cells.js";
import { end, outsideBatch } from "../model/lifecycle.js";
import { checkFunction } from "../model/model-classes.js";
import { Model } from "../model/model.js";
import { isRow, stepsBetween, type AnyRow } from "../model/row-places.js";
import type { ReadonlyModel } from "../model/types.js";
import { isEqual } from "../values/is-equal.js";
import { checkOptionNames } from "../values/option-names.js";
import { Address } from "./address.js";
import { Check } from "./check.js";
import { Condition } from "./condition.js";
import { dirtyPaths } from "./dirty-paths.js";
import type { FieldNode } from "./field-node.js";
import { FieldTree } from "./field-tree.js";
import type { FormHost } from "./form-host.js";
import { isHandlerArgument } from "./handler-argument.js";
import { OutsideErrors } from "./outside-errors.js";
import { byPath, EACH, Plan, type ConditionSpec } from "./plan.js";
import { keyOfPath, rebased } from "./rebase.js";
import { allErrors, shownMessages } from "./reports.js";
import { StateCell } from "./state-cell.js";
import { Submitter } from "./submit.js";
import { childOf, itemKeys } from "./sweep.js";
import { untouchAll } from "./touched.js";
import type { Field, Form, FormOptions, Rule } from "./types.js";
import { ruleSpec, schemaSpec } from "./verdicts.js";

type Options = FormOptions<unknown, unknown, unknown>;

/**
 * Adds validation, field state and a submit command to a model. It needs no DOM; `bindForm` shows it in a page.
 *
 * @example
 * const form = createForm(Model({ name: "" }), {
 *   validate: { name: (name) => !name && "Enter your name." },
 *   onSubmit: (value) => console.log(value),
 * });
 */
export function createForm<
  T,
  Output = T,
  Result = void,
  Paths extends string = never,
  Parts extends string = never,
  Lists extends string = never,
  Parameter = unknown,
>(
  model: Model<T>,
  options?: FormOptions<NoInfer<T>, Output, Result, Paths, Parts, Lists, Parameter>,
): Form<T, Result, Parameter>;
export function createForm(given: unknown, options: Options = {}): unknown {
  if (!(given instanceof Model)) throw new TypeError("createForm needs a writable Model.");
  checkOptionNames("createForm", options, "schema validate when keys onSubmit");
  if (options.onSubmit) checkFunction(options.onSubmit, "onSubmit");
  const model: Model<unknown> = given;
  const baseline = Model(model.get());
  const tree = new FieldTree(cellBehind(model), cellBehind(baseline), planOf(options), (spec, node) =>
    "judge" in spec ? new Check(spec, node) : new Condition(spec, node),
  );
  const outside = new OutsideErrors(tree);
  const submitter = new Submitter(tree, outside, options.onSubmit);
  const host = hostOf(tree, model);
  const whole = fieldOf(host.root as Address); // `hostOf` has made it.

  function state<T>(name: keyof FieldTree["cells"], compute: () => T): ReadonlyModel<T> {
    return modelOf(
      (tree.cells[name] = new StateCell(tree, compute, undefined, name === "valid" ? undefined : alike)),
    );
  }
  const errors = state("errors", () => allErrors(tree));
  const valid = state("valid", () => !tree.root.faults && !tree.root.pending);
  const paths = state("dirtyPaths", () => dirtyPaths(tree.root));

  function setBaseline(value: unknown): void {
    baseline.set(value);
    tree.noteWrite([]);
    tree.sync();
  }

  const form: Form<unknown, unknown> = {
    model,
    errors,
    valid,
    validating: whole.validating,
    dirty: whole.dirty,
    baseline: readonly(baseline),
    dirtyPaths: paths,
    submit: submitter.command,
    field: whole.field,
    validate: async (...parts: readonly unknown[]) => {
      // `parsePath` refuses what is no path.
      const keys = parts.length ? parts.map((path) => parsePath(path as Path)) : [[]];
      return submitter.validate(() => keys.flatMap((each) => nodesAt(tree.root, each)));
    },
    setErrors(list, settings = {}) {
      // As a promise's or an array's callback, it may be given more than the list.
      const { blocking = true } = typeof settings === "object" ? settings : {};
      if (typeof settings === "object") checkOptionNames("setErrors", settings, "blocking");
      outside.set(list, blocking, submitter.sent);
    },
    rebase(value, settings = {}) {
      checkOptionNames("rebase", settings, "afterSubmit");
      if (value === undefined) throw new TypeError("rebase needs the fresh value, and has got undefined.");
      return tree.change(() => {
        for (const member of [...tree.members]) member.hurry?.();
        tree.sync();
        const next = rebased(tree, value, submitter.save.get(), !!settings.afterSubmit);
        outside.isRebasing = true;
        try {
          model.set(next.value);
          // The model may have normalised it.
          const isNormalised = model.get() !== next.value && isEqual(next.value, next.baseline);
          setBaseline(isNormalised ? model.get() : next.baseline);
        } finally {
          outside.isRebasing = false;
        }
        submitter.save.set(next.save);
        return next.conflicts;
      });
    },
    reset(value) {
      tree.change(() => {
        model.set(value === undefined || isHandlerArgument(value, baseline.get()) ? baseline.get() : value);
        // The model may have normalised it.
        setBaseline(model.get());
        untouchAll(tree.root);
        outside.set([], true);
        submitter.save.set(undefined);
        const count = submitter.resets.get() + 1;
        submitter.resets.set(count);
        // The model may not have changed, while a control holds text that it never took.
        outsideBatch(() => {
          if (submitter.resets.get() < count) return;
          for (const member of [...tree.members]) member.afterReset?.();
          for (const view of [...tree.views]) view.afterReset();
        });
      });
    },
    dispose() {
      submitter.command.cancel();
      tree.change(() => {
        // These keep what the checks last said.
        for (const each of [errors, valid, whole.dirty, paths] as ReadonlyModel<unknown>[]) end(each);
        assign(tree, "isAlive", false);
        submitter.alive.set(false);
        for (const check of tree.unanswered) tree.queue(check);
        end(whole.validating);
        outsideBatch(() => tree.isAlive || tree.release());
      });
    },
    host,
  };
  tree.keyOfList = (keys) => keyOfPath(tree, keys);
  tree.sync();
  return form;
}

function planOf({ schema, validate, when, keys }: Options): Plan {
  const plan = new Plan();
  let number = 0;
  if (schema) plan.checks.push(schemaSpec(schema));
  // Each function is checked here, and its types matter to its author alone.
  for (const [at, rules, path] of byPath(validate, "validate", "rules by path, such as { name: rule }")) {
    for (const rule of [rules].flat())
      plan.at(at).checks.push(ruleSpec(rule as Rule<unknown>, at, path, ++number));
  }
  for (const [at, applies, path] of byPath(
    when,
    "when",
    "functions by path, such as { shipping: condition }",
  )) {
    plan.at(at).conditions.push({
      keys: at,
      applies: checkFunction(applies as ConditionSpec["applies"], `The condition for "${path}"`),
    });
  }
  for (const [at, keyOf, path] of byPath(
    keys,
    "keys",
    "functions by path, such as { lines: (line) => line.id }",
  )) {
    plan.at(at).keyOf = checkFunction(keyOf as KeyOf, `The key for "${path}"`);
  }
  return plan;
}

function hostOf(tree: FieldTree, model: Model<unknown>): FormHost {
  // A spot is a node, of which views know no more.
  const host: FormHost = {
    model,
    get root() {
      return root;
    },
    addView(view) {
      tree.views.add(view);
      tree.change(() => tree.reporting.forEach((node) => tree.noteShown(node)));
      return () => void tree.views.delete(view);
    },
    shownAt: (spot) => shownMessages(spot as FieldNode),
    membersAt: (spot) => (spot as FieldNode).addresses.flatMap(({ members }) => [...members.keys()]),
  };
  const root: Address = new Address(host, tree);
  return host;
}

function fieldOf(address: Address): Field<unknown> {
  return address.fieldWith((from, target) =>
    fieldOf(isRow(target) ? rowAddress(from, target) : pathAddress(from, target)),
  );
}

function pathAddress(from: Address, path: unknown): Address {
  if (typeof path !== "string" && typeof path !== "number" && !Array.isArray(path)) {
    throw new TypeError("field needs a path or a row of a keyed list.");
  }
  return parsePath(path as Path).reduce((address, key) => address.child(key), from); // `parsePath` checks it.
}

function rowAddress({ form }: Address, row: AnyRow): Address {
  const steps = stepsBetween(form.model, row);
  if (!steps) throw new TypeError("The row does not belong to a list in this form's model.");
  const address = steps.reduce((outer, step) => outer.child(step), form.root as Address); // `hostOf` has made it.
  // From now on the form knows the list's keys.
  address.learnKeys();
  return address;
}

function nodesAt(root: FieldNode, keys: readonly Key[]): FieldNode[] {
  const under = (node: FieldNode, key: Key): readonly FieldNode[] =>
    key === EACH
      ? (node.rows?.nodes ?? itemKeys(node.value).map((each) => childOf(node, each)))
      : [childOf(node, key)];
  return keys.reduce((nodes, key) => nodes.flatMap((node) => under(node, key)), [root]);
}
