/* global Model, bindForm, createForm, root, times */
import { expect } from "chai";
import { stepsOf } from "./page-steps.js";

/** Every field starts with `text`, has a rule and a place for errors, and has its state observed. */
async function keystroke({ text, typed, attributes = "", submit, serverErrors }) {
  const names = times((i) => `field${i}`);
  const each = (value) => Object.fromEntries(names.map((name) => [name, value]));
  const fields = names.map((name) => `<input name="${name}" ${attributes}><p data-errors-for="${name}"></p>`);
  root.innerHTML = `<form>${fields.join("")}</form>`;
  const model = Model(each(text));
  const form = createForm(model, { validate: each((value) => value.length < 4 && "Too short.") });
  bindForm(root.firstChild, form);
  for (const { errors, touched, dirty } of names.map((name) => form.field(name))) {
    for (const state of [errors, touched, dirty, form.valid]) state.onValue(() => {});
  }
  if (submit) await form.submit.execute();
  if (serverErrors) form.setErrors(names.map((path) => ({ path, message: "Taken." })));

  const input = root.querySelector("input");
  function type(value) {
    input.value = value;
    input.dispatchEvent(new Event("input", { bubbles: true }));
  }
  // The first keystroke copies the state, and may change the field's error.
  type(typed.slice(0, -1));
  const written = model.lens(input.name);
  return () => {
    type(typed);
    return written.get() === typed && names.length;
  };
}

const cases = {
  "no field has an error": { text: "Grace", typed: "Edsger" },
  "all other fields show an error": { text: "", typed: "Edsger", submit: true },
  "the field keeps its own error": { text: "", typed: "Ada", submit: true },
  "all other fields fail a constraint": { text: "", typed: "Edsger", attributes: "required", submit: true },
  "all other fields have a server's error": { text: "Grace", typed: "Edsger", serverErrors: true },
};

describe("a keystroke in a validated form", () => {
  for (const [name, options] of Object.entries(cases)) {
    it(`takes the same steps with 20 fields as with 1,000 when ${name}`, async () => {
      const small = await stepsOf(keystroke, 20, options);
      expect(small).to.be.above(50);
      expect(await stepsOf(keystroke, 1000, options)).to.equal(small);
    });
  }
});
