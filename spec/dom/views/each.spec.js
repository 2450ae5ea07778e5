/* global Model, log, root, vm */
import { expect } from "chai";
import { get, logged, openView, set, text } from "./mounted-view.js";

describe("mount: each", () => {
  it("nests, with $item, $index, $parent and $root", async () => {
    const page = await openView(
      `<template data-bind="each: groups; key: name"><template data-bind="each: items; key: $item">
        <i data-bind="text: $parent.name"></i><i data-bind="text: $parent.$index"></i><i data-bind="text: $item"></i><i data-bind="text: $index"></i><i data-bind="text: $root.mark"></i>
      </template></template>`,
      () => ({
        mark: ";",
        groups: Model([
          { name: "A", items: [] },
          { name: "B", items: ["z"] },
        ]),
      }),
    );
    await set(page, "groups", [
      { name: "A", items: ["x", "y"] },
      { name: "B", items: ["z"] },
    ]);
    expect(await text(page)).to.equal("A0x0; A0y1; B1z0;");
    await set(page, "groups", [
      { name: "B", items: ["z"] },
      { name: "A", items: ["y", "x"] },
    ]);
    expect(await text(page)).to.equal("B0z0; A1y0; A1x1;");
    await set(page, "groups", null);
    expect(await page.evaluate(() => root.childNodes.length)).to.equal(1);
  });

  it("moves rows of several nodes and branches in a table", async () => {
    const page = await openView(
      `<table><tbody><template data-bind="each: rows; key: id"><template data-bind="if: open"><tr><td>+</td></tr></template><tr><td data-bind="text: id"></td></tr><tr><td>;</td></tr></template></tbody></table>`,
      () => ({ rows: Model([{ id: 1 }, { id: 2, open: true }]) }),
    );
    await set(page, "rows", [{ id: 2 }, { id: 3, open: true }, { id: 1, open: true }]);
    expect((await page.locator("tbody > tr").allTextContents()).join("")).to.equal("2;+3;+1;");
  });

  it("clears a long list, and leaves what stands beside it in its place", async () => {
    const list = `<template data-bind="each: rows; key: $item"><i data-bind="text: $item"></i></template>`;
    const page = await openView(`<p>(${list})</p><p><input>${list}</p>`, () => ({
      rows: Model([...Array(60).keys()]),
    }));
    await page.focus("input");
    await set(page, "rows", ["a"]);
    expect([await text(page), await page.evaluate(() => document.activeElement.localName)]).to.eql([
      "(a)a",
      "input",
    ]);
  });

  it("draws in an svg", async () => {
    const page = await openView(
      `<svg><template data-bind="each: dots"><template data-bind="if: r"><circle data-bind="attr.r: r"/></template></template></svg>`,
      () => ({ dots: Model([{ r: 2 }, { r: 0 }, { r: 5 }]) }),
    );
    const widths = await page.$$eval("svg > circle", (all) => all.map((circle) => circle.getBBox().width));
    expect(widths).to.eql([4, 10]);
  });

  it("edits the values of a Map", async () => {
    const page = await openView(
      `<template data-bind="each: names"><input data-bind="value: $item"></template>`,
      () => ({
        names: Model(
          new Map([
            ["a", "x"],
            ["b", ""],
          ]),
        ),
      }),
    );
    await page.locator("input").last().pressSequentially("yz");
    expect(await page.evaluate(() => [...vm.names.get()])).to.eql([
      ["a", "x"],
      ["b", "yz"],
    ]);
  });

  it("keeps the input while an item without a key is edited", async () => {
    const page = await openView(
      `<template data-bind="each: tags"><input data-bind="value: $item"></template>`,
      () => ({ tags: Model(["", ""]) }),
    );
    await page.locator("input").last().pressSequentially("ab");
    expect(await get(page, "tags")).to.eql(["", "ab"]);
  });

  it("shows constant arrays, of data and of actions", async () => {
    const page = await openView(
      `<template data-bind="each: digits"><i data-bind="text: $item"></i></template>
       <template data-bind="each: menu"><button data-bind="text: label; command: run"></button></template>`,
      () => ({ digits: [1, 1, 0], menu: [{ label: "Cut", run: () => log.push("cut") }] }),
    );
    await page.click("button");
    expect([await text(page), await logged(page)]).to.eql(["110 Cut", ["cut"]]);
  });

  it("follows a view model that replaces another under the same key", async () => {
    const page = await openView(
      `<template data-bind="each: rows; key: id"><i data-bind="text: name"></i></template>`,
      () => ({ rows: Model([]) }),
    );
    for (const names of ["1a 2b", "1c 2d", "2e 3f 1g", "1h 2i"]) {
      await page.evaluate(
        (names) => vm.rows.set(names.split(" ").map((name) => ({ id: name[0], name: Model(name) }))),
        names,
      );
      expect(await text(page)).to.equal(names.replaceAll(" ", ""));
    }
  });

  it("makes a row's view model once, and aborts its signal when the row goes", async () => {
    const page = await openView(
      `<template data-bind="each: rows; key: id; viewModel: row"><i data-bind="text: double"></i><i data-bind="text: $item.id"></i></template>`,
      () => ({
        rows: Model([
          { id: "a", n: 1 },
          { id: "b", n: 2 },
        ]),
        row(row, signal) {
          log.push(`+${row.key}`);
          signal.onabort = () => log.push(`-${row.key}`);
          return { double: row.derive(({ n }) => 2 * n) };
        },
      }),
    );
    await set(page, "rows", [{ id: "b", n: 3 }]);
    expect([await text(page), await logged(page)]).to.eql(["6b", ["+a", "+b", "-a"]]);
  });
});
