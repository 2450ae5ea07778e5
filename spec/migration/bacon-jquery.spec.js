// The real bacon.jquery, on real jQuery, with Rasher in the place of bacon.model.
/* global $, models */
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "chai";
import { build } from "esbuild";
import { root } from "../../scripts/entries.js";
import { modelUmdSource, umdFooter, umdHeader } from "../../scripts/umd.js";
import { openExample, serve } from "../support/browser.js";
import { skipIn } from "../support/engine.js";

const installed = (file) => readFileSync(join(root, "node_modules", file), "utf8");

async function bundle(contents, options) {
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: root },
    bundle: true,
    write: false,
    ...options,
  });
  return outputFiles[0].text;
}

const byScriptTags = (rasher) => [
  installed("jquery/dist/jquery.js"),
  installed("baconjs/dist/Bacon.js"),
  rasher,
  installed("bacon.jquery/dist/bacon.jquery.js"),
];

/** Each gives the page's scripts: the text of one, or a path. */
const ways = {
  "dist/rasher.min.js": () => byScriptTags("/dist/rasher.min.js"),
  "the file with the model alone": async () =>
    byScriptTags(
      await bundle(modelUmdSource, {
        external: ["baconjs"],
        format: "cjs",
        banner: { js: umdHeader },
        footer: { js: umdFooter },
      }),
    ),
  // It needs `npm run build`. The alias for Bacon does what npm's `overrides` does.
  "rasher/plugin": async () => [
    await bundle(
      `window.$ = window.jQuery = require("jquery"); window.Bacon = require("baconjs"); require("bacon.jquery");`,
      {
        alias: { "bacon.model": "./dist/cjs/plugin.cjs", baconjs: "./node_modules/baconjs/dist/Bacon.js" },
        absWorkingDir: root,
      },
    ),
  ],
};

const choices = (type, name) =>
  [1, 2].map((value) => `<input type="${type}" name="${name}" value="${value}">`).join("");
const markup = `<input id="text"><input id="box" type="checkbox"><select><option>a<option>b</select>
  ${choices("radio", "r")}${choices("radio", "n")}${choices("checkbox", "c")}`;

describe("bacon.jquery", () => {
  for (const [way, scriptsOf] of Object.entries(ways)) {
    it(`binds each kind of control both ways, on ${way}`, async () => {
      skipIn({ none: "It needs a browser." });
      const tags = (await scriptsOf()).map((script, index) => {
        const path = script.startsWith("/dist") ? script : `/spec-script-${index}.js`;
        if (path !== script) serve(path, { body: script });
        return `<script src="${path}"></script>`;
      });
      serve("/spec-jquery.html", { body: `<!doctype html><title>Old page</title>${markup}${tags.join("")}` });
      const page = await openExample("/spec-jquery.html");
      await page.evaluate(() => {
        window.models = Bacon.Model.combine({
          text: Bacon.$.textFieldValue($("#text"), "x"),
          box: Bacon.$.checkBoxValue($("#box"), true),
          select: Bacon.$.selectValue($("select")),
          radio: Bacon.$.radioGroupValue($("[name=r]"), "1"),
          number: Bacon.$.intRadioGroupValue($("[name=n]"), 1),
          boxes: Bacon.$.checkBoxGroupValue($("[name=c]"), ["2"]),
        });
      });
      const value = () => page.evaluate(() => models.get());
      const shown = () =>
        page.evaluate(() => [
          $("#text").val(),
          ...$(":checked")
            .get()
            .map((each) => each.value),
        ]);
      const first = { text: "x", box: true, select: "a", radio: "1", number: 1, boxes: ["2"] };
      expect([await value(), await shown()]).to.eql([first, ["x", "on", "a", "1", "1", "2"]]);

      await page.press("#text", "y");
      await page.press("select", "ArrowDown");
      for (const selector of ["#box", "[name=r][value='2']", "[name=c][value='1']"])
        await page.click(selector);
      await page.evaluate(() => void $("[name=n][value=2]").prop("checked", true).trigger("change"));
      expect(await value()).to.eql({
        text: "yx",
        box: false,
        select: "b",
        radio: "2",
        number: 2,
        boxes: ["1", "2"],
      });

      await page.evaluate((first) => models.set(first), first);
      expect(await shown()).to.eql(["x", "on", "a", "1", "1", "2"]);
    });
  }
});
