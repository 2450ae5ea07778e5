import { expect } from "chai";
import { sectionOf } from "../docs/manual.js";
import { openUndoRecipe } from "../docs/walkthroughs/undo-and-drafts.js";
import { openPage } from "../support/browser.js";

describe("Undo in a page", () => {
  it("shows at once, puts a removed row back in its place, and skips what a control has filled in", async () => {
    const page = await openPage(`<main>
      <input id="title" data-bind="value: order.title"><input id="note" value="filled" data-bind="value: order.note">
      <template data-bind="each: lines"><input class="line" data-bind="value: name"></template>
      <button data-bind="command: history.undo">Undo</button></main>`);
    await page.evaluate(() => {
      const order = Rasher.Model({ title: "", lines: ["a", "b", "c"].map((name) => ({ id: name, name })) });
      const history = Rasher.createHistory(order, { pause: Infinity });
      window.lines = Rasher.keyed(order.lens("lines"), (line) => line.id);
      Rasher.mount(document.querySelector("main"), { order, history, lines: window.lines });
    });
    const shown = () =>
      page.evaluate(() => [...document.querySelectorAll("input")].map(({ value }) => value));
    expect(await page.isDisabled("button")).to.equal(true);
    await page.locator("#title").pressSequentially("Tea");
    await page.evaluate(() => window.lines.get()[1].remove());
    expect(await shown()).to.eql(["Tea", "filled", "a", "c"]);
    await page.click("button");
    expect(await shown()).to.eql(["Tea", "filled", "a", "b", "c"]);
    await page.click("button");
    expect(await shown()).to.eql(["", "filled", "a", "b", "c"]);
    expect(await page.isDisabled("button")).to.equal(true);
  });

  it("takes the keys of the manual's recipe, but leaves them to the browser in a text field", async () => {
    const { samples } = sectionOf("docs/history.md", "Buttons and Ctrl+Z");
    const page = await openUndoRecipe(...samples.map(({ code }) => code));
    await page.evaluate(() =>
      addEventListener("keydown", (event) => (window.wasTaken = event.defaultPrevented)),
    );
    async function press(selector, keys) {
      await page.locator(selector).press(keys);
      return page.evaluate(() => [window.wasTaken, document.querySelector("[type=checkbox]").checked]);
    }
    await page.click("[type=checkbox]");
    expect(await press("input:not([type])", "Control+z")).to.eql([false, true]);
    expect(await press("[type=checkbox]", "Control+z")).to.eql([true, false]);
    expect(await press("[type=checkbox]", "Control+Shift+z")).to.eql([true, true]);
  });
});
