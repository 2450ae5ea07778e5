// As much of Playwright's Page as the specs use, over WebDriver.
import { on } from "node:events";
import { clockOf } from "./clock.js";
import { keyboardOf, mouseOf } from "./input.js";
import { Locator } from "./locator.js";
import { poll } from "./poll.js";
import { matches } from "./proxy.js";
import { bundled } from "./scripts.js";
import { decode, encode, Handle } from "./values.js";

const FINDERS = ["locator", "frameLocator", "getByRole", "getByLabel", "getByText"];

/** A locator's methods that a page has too, with a selector as their first argument. */
const SHORTCUTS =
  `check click dblclick fill focus getAttribute hover innerHTML innerText inputValue isChecked isDisabled
  isVisible press setInputFiles textContent`.split(/\s+/);

// A browser's own blank and error pages have no harness.
const RUN = `const [method, source, call, done] = arguments;
  if (window.harness) window.harness[method](source, call).then(done);
  else done(JSON.stringify({ failure: "There is no harness in " + location.href, messages: [] }));`;

export class Page {
  #forbidsEval;
  #proxy;
  #report;
  #url;

  /** `send` passes a WebDriver command to this page's window. */
  constructor(send, proxy, { report, patience, forbidsEval }) {
    Object.assign(this, {
      send,
      patience,
      keyboard: keyboardOf(send),
      mouse: mouseOf(send),
      clock: clockOf(this),
    });
    this.#forbidsEval = forbidsEval;
    this.#proxy = proxy;
    this.#report = report;
    for (const name of FINDERS) this[name] = new Locator(this)[name];
    for (const name of SHORTCUTS) this[name] = (selector, ...args) => this.#first(selector)[name](...args);
  }

  #first(selector) {
    return new Locator(this, [["css", selector]], false);
  }

  async #run(source, { args = [], isCall = false, keep = false } = {}) {
    const code = isCall ? `(${source})` : source;
    const how = this.#forbidsEval ? ["runScript", this.#proxy.publish(asScript(code))] : ["runSource", code];
    const call = JSON.stringify({ args: encode(args), isCall, keep });
    const reply = JSON.parse(await this.send("/execute/async", { script: RUN, args: [...how, call] }));
    reply.messages.forEach(this.#report);
    if ("failure" in reply) throw new Error(`page.evaluate: ${reply.failure}`);
    return keep ? this.#handle(reply.handle) : decode(reply.value);
  }

  #handle(id) {
    const handle = new Handle(id);
    handle.evaluate = (job, argument) => this.call(job, [handle, argument]);
    handle.jsonValue = () => handle.evaluate((value) => value);
    return handle;
  }

  call(job, args) {
    return this.#run(String(job), { args, isCall: true });
  }

  evaluate(job, argument) {
    return this.#run(String(job), { args: [argument], isCall: typeof job === "function" });
  }

  evaluateHandle(job, argument) {
    return this.#run(String(job), { args: [argument], isCall: typeof job === "function", keep: true });
  }

  $ = (selector) => this.evaluateHandle((selector) => document.querySelector(selector), selector);
  $eval = (selector, job, argument) => this.#first(selector).evaluate(job, argument);
  $$eval = (selector, job, argument) => this.locator(selector).evaluateAll(job, argument);

  async loadQueries() {
    if (await this.evaluate(() => !!window.TestingLibraryDom)) return;
    await this.addScriptTag({ content: await bundled("queries") });
  }

  async addScriptTag({ content, url = this.#proxy.publish(content), type = "" }) {
    const add = ([src, type]) =>
      new Promise((onload, onerror) => {
        document.head.append(Object.assign(document.createElement("script"), { src, type, onload, onerror }));
      }).then(() => {});
    await this.evaluate(add, [url, type]);
  }

  /** Runs a script at the start of each later document. */
  atStart(source) {
    const { initScripts } = this.#proxy.traffic;
    const path = this.#proxy.publish(source);
    initScripts.push(path);
    return { remove: () => initScripts.splice(initScripts.indexOf(path), 1) };
  }

  async addInitScript(job) {
    this.atStart(`(${job})()`);
  }

  /** An attempt fails while one document gives way to the next, so only the last failure counts. */
  async #until(wanted, attempt) {
    let failure;
    return poll(wanted, this.patience, () => attempt().catch((error) => void (failure = error))).catch(
      (error) => {
        throw Object.assign(error, { cause: failure });
      },
    );
  }

  async waitForFunction(job, argument) {
    const value = await this.#until(String(job), () => this.evaluate(job, argument));
    return { jsonValue: async () => value };
  }

  async waitForURL(pattern) {
    const arrival = () => document.readyState === "complete" && location.href;
    this.#url = await this.#until(String(pattern), async () => {
      const url = await this.evaluate(arrival);
      return url && matches(pattern, url) && url;
    });
  }

  /** As of the last `waitForURL`. */
  url = () => this.#url;

  /** WebDriver's own refresh restores no form values in Firefox, and its Back need not wait for the page. */
  async #navigate(start) {
    const before = await this.evaluate(() => [(window.harness.visit = Math.random()), location.href]);
    await this.evaluate(`void window.harness.later(${start})`);
    const hasArrived = ([visit, url]) =>
      (window.harness.visit !== visit || location.href !== url) && document.readyState === "complete";
    await this.waitForFunction(hasArrived, before);
  }

  reload = () => this.#navigate(() => location.reload());
  goBack = () => this.#navigate(() => history.back());
  goForward = () => this.#navigate(() => history.forward());
  isClosed = () => false;

  async goto(url) {
    await this.send("/url", { url: this.#proxy.origin + pathOf(url) });
    // WebKit's driver answers before the page's modules have run.
    await this.waitForFunction(() => document.readyState === "complete");
  }

  async setViewportSize({ width, height }) {
    const inner = () => this.send("/execute/sync", { script: "return [innerWidth, innerHeight]", args: [] });
    const [[innerWidth, innerHeight], outer] = [await inner(), await this.send("/window/rect", null, "GET")];
    this.isResized = true;
    await this.send("/window/rect", {
      width: outer.width + width - innerWidth,
      height: outer.height + height - innerHeight,
    });
    await poll(`a viewport ${width} px wide`, this.patience, async () => (await inner())[0] === width);
  }

  async screenshot() {
    return Buffer.from(await this.send("/screenshot", null, "GET"), "base64");
  }

  async route(pattern, handle, { times } = {}) {
    this.#proxy.traffic.routes.push({ pattern, handle, times });
  }

  on(event, listener) {
    if (!event.startsWith("request"))
      throw new Error(`Only Chromium tells of "${event}". Use needsChromium().`);
    this.#proxy.traffic.on(event, listener);
  }

  async waitForEvent(event, isWanted = () => true) {
    const signal = AbortSignal.timeout(this.patience);
    for await (const [subject] of on(this.#proxy.traffic, event, { signal }))
      if (isWanted(subject)) return subject;
  }

  waitForRequest = (pattern) => this.waitForEvent("request", (request) => pattern.test(request.url()));

  context() {
    throw new Error("Only Chromium has a context, and CDP. Use needsChromium().");
  }
}

function pathOf(url) {
  const { pathname, search, hash } = new URL(url);
  return pathname + search + hash;
}

/** Without `eval`, only an expression has a value to give. */
function asScript(code) {
  try {
    new Function(`return (${code})`);
    return `harness.loaded = () => (${code})`;
  } catch {
    return `harness.loaded = () => { ${code} }`;
  }
}
