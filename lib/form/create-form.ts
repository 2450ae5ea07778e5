import { alike } from "../graph/alike.js";
import { assign } from "../graph/journal.js";
import { parsePath, type Path } from "../lens/path.js";
import { cellBehind, modelOf, readonly } from "../model/cells.js";
import { end, outsideBatch } from "../model/lifecycle.js";
import { checkFunction } from "../model/model-classes.js";
import { Model } from "../model/model.js";
import type { ReadonlyModel } from "../model/types.js";
import { isEqual } from "../values/is-equal.js";
import { checkOptionNames } from "../values/option-names.js";
import { Check } from "./check.js";
import { Condition } from "./condition.js";
import { dirtyPaths } from "./dirty-paths.js";
import { FieldTree } from "./field-tree.js";
import { fieldOf, hostOf, listenerOf } from "./fields.js";
import { isHandlerArgument } from "./handler-argument.js";
import { OutsideErrors } from "./outside-errors.js";
import { planOf, type Options } from "./read-options.js";
import { rebased } from "./rebase.js";
import { allErrors } from "./reports.js";
import { StateCell } from "./state-cell.js";
import { Submitter } from "./submit.js";
import { untouchAll } from "./touched.js";
import type { Form, FormOptions } from "./types.js";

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
  const whole = fieldOf(host.root);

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
      const given = parts.filter((part) => !isHandlerArgument(part));
      // `parsePath` refuses what is no path.
      return submitter.validate(given.length ? given.map((path) => parsePath(path as Path)) : [[]]);
    },
    setErrors(list, second) {
      // As an array's callback, it is given an index too.
      const settings = (typeof second === "object" && second) || {};
      checkOptionNames("setErrors", settings, "blocking");
      outside.set(list, settings.blocking ?? true, submitter.sent);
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
        for (const member of tree.members) member.beforeReset?.();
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
  tree.listener = listenerOf(tree, host.root);
  tree.sync();
  return form;
}
