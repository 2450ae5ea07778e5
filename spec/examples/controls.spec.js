import { expect } from "chai";
import { stopClock } from "../support/bound-control.js";
import { openExample } from "../support/browser.js";
import { engine } from "../support/engine.js";

describe("the controls example", () => {
  let page;
  const control = (name) =>
    page.locator(name === "editable" ? "[contenteditable]" : `[name=${name}]`).first();
  const value = (name) => page.locator(`[data-value-of=${name}]`).textContent();
  const click = (name) => page.getByRole("button", { name }).click();

  async function retype(name, text) {
    await control(name).press("ControlOrMeta+A");
    await page.keyboard.type(text);
  }

  beforeEach(async () => {
    page = await openExample("controls/");
  });

  it("shows what is typed beside each text control", async () => {
    const edits = [
      ["text", "<b>", '"<b>"'],
      ["email", "a@b.c", '"a@b.c"'],
      ["textarea", "a\nb", '"a\\nb"'],
      ["editable", "a b", '"a b"'],
      ["number", "1e-3", "0.001"],
      ["price", "2.500,5", "2500.5"],
      ["rate", "12.5", "0.125"],
    ];
    for (const [name, text, expected] of edits) {
      await retype(name, text);
      expect(await value(name), name).to.equal(expected);
    }
  });

  it("follows each picker and choice, and restores them", async () => {
    const allValues = () => page.locator("[data-value-of]").allTextContents();
    const first = await allValues();
    const keys = [
      ["range", "ArrowRight", "41"],
      ["checkbox", "Space", "false"],
      ["checkboxes", "Space", "[]"],
      ["radios", "Space", "1"],
      ["select", "ArrowDown", '"collar"'],
      ["multiple", "ControlOrMeta+A", '["oak", "beech", "apple"]'],
      ["country", "ArrowDown", '{"code":"ie","name":"Ireland"}'],
      ["day", "ArrowUp", "Date(Fri Mar 29 2024)"],
    ];
    for (const [name, key, expected] of keys) {
      await control(name).press(key);
      expect(await value(name), name).to.equal(expected);
    }
    for (const name of ["date", "time", "datetime", "month", "week"]) {
      const before = await value(name);
      // These engines have no parts to step through in such a control.
      const picked = { firefox: { month: "2030-05", week: "2030-W05" }, webkit: { week: "2030-W05" } }[
        engine
      ]?.[name];
      await (picked ? control(name).fill(picked) : control(name).press("ArrowUp"));
      expect(await value(name), name)
        .to.equal(`"${await control(name).inputValue()}"`)
        .and.not.equal(before);
    }
    await control("color").fill("#00ff00");
    await control("files").setInputFiles({ name: "a.txt", mimeType: "text/plain", buffer: Buffer.from("a") });
    await click("More");
    expect(await Promise.all(["color", "files", "custom"].map(value))).to.eql([
      '"#00ff00"',
      "[File(a.txt)]",
      "4",
    ]);

    await click("Restore");
    expect(await allValues()).to.eql(first);
    expect(await control("country").inputValue()).to.equal("dk");
  });

  it("is submitted only when the price can be read", async () => {
    await retype("price", "1.5");
    await click("Submit");
    expect([await control("price").inputValue(), await page.textContent("output")]).to.eql(["1.5", ""]);
    await retype("price", "1,5");
    await click("Submit");
    expect([await control("price").inputValue(), await page.textContent("output")]).to.eql([
      "1,50\u00a0€",
      "Submitted.",
    ]);
  });

  it("upper-cases under the caret, and debounces", async () => {
    await control("code").press("End");
    await page.keyboard.press("ArrowLeft");
    await page.keyboard.type("bc");
    expect(await control("code").inputValue()).to.equal("ABCD");

    await stopClock(page);
    await retype("search", "ham");
    expect(await value("search")).to.equal('""');
    await page.clock.runFor(500);
    expect(await value("search")).to.equal('"ham"');
  });
});
