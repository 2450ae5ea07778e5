export interface Address {
  street: string;
  postcode: string;
  city: string;
}

export interface Line {
  id: string;
  item: string;
  qty: number | null;
  price: number | null;
}

export interface Invoice {
  status: "draft" | "sent";
  customer: { name: string; email: string };
  billing: Address;
  shipElsewhere: boolean;
  shipping: Address;
  lines: Line[];
  note: string;
}

interface Answer {
  invoice: Invoice;
  errors?: { path: string; message: string }[];
}

export const id = new URLSearchParams(location.search).get("id") ?? "1042";

/** Reads the invoice, or has the server do something with it. */
export async function ask(action?: string, invoice?: Invoice, signal?: AbortSignal): Promise<Answer> {
  const request = action ? { method: "POST", body: JSON.stringify({ action, invoice }) } : {};
  const response = await fetch(`/api/invoice?id=${encodeURIComponent(id)}`, { ...request, signal });
  if (!response.ok && response.status !== 422) throw new Error(`The server answered ${response.status}.`);
  return response.json();
}
