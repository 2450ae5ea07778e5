/* global Rasher */
const { bindForm, createForm, Model, mount } = Rasher;

// A write has reached the page when it returns.
export const flush = undefined;

export function form(root, values) {
  const fields = Object.keys(values).map(
    (name) => `<p><input name="${name}"><span data-bind="text: state.${name}"></span></p>`,
  );
  root.innerHTML = `<form>${fields.join("")}</form>`;
  const state = Model(values);
  bindForm(root.firstChild, state);
  mount(root, { state });
  return viewOf(state, values);
}

export async function validatedForm(root, values, rule) {
  const names = Object.keys(values);
  const fields = names.map((name) => `<p><input name="${name}"><span data-errors-for="${name}"></span></p>`);
  root.innerHTML = `<form>${fields.join("")}</form>`;
  const validated = createForm(Model(values), {
    validate: Object.fromEntries(names.map((name) => [name, rule])),
  });
  for (const state of [validated.valid, validated.dirty]) state.onValue(() => {});
  bindForm(root.firstChild, validated);
  await validated.submit.execute();
  return viewOf(validated.model, values);
}

/** The check reads through the fields, as the page does. Reading the whole would have the next keystroke copy it. */
function viewOf(state, values) {
  const fields = Object.keys(values).map((name) => [name, state.lens(name)]);
  return { read: () => Object.fromEntries(fields.map(([name, field]) => [name, field.get()])) };
}

export function list(root) {
  root.innerHTML = `<table><tbody><template data-bind="each: rows; key: id"><tr>\
<td data-bind="text: id"></td><td data-bind="text: label"></td>\
<td><input type="checkbox" data-bind="value: done"></td>\
<td><button data-bind="on.click: $root.remove">Remove</button></td>\
</tr></template></tbody></table>`;
  const rows = Model([]);
  mount(root, { rows, remove: (_event, row) => row.remove() });
  return {
    read: rows.get,
    replace: rows.set,
    edit: (index, label) => rows.lens([index, "label"]).set(label),
    swap: (a, b) => rows.modify((all) => all.with(a, all[b]).with(b, all[a])),
  };
}
