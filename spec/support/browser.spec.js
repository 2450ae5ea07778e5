import { expect } from "chai";
import { collectGarbageIn, expectAccessible, openPage, takeMessages } from "./browser.js";

describe("the browser harness", () => {
  it("gives a page the library and its Bacon", async () => {
    const page = await openPage();
    expect(await page.evaluate(() => Rasher.Model(1) instanceof Bacon.Property)).to.equal(true);
  });

  it("applies the language, locale and time zone", async () => {
    const page = await openPage("", { lang: "fi", locale: "de-DE", timezoneId: "Asia/Tokyo" });
    const seen = await page.evaluate(() => [
      document.documentElement.lang,
      (1234.5).toLocaleString(),
      new Date(0).getHours(),
    ]);
    expect(seen).to.deep.equal(["fi", "1.234,5", 9]);
  });

  it("enforces a content security policy", async () => {
    const page = await openPage("<script>window.ran = true</script>", { csp: "script-src 'self'" });
    expect(await page.evaluate(() => [typeof window.ran, typeof Rasher])).to.deep.equal([
      "undefined",
      "object",
    ]);
    expect((await takeMessages(page)).join()).to.include("Content Security Policy");
  });

  it("records console messages and uncaught errors", async () => {
    const page = await openPage(`<script>console.warn("careful"); throw new TypeError("broken")</script>`);
    expect(await takeMessages(page)).to.deep.equal(["warning: careful", "uncaught: TypeError: broken"]);
  });

  it("records a script's least urgent messages, but not the browser's advice", async () => {
    const page = await openPage(`<input type="password"><script>console.debug("detail")</script>`);
    await page.locator("input").pressSequentially("secret");
    expect(await takeMessages(page)).to.deep.equal(["debug: detail"]);
  });

  it("reports what is not accessible", async () => {
    await expectAccessible(await openPage("<main><h1>Name</h1><label>Name <input></label></main>"));
    const error = await expectAccessible(await openPage("<main><h1>Name</h1><input></main>")).catch((e) => e);
    expect(error.message).to.include("label at input");
  });

  it("collects a removed element, and only that one", async () => {
    const page = await openPage("<p>kept</p><p>removed</p>");
    await page.evaluate(() => {
      window.references = [...document.querySelectorAll("p")].map((element) => new WeakRef(element));
      window.references[1].deref().remove();
    });
    await collectGarbageIn(page);
    const texts = await page.evaluate(() =>
      window.references.map((reference) => reference.deref()?.textContent),
    );
    expect(texts).to.deep.equal(["kept", undefined]);
  });

  it("has a font to draw text with", async () => {
    const page = await openPage("<p>One</p>");
    const before = await page.screenshot();
    await page.evaluate(() => (document.querySelector("p").textContent = "Two"));
    expect(before.equals(await page.screenshot())).to.equal(false);
  });
});
