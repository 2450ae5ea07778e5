// Runs in each page before its own scripts, as the global `harness`. It hears what the page reports, runs the specs'
// functions, and finds elements.
import { decode, encode } from "./values.js";

const messages = [];
const handles = [];
const realTimeout = setTimeout.bind(window);

document.currentScript.remove();

for (const method of ["debug", "error", "info", "log", "warn"]) {
  const level = method === "warn" ? "warning" : method;
  console[method] = (...parts) => messages.push(`${level}: ${parts.map(String).join(" ")}`);
}
const uncaught = (error) => messages.push(`uncaught: ${error?.name}: ${error?.message ?? error}`);
// The page's own listeners come later, and may yet say that they have handled these.
const errorEvents = [];
for (const type of ["error", "unhandledrejection"])
  addEventListener(type, (event) => errorEvents.push(event));

function takeMessages() {
  for (const { defaultPrevented, error, reason, message } of errorEvents.splice(0)) {
    if (!defaultPrevented) uncaught(error ?? reason ?? message);
  }
  return messages.splice(0);
}

addEventListener("securitypolicyviolation", ({ violatedDirective }) =>
  messages.push(`error: The Content Security Policy's ${violatedDirective} was violated.`),
);
addEventListener("pagehide", () => {
  const untaken = takeMessages();
  if (untaken.length > 0) navigator.sendBeacon("/harness/messages", JSON.stringify(untaken));
});

// A form's controls can hide the form's own members.
const memberOf = (element, name) => Reflect.get(Element.prototype, name, element);
const callOn = (element, name, ...args) => Element.prototype[name].apply(element, args);

/** Like Playwright's selectors, this enters open shadow trees. */
function select(root, selector) {
  const { querySelectorAll } = Object.getPrototypeOf(root);
  const [, host] = /^([\w-]+) > \*$/.exec(selector) ?? [];
  if (host) return select(root, host).flatMap((each) => [...(each.shadowRoot ?? each).children]);
  const hosts = [root, ...querySelectorAll.call(root, "*")].filter((node) => node.shadowRoot?.host === node);
  return [
    ...querySelectorAll.call(root, selector),
    ...hosts.flatMap((host) => select(host.shadowRoot, selector)),
  ];
}

const simplified = (text) => text.replace(/\s+/g, " ").trim();

function textMatcher(wanted, exact) {
  if (wanted instanceof RegExp) return (text) => wanted.test(text);
  if (exact) return (text) => simplified(text) === wanted;
  return (text) => simplified(text).toLowerCase().includes(wanted.toLowerCase());
}

const bodyOf = (root) => (root instanceof Document ? root.body : root);

const queries = {
  css: select,
  role: (root, role, { name, exact } = {}) =>
    window.TestingLibraryDom.queryAllByRole(bodyOf(root), role, name && { name: textMatcher(name, exact) }),
  label: (root, text, { exact } = {}) =>
    window.TestingLibraryDom.queryAllByLabelText(bodyOf(root), textMatcher(text, exact)),
  text(root, text, { exact } = {}) {
    const matches = textMatcher(text, exact);
    const holdsText = (element) =>
      !callOn(element, "matches", "script,style") && matches(element.textContent);
    return select(bodyOf(root), "*").filter(
      (element) => holdsText(element) && ![...memberOf(element, "children")].some(holdsText),
    );
  },
  frame: (root, selector) => select(root, selector).map((frame) => frame.contentDocument),
};

const filters = {
  nth: (elements, index) => [elements.at(index)].filter(Boolean),
  hasText: (elements, text) => elements.filter((element) => textMatcher(text)(element.textContent)),
};

/** Each step is the name of a query or a filter, and its arguments. */
function find(steps) {
  return steps.reduce(
    (found, [name, ...args]) =>
      filters[name]?.(found, ...args) ?? [...new Set(found.flatMap((root) => queries[name](root, ...args)))],
    [document],
  );
}

function isVisible(element) {
  const { width, height } = callOn(element, "getBoundingClientRect");
  return width > 0 && height > 0 && callOn(element, "checkVisibility", { visibilityProperty: true });
}

const isDisabled = (element) => callOn(element, "matches", ":disabled,[aria-disabled=true]");

/** Scrolls to an element's middle and gives its place in the window, or nothing if a click there would miss. */
function pointIn(element, force) {
  const view = element.ownerDocument.defaultView;
  const middle = () => {
    const [box] = [...callOn(element, "getClientRects")].filter(({ width, height }) => width && height);
    return box && { x: Math.floor(box.x + box.width / 2), y: Math.floor(box.y + box.height / 2) };
  };
  const hits = ({ x, y }) => {
    const target = element.getRootNode().elementFromPoint(x, y);
    return (
      Node.prototype.contains.call(element, target) ||
      (!!target && target.closest("label")?.control === element)
    );
  };
  if (!middle()) return undefined;
  if (!hits(middle())) callOn(element, "scrollIntoView", { block: "center", behavior: "instant" });
  const point = middle();
  if (!force && !hits(point)) return undefined;
  const frame = view.frameElement;
  if (!frame) return point;
  const { x, y } = frame.getBoundingClientRect();
  return { x: Math.floor(point.x + x + frame.clientLeft), y: Math.floor(point.y + y + frame.clientTop) };
}

/** `load` gives a function to call, or the value of an expression. Resolves to the reply, as JSON. */
async function run(load, { args, isCall, keep }) {
  let outcome;
  try {
    const loaded = await load();
    const value = await (isCall ? loaded(...decode(args, handles)) : loaded);
    outcome = keep ? { handle: handles.push(value) - 1 } : { value: encode(value) };
  } catch (error) {
    outcome = { failure: error instanceof Error ? `${error.name}: ${error.message}` : String(error) };
  }
  return JSON.stringify({ ...outcome, messages: takeMessages() });
}

/** WebKit collects a removed script's listeners while it loads, unless something holds it. */
const loading = new Set();

/** A page whose policy forbids `eval` still runs its own server's scripts. */
function loadScript(src) {
  const script = document.createElement("script");
  loading.add(script);
  return new Promise((onload, onerror) => {
    document.head.appendChild(Object.assign(script, { src, onload, onerror })).remove();
  }).finally(() => loading.delete(script));
}

window.harness = {
  find,
  isVisible,
  isDisabled,
  pointIn,
  later: (job) => realTimeout(job),
  // WebDriver's own scripts run beside the page in Firefox, with another `Object`, `Date` and `Error`.
  runSource: (source, call) => run(() => window.eval(source), JSON.parse(call)),
  runScript: (src, call) =>
    run(() => loadScript(src).then(() => window.harness.loaded?.()), JSON.parse(call)),
};
