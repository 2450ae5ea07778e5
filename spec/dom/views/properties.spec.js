/* global $, Model, vm, unmount */
import { expect } from "chai";
import { openPage, takeMessages } from "../../support/browser.js";
import { get, mountErrors, openMarkup, openView } from "./mounted-view.js";

describe("mount: prop", () => {
  it("sets native properties, and a custom element's once it is defined", async () => {
    const page = await openView(
      `<input type="checkbox" data-bind="prop.indeterminate: some; prop.title: title">
      <template data-bind="if: title"><x-list data-bind="prop.items: items; prop.online: !some"></x-list></template>
      <x-list id="last" data-bind="prop.format: format"></x-list>`,
      () => ({ some: Model(true), title: Model("Some"), items: Model([1]), format: (n) => `#${n}` }),
    );
    const seen = await page.evaluate(async () => {
      const given = [];
      vm.items.set([1, 2]);
      class List extends HTMLElement {
        set items(items) {
          given.push(items);
        }
      }
      customElements.define("x-list", List);
      await customElements.whenDefined("x-list");
      const first = [$("input").indeterminate, $("input").title, $("x-list").online, $("#last").format(1)];
      vm.items.set([3]);
      vm.some.set(false);
      vm.title.set(null);
      unmount();
      vm.some.set(true);
      return { given, first, last: [$("input").indeterminate, $("input").title] };
    });
    expect(seen).to.eql({ given: [[1, 2], [3]], first: [true, "Some", false, "#1"], last: [false, ""] });
  });

  it("finds the bound children of a custom element that adds its own, in a view outside the page too", async () => {
    const page = await openMarkup("");
    const seen = await page.evaluate(() => {
      class Card extends HTMLElement {
        static observedAttributes = ["icon"];
        attributeChangedCallback() {
          this.prepend(Object.assign(document.createElement("i"), { textContent: "*" }));
        }
        set tone(tone) {
          this.dataset.tone = tone;
        }
      }
      customElements.define("x-card", Card);
      const card = `<x-card icon data-bind="prop.tone: name"><b data-bind="text: name"></b></x-card>`;
      return [card, `${card}<hr>`].map((content) => {
        const root = document.createElement("div");
        root.innerHTML = `<template data-bind="each: rows">${content}</template>`;
        Rasher.mount(root, { rows: Model([{ name: "a" }, { name: "b" }]) });
        return [...root.querySelectorAll("x-card")].map((each) => each.dataset.tone + each.innerHTML);
      });
    });
    const cards = ["a<i>*</i><b>a</b>", "b<i>*</i><b>b</b>"];
    expect(seen).to.eql([cards, cards]);
  });

  it("refuses what parses markup or runs code, in a closed template too", async () => {
    const uses = ["p innerHTML", "p outerHTML", "iframe srcdoc", "x-y onclick", "a protocol", "script text"];
    const markups = [...uses, "p __proto__", "style textContent"].map((use) => {
      const [tag, name] = use.split(" ");
      return `<template data-bind="if: !a"><${tag} data-bind="prop.${name}: a"></${tag}></template>`;
    });
    for (const error of await mountErrors(await openMarkup(""), markups, () => ({ a: "a" })))
      expect(error).to.match(/become (markup or )?code/);
  });
});

describe("mount: URLs", () => {
  /** Gives, for each `"tag name"`, whether the element got the value by `attr` and by `prop`. */
  const accepted = (page, uses, value) =>
    page.evaluate(
      ([uses, value]) =>
        uses.flatMap((use) =>
          ["attr", "prop"].map((binding) => {
            const [tag, name, other] = use.split(" ");
            // Outside the page, nothing loads.
            const element = document.createElement(tag);
            if (other) element.setAttribute(other, "x");
            element.dataset.bind = `${binding}.${name}: url`;
            const url = Rasher.Model("about:blank");
            Rasher.mount(element, { url });
            url.set(value);
            return element.getAttribute(name);
          }),
        ),
      [uses, value],
    );

  it("keeps scripts out of links, forms and frames, and lets all else through", async () => {
    const page = await openPage();
    const frames = ["iframe src", "embed src", "object data", "a href target"];
    const links = ["a href", "area href", "form action", "button formAction"];
    for (const [uses, url] of [
      [[...frames, ...links], " JavaScript:void 0"],
      [frames, "data:text/html,<p>"],
      [frames, "\nDATA:image/svg+xml,<svg/>"],
    ]) {
      expect(await accepted(page, uses, url), url).to.eql(Array(uses.length * 2).fill(null));
      expect(await takeMessages(page)).to.have.length(uses.length * 2);
    }
    for (const [uses, text] of [
      [frames, "data:text/plain,Hello"],
      [["a href download", "source src"], "data:image/svg+xml,<svg/>"],
      [["option value", "option label", "meta content name", "p title"], "JavaScript: The Good Parts"],
    ]) {
      expect(await accepted(page, uses, text), text).to.eql(Array(uses.length * 2).fill(text));
    }
  });

  it("writes a radio's value that only looks like a URL", async () => {
    const page = await openView(`<input type="radio" data-bind="attr.value: title; value: book">`, () => ({
      title: "JavaScript: The Good Parts",
      book: Model(null),
    }));
    await page.click("input");
    expect(await get(page, "book")).to.equal("JavaScript: The Good Parts");
  });
});
