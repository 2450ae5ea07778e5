import { Model } from "rasher";
import { bindForm } from "rasher/dom";

const $ = (selector) => document.querySelector(selector);

const order = Model({
  customer: { name: "Ada Lovelace", email: "", address: { street: "", city: "London" } },
  item: { cut: "streaky", packs: 2, smoked: true },
  delivery: { method: "collect", note: "" },
});

// Binds every named control, both ways, to the part of the order at its name. `strict` catches typos.
bindForm($("form"), order, { strict: true });

const prices = { streaky: 4.5, back: 5.25, collar: 3.75, collect: 0, courier: 6 };
const pounds = new Intl.NumberFormat("en-GB", { style: "currency", currency: "GBP" });
const total = order.derive(({ item, delivery }) => {
  const packs = Math.max(item.packs ?? 0, 0); // An empty number input is null.
  return packs * prices[item.cut] + prices[delivery.method];
});

// Models are Bacon Properties.
total.map(pounds.format).onValue((text) => ($("#total").value = text));
order.onValue((value) => ($("#json").textContent = JSON.stringify(value, null, 2)));

// The buttons know nothing of the form: one writes a slice, the other the whole.
const packs = order.lens("item.packs");
$("#add-pack").addEventListener("click", () => packs.modify((count) => (count ?? 0) + 1));

const lastOrder = {
  customer: {
    name: "Ada Lovelace",
    email: "ada@example.com",
    address: { street: "1 Mill Lane", city: "Ockham" },
  },
  item: { cut: "back", packs: 4, smoked: false },
  delivery: { method: "courier", note: "Ring twice." },
};
$("#repeat").addEventListener("click", () => order.set(lastOrder));
