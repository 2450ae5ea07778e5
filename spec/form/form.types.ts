import { keyed, Model, type Command, type ReadonlyModel } from "rasher";
import { createForm, type Conflict, type Field, type Form, type FormOptions, type Rule } from "rasher/form";
import * as v from "valibot";
import { z } from "zod";
import { expectType } from "../support/exact-type.js";

interface Address {
  city: string;
}
interface Item {
  id: number;
  to: Address;
}
interface Order {
  age: string;
  count: number;
  home: Address;
  items: Item[];
}
declare const model: Model<Order>;
const required: Rule<string> = (text) => !text && "Fill this in.";

const form = createForm(model, {
  validate: {
    count(count, { get, signal }) {
      expectType(count).toBe<number>();
      expectType(get("home.city")).toBe<string>();
      expectType(signal).toBe<AbortSignal>();
      // @ts-expect-error No such path.
      get("home.town");
    },
    "home.city": [required, { debounce: 1, check: (city) => expectType(city).toBe<string>() }],
    items: (items) =>
      Promise.resolve(items.map(({ id }, i) => id < 0 && { path: [i, "id"], message: "No." })),
    "": (order) => expectType(order).toBe<Order>(),
  },
  onSubmit(order) {
    expectType(order).toBe<Order>();
    return Promise.resolve(1);
  },
});
expectType(form).toBe<Form<Order, number>>();
expectType(form.submit.execute()).toBe<Promise<number | undefined>>();

// @ts-expect-error No such path.
createForm(model, { validate: { "home.town": required } });
// @ts-expect-error No such path, beside a right one.
createForm(model, { validate: { age: required, town: () => "No." } });
// @ts-expect-error The rule is for text.
createForm(model, { validate: { count: required } });
// @ts-expect-error A number is no message.
createForm(model, { validate: { count: (count) => count } });
// @ts-expect-error The model must be writable.
createForm(model.derive((order) => order));

createForm(model, {
  schema: z.object({ age: z.string().transform(Number) }),
  validate: { age: (age) => expectType(age).toBe<string>() },
  onSubmit: (output) => expectType(output).toBe<{ age: number }>(),
});
createForm(model, {
  schema: v.objectAsync({ age: v.pipe(v.string(), v.transform(Number)) }),
  onSubmit: (output) => expectType(output).toBe<{ age: number }>(),
});
// @ts-expect-error Without a schema, onSubmit gets the model's value.
createForm(model, { onSubmit: (output: { age: number }) => output });

expectType(form.field("home").field("city")).toBe<Field<string>>();
expectType(form.field(["home", "city"]).model).toBe<Model<string>>();
expectType(form.field("count").errors).toBe<ReadonlyModel<readonly string[]>>();
// @ts-expect-error No such path.
form.field("home").field("town");
// @ts-expect-error A baseline is a whole value.
form.reset({ count: 1 });

declare function editAddress(address: Field<Address>): void;
editAddress(form.field("home"));
// @ts-expect-error A number is no address.
editAddress(form.field("count"));
for (const row of keyed(model.lens("items"), (item) => item.id).get()) {
  expectType(form.field(row)).toBe<Field<Item>>();
  editAddress(form.field(row).field("to"));
}

interface Invoice {
  paid: boolean;
  lines: { id: number; qty: number; parts: { name: string }[] }[];
  extras?: { name: string }[];
  stock: Map<string, { count: number }>;
  rates: Record<string, number>;
  allow: { "*": boolean; other: string };
}
declare const invoice: Model<Invoice>;

const editor = createForm(invoice, {
  keys: {
    lines: (line) => expectType(line.id).toBe<number>(),
    "lines.*.parts": (part) => expectType(part).toBe<{ name: string }>(),
  },
  when: {
    rates: ({ get }) => expectType(get("paid")).toBe<boolean>(),
    "lines.*.parts": ({ get }) => expectType(get("lines.*.qty")).toBe<number>(),
  },
  validate: {
    "lines.*.qty"(qty, { get }) {
      expectType(qty).toBe<number>();
      expectType(get("lines.*.id")).toBe<number>();
      // @ts-expect-error No such path.
      get("lines.*.price");
    },
    "lines.*.parts.*.name": [required, (name) => expectType(name).toBe<string>()],
    "extras.*.name": required,
    "stock.*.count": (count) => expectType(count).toBe<number>(),
    "rates.*": (rate) => expectType(rate).toBe<number>(),
    "allow.*": (allow) => expectType(allow).toBe<boolean>(),
  },
  onSubmit: (_value, _signal, action: "save" | "delete") => action.length,
});
expectType(editor).toBe<Form<Invoice, number, "save" | "delete">>();
void editor.submit.execute("save");
// @ts-expect-error No such action.
void editor.submit.execute("print");
createForm(Model([{ name: "" }]), { validate: { "*.name": required, "*": (row) => row.name } });
createForm(Model({ home: { city: "", zip: "" } }), { validate: { "home.*": required } });

// @ts-expect-error No such path in a row.
createForm(invoice, { validate: { "lines.*.price": () => "No." } });
// @ts-expect-error A boolean has no items.
createForm(invoice, { validate: { "paid.*": () => "No." } });
// @ts-expect-error The rule is for text.
createForm(invoice, { validate: { "lines.*.qty": required } });
// @ts-expect-error No such path.
createForm(invoice, { when: { unpaid: () => true } });
// @ts-expect-error No such path.
createForm(invoice, { keys: { rows: () => 1 } });

expectType(editor.validate("paid", "lines.*.qty", ["lines", 0])).toBe<Promise<boolean>>();
// @ts-expect-error No such path.
void editor.validate("paid", "unpaid");
declare const steps: ("paid" | "lines")[];
void editor.validate(...steps);
expectType(editor.baseline).toBe<ReadonlyModel<Invoice>>();
expectType(editor.dirtyPaths).toBe<ReadonlyModel<readonly string[]>>();
expectType(editor.field("paid").shownErrors).toBe<ReadonlyModel<readonly string[]>>();
expectType(editor.rebase(invoice.get(), { afterSubmit: true })).toBe<Conflict[]>();
// @ts-expect-error Fresh data is a whole value.
editor.rebase({ paid: true });
editor.setErrors([{ path: null, message: "No." }], { blocking: false });

// The types with fewer arguments, as programs spell them.
export const plain: Form<Invoice, number> = editor;
export const options: FormOptions<Order, Order, void, "age"> = { validate: { age: required } };
export const submit: Command<void, number | undefined> = form.submit;
createForm<Order, Order, void, "age">(model, options);
