import { expect } from "chai";
import { expectAccessible, openExample } from "../support/browser.js";
import { engine } from "../support/engine.js";

describe("the contacts example", function () {
  // While this page's dialog is open, WebKitGTK takes a second or more for each frame, and so seconds for each key.
  const isSlow = engine === "webkit";
  if (isSlow) this.timeout(300_000);

  const everyone = ["Ada Lovelace", "Grace Hopper", "Kiyoshi Itō"];
  let page;
  const button = (name) => page.getByRole("button", { name });
  const names = () => page.locator(".people span").allTextContents();
  const checked = () => page.locator(".people :checked + span").allTextContents();
  const detail = () => page.locator("#app section :is(h2, dd)").allTextContents();
  const time = () => page.getByRole("timer").textContent();
  const focused = () => page.evaluate(() => document.activeElement.closest("button")?.textContent);
  const isOpen = () => page.locator("dialog").evaluate((dialog) => dialog.matches(":modal"));

  async function type(text) {
    for (const key of text) await page.keyboard.type(key);
  }

  async function typeInNextField(text) {
    await page.keyboard.press("Tab");
    await type(text);
  }

  async function chooseInNextField(value) {
    if (!isSlow) return typeInNextField(value.slice(0, -2));
    // A select forgets keys that come so far apart.
    await page.keyboard.press("Tab");
    await page.evaluate((value) => {
      document.activeElement.value = value;
      document.activeElement.dispatchEvent(new Event("change", { bubbles: true }));
    }, value);
  }

  async function rename(name) {
    await button("Edit").press("Enter");
    await page.keyboard.press("ControlOrMeta+a");
    await type(name);
  }

  beforeEach(async () => {
    page = await openExample("contacts/");
  });

  it("shows the contact that the arrow keys select", async () => {
    expect([await names(), await checked()]).to.deep.equal([everyone, ["Ada Lovelace"]]);
    await page.getByRole("radio", { name: "Ada" }).press("ArrowDown");
    expect(await detail()).to.deep.equal(["Grace Hopper", "grace@example.com", "America/New_York"]);
  });

  it("opens a modal dialog on the selected contact, with the focus in its first field", async () => {
    await page.getByRole("radio", { name: "Grace" }).check();
    await button("Edit").press("Enter");
    expect(await isOpen()).to.equal(true);
    const fields = page
      .getByRole("dialog", { name: "Edit contact" })
      .locator("input:focus, [type=email], select");
    expect(await fields.evaluateAll((all) => all.map(({ value }) => value))).to.deep.equal([
      "Grace Hopper",
      "grace@example.com",
      "America/New_York",
    ]);
  });

  it("changes the contact only on Save, keeps it selected as it moves, and returns the focus", async () => {
    await rename(" Zoe <i> ");
    await typeInNextField("zoe@example.com");
    await chooseInNextField("Europe/Paris");
    expect(await names()).to.deep.equal(everyone);
    await page.keyboard.press("Tab");
    await page.keyboard.press("Enter");
    expect([await isOpen(), await focused()]).to.deep.equal([false, "Edit"]);
    expect([await names(), await checked()]).to.deep.equal([
      ["Grace Hopper", "Kiyoshi Itō", "Zoe <i>"],
      ["Zoe <i>"],
    ]);
    expect(await detail()).to.deep.equal(["Zoe <i>", "zoe@example.com", "Europe/Paris"]);
  });

  const dismissals = {
    Cancel: () => button("Cancel").press("Enter"),
    Escape: () => page.keyboard.press("Escape"),
  };
  for (const [way, dismiss] of Object.entries(dismissals)) {
    it(`discards the draft on ${way}, and returns the focus`, async () => {
      await rename("Zoe");
      await dismiss();
      await page.locator("dialog form").waitFor({ state: "detached" });
      expect([await isOpen(), await focused(), await names()]).to.deep.equal([false, "Edit", everyone]);
      await page.keyboard.press("Enter");
      expect([await isOpen(), await page.getByLabel("Name (required)").inputValue()]).to.deep.equal([
        true,
        "Ada Lovelace",
      ]);
    });
  }

  it("saves neither a blank name nor a malformed email", async () => {
    await rename("  \n");
    expect([await isOpen(), await button("Save").isDisabled()]).to.deep.equal([true, true]);
    await page.keyboard.type("Zoe");
    await typeInNextField("zoe\n");
    expect([await isOpen(), await names()]).to.deep.equal([true, everyone]);
  });

  it("adds a contact on Enter, and selects it", async () => {
    await button("New contact").press("Enter");
    expect(await page.getByRole("dialog", { name: "New contact" }).isVisible()).to.equal(true);
    await page.keyboard.type("Bea\n");
    expect([await names(), await checked()]).to.deep.equal([everyone.toSpliced(1, 0, "Bea"), ["Bea"]]);
    expect([await detail(), await focused()]).to.deep.equal([["Bea", "", "UTC"], "New contact"]);
  });

  it("deletes down to nobody, with Edit and Delete disabled while none is selected", async () => {
    for (const [index, name] of everyone.entries()) {
      await page.getByRole("radio", { name }).press("Space");
      await button("Delete").press("Enter");
      expect([await names(), await checked(), await detail()]).to.deep.equal([
        everyone.slice(index + 1),
        [],
        [],
      ]);
      expect([await button("Edit").isDisabled(), await button("Delete").isDisabled()]).to.deep.equal([
        true,
        true,
      ]);
    }
    await expectAccessible(page);
  });

  for (const colorScheme of ["light", "dark"]) {
    it(`passes axe-core with the dialog open, in ${colorScheme}`, async () => {
      page = await openExample("contacts/", { colorScheme });
      await button("Edit").press("Enter");
      await expectAccessible(page);
    });
  }

  describe("clock", () => {
    beforeEach(async () => {
      await page.clock.install({ time: "2030-01-15T11:00:00Z" });
      await page.clock.pauseAt("2030-01-15T12:00:00Z");
      await page.reload();
    });

    it("ticks in the selected contact's time zone", async () => {
      expect(await time()).to.equal("12:00:00");
      await page.clock.runFor(2000);
      await page.getByRole("radio", { name: "Kiyoshi" }).press("Space");
      expect(await time()).to.equal("21:00:02");
    });

    it("stops while it is switched off, and catches up at once", async () => {
      await page.getByRole("switch").press("Space");
      await page.clock.runFor(5000);
      expect(await time()).to.equal("12:00:00");
      await page.keyboard.press("Space");
      expect(await time()).to.equal("12:00:05");
      await page.clock.runFor(1000);
      expect(await time()).to.equal("12:00:06");
    });

    it("does not disturb typing in the dialog", async () => {
      await button("Edit").press("Enter");
      await page.keyboard.press("Home");
      await page.keyboard.type("Lady");
      await page.clock.runFor(1000);
      await page.keyboard.type(" \n");
      expect(await checked()).to.deep.equal(["Lady Ada Lovelace"]);
    });
  });
});
