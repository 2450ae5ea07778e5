/* global harness */
// As much of Playwright's Locator as the specs use. `steps` are for `find` of in-page.js.
import { poll } from "./poll.js";

export class Locator {
  /** Unless `isStrict`, the first of several matches will do, as for Playwright's `page.click(selector)`. */
  constructor(page, steps = [], isStrict = true) {
    Object.assign(this, { page, steps, isStrict });
  }

  #then(...step) {
    return new Locator(this.page, [...this.steps, step]);
  }

  locator = (selector, options) => this.#then("css", selector).filter(options);
  frameLocator = (selector) => this.#then("frame", selector);
  getByRole = (role, options) => this.#then("role", role, options);
  getByLabel = (text, options) => this.#then("label", text, options);
  getByText = (text, options) => this.#then("text", text, options);
  filter = ({ hasText } = {}) => (hasText === undefined ? this : this.#then("hasText", hasText));
  nth = (index) => this.#then("nth", index);
  first = () => this.nth(0);
  last = () => this.nth(-1);

  async evaluateAll(job, argument) {
    if (this.steps.some(([name]) => name === "role" || name === "label")) await this.page.loadQueries();
    return this.page.call(`(steps, argument) => (${job})(harness.find(steps), argument)`, [
      this.steps,
      argument,
    ]);
  }

  /** Resolves to `[result]`, or to false if nothing matches. */
  #attempt(job, argument) {
    return this.evaluateAll(
      `async (found, argument) => {
        if (${this.isStrict} && found.length > 1) throw new Error(found.length + " elements match, not one.");
        return found.length > 0 && [await (${job})(found[0], argument)];
      }`,
      argument,
    );
  }

  #until(state, attempt) {
    return poll(`${JSON.stringify(this.steps)} to be ${state}`, this.page.patience, attempt);
  }

  evaluate = async (job, argument) => (await this.#until("attached", () => this.#attempt(job, argument)))[0];
  count = () => this.evaluateAll((all) => all.length);
  all = async () => Array.from({ length: await this.count() }, (_, index) => this.nth(index));
  allTextContents = () => this.evaluateAll((all) => all.map((element) => element.textContent));
  allInnerTexts = () => this.evaluateAll((all) => all.map((element) => element.innerText));
  textContent = () => this.evaluate((element) => element.textContent);
  innerText = () => this.evaluate((element) => element.innerText);
  innerHTML = () => this.evaluate((element) => element.innerHTML);
  inputValue = () => this.evaluate((element) => (element.control ?? element).value);
  getAttribute = (name) =>
    this.evaluate((element, name) => Element.prototype.getAttribute.call(element, name), name);
  isChecked = () => this.evaluate((element) => element.checked);
  isDisabled = () => this.evaluate((element) => harness.isDisabled(element));
  isVisible = async () => !!(await this.#attempt((element) => harness.isVisible(element)))[0];
  blur = () => this.evaluate((element) => element.blur());

  boundingBox() {
    return this.evaluate((element) => {
      const { x, y, width, height } = element.getBoundingClientRect();
      return { x, y, width, height };
    });
  }

  async waitFor({ state = "visible" } = {}) {
    const tests = {
      attached: this.count,
      detached: async () => !(await this.count()),
      visible: this.isVisible,
      hidden: async () => !(await this.isVisible()),
    };
    await this.#until(state, tests[state]);
  }

  focus = () => this.evaluate((element) => element.focus());

  /** Like Playwright, this puts the caret at the start of an input that did not have the focus. */
  #focusForKeys() {
    return this.evaluate((element) => {
      const hadFocus = element.getRootNode().activeElement === element;
      element.focus();
      if (!hadFocus && element.localName === "input" && element.selectionStart !== null) {
        element.setSelectionRange(0, 0);
      }
    });
  }

  async press(chord) {
    await this.#focusForKeys();
    await this.page.keyboard.press(chord);
  }

  async pressSequentially(text) {
    await this.#focusForKeys();
    await this.page.keyboard.type(text);
  }

  selectText() {
    return this.evaluate((element) => {
      element.focus();
      if (element.select) element.select();
      else getSelection().selectAllChildren(element);
    });
  }

  /** One edit, as by pasting or by a picker. */
  async fill(text) {
    await this.selectText();
    await this.evaluate((element, text) => {
      if (!/^(color|date|datetime-local|month|range|time|week)$/.test(element.type)) {
        return void element.ownerDocument.execCommand(text ? "insertText" : "delete", false, text);
      }
      element.value = text;
      for (const type of ["input", "change"]) element.dispatchEvent(new Event(type, { bubbles: true }));
    }, text);
  }

  setInputFiles(files) {
    const described = [files].flat().map(({ name, mimeType, buffer }) => [[...buffer], name, mimeType]);
    return this.evaluate((input, described) => {
      const transfer = new DataTransfer();
      for (const [bytes, name, type] of described) {
        transfer.items.add(new File([Uint8Array.from(bytes)], name, { type }));
      }
      input.files = transfer.files;
      for (const type of ["input", "change"]) input.dispatchEvent(new Event(type, { bubbles: true }));
    }, described);
  }

  #point(force) {
    const aim = (element, force) =>
      (force || !harness.isDisabled(element)) && harness.pointIn(element, force);
    return this.#until("clickable", async () => (await this.#attempt(aim, force))[0]);
  }

  async hover() {
    const { x, y } = await this.#point(true);
    await this.page.mouse.move(x, y);
  }

  async click({ force = false, clickCount, modifiers = [] } = {}) {
    const { keyboard, mouse } = this.page;
    const { x, y } = await this.#point(force);
    for (const key of modifiers) await keyboard.down(key);
    await mouse.click(x, y, { clickCount });
    for (const key of modifiers) await keyboard.up(key);
  }

  dblclick = () => this.click({ clickCount: 2 });

  async check() {
    if (!(await this.isChecked())) await this.click();
  }
}
