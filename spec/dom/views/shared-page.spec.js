/* global $, Model, mountView, vm, unmount */
import { expect } from "chai";
import { openPage } from "../../support/browser.js";
import { engine } from "../../support/engine.js";
import { openMarkup, openView, set, text } from "./mounted-view.js";
import { dragOnto, servePackages } from "./other-scripts.js";

describe("mount: in a page that other scripts change", () => {
  it("follows SortableJS from one list to another, and undoes a drag that was not written", async () => {
    const list = (name) => `<ul id="${name}">
      <template data-bind="each: ${name}; key: $item">
        <li data-bind="text: $item"></li>
      </template>
    </ul>`;
    const { sortablejs } = servePackages();
    const page = await openPage(list("left") + list("right"));
    await page.evaluate(
      async ([url, forceFallback]) => {
        const { default: Sortable } = await import(url);
        window.vm = { left: Rasher.Model(["Ash", "Elm", "Oak"]), right: Rasher.Model(["Fir"]) };
        Rasher.mount(document.body, vm);
        const onAdd = ({ from, to, oldIndex, newIndex }) => {
          const item = vm[from.id].get()[oldIndex];
          vm[to.id].modify((all) => all.toSpliced(newIndex, 0, item));
          vm[from.id].modify((all) => all.toSpliced(oldIndex, 1));
        };
        for (const ul of document.querySelectorAll("ul"))
          Sortable.create(ul, { group: "trees", forceFallback, onAdd });
      },
      // WebDriver's mouse starts no native drag.
      [sortablejs, /firefox|webkit/.test(engine)],
    );
    const shown = async (id) => (await page.locator(`#${id} li`).allTextContents()).join();
    await dragOnto(page, "Ash", "Oak");
    expect(await shown("left")).to.equal("Elm,Oak,Ash");
    await set(page, "left", ["Ash", "Elm", "Oak", "Yew"]);
    expect(await shown("left")).to.equal("Ash,Elm,Oak,Yew");
    await dragOnto(page, "Fir", "Ash");
    await page.waitForFunction(() => vm.left.get().length === 5);
    expect([await shown("left"), await shown("right")]).to.eql(["Fir,Ash,Elm,Oak,Yew", ""]);
  });

  it("removes exactly its own text, however that was translated, highlighted or merged", async () => {
    const page = await openView(
      `Only<template data-bind="if: on"> <b data-bind="text: n"></b> left</template><button>Pay</button>` +
        `<template data-bind="each: rows; key: $item">(<i data-bind="text: $item"></i>)</template>.`,
      () => ({ on: Model(true), n: Model(3), rows: Model([1, 2]) }),
    );
    const results = await page.evaluate(() => {
      const font = (text) => Object.assign(document.createElement("font"), { textContent: text });
      const changes = [
        (node) => node.replaceWith(font(node.data)),
        (node) => node.replaceWith(font(""), font(node.data)),
        (node) => node.after(font(node.splitText(0).data)) ?? node.nextSibling.nextSibling.remove(),
        () => $("#root").normalize(),
      ];
      const shown = () => $("#root").textContent.replaceAll(" ", "");
      return changes.map((change) => {
        const walker = document.createTreeWalker($("#root"), NodeFilter.SHOW_TEXT);
        const nodes = [];
        while (walker.nextNode()) nodes.push(walker.currentNode);
        nodes.forEach(change);
        vm.n.set(4);
        vm.rows.set([2, 1]);
        const changed = shown();
        vm.on.set(false);
        vm.rows.set([]);
        const closed = shown();
        vm.n.set(3);
        vm.on.set(true);
        vm.rows.set([1, 2]);
        return [changed, closed];
      });
    });
    expect(results).to.eql(Array(4).fill(["Only4leftPay(2)(1).", "OnlyPay."]));
  });

  it("leaves a row's dialogs in <body> while it moves, takes them along when it goes, and keeps strangers", async () => {
    const page = await openView(
      `<template data-bind="each: rows; key: $item">
        <p data-bind="text: $item"></p>
        <dialog></dialog>
        <template data-bind="if: $item"><dialog></dialog></template>
      </template>`,
      () => ({ rows: Model(["a", "b", "c"]) }),
    );
    await page.evaluate(() => {
      document.body.append(...document.querySelectorAll("dialog"));
      $("p").after(Object.assign(document.createElement("b"), { textContent: "!" }));
    });
    const dialogs = () => page.locator("body > dialog").count();
    await set(page, "rows", ["c", "b", "a"]);
    expect([await page.locator("p").allTextContents(), await dialogs()]).to.eql([["c", "b", "a"], 6]);
    await set(page, "rows", ["b"]);
    expect(await dialogs()).to.equal(2);
    await page.evaluate(() => unmount());
    expect([await text(page), await dialogs()]).to.eql(["!", 0]);
  });

  it("shows what was hidden when a cache copied the page", async () => {
    const page = await openMarkup(`<p data-bind="show: on"></p><p data-bind="show: on"></p>`);
    const displays = await page.evaluate(() => {
      $("p").style.display = "flex";
      mountView({ on: Model(false) });
      unmount();
      $("#root").replaceWith($("#root").cloneNode(true));
      mountView(vm);
      vm.on.set(true);
      return [...document.querySelectorAll("p")].map(({ style }) => style.cssText);
    });
    expect(displays).to.eql(["display: flex;", ""]);
  });

  for (const place of ["the root", "a row"]) {
    it(`runs every binding on a form, as ${place}, whose controls are named after all its members`, async () => {
      const page = await openMarkup("");
      const seen = await page.evaluate((isRow) => {
        const names = new Set();
        for (let owner = HTMLFormElement.prototype; owner; owner = Object.getPrototypeOf(owner))
          for (const name of Object.getOwnPropertyNames(owner)) names.add(name);
        const bindings = `show: $root.on; enabled: $root.on; class.on: $root.on; attr.action: $root.url;
          prop.title: $root.url; prop.autofocus: $root.on; style.width: $root.width; on.ping: $root.note;
          command: $root.note; mine: $root.on; form: $root.form`;
        const controls = [...names].map((name) => `<input type="button" name="${name}">`).join("");
        const form = `<form data-bind="${bindings}">${controls}<input name="city">
          <input type="radio" data-bind="value: $root.data.size" value="s">
          <p data-bind="errors: $root.data.city"></p>
          <template data-bind="each: $root.rows; key: $item"><i data-bind="text: $item"></i></template>
          <template data-bind="if: $root.on">Open</template></form>`;
        $("#root").innerHTML = isRow
          ? `<template data-bind="each: rows; key: $item">${form}</template>
             <form data-bind="text: url">${controls}</form>`
          : form;

        const calls = [];
        const data = Model({ city: "", size: "s" });
        const vm = { on: Model(false), url: Model("/a"), width: "5px", rows: Model([1, 2]), data };
        vm.form = Rasher.createForm(data, { validate: { city: (city) => !city && "Where?" } });
        vm.note = () => calls.push("note");
        const mine = () => void calls.push("mine");
        const unmount = Rasher.mount($(isRow ? "#root" : "form"), vm, { bindings: { mine }, strict: true });
        const attributes = () =>
          ["hidden", "aria-disabled", "class", "action", "title", "autofocus"].map((name) =>
            Element.prototype.getAttribute.call($("form"), name),
          );
        const before = attributes();
        vm.on.set(true);
        vm.url.set("/b");
        $("[name=city]").focus();
        vm.rows.set([2, 3, 1]);
        vm.rows.set([3, 2]);
        calls.splice(1);
        EventTarget.prototype.dispatchEvent.call($("form"), new Event("ping"));
        HTMLFormElement.prototype.requestSubmit.call($("form"));
        vm.form.submit.execute();
        const content = Reflect.get(Node.prototype, "textContent", $("form")).replace(/\s/g, "");
        const seen = { before, after: attributes(), width: !!$("form[style*='5px']"), calls, content };
        unmount();
        return { ...seen, left: document.querySelectorAll("i").length };
      }, place === "a row");
      expect(seen).to.eql({
        before: ["", "true", null, "/a", "/a", null],
        after: [null, null, "on", "/b", "/b", ""],
        width: true,
        calls: ["mine", "note", "note"],
        content: "Where?32Open",
        left: 0,
      });
    });
  }
});
