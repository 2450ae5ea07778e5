import { expect } from "chai";
import { needsChromium } from "../support/engine.js";
import { named } from "./bound-form.js";
import { errorPaths, openValidated, place, sentBy, submit, textAt } from "./validated-form.js";

const needsA = () => ({ validate: { a: window.needed } });
const marks = (page) =>
  page.$$eval("[aria-invalid=true]", (all) =>
    all.map((control) => control.ariaDescribedByElements.map(({ textContent }) => textContent).join("|")),
  );

describe("a form's errors in the page", () => {
  const letter = (page) => page.keyboard.type("x");
  const space = (page) => page.keyboard.press("Space");
  const pair = (type) =>
    ["x", "y"].map((value) => `<input name="a" type="${type}" value="${value}">`).join("");
  for (const [markup, value, correct, count = 1] of [
    [`<input name="a">`, "", letter],
    [`<textarea name="a"></textarea>`, "", letter],
    [`<select name="a"><option value=""><option>x</select>`, "", letter],
    [`<div name="a" contenteditable></div>`, "", letter],
    [pair("radio"), null, space, 2],
    [pair("checkbox"), [], space, 2],
  ]) {
    it(`appear on leaving, and clear on editing, ${markup}`, async () => {
      const page = await openValidated(markup + place("a"), { a: value }, needsA);
      await named(page, "a").first().focus();
      await named(page, "a").last().focus();
      expect([await textAt(page, "a"), await marks(page)]).to.eql(["", []]);
      await page.keyboard.press("Tab");
      expect(await marks(page)).to.eql(Array(count).fill("Needed."));
      await page.keyboard.press("Shift+Tab");
      await correct(page);
      expect([await textAt(page, "a"), await marks(page)]).to.eql(["", []]);
    });
  }

  it("stay text, one to a line, under any spelling of the path, after the page's own description", async () => {
    const page = await openValidated(
      `<input name="a[0][b]" aria-describedby="h"><p id="h">Hint</p>${place("a.0.b")}`,
      { a: [{ b: "" }] },
      () => ({ validate: { "a[0].b": () => ["<img src=x>", "&amp;"] } }),
    );
    await submit(page);
    expect(await marks(page)).to.eql(["Hint|<img src=x>\n&amp;"]);
    expect(await page.locator("img").count()).to.equal(0);
  });

  it("go to the summary without a place or a control", async () => {
    const page = await openValidated(`${place("")}<input name="a">`, { a: "", b: "" }, () => ({
      validate: { a: window.needed, b: () => "No b." },
    }));
    await submit(page);
    expect(await marks(page)).to.eql(["Needed.\nNo b."]);
  });

  it("get an alert of their own without a summary, for as long as it is needed", async () => {
    const page = await openValidated(`<input name="a">`, { a: "" }, needsA);
    await submit(page);
    expect(await page.getByRole("alert").allTextContents()).to.eql(["Needed."]);
    await page.keyboard.type("x");
    expect(await page.locator("[role=alert]").count()).to.equal(0);
  });

  it("are scrolled to when no control can take the focus", async () => {
    const page = await openValidated(`${place("")}<div style="height:3000px"></div>`, { a: "" }, needsA);
    await submit(page);
    expect((await page.locator("[data-errors-for]").boundingBox()).y).to.be.within(-1, 100);
  });

  it("follow places that come, are renamed and go", async () => {
    const page = await openValidated(`${place("")}<input name="a">`, { a: "" }, needsA);
    const texts = () => page.locator("p").allTextContents();
    await submit(page);
    await page.evaluate((html) => window.form.insertAdjacentHTML("beforeend", html), place("a"));
    expect([await texts(), await marks(page)]).to.eql([["", "Needed."], ["Needed."]]);
    await page.evaluate(() => (window.form.lastChild.dataset.errorsFor = "b"));
    expect(await texts()).to.eql(["Needed.", ""]);
    await page.evaluate(() => (window.form.lastChild.dataset.errorsFor = "a"));
    await page.evaluate(() => window.form.lastChild.remove());
    expect([await texts(), await marks(page)]).to.eql([["Needed."], ["Needed."]]);
  });

  it("leave no attribute, element, listener or error behind on unbinding", async () => {
    needsChromium("Only its driver can list an element's listeners.");
    const page = await openValidated(
      `<input name="a" required aria-invalid="false" aria-describedby="go">${place("a")}`,
      { a: "", b: "" },
      () => void (window.before = document.body.innerHTML),
      `<input name="b" form="f" required>`,
    );
    const session = await page.context().newCDPSession(page);
    const listeners = async () => {
      const { result } = await session.send("Runtime.evaluate", { expression: "document.body" });
      const query = { objectId: result.objectId, depth: -1 };
      return (await session.send("DOMDebugger.getEventListeners", query)).listeners;
    };
    await submit(page);
    expect(await marks(page)).to.have.lengthOf(2);
    expect(await listeners()).to.not.eql([]);
    await page.evaluate(() => window.unbind());
    expect(await page.innerHTML("body")).to.equal(await page.evaluate(() => window.before));
    expect([await listeners(), await errorPaths(page), await sentBy(page)]).to.eql([[], [], []]);
  });

  it("cost the other 999 controls nothing on a keystroke", async () => {
    const names = Array.from({ length: 1000 }, (_, i) => `f${i}`);
    const markup = names.map((name) => `<input name="${name}" required>${place(name)}`).join("");
    const page = await openValidated(markup, {});
    await submit(page);
    await page.evaluate(() => {
      window.model.lens("f0").onValue((text) => (document.querySelector("#go").disabled = !!text));
      window.used = new Set();
      const spy = (prototype, name) => {
        const descriptor = Object.getOwnPropertyDescriptor(prototype, name);
        for (const [part, original] of Object.entries(descriptor)) {
          if (typeof original !== "function") continue;
          descriptor[part] = function (...args) {
            window.used.add(this.name ?? this.dataset?.errorsFor);
            return original.apply(this, args);
          };
        }
        Object.defineProperty(prototype, name, descriptor);
      };
      for (const name of ["value", "validationMessage"]) spy(HTMLInputElement.prototype, name);
      for (const name of ["id", "getAttribute", "setAttribute", "matches"]) spy(Element.prototype, name);
      spy(Node.prototype, "textContent");
    });
    await page.keyboard.type("xy");
    expect(await page.evaluate(() => [...window.used].filter((name) => /^f\d/.test(name)))).to.eql(["f0"]);
    expect(await errorPaths(page)).to.eql(names.slice(1));
  });
});
