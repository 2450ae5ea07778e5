// Each recipe runs as it is printed, beside the real package. What it exports is the page's global `recipe`.
import { expect } from "chai";
import { tagsFor } from "../../dom/packages.js";
import { openPage, serve } from "../../support/browser.js";
import { importMap } from "../browser-module.js";

function recipe(packages, title, use) {
  async function run(markup, code) {
    serve("/recipe.js", { body: code });
    const page = await openPage(markup, { head: importMap + (await tagsFor(...packages)) });
    await page.evaluate(async () => void (window.recipe = await import("/recipe.js")));
    await use(page);
  }
  return { title, takes: ["html", "js"], run };
}

const get = (page, name) => page.evaluate((name) => window.recipe[name].get(), name);
const set = (page, ...args) => page.evaluate(([name, value]) => window.recipe[name].set(value), args);

function posting(name, reply) {
  return recipe([name], "posts only a valid form, once, with its button", async (page) => {
    const posts = [];
    serve("/notes", reply);
    page.on("request", (request) => request.method() === "POST" && posts.push(request.postData()));
    await page.click("[value=public]");
    expect(await page.textContent("[data-errors-for]")).not.to.equal("");
    await page.keyboard.type("Hi");
    await page.click("[value=public]");
    await page.waitForFunction(() => document.querySelector("#result").textContent === "Saved");
    expect(posts).to.eql(["title=Hi&state=public"]);
  });
}

export const widgets = {
  select2: recipe(["jquery", "select2"], "follows picks and the model", async (page) => {
    const shown = () => page.textContent(".select2-selection__rendered");
    expect(await shown()).to.equal("Rome");
    await page.click(".select2-selection");
    await page.locator(".select2-results__option").first().click();
    expect(await get(page, "city")).to.equal("Oslo");
    await set(page, "city", "Rome");
    expect(await shown()).to.equal("Rome");
  }),
  "Tom Select": recipe(["tom-select"], "follows picks and the model", async (page) => {
    const shown = () => page.locator(".item").allTextContents();
    await page.locator(".ts-control input").click();
    await page.click(".option[data-value=red]");
    expect(await get(page, "tags")).to.eql(["green", "red"]);
    await page.keyboard.press("Backspace");
    expect([await shown(), await get(page, "tags")]).to.eql([["green"], ["green"]]);
    await set(page, "tags", ["blue", "red"]);
    expect([await shown(), await get(page, "tags")]).to.eql(Array(2).fill(["blue", "red"]));
  }),
  flatpickr: recipe(["flatpickr"], "follows picks, keys and the model", async (page) => {
    await set(page, "day", "2025-06-10");
    await page.click("#day");
    await page.evaluate(() => document.getAnimations().forEach((animation) => animation.finish()));
    await page.click(".flatpickr-day.selected + *");
    expect(await get(page, "day")).to.equal("2025-06-11");
    await page.locator("#day").selectText();
    await page.keyboard.type("2025-7-4\n");
    expect([await page.inputValue("#day"), await get(page, "day")]).to.eql(["2025-07-04", "2025-07-04"]);
  }),
  IMask: recipe(["imask"], "masks keys after the model's own text", async (page) => {
    await set(page, "phone", "12");
    await page.press("#phone", "End");
    await page.keyboard.type("3x45678");
    expect([await page.inputValue("#phone"), await get(page, "phone")]).to.eql(["123-4567", "123-4567"]);
  }),
  Shoelace: recipe(
    ["shoelace", "shoelace-theme"],
    "follows keys and picks, with their validity",
    async (page) => {
      await page.waitForFunction(() => window.recipe.form.errors.get()[0]?.path === "size");
      await page.click("sl-input");
      await page.keyboard.press("End");
      await page.keyboard.type("m");
      await page.click("sl-select");
      await page.click("sl-option[value=l]");
      await page.waitForFunction(() => window.recipe.form.valid.get());
      await page.locator("sl-switch").evaluate((element) => element.focus());
      await page.keyboard.press("ArrowRight");
      const value = await page.evaluate(() => window.recipe.form.model.get());
      expect(value).to.eql({ name: "Adam", size: "l", gift: true });
    },
  ),
  "Posting with htmx": posting("htmx", { body: "Saved" }),
  "Posting with Turbo": posting("turbo", {
    headers: { "content-type": "text/vnd.turbo-stream.html" },
    body: `<turbo-stream action="update" target="result"><template>Saved</template></turbo-stream>`,
  }),
};
