// The invoice editor's server. It keeps each invoice in memory, for as long as it runs.
const invoices = new Map();

const sample = () => ({
  status: "draft",
  customer: { name: "Harbour Café", email: "accounts@example.com" },
  billing: { street: "12 Quay Street", postcode: "H91 X2Y3", city: "Galway" },
  shipElsewhere: false,
  shipping: { street: "", postcode: "", city: "" },
  lines: [
    { id: "a", item: "Smoked back bacon, kg", qty: 12, price: 14.5 },
    { id: "b", item: "Slicing machine", qty: 1, price: 1249 },
    { id: "c", item: "Delivery", qty: 2, price: 18 },
  ],
  note: "",
});

const idOf = (url) => url.searchParams.get("id") ?? "";
const stored = (url) => invoices.get(idOf(url)) ?? sample();

function editedByColleague({ customer, lines, ...rest }) {
  const name = customer.name.endsWith(" Ltd") ? customer.name.slice(0, -4) : `${customer.name} Ltd`;
  const dearer = (line, index) => (index === 0 ? { ...line, price: line.price + 1 } : line);
  return { ...rest, customer: { ...customer, name }, lines: lines.map(dearer) };
}

function isInvoice(value) {
  const texts = [value?.customer?.name, value?.customer?.email, value?.billing?.postcode];
  return (
    texts.every((text) => typeof text === "string") &&
    Array.isArray(value.lines) &&
    value.lines.every(Boolean)
  );
}

function act({ url, body }) {
  const { action, invoice } = body ?? {};
  const keep = (next) => (invoices.set(idOf(url), next), { json: { invoice: next } });
  if (action === "colleague") return keep(editedByColleague(stored(url)));
  if (!isInvoice(invoice))
    return { status: 400, json: { errors: [{ path: "", message: "Send an invoice." }] } };
  const errors = invoice.lines.flatMap(({ qty }, index) =>
    action === "send" && qty > 500 ? { path: `/lines/${index}/qty`, message: "Only 500 are in stock." } : [],
  );
  if (errors.length > 0) return { status: 422, json: { errors } };
  // Like most servers, it has its own spelling.
  const billing = { ...invoice.billing, postcode: invoice.billing.postcode.trim().toUpperCase() };
  return keep({ ...invoice, billing, status: action === "send" ? "sent" : "draft" });
}

export const invoiceRoutes = [
  ["GET /api/invoice", ({ url }) => ({ json: { invoice: stored(url) } })],
  ["POST /api/invoice", act],
];
