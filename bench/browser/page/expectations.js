/* global Element, Text */
// Every library must arrive at the same page and the same data.

/** Elements, text and the state of controls, without the templates, comments and attributes that libraries add. */
function outline(node) {
  if (node instanceof Text) return node.data;
  if (!(node instanceof Element) || node.localName === "template") return "";
  if (node.localName === "input") return `[${node.type === "checkbox" ? node.checked : node.value}]`;
  return `${node.localName}(${[...node.childNodes].map(outline).join("")})`;
}

function expectSame(what, actual, expected) {
  if (actual === expected) return;
  let start = 0;
  while (actual[start] === expected[start]) start++;
  const excerpt = (text) => text.slice(Math.max(0, start - 30), start + 30);
  throw new Error(`${what} has "${excerpt(actual)}" in place of "${excerpt(expected)}".`);
}

function expectView(root, view, page, data) {
  expectSame("The page", outline(root), `main(${page})`);
  expectSame("The model", JSON.stringify(view.read()), JSON.stringify(data));
}

export function expectForm(root, view, values, show = (value) => value) {
  const fields = Object.values(values).map((value) => `p([${value}]span(${show(value) || ""}))`);
  expectView(root, view, `form(${fields.join("")})`, values);
}

export function expectList(root, view, items) {
  const rows = items.map(({ id, label, done }) => `tr(td(${id})td(${label})td([${done}])td(button(Remove)))`);
  expectView(root, view, `table(tbody(${rows.join("")}))`, items);
}
