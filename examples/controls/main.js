import { Model } from "rasher";
import { bindControl, bindForm, choiceCodec, dateCodec, numberCodec } from "rasher/dom";

const $ = (selector) => document.querySelector(selector);
const form = $("form");

const countries = [
  { code: "dk", name: "Denmark" },
  { code: "ie", name: "Ireland" },
];
$("[name=country]").append(...countries.map(({ code, name }) => new Option(name, code)));

const firstValues = {
  text: "Ada",
  email: "ada@example.com",
  textarea: "Two\nlines",
  editable: "Plain text",
  color: "#9e2f25",
  number: 1.5,
  range: 40,
  date: "2024-02-29",
  time: "08:30",
  datetime: "2024-02-29T08:30",
  month: "2024-02",
  week: "2024-W09",
  checkbox: true,
  checkboxes: ["egg"],
  radios: 2,
  select: "back",
  multiple: ["oak"],
  files: [],
  custom: 3,
  price: 1234.5,
  rate: 0.07,
  day: new Date(2024, 1, 29),
  country: countries[0],
  code: "AD",
  search: "",
};
const state = Model(firstValues);

// The form writes through this lens, which keeps one field in upper case.
const normalised = state.lens({
  get: (values) => values,
  set: (_, values) => ({ ...values, code: values.code.toUpperCase() }),
});

bindForm(form, normalised, {
  strict: true,
  fields: {
    price: { codec: numberCodec({ locale: "de", style: "currency", currency: "EUR" }) },
    rate: { codec: numberCodec({ style: "percent" }) },
    day: { codec: dateCodec() },
    country: { codec: choiceCodec(countries, (country) => country.code) },
    code: { live: true },
    search: { debounce: 500 },
  },
});
// This element has no name, so it is bound on its own.
bindControl($("[contenteditable]"), state.lens("editable"));

function describe(value) {
  if (value instanceof Date) return `Date(${value.toDateString()})`;
  if (value instanceof File) return `File(${value.name})`;
  return Array.isArray(value) ? `[${value.map(describe).join(", ")}]` : JSON.stringify(value);
}

for (const code of document.querySelectorAll("[data-value-of]")) {
  state.lens(code.dataset.valueOf).onValue((value) => (code.textContent = describe(value)));
}

// The browser does not get this far while a codec rejects its control's text.
form.addEventListener("submit", (event) => {
  event.preventDefault();
  $("output").value = "Submitted.";
});
form.addEventListener("input", () => ($("output").value = ""));
$("#restore").addEventListener("click", () => state.set(firstValues));
