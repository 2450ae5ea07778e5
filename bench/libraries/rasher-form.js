const patternOf = (keys) => keys.map((key) => (typeof key === "number" ? "*" : key)).join(".");

/** Makes `openForm` from Rasher's exports, so that a spec can pass its own. */
export const formOpener =
  ({ Model, createForm, createHistory }) =>
  ({ values, paths, rule, schema, list, observesTouched, hasHistory }, view) => {
    const model = Model(values);
    const form = createForm(model, {
      ...(schema
        ? { schema }
        : { validate: Object.fromEntries(paths.map((keys) => [patternOf(keys), rule])) }),
      ...(list && { keys: { [list]: (row) => row.id } }),
    });
    const fields = paths.map((keys) => form.field(keys));
    fields.forEach((field, index) => {
      field.model.onValue((value) => view.showValue(index, value));
      field.errors.onValue((errors) => view.showError(index, errors[0]));
      if (observesTouched) field.touched.onValue((touched) => view.showTouched(index, touched));
    });
    form.valid.onValue((valid) => view.showValid(valid));
    form.dirty.onValue((dirty) => view.showDirty(dirty));
    const history = hasHistory ? createHistory(model) : undefined;
    // As the two buttons would.
    if (history) for (const { canExecute } of [history.undo, history.redo]) canExecute.onValue(() => {});
    return {
      model,
      history,
      type: (index, value) => fields[index].model.set(value),
      leave: (index) => fields[index].touched.set(true),
      untouchAll: () => fields.forEach((field) => field.touched.set(false)),
      read: () => model.get(),
    };
  };
