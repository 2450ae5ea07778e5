// Uncontrolled fields, without React. Each subscription names its field exactly and asks for the least state.
import { zodResolver } from "@hookform/resolvers/zod";
import { createFormControl, get } from "react-hook-form";

export const isAsync = true;

export async function openForm({ values, paths, rule, schema, observesTouched }, view) {
  const form = createFormControl({
    defaultValues: values,
    mode: "onChange",
    resolver: schema && zodResolver(schema, undefined, { mode: "sync" }),
  });
  const names = paths.map((keys) => keys.join("."));
  // Once there is a subscriber, each registration validates the whole form.
  const fields = names.map((name, index) =>
    form.register(name, {
      ...(rule && { validate: rule }),
      // A subscription to `values` would clone them all at each keystroke.
      onChange: ({ target }) => view.showValue(index, target.value),
    }),
  );
  names.forEach((name, index) =>
    form.subscribe({
      name,
      exact: true,
      formState: { errors: true, touchedFields: observesTouched },
      callback({ errors, touchedFields }) {
        view.showError(index, get(errors, name)?.message);
        if (observesTouched) view.showTouched(index, !!get(touchedFields, name));
      },
    }),
  );
  form.subscribe({
    formState: { isValid: true, isDirty: true },
    callback({ isValid, isDirty }) {
      view.showValid(isValid);
      view.showDirty(isDirty);
    },
  });
  // As `useForm` does on mounting. `trigger` would also notify every field.
  await form.control._setValid();
  const eventOf = (type, index, value) => ({ type, target: { name: names[index], value } });
  return {
    type: (index, value) => fields[index].onChange(eventOf("change", index, value)),
    leave: (index) => fields[index].onBlur(eventOf("blur", index, form.getValues(names[index]))),
    untouchAll: () => form.reset(undefined, { keepValues: true, keepDefaultValues: true, keepIsValid: true }),
    read: () => form.getValues(),
  };
}
