/* global document */
// No library: mutable data, and the one DOM operation that each change needs.
export const flush = undefined;

export function form(root, values, onEdit = (input) => (input.nextSibling.firstChild.data = input.value)) {
  const fields = Object.entries(values).map(
    ([name, value]) => `<p><input name="${name}" value="${value}"><span>${value}</span></p>`,
  );
  root.innerHTML = `<form>${fields.join("")}</form>`;
  root.addEventListener("input", ({ target }) => {
    values[target.name] = target.value;
    onEdit(target);
  });
  return { read: () => values };
}

export function validatedForm(root, values, rule) {
  function showError(input) {
    const place = input.nextSibling;
    const message = rule(input.value) || "";
    place.textContent = message;
    place.id ||= `${input.name}-errors`;
    input.ariaInvalid = message ? "true" : null;
    if (message) input.setAttribute("aria-describedby", place.id);
    else input.removeAttribute("aria-describedby");
  }
  const view = form(root, values, showError);
  root.querySelectorAll("input").forEach(showError);
  return view;
}

export function list(root) {
  root.innerHTML = "<table><tbody></tbody></table>";
  const body = root.querySelector("tbody");
  const blank = document.createElement("tr");
  blank.innerHTML = `<td> </td><td> </td><td><input type="checkbox"></td><td><button>Remove</button></td>`;
  let items = [];
  let rows = [];

  function rowFor({ id, label, done }) {
    const row = blank.cloneNode(true);
    const second = row.firstChild.nextSibling;
    row.firstChild.firstChild.data = id;
    second.firstChild.data = label;
    second.nextSibling.firstChild.checked = done;
    return row;
  }

  body.addEventListener("click", ({ target }) => {
    const index = rows.indexOf(target.closest("tr"));
    if (target.localName === "input") items[index].done = target.checked;
    if (target.localName !== "button") return;
    items.splice(index, 1);
    rows.splice(index, 1)[0].remove();
  });

  return {
    read: () => items,
    replace(next) {
      items = next;
      body.replaceChildren(...(rows = next.map(rowFor)));
    },
    edit: (index, label) => (rows[index].firstChild.nextSibling.firstChild.data = items[index].label = label),
    swap(a, b) {
      const afterB = rows[b].nextSibling;
      body.insertBefore(rows[b], rows[a]);
      body.insertBefore(rows[a], afterB);
      for (const all of [items, rows]) [all[a], all[b]] = [all[b], all[a]];
    },
  };
}
