import { command, Model, type Row } from "rasher";
import { mount, numberCodec, type CustomBinding } from "rasher/dom";
import { createForm, type Conflict } from "rasher/form";
import { createHistory } from "rasher/history";
import { persist } from "rasher/persist";
import Sortable from "sortablejs";
import { ask, id, type Line } from "./invoice.ts";

const invoice = Model((await ask()).invoice);
const lines = invoice.lens("lines");
const history = createHistory(invoice);
const conflicts = Model<Conflict[]>([]);
const required = (text: string) => !text.trim() && "Fill this in.";

const form = createForm(invoice, {
  keys: { lines: (line) => line.id },
  when: { shipping: ({ get }) => get("shipElsewhere") },
  validate: {
    "customer.name": required,
    "customer.email": (email) => !email.includes("@") && "Enter an email address.",
    "billing.*": required,
    "shipping.*": required,
    lines: (all) => all.length === 0 && "Add a line.",
    "lines.*.item": required,
    "lines.*.qty": (qty) => !(qty && qty > 0) && "More than 0.",
    "lines.*.price": (price) => price === null && "Enter a price.",
  },
  async onSubmit(value, signal, button?: HTMLButtonElement) {
    const { invoice, errors } = await ask(button?.value ?? "save", value, signal);
    if (errors) form.setErrors(errors);
    else history.ignore(() => conflicts.set(form.rebase(invoice, { afterSubmit: true })));
  },
});
const draft = persist(form, { key: `invoice-${id}` });

const refetch = command(async () => {
  const { invoice } = await ask();
  history.ignore(() => conflicts.modify((known) => [...known, ...form.rebase(invoice)]));
});
setInterval(() => refetch.execute().catch(() => {}), 10_000); // The page shows `refetch.error`.

const step = Model(0);
async function next() {
  const check = step.get() === 0 ? form.validate("customer", "billing", "shipping") : form.validate("lines");
  const following = step.get() + 1;
  if (await check) step.set(following);
}

const money = numberCodec({ locale: "de", style: "currency", currency: "EUR" });
const amountOf = ({ qty, price }: Line) => (qty ?? 0) * (price ?? 0);
const move = (from: number, to: number) =>
  lines.modify((all) => all.toSpliced(from, 1).toSpliced(to, 0, ...all.slice(from, from + 1)));

const sortable: CustomBinding = (list) => {
  const dragging = Sortable.create(list, {
    draggable: "li",
    handle: ".handle",
    forceFallback: true,
    onUpdate: ({ oldDraggableIndex = 0, newDraggableIndex = 0 }) =>
      move(oldDraggableIndex, newDraggableIndex),
  });
  return () => dragging.destroy();
};

const view = {
  ...{ form, invoice, history, draft, conflicts, refetch, next },
  steps: [0, 1, 2].map((index) => step.derive((now) => now === index && "step")),
  back: command(() => step.modify((now) => now - 1), { canExecute: step.derive((now) => now > 0) }),
  asMoney: { codec: money },
  total: lines.derive((all) => money.format(all.reduce((sum, line) => sum + amountOf(line), 0))),
  lineView: (line: Row<Line, string>) => ({
    amount: line.derive((value) => money.format(amountOf(value))),
    raise() {
      const index = lines.get().indexOf(line.get());
      if (index > 0) move(index, index - 1);
    },
    remove: line.remove,
  }),
  add: () => lines.modify((all) => [...all, { id: crypto.randomUUID(), item: "", qty: 1, price: null }]),
  sort: () => lines.modify((all) => all.toSorted((a, b) => amountOf(b) - amountOf(a))),
  dismiss: () => conflicts.set([]),
  colleague: command(() => ask("colleague").then(() => refetch.execute())),
};
mount(document.querySelector("#app"), view, { strict: true, bindings: { sortable } });
