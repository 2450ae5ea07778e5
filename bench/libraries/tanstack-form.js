// Each field has its own validator and subscribes to its own store. The form is not mounted, which would only add
// the broadcasts to the devtools.
import { FieldApi, FormApi } from "@tanstack/form-core";
import { bracketedName } from "../plain-data.js";

// A change leaves a microtask that looks for async validators.
export const isAsync = true;

function observe(store, listener) {
  listener(store.state);
  store.subscribe(listener);
}

export function openForm({ values, paths, rule, schema, observesTouched }, view) {
  const form = new FormApi({ defaultValues: values, validators: schema && { onChange: schema } });
  const validators = rule && { onChange: ({ value }) => rule(value) };
  const fields = paths.map((keys) => new FieldApi({ form, name: bracketedName(keys), validators }));
  // Each mounting would wake every store that has a subscriber.
  for (const field of fields) field.mount();
  fields.forEach((field, index) =>
    observe(field.store, ({ value, meta }) => {
      view.showValue(index, value);
      view.showError(index, schema ? meta.errors[0]?.message : meta.errors[0]);
      if (observesTouched) view.showTouched(index, meta.isBlurred);
    }),
  );
  observe(form.store, ({ isValid, isDefaultValue }) => {
    view.showValid(isValid);
    // Its `isDirty` stays true when an edit is taken back.
    view.showDirty(!isDefaultValue);
  });
  return {
    type: (index, value) => fields[index].handleChange(value),
    leave: (index) => fields[index].handleBlur(),
    untouchAll: () => form.reset(),
    read: () => form.state.values,
  };
}
