// Each subscription asks for the least state. Only `openForm` has validators.
import { createForm, setIn } from "final-form";
import { bracketedName } from "../plain-data.js";

export const create = (initialValues) => createForm({ initialValues, onSubmit() {} });
export const read = (form) => form.getState().values;
// One call, rather than a batch of one `change` for each field.
export const replace = (form, values) => form.initialize(values);
export const field = (form, keys) => ({ form, name: bracketedName(keys) });
export const single = (value) => field(create({ value }), ["value"]);
export const write = ({ form, name }, value) => form.change(name, value);
export const observe = ({ form, name }, listener) =>
  form.registerField(name, (state) => listener(state.value), { value: true });
export const observeState = (form, listener) =>
  form.subscribe((state) => listener(state.values), { values: true });
// Outside a batch, each registration visits every field registered before it.
export const subscribeTogether = (form, body) => form.batch(body);

// Each validation leaves a promise to settle.
export const isAsync = true;

const validatorOf = (schema) => (values) =>
  (schema.safeParse(values).error?.issues ?? []).reduce(
    (errors, { path, message }) => setIn(errors, bracketedName(path), message),
    {},
  );

export function openForm({ values, paths, rule, schema, observesTouched }, view) {
  const form = createForm({ initialValues: values, validate: schema && validatorOf(schema), onSubmit() {} });
  const names = paths.map(bracketedName);
  const subscription = { value: true, error: true, touched: observesTouched };
  // Without `validateFields`, a change runs the rule of every field.
  const config = { validateFields: [], getValidator: rule && (() => rule) };

  /** Validates and notifies once, rather than for each field. */
  function forAllFields(job) {
    form.batch(() => {
      form.pauseValidation();
      names.forEach(job);
      form.resumeValidation();
    });
  }

  forAllFields((name, index) => {
    function show({ value, error, touched }) {
      view.showValue(index, value);
      view.showError(index, error);
      if (observesTouched) view.showTouched(index, touched);
    }
    form.registerField(name, show, subscription, config);
  });
  form.subscribe(
    ({ valid, dirty }) => {
      view.showValid(valid);
      view.showDirty(dirty);
    },
    { valid: true, dirty: true },
  );
  return {
    type: (index, value) => form.change(names[index], value),
    leave: (index) => form.blur(names[index]),
    untouchAll: () => forAllFields((name) => form.resetFieldState(name)),
    read: () => read(form),
  };
}
