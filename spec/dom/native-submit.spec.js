import { expect } from "chai";
import { serve } from "../support/browser.js";
import { named, nextTask } from "./bound-form.js";
import { openValidated, place, sentBy, submit, textAt } from "./validated-form.js";

describe('bindForm with submit: "native"', () => {
  const controls = `<input name="a">${place("a")}<button id="draft" name="as" value="draft">Draft</button>`;

  it("keeps an invalid submit from every handler, and has the browser send a valid one with its button", async () => {
    serve("/done.html", { body: "<!doctype html><title>Done</title>" });
    const page = await openValidated(controls, { a: "" }, () => {
      window.form.action = "/done.html";
      for (const target of [document, window.form])
        target.addEventListener("submit", () => window.sent.push("heard"), true);
      return { validate: { a: async (a) => window.needed(a) }, bind: { submit: "native" } };
    });
    await page.click("#draft");
    expect([await textAt(page, "a"), await sentBy(page)]).to.eql(["Needed.", []]);
    await page.keyboard.type("x");
    await page.click("#draft");
    await page.waitForURL(/done\.html\?a=x&as=draft$/);
  });

  it("hands on once, after onSubmit, unless that sets errors or the form has become invalid", async () => {
    const page = await openValidated(controls, { a: "x" }, () => {
      window.form.onsubmit = ({ submitter }) => (window.sent.push(submitter?.id ?? "no button"), false);
      return {
        validate: { a: (a) => a.includes("!") && "Calm down." },
        onSubmit: () => new Promise((resolve) => (window.answer = resolve)),
        bind: { submit: "native", updateOn: "change" },
      };
    });
    const handedOn = async () => {
      await page.evaluate(() => window.answer());
      await nextTask(page);
      return page.evaluate(() => window.sent.splice(0));
    };
    await page.click("#draft");
    await submit(page);
    expect([await sentBy(page), await handedOn()]).to.eql([[], ["draft"]]);

    await page.evaluate(() => void window.state.submit.execute());
    expect(await handedOn()).to.eql(["no button"]);

    await submit(page);
    await page.evaluate(() => window.state.setErrors([{ path: "a", message: "No." }], { blocking: false }));
    expect(await handedOn()).to.eql([]);

    await submit(page);
    await named(page, "a").pressSequentially("!");
    expect([await handedOn(), await textAt(page, "a")]).to.eql([[], "Calm down."]);
  });
});
