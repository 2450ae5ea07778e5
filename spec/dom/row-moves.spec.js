/* global m, f, hint, mount, createForm, Model, keyed, scans */
import { expect } from "chai";
import { openPage } from "../support/browser.js";

async function open(content, setup) {
  const page = await openPage(`<form data-bind="form: f">${content}</form>`);
  await page.evaluate(() => {
    Object.assign(window, Rasher, { scans: 0 });
    const { querySelectorAll } = Element.prototype;
    Element.prototype.querySelectorAll = function (selector) {
      if (this.localName === "form" && selector === "*") window.scans++;
      return querySelectorAll.call(this, selector);
    };
  });
  await page.evaluate(setup);
  return page;
}

const settle = (page) => page.evaluate(() => new Promise((resolve) => setTimeout(resolve)));

async function scansDuring(page, action) {
  await settle(page);
  await page.evaluate(() => (window.scans = 0));
  await action();
  await settle(page);
  return page.evaluate(() => scans);
}

describe("a form whose fields a view binds", () => {
  const rows = `<template data-bind="each: m.items; key: id"><p>
    <input data-bind="value: n"><template data-bind="if: n"><b>Thanks</b></template></p></template>`;
  const mountRows = () => {
    window.m = Model({ items: Array.from({ length: 100 }, (_, id) => ({ id, n: "" })) });
    mount(document.body, { m, f: createForm(m) });
  };

  it("does not go over them for keystrokes that show and hide a hint", async () => {
    const page = await open(rows, mountRows);
    await page.locator("input").nth(50).focus();
    expect(await scansDuring(page, () => page.keyboard.type("a"))).to.equal(0);
    expect(await page.locator("b").count()).to.equal(1);
    expect(await scansDuring(page, () => page.keyboard.press("Backspace"))).to.equal(0);
    expect(await page.locator("b").count()).to.equal(0);
  });

  for (const [change, write] of Object.entries({
    added: () => m.lens("items").modify((items) => [{ id: -1, n: "" }, ...items]),
    removed: () => m.lens("items").modify((items) => items.slice(10)),
    moved: () => m.lens("items").modify((items) => items.toReversed()),
  })) {
    it(`does not go over them when rows are ${change}`, async () => {
      const page = await open(rows, mountRows);
      expect(await scansDuring(page, () => page.evaluate(write))).to.equal(0);
    });
  }

  it("follows a row that moves while the page stays as it is", async () => {
    const content = `<p data-errors-for=""></p><input data-bind="value: row.n"><i data-bind="errors: row.n"></i>`;
    const page = await open(content, () => {
      window.m = Model({ items: ["a", "b"].map((id) => ({ id, n: id })) });
      window.f = createForm(m);
      mount(document.body, { f, row: keyed(m.lens("items"), ({ id }) => id).get()[1] });
    });
    await page.evaluate(() => m.lens("items").modify((items) => items.slice(1)));
    await page.evaluate(() => f.setErrors([{ path: "items[0].n", message: "Taken." }]));
    expect(await page.textContent("i")).to.equal("Taken.");
    expect(await page.getAttribute("input", "aria-invalid")).to.equal("true");
  });

  it("takes up a control that is no input when it comes, and lets it go", async () => {
    const editor = `<template data-bind="if: hint"><div contenteditable data-bind="value: m.n"></div></template>
      <button>Next</button>`;
    const page = await open(editor, () => {
      Object.assign(window, { m: Model({ n: "" }), hint: Model(false) });
      window.f = createForm(m);
      mount(document.body, { m, f, hint });
    });
    await page.evaluate(() => hint.set(true));
    await page.click("div");
    await page.keyboard.press("Tab");
    expect(await page.evaluate(() => f.field("n").touched.get())).to.equal(true);
    expect(await scansDuring(page, () => page.evaluate(() => hint.set(false)))).to.equal(0);
  });
});
