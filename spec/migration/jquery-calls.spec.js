import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "chai";
import { root } from "../../scripts/entries.js";
import { openPage, serve } from "../support/browser.js";
import { checkEachCall } from "./tables.js";

// The page's ids are the variables of the table's code.
const markup = `
  <input id="field"> <input id="checkbox" type="checkbox">
  <select id="select"><option>a<option>b</select>
  <input type="radio" name="size" value="1"> <input type="radio" name="size" value="2">
  <input type="checkbox" name="tags" value="a"> <input type="checkbox" name="tags" value="b">
  <button id="button">Go</button> <p id="panel">Text</p>`;

async function checkControl(code, { initValue, press: [selector, key], gives }) {
  const page = await openPage(markup);
  await page.evaluate(`{
    const { fromControl, bindControl } = Rasher;
    const [radios, boxes] = ["size", "tags"].map((name) => [...document.getElementsByName(name)]);
    const initValue = ${JSON.stringify(initValue)};
    const model = Rasher.Model(initValue);
    const result = ${code};
    void (window.bound = result instanceof Rasher.Model ? result : model);
  }`);
  await page.press(selector, key);
  expect(await page.evaluate(() => window.bound.get())).to.eql(gives);
}

/** Runs a row's old call, of the real bacon.jquery, and its new one, which must both give the same. */
async function checkStream(code, { url = "/data.json", click, read = (value) => value, gives }, old) {
  const page = await openPage(markup, { head: jQueryTags() });
  await page.route("**/data.json*", (route) => {
    const request = route.request();
    return route.fulfill({
      json: [request.method(), decodeURIComponent(request.postData() ?? new URL(request.url()).search)],
    });
  });
  await page.route("**/script.js*", (route) =>
    route.fulfill({ contentType: "text/javascript", body: "window.ran++;" }),
  );
  for (const call of old.includes("toDeferred") ? [code] : [old, code]) {
    await page.evaluate(`{
      const url = "${url}", data = { u: { a: 1 } }, settings = { url, type: "PUT", data };
      const requests = Bacon.once(settings), $button = $("#button"), $panel = $("#panel").show();
      const first = (stream) => {
        const result = ${call};
        return result instanceof Promise ? result : result.firstToPromise();
      };
      window.ran = 0;
      void (window.first = ${old.includes("toDeferred")}
        ? Promise.all([Bacon.fromArray([1, 2]), Bacon.never()].map(first))
        : first());
    }`);
    if (click) await page.click(click);
    expect(await page.evaluate(`window.first.then(${read})`), call).to.eql(gives);
  }
}

function jQueryTags() {
  const files = ["jquery/dist/jquery.js", "bacon.jquery/dist/bacon.jquery.js"];
  for (const file of files) serve(`/spec/${file}`, { body: readFileSync(join(root, "node_modules", file)) });
  return files.map((file) => `<script src="/spec/${file}"></script>`).join("");
}

describe("migrating bacon.jquery's calls", () => {
  checkEachCall(
    "bacon.jquery's calls",
    {
      "Bacon.$.textFieldValue($field, initValue)": { initValue: "", press: ["#field", "x"], gives: "x" },
      "Bacon.$.checkBoxValue($checkbox, initValue)": {
        initValue: true,
        press: ["#checkbox", "Space"],
        gives: false,
      },
      "Bacon.$.selectValue($select, initValue)": { initValue: "b", press: ["#select", "a"], gives: "a" },
      "Bacon.$.radioGroupValue($radios, initValue)": {
        initValue: "1",
        press: [":checked[name]", "ArrowDown"],
        gives: "2",
      },
      "Bacon.$.intRadioGroupValue($radios, initValue)": {
        initValue: null,
        press: ["[value='2']", "Space"],
        gives: 2,
      },
      "Bacon.$.checkBoxGroupValue($boxes, initValue)": {
        initValue: ["a"],
        press: ["[value=b]", "Space"],
        gives: ["a", "b"],
      },
      "Bacon.$.textFieldValue($field).bind(model)": { initValue: "", press: ["#field", "x"], gives: "x" },
    },
    checkControl,
  );

  it("takes a jQuery object for a list, refuses an empty one, and adds a ticked value at the end", async () => {
    const page = await openPage(markup, { head: jQueryTags() });
    await page.evaluate(() => {
      const { $ } = window;
      const given = [[$("#field")], [$("#checkbox")], [$("[name=tags]").get(), ["b"]]];
      window.models = given.map((args) => Rasher.fromControl(...args));
      $("#field").val("x").trigger("change");
    });
    for (const selector of ["#checkbox", "[name=tags][value=a]"]) await page.click(selector);
    expect(await page.evaluate(() => window.models.map((model) => model.get()))).to.eql([
      "x",
      ["on"],
      ["b", "a"],
    ]);
    const failure = await page.evaluate(() => Rasher.fromControl(window.$("#none"))).catch(String);
    expect(failure).to.include("Has the selector matched?");
  });

  checkEachCall(
    "Events, effects and requests",
    {
      '$button.asEventStream("click")': { click: "#button", read: (event) => event.type, gives: "click" },
      "$button.clickE()": { click: "#button", read: (event) => event.type, gives: "click" },
      "$panel.fadeOutE(200)": { read: () => getComputedStyle(window.panel).display, gives: "none" },
      "Bacon.$.ajax(settings)": { gives: ["PUT", "u[a]=1"] },
      "Bacon.$.ajaxGet(url, data)": { gives: ["GET", "?u[a]=1"] },
      "Bacon.$.ajaxGetJSON(url)": { gives: ["GET", ""] },
      "Bacon.$.ajaxPost(url, data)": { gives: ["POST", "u[a]=1"] },
      "Bacon.$.ajaxGetScript(url)": { url: "/script.js", read: () => window.ran, gives: 1 },
      "Bacon.$.lazyAjax(settings)": { gives: ["PUT", "u[a]=1"] },
      "requests.ajax()": { gives: ["PUT", "u[a]=1"] },
      "stream.toDeferred()": { gives: [1, undefined] },
    },
    checkStream,
  );
});
