/* global Model, vm */
import { expect } from "chai";
import { get, mountErrors, openMarkup, openView, set, text } from "./mounted-view.js";

describe("mount: data-template", () => {
  it("gives its content to if, with, each, a case, a default and a switch", async () => {
    const page = await openView(
      `<template id="name">[<b data-bind="text: name"></b>]</template>
      <template id="cases">
        <template data-case="true" data-template="name"></template>
        <template data-default data-template="none"></template>
      </template>
      <template id="none">none</template>
      <template data-bind="if: on" data-template="name"></template>
      <template data-bind="with: user" data-template="name"> </template>
      <template data-bind="each: users" data-template="name"></template>
      <template data-bind="switch: on" data-template="cases"></template>`,
      () => ({
        on: Model(true),
        name: "a",
        user: Model({ name: "b" }),
        users: [{ name: "c" }, { name: "d" }],
      }),
    );
    expect(await text(page)).to.equal("[a] [b] [c][d] [a]");
    await set(page, "on", false);
    expect(await text(page)).to.equal("[b] [c][d] none");
  });

  it("edits, checks, reorders and prunes a tree whose template uses itself", async () => {
    const page = await openView(
      `<template id="node">
        <input data-bind="value: name"><b data-bind="errors: name"></b>
        <template data-bind="each: children; key: id" data-template="node"></template>
      </template>
      <form data-bind="form: form"><template data-bind="with: tree" data-template="node"></template></form>`,
      () => {
        const node = (name, ...children) => ({ id: name, name, children });
        const tree = Model(node("a", node("b", node("c")), node("d")));
        const validate = { "children.*.children.*.name": (name) => name.length > 1 && "Too long." };
        return { tree, form: Rasher.createForm(tree, { validate }) };
      },
    );
    const names = () => page.locator("input").evaluateAll((all) => all.map(({ value }) => value).join());
    await page.locator("input").nth(2).press("End");
    await page.keyboard.type("!");
    await page.keyboard.press("Tab");
    expect((await get(page, "tree")).children[0].children[0].name).to.equal("c!");
    await page.evaluate(() => vm.tree.lens("children").modify((all) => all.toReversed()));
    expect(await names()).to.equal("a,d,b,c!");
    expect(await page.locator("b").allTextContents()).to.eql(["", "", "", "Too long."]);
    await page.evaluate(() => vm.tree.lens("children").modify((all) => all.slice(0, 1)));
    expect([await names(), await text(page)]).to.eql(["a,d", ""]);
  });

  it("says at mount what is wrong with a use, also in a closed template", async () => {
    const cases = {
      [`<template data-bind="if: off"><template data-bind="each: none" data-template="adress"></template></template>`]:
        /each: none">: There is no <template id="adress">. Did you mean "address"\?/,
      [`<template data-bind="switch: off"><template data-case="x" data-template="x"></template></template>`]:
        /no <template id="x">/,
      [`<template data-bind="if: off" data-template="address">Mine</template>`]: /content of its own/,
      [`<template data-bind="if: off" data-template="address"></template>`]: /view model has no "city"/,
      [`<template id="loop" data-bind="if: !off"><template data-bind="if: !off" data-template="loop"></template></template>`]:
        /use itself without an end/,
    };
    const address = `<template id="address"><b data-bind="text: city"></b></template>`;
    const markups = Object.keys(cases).map((markup) => address + markup);
    const errors = await mountErrors(await openMarkup(""), markups, () => ({ off: Model(false), none: [] }));
    Object.values(cases).forEach((pattern, i) => expect(errors[i]).to.match(pattern));
  });
});

describe("mount: a sorted list", () => {
  it("points from sorted items to sorted rows, which work in the same markup", async () => {
    const each = (list, content) => `<template data-bind="each: ${list}; key: id">${content}</template>`;
    const input = `<input data-bind="value: name">`;
    const page = await openMarkup("");
    const errors = await mountErrors(
      page,
      [
        each("items", input),
        each("items", `<p data-bind="errors: name"></p>`),
        each("items", `<template data-bind="with: name"><input data-bind="value: $item"></template>`),
        each("rows", `${input}<b data-bind="text: $index"></b>`),
      ],
      () => {
        const list = Model(["b", "a"].map((name, id) => ({ id, name })));
        const rows = Rasher.keyed(list, ({ id }) => id);
        return {
          list,
          items: list.derive((all) => all.toReversed()),
          rows: Rasher.derive((get) => get(rows).toReversed()),
        };
      },
    );
    expect(errors.pop()).to.equal("");
    for (const error of errors) expect(error).to.include("derive((get) => get(rows).toSorted(...))");
    await page.press("input", "End");
    await page.keyboard.type("!");
    expect([(await get(page, "list"))[1].name, await text(page)]).to.eql(["a!", "01"]);
  });
});
