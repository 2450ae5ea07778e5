// Each field has a rule and an observer of its value and its errors, and `valid` and `dirty` are observed.
import { FormView, MESSAGE } from "./form-view.js";
import { form as flat, table, targetOf, zero } from "./shapes.js";
import { checkState } from "./tally.js";

const rule = (value) => (value < 0 ? MESSAGE : undefined);

// A layout is a shape, and what `openForm` needs to know to validate it.
export const fieldsWithRules = (size) => ({ ...flat(size), rule });
/** Only Rasher has a history to switch on. The others do the same keystroke without one. */
export const fieldsWithHistory = (size) => ({ ...fieldsWithRules(size), hasHistory: true });
export const rowsWithRule = (size) => ({ ...table(size), rule, list: "rows" });

export async function fieldsWithSchema(size) {
  const { z } = await import("zod");
  const shape = flat(size);
  return { ...shape, schema: z.object(shape.build(() => z.number().min(0, MESSAGE))) };
}

/** What typing must show, given that no other field has an error. */
function showTyped(view, index, value) {
  view.showValue(index, value);
  view.showError(index, rule(value));
  view.showValid(!rule(value));
  view.showDirty(true);
}

/** Checks all that has been shown. It first types an error, which a form whose rules never run would miss. */
async function checkForm(form, view, { build }, index, replay) {
  await form.type(index, -1);
  const latest = view.check((expected) => {
    replay(expected);
    showTyped(expected, index, -1);
  });
  checkState(
    form.read(),
    build((each) => latest[each]),
  );
}

const typing = (indexAt, valueAt) => (layoutOf) => async (library, size) => {
  const layout = await layoutOf(size);
  const view = new FormView(size);
  const form = await library.openForm({ ...layout, values: layout.build(zero) }, view);
  return {
    form,
    isAsync: library.isAsync,
    run: (step) => form.type(indexAt(step, size), valueAt(step)),
    check: (steps) =>
      checkForm(form, view, layout, indexAt(steps, size), (expected) => {
        for (let step = 1; step <= steps; step++) showTyped(expected, indexAt(step, size), valueAt(step));
      }),
  };
};

export const typeValid = typing(targetOf, (step) => step);

/** One keystroke gives a field an error, and the next clears it. So the form's validity changes each time. */
export const typeErrors = typing(
  (step, size) => targetOf((step + 1) >> 1, size),
  (step) => (step % 2 ? -step - 1 : step),
);

/** Only the first leaving of a field changes anything, so all are made untouched after each pass, off the clock. */
export async function leaveField(library, size) {
  const layout = fieldsWithRules(size);
  const view = new FormView(size);
  const form = await library.openForm({ ...layout, values: layout.build(zero), observesTouched: true }, view);
  return {
    form,
    isAsync: library.isAsync,
    run: (step) => form.leave(targetOf(step, size)),
    period: size,
    rewind: form.untouchAll,
    check: (steps) =>
      checkForm(form, view, layout, 0, (expected) => {
        for (let step = 1; step <= steps; step++) {
          expected.showTouched(targetOf(step, size), true);
          if (step % size === 0)
            for (let index = 0; index < size; index++) expected.showTouched(index, false);
        }
      }),
  };
}

export function createForm(library, size) {
  const layout = fieldsWithRules(size);
  const description = { ...layout, values: layout.build(zero) };
  const view = new FormView(size);
  let last;
  return {
    isAsync: library.isAsync,
    run: () => (last = library.openForm(description, view)),
    check: async () => checkForm(await last, view, layout, size - 1, () => {}),
  };
}
