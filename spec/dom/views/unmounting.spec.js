/* global Model, log, mountView, root, unmount, vm */
import { expect } from "chai";
import { needsChromium } from "../../support/engine.js";
import { get, openMarkup, openView, set, text } from "./mounted-view.js";

describe("mount: unmounting", () => {
  it("removes every listener, subscription and copy, and is safe twice", async () => {
    needsChromium("Only its driver can list an element's listeners.");
    const all = `<p data-bind="text: $root.s.name; show: $root.s.on; class.a: !$root.s.on; attr.title: $root.s.name;
        style.color: $root.s.name; on.click: $root.save"></p>
      <button data-bind="command: $root.save; param: $root.s.name; enabled: $root.s.on"></button>
      <input data-bind="value: $root.name"><details data-bind="open: $root.open"></details>
      <fieldset data-bind="value: $root.name"><input type="radio" value="red"></fieldset>
      <form data-bind="form: $root.user"><input name="name"></form>`;
    const page = await openMarkup(`${all}<template data-bind="each: s.rows">${all}
      <template data-bind="with.sticky: $item">${all}</template></template><template data-bind="if: s.on">${all}</template>`);
    const session = await page.context().newCDPSession(page);
    async function countListeners() {
      const { result } = await session.send("Runtime.evaluate", { expression: "document" });
      const found = await session.send("DOMDebugger.getEventListeners", {
        objectId: result.objectId,
        depth: -1,
      });
      return found.listeners.length;
    }
    const census = async () => ({
      listeners: await countListeners(),
      ...(await page.evaluate(() => ({ elements: root.querySelectorAll("*").length, sources: log.length }))),
    });
    const before = await census();
    await page.evaluate(() => {
      const s = Bacon.fromBinder(() => {
        log.push("subscribed");
        return () => log.pop();
      }).toProperty({ name: "red", on: true, rows: [1, 2] });
      const save = Rasher.command(() => {}, { canExecute: s.map(({ on }) => on) });
      mountView({ s, save, name: Model("red"), open: Model(true), user: Model({ name: "" }) });
    });
    for (const [name, count] of Object.entries(await census())) expect(count, name).to.be.above(before[name]);
    await page.evaluate(() => [unmount(), unmount()]);
    expect(await census()).to.eql(before);
  });

  it("hears nothing more from the controls and buttons of a removed row", async () => {
    const page = await openView(
      `<template data-bind="each: rows"><input data-bind="value: $root.name">
        <button data-bind="command: $root.run; on.click: $root.run"></button></template>`,
      () => ({ rows: Model([1]), name: Model("Ada"), run: () => log.push("run") }),
    );
    const seen = await page.evaluate(() => {
      const [input, button] = root.querySelectorAll("input, button");
      const use = (text) => {
        input.value = text;
        for (const type of ["input", "change", "blur"]) input.dispatchEvent(new Event(type));
        button.click();
        return [vm.name.get(), log.length];
      };
      const shown = use("Grace");
      vm.rows.set([]);
      root.append(input, button);
      return [shown, use("Edsger")];
    });
    expect(seen).to.eql([
      ["Grace", 2],
      ["Grace", 2],
    ]);
  });

  it("leaves controls and models apart", async () => {
    const page = await openView(`<input data-bind="value: name"><p data-bind="text: name"></p>`, () => ({
      name: Model(""),
    }));
    await page.evaluate(() => unmount());
    await set(page, "name", "Ada");
    await page.locator("input").pressSequentially("x");
    expect([await get(page, "name"), await page.inputValue("input"), await text(page)]).to.eql([
      "Ada",
      "x",
      "",
    ]);
  });

  it("lets the same markup be mounted again", async () => {
    const page = await openView(
      `<button data-bind="command: go; enabled: on; show: on">Go</button><template data-bind="if: !on">off</template>`,
      () => ({ on: false, go: Rasher.command(() => {}, { canExecute: Model(false) }) }),
    );
    await page.evaluate(() => {
      unmount();
      mountView({ on: true, go: () => log.push("go") });
    });
    await page.click("button");
    expect([await text(page), await page.evaluate(() => log)]).to.eql(["Go", ["go"]]);
  });
});
