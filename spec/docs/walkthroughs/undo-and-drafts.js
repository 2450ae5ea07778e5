// The recipes of docs/history.md and docs/drafts.md. The specs in spec/dom open them too, in every engine.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "chai";
import { root } from "../../../scripts/entries.js";
import { openPage, serve } from "../../support/browser.js";

const imports = {
  rasher: "/dist/esm/index.js",
  "rasher/dom": "/dist/esm/dom/index.js",
  "rasher/history": "/dist/esm/history/index.js",
  baconjs: "/node_modules/baconjs/dist/Bacon.mjs",
  ramda: "/vendor/ramda.js",
  "@internationalized/number": "/vendor/internationalized-number.js",
  "idb-keyval": "/idb-keyval.js",
};

/** Opens a page that can import `code` as /recipe.js. */
export function openWithRecipe(markup, code) {
  serve("/recipe.js", { body: code });
  serve("/idb-keyval.js", { body: readFileSync(join(root, "node_modules/idb-keyval/dist/index.js")) });
  return openPage(markup, { head: `<script type="importmap">${JSON.stringify({ imports })}</script>` });
}

export async function openUndoRecipe(markup, code) {
  const page = await openWithRecipe(markup, code);
  await page.evaluate(async () => void (await import("/recipe.js")));
  return page;
}

export const history = {
  "Buttons and Ctrl+Z": {
    title: "undoes by key, and redoes by button",
    takes: ["html", "js"],
    async run(markup, code) {
      const page = await openUndoRecipe(markup, code);
      await page.click("[type=checkbox]");
      await page.keyboard.press("Control+z");
      expect(await page.isChecked("[type=checkbox]")).to.equal(false);
      await page.click("button:last-of-type");
      expect(await page.isChecked("[type=checkbox]")).to.equal(true);
    },
  },
};

export const drafts = {
  IndexedDB: {
    title: "stores and removes a text, also one too long for localStorage",
    takes: ["js"],
    async run(code) {
      const page = await openWithRecipe("", code);
      const seen = await page.evaluate(async () => {
        const { storage } = await import("/recipe.js");
        const seen = [];
        for (const length of [5, 6e6]) {
          await storage.setItem("key", "€".repeat(length));
          seen.push((await storage.getItem("key")).length, localStorage.length);
        }
        await storage.removeItem("key");
        return [...seen, typeof (await storage.getItem("key"))];
      });
      expect(seen).to.eql([5, 0, 6e6, 0, "undefined"]);
    },
  },
};
