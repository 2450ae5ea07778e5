import { randomUUID } from "node:crypto";
import { expect } from "chai";
import { expectAccessible, openExample, takeMessages } from "../support/browser.js";
import { needsPhoneWidth } from "../support/engine.js";

describe("the invoice editor", () => {
  let page;
  const press = (name) => page.locator("#app button", { hasText: name }).press("Enter");
  const inRow = (row, index) => page.locator(".lines > li").nth(row).locator("input").nth(index);
  const items = () => page.$$eval(".lines .item input", (all) => all.map(({ value }) => value.split(" ")[0]));
  const messages = () =>
    page.$$eval("#app [data-errors-for]", (all) => all.map((each) => each.textContent).filter(Boolean));
  const atStep = (name) => page.locator(".steps [aria-current=step]", { hasText: name }).waitFor();
  const says = (text) => page.locator("[role=status]", { hasText: text }).waitFor();

  async function retype(input, text) {
    await input.press("ControlOrMeta+A");
    await page.keyboard.type(text);
  }

  async function open(options) {
    page = await openExample(`invoice/?id=${randomUUID()}`, options);
    await atStep("Customer");
  }

  async function next(name) {
    await press("Next");
    await atStep(name);
  }

  it("checks one step at a time, and the second address only while it is wanted", async () => {
    await open();
    await page.click("[name=shipElsewhere]");
    await press("Next");
    await page.locator("#shipping input:focus").waitFor();
    expect(await messages()).to.eql(Array(3).fill("Fill this in."));
    await expectAccessible(page);
    await page.click("[name=shipElsewhere]");
    await next("Lines");
    await press("Add a line");
    expect(await messages()).to.eql([]);
    await retype(inRow(3, 2), "12.50");
    await press("Next");
    await page.locator(".lines .item input:focus").waitFor();
    expect(await messages())
      .to.have.length(2)
      .and.to.match(/Fill this in.*12\.345,67/);
    await expectAccessible(page);
    await page.keyboard.type("Eggs");
    await retype(inRow(3, 2), "12,50");
    expect(await page.textContent("#total")).to.equal("1.471,50\u00a0€");
    await next("Review");
  });

  it("drags, sorts and removes lines, undoes each, and keeps the draft across a reload", async () => {
    await open();
    await next("Lines");
    const [from, to] = [await page.locator(".handle").first().boundingBox(), await inRow(1, 0).boundingBox()];
    await page.mouse.move(from.x + 5, from.y + 15);
    await page.mouse.down();
    await page.mouse.move(from.x + 5, to.y + to.height - 5, { steps: 8 });
    await page.waitForFunction(
      () => document.querySelector(".lines .item input").value === "Slicing machine",
    );
    await page.mouse.up();
    await says("Unsaved");
    expect(await items()).to.eql(["Slicing", "Smoked", "Delivery"]);
    await retype(inRow(2, 1), "200");
    await press("Sort by amount");
    await page.locator("[aria-label=Remove]").nth(1).press("Enter");
    expect(await items()).to.eql(["Delivery", "Smoked"]);
    await press("Undo");
    expect(await items()).to.eql(["Delivery", "Slicing", "Smoked"]);
    await press("Undo");
    await press("Undo");
    await press("Redo");
    await page.reload();
    await atStep("Customer");
    expect([await items(), await inRow(2, 1).inputValue()]).to.eql([
      ["Slicing", "Smoked", "Delivery"],
      "200",
    ]);
  });

  it("takes in a colleague's changes while the user types, and shows the conflict", async () => {
    await open();
    await retype(page.locator("[name='customer.name']"), "Harbour");
    // The focus stays in the field.
    await page.locator("#app button", { hasText: "colleague" }).evaluate((button) => button.click());
    await page.locator(".conflicts").waitFor();
    await page.keyboard.type(" Inn");
    expect(await page.innerText(".conflicts li")).to.equal(
      "customer.name: you have Harbour, they have Harbour Café Ltd",
    );
    expect(await page.inputValue("[name='customer.name']")).to.equal("Harbour Inn");
    expect(await inRow(0, 2).inputValue()).to.equal("15,50\u00a0€");
    await expectAccessible(page);
  });

  it("saves with the server's spelling, shows its error in the row, and sends", async () => {
    await open();
    const postcode = page.locator("#billing input").nth(1);
    await retype(postcode, "h91 a1b2");
    await press("Save draft");
    await says("Saved as draft");
    expect(await postcode.inputValue()).to.equal("H91 A1B2");
    await next("Lines");
    await retype(inRow(1, 1), "501");
    await next("Review");
    await press("Send");
    await page.locator("[data-errors-for='']", { hasText: "Only 500" }).waitFor();
    expect((await takeMessages(page)).join()).to.include("422");
    await press("Back");
    expect(await inRow(1, 1).getAttribute("aria-invalid")).to.equal("true");
    await retype(inRow(1, 1), "5");
    await next("Review");
    await press("Send");
    await says("Saved as sent");
    await page.waitForFunction(() => localStorage.length === 0);
  });

  it("fits its lines on a phone, in the dark", async () => {
    needsPhoneWidth();
    await open({ colorScheme: "dark", viewport: { width: 360, height: 740 } });
    await next("Lines");
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).to.equal(360);
    await expectAccessible(page);
  });
});
