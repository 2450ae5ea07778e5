import { Model } from "rasher";
import { bindForm } from "rasher/dom";
import { createForm } from "rasher/form";

const $ = (selector) => document.querySelector(selector);

/** A refusal (422) is an answer. Anything else that goes wrong is thrown, in words for the user. */
async function ask(url, options) {
  const response = await fetch(url, options).catch(() => undefined);
  options.signal.throwIfAborted();
  if (!response?.ok && response?.status !== 422) throw new Error("The server did not answer.");
  return response.json();
}

const isUserName = (name) => /^[a-z\d]{3,20}$/i.test(name);

// The signal aborts the request when the user types on.
async function checkNameIsFree(name, { signal }) {
  if (!isUserName(name)) return;
  const { taken } = await ask(`/api/user-names?${new URLSearchParams({ name })}`, { signal });
  return taken && "That name is taken.";
}

const account = Model({ userName: "", email: "", password: "", confirmation: "" });

const form = createForm(account, {
  validate: {
    userName: [
      (name) => !isUserName(name) && "Use 3 to 20 letters or digits.",
      { check: checkNameIsFree, debounce: 300 },
    ],
    email: (email) => !/^[^\s@]+@[^\s@]+$/.test(email) && "Enter an email address.",
    password: (password) => password.length < 8 && "Use at least 8 characters.",
    // Reading the password makes this rule run again when the password changes.
    confirmation: (text, { get }) => text !== get("password") && "The passwords differ.",
  },
  async onSubmit({ userName, email, password }, signal) {
    const { errors } = await ask("/api/accounts", {
      method: "POST",
      headers: { "content-type": "application/json" },
      body: JSON.stringify({ userName, email, password }),
      signal,
    });
    if (errors) return form.setErrors(errors);
    form.reset();
    $("#welcome").textContent = `Welcome, ${userName}.`;
  },
});

// Binds the controls, shows the errors, and takes over submit and reset.
bindForm($("form"), form, { strict: true });

const { errors, valid, validating, dirty, submit } = form;
const userName = form.field("userName");

Model.combine({ name: userName.model, waiting: userName.validating }).onValue(({ name, waiting }) => {
  $("#checking").hidden = !(waiting && isUserName(name));
});
submit.error.onValue((error) => ($("#failure").textContent = error?.message ?? ""));
dirty.filter(Boolean).onValue(() => ($("#welcome").textContent = ""));

Model.combine({ valid, validating, dirty, submitting: submit.running, errors }).onValue((state) => {
  $("#json").textContent = JSON.stringify(state, null, 2);
});
