/* global Model, mountView, vm */
import { expect } from "chai";
import { get, mountErrors, openMarkup, text } from "./mounted-view.js";

function create() {
  const data = Model({
    user: { name: "Ada", nickname: undefined, address: null },
    list: [{ name: "a" }],
    notes: new Map([["name", undefined]]),
  });
  const options = { fields: { "user.nmae": { debounce: 1 } } };
  return { data, copy: data.derive((value) => value), form: Rasher.createForm(data), options, run() {} };
}

describe("mount: strict", () => {
  it("names the element and the nearest key wherever a path stands, and writes nothing", async () => {
    const page = await openMarkup("");
    const typos = [
      `<p data-bind="text: data.user.nmae"></p>`,
      `<p data-bind="show: !copy.user.nmae"></p>`,
      `<p data-bind="text: data.notes.nmae"></p>`,
      `<input value="x" data-bind="value: data.user.nmae">`,
      `<p data-bind="errors: data.user.nmae"></p>`,
      `<button data-bind="command: run; param: data.user.nmae"></button>`,
      `<template data-bind="if: data.user.nmae"></template>`,
      `<template data-bind="with: data.user"><input data-bind="value: nmae"></template>`,
      `<template data-bind="each: data.list"><input data-bind="value: nmae"></template>`,
      `<template data-bind="each: data.list"><p data-bind="text: $root.data.user.nmae"></p></template>`,
      `<form data-bind="form: data"><input name="user.nmae"></form>`,
      `<form data-bind="form: form"><p data-errors-for="user.nmae"></p></form>`,
      `<form data-bind="form: form; options: options"></form>`,
    ];
    for (const typo of typos) {
      // The first input would fill in the optional field.
      const markup = `<input value="Countess" data-bind="value: data.user.nickname">${typo}`;
      const [error] = await mountErrors(page, [markup], create, { strict: true });
      expect(error, typo).to.match(/^Cannot bind <.*>: The value has no ".*nmae". Did you mean "name"\?/);
      const written = await page.evaluate(() => JSON.stringify(vm.data.get()));
      expect(written, typo).not.to.match(/nmae|Countess/);
    }
    expect(await mountErrors(page, typos.slice(0, 4), create)).to.eql(["", "", "", ""]);
  });

  it("allows optional fields, what is under them, and lengths", async () => {
    const page = await openMarkup("");
    const paths = "user.nickname user.address.city list.length list.0.name user.name.length notes.name";
    const markups = paths.split(" ").map((path) => `<p data-bind="text: data.${path}"></p>`);
    markups.push(`<input data-bind="value: data.user.nickname">`);
    expect((await mountErrors(page, markups, create, { strict: true })).join("")).to.equal("");
    await page.locator("input").pressSequentially("A");
    expect((await get(page, "data")).user.nickname).to.equal("A");
  });

  it("checks a case against the value that opens it", async () => {
    const page = await openMarkup(`<template data-bind="switch: shape.kind">
      <template data-case="circle"><p data-bind="text: shape.radius"></p></template>
      <template data-case="square"><p data-bind="text: shape.side"></p></template>
    </template>`);
    await page.evaluate(() => {
      mountView({ shape: Model({ kind: "circle", radius: 1 }) }, { strict: true });
      vm.shape.set({ kind: "square", side: 2 });
    });
    expect(await text(page)).to.equal("2");
    const error = await page.evaluate(() => {
      try {
        vm.shape.set({ kind: "circle", radios: 3 });
      } catch (error) {
        return error.message;
      }
    });
    expect(error).to.include(`no "radius". Did you mean "radios"?`);
  });
});
