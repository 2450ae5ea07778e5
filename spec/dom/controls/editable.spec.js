import { expect } from "chai";
import { modelValue, openBound, press, retype, setModel, type } from "../../support/bound-control.js";

const markup = `<div class="bound" contenteditable="true"></div>`;

describe("A contenteditable", () => {
  it("gives spaces and empty lines as they were typed", async () => {
    const page = await openBound(markup, "");
    await type(page, " a  b \n\nc\n");
    expect(await modelValue(page)).to.equal(" a  b \n\nc\n");
    await press(page, "Backspace");
    expect(await modelValue(page)).to.equal(" a  b \n\nc");
    await retype(page, "");
    expect(await modelValue(page)).to.equal("");
  });

  it("keeps the no-break spaces of the model and of the user, and makes none", async () => {
    const page = await openBound(markup, "a\u00a0b\u00a0");
    await type(page, "  c\u00a0d ");
    expect(await modelValue(page)).to.equal("a\u00a0b\u00a0  c\u00a0d ");
  });

  for (const [start, keys, text] of [
    ["", ["a", "Enter", "b", "Backspace"], "a\n"],
    ["", ["Enter", "Enter", "a", "Backspace"], "\n\n"],
    ["", ["a", "Enter", "b", "Backspace", "Backspace"], "a"],
    ["", ["a", "Enter", "b", "Backspace", "c"], "a\nc"],
    ["a\n", ["Backspace"], "a"],
    ["a\n", ["Enter"], "a\n\n"],
    ["a\nb", ["ArrowLeft", "Delete"], "a\n"],
    ["a b", ["ArrowLeft", "Enter", "Space"], "a \n b"],
    ["a", ["Shift+Enter", "b"], "a\nb"],
  ]) {
    it(`makes ${JSON.stringify(text)} of ${JSON.stringify(start)} with ${keys.join(" ")}`, async () => {
      const page = await openBound(markup, start);
      await type(page, "");
      await press(page, ...keys);
      expect(await modelValue(page)).to.equal(text);
    });
  }

  it("keeps pasted spaces and lines", async () => {
    const page = await openBound(`<textarea> a  b \n\n c\n</textarea>${markup}`, "");
    await page.focus("textarea");
    await press(page, "ControlOrMeta+A", "ControlOrMeta+C");
    await page.focus(".bound");
    await press(page, "ControlOrMeta+V");
    expect(await modelValue(page)).to.equal(" a  b \n\n c\n");
  });

  it("lets typing go on in the model's empty last line", async () => {
    const page = await openBound(markup, "a\n");
    await type(page, "b");
    expect(await modelValue(page)).to.equal("a\nb");
  });

  it("holds no markup, from the model or from the keyboard", async () => {
    const page = await openBound(markup, "");
    await setModel(page, "<b>a</b>");
    await type(page, "");
    await press(page, "ControlOrMeta+B", "c");
    expect([await modelValue(page), await page.locator(".bound *").count()]).to.eql(["<b>a</b>c", 0]);
  });

  it("takes pasted markup as text", async () => {
    const page = await openBound(`<div id="source"><b>a</b><br>b</div>${markup}`, "");
    await page.locator("#source").selectText();
    await press(page, "ControlOrMeta+C");
    await page.click(".bound");
    await press(page, "ControlOrMeta+V");
    expect([await modelValue(page), await page.locator(".bound b").count()]).to.eql(["a\nb", 0]);
  });

  it("starts a model from paragraphs and line breaks", async () => {
    const page = await openBound(`<div class="bound" contenteditable><p>a<br>b</p><p>c</p></div>`, undefined);
    expect(await modelValue(page)).to.equal("a\nb\nc");
  });

  it("is plain text only while it is bound", async () => {
    const page = await openBound(markup, "");
    expect(await page.getAttribute(".bound", "contenteditable")).to.equal("plaintext-only");
    await page.evaluate(() => window.unbind());
    expect(await page.getAttribute(".bound", "contenteditable")).to.equal("true");
    expect(await page.getAttribute(".bound", "style")).to.equal(null);
  });
});
