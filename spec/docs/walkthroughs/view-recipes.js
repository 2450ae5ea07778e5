// The recipes of the pages on views and lists, with the real packages that they name.
import { expect } from "chai";
import { dragOnto, servePackages } from "../../dom/views/other-scripts.js";
import { openPage, serve } from "../../support/browser.js";
import { importMap } from "../browser-module.js";

function recipe(title, use) {
  async function run(markup, code) {
    const packages = JSON.stringify(servePackages()).slice(1, -1);
    const map = importMap.replace(`"imports": {`, `$&${packages},`);
    const head = `${map}<script type="module" src="/recipe.js"></script>`;
    serve("/recipe.js", { body: code });
    serve("/help.html", { body: `<!doctype html><title>Help</title>${head}<h1>Help</h1>` });
    await use(await openPage(markup, { head }));
  }
  return { title, takes: ["html", "js"], run };
}

const textsOf = (page, selector) => page.locator(selector).allTextContents();

export const viewRecipes = {
  "Reusing a template": recipe("shows each address its own errors", async (page) => {
    await page.click("button");
    expect(await textsOf(page, "p")).to.eql(["", "Enter a city."]);
    await page.keyboard.type("Bath");
    await page.getByLabel("City").first().press("ControlOrMeta+a");
    await page.keyboard.press("Backspace");
    expect(await textsOf(page, "p")).to.eql(["Enter a city.", ""]);
  }),

  "Dragging rows with SortableJS": recipe("removes a row that has been dragged", async (page) => {
    await dragOnto(page, "Cure", "Slice");
    expect(await textsOf(page, "span")).to.eql(["Smoke", "Slice", "Cure"]);
    await dragOnto(page, "Slice", "Smoke");
    expect(await textsOf(page, "span")).to.eql(["Slice", "Smoke", "Cure"]);
    await page.getByText("Remove").last().press("Enter");
    expect(await textsOf(page, "span")).to.eql(["Slice", "Smoke"]);
    await page.getByText("Remove").first().press("Enter");
    expect(await textsOf(page, "span")).to.eql(["Smoke"]);
  }),

  "Turbo's cache": recipe("has each row once after Back, and goes on working", async (page) => {
    await page.click("button");
    await page.click("a");
    await page.locator("h1").waitFor();
    await page.locator("html:not([aria-busy])").waitFor();
    await page.evaluate(() => history.back());
    await page.getByText("Eggs", { exact: true }).waitFor();
    await page.click("button");
    expect(await textsOf(page, "p:not([hidden])")).to.eql(["Eggs", "Eggs"]);
  }),
};

export const listRecipes = {
  "Sorting and filtering": recipe("edits the source, with errors in the rows", async (page) => {
    const inputs = page.getByLabel("Name");
    const names = () => inputs.evaluateAll((all) => all.map(({ value }) => value));
    const source = () =>
      page.evaluate(async (url) => (await import(url)).guests.get().map(({ name }) => name), "/recipe.js");
    expect(await names()).to.eql(["Ada", "Alan", "Grace"]);
    await inputs.first().press("ControlOrMeta+a");
    await page.keyboard.type("Zoe");
    expect(await names()).to.eql(["Alan", "Grace", "Zoe"]);
    expect(await source()).to.eql(["Grace", "Zoe", "Alan"]);

    for (const key of ["ControlOrMeta+a", "Backspace", "Tab"]) await page.keyboard.press(key);
    expect(await textsOf(page, "p")).to.eql(["Enter a name.", "", ""]);
    await page.getByLabel("Search").pressSequentially("G");
    await page.getByText("Remove").press("Enter");
    await page.getByLabel("Search").press("End");
    await page.keyboard.press("Backspace");
    expect(await source()).to.eql(["", "Alan"]);
    expect(await textsOf(page, "p")).to.eql(["Enter a name.", ""]);
  }),
};
