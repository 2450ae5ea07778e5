import { expect } from "chai";
import { expectAccessible, openExample, takeMessages } from "../support/browser.js";
import { needsPhoneWidth } from "../support/engine.js";

const valid = {
  userName: "linus",
  email: "linus@example.com",
  password: "streaky1",
  confirmation: "streaky1",
};
const control = (page, name) => page.locator(`[name=${name}]`);
const errors = (page) => page.locator(".field [data-errors-for]").allTextContents();
const seen = (page, text) => page.locator("form").getByText(text).waitFor();
const submit = (page) => page.getByRole("button", { name: "Create account" });

async function openFilled(values, options) {
  const page = await openExample("sign-up/", options);
  await page.locator(".source").waitFor();
  for (const [name, text] of Object.entries(values)) await control(page, name).pressSequentially(text);
  return page;
}

describe("the sign-up example", () => {
  it("creates an account with one request, and starts again without errors", async () => {
    const page = await openFilled(valid);
    const sent = [];
    page.on("request", (request) => request.method() === "POST" && sent.push(request.postDataJSON()));
    await submit(page).dblclick();
    await seen(page, "Welcome, linus.");
    expect(sent).to.eql([{ userName: "linus", email: "linus@example.com", password: "streaky1" }]);
    expect(await control(page, "userName").inputValue()).to.equal("");
    expect(await errors(page)).to.eql(["", "", "", ""]);
  });

  it("asks about a name once the typing pauses", async () => {
    const page = await openFilled({});
    await page.clock.install({ time: 0 });
    await page.clock.pauseAt(60_000);
    const asked = [];
    page.on("request", (request) => asked.push(new URL(request.url()).search));
    await control(page, "userName").pressSequentially("grace");
    await page.keyboard.press("Tab");
    expect(await page.isVisible("#checking")).to.equal(true);
    await page.clock.runFor(300);
    await seen(page, "That name is taken.");
    expect(asked).to.eql(["?name=grace"]);
  });

  it("aborts the question when the user types on", async () => {
    const page = await openFilled({});
    await page.route(/name=ada$/, () => {});
    await Promise.all([page.waitForRequest(/name=ada$/), control(page, "userName").pressSequentially("ada")]);
    const [request] = await Promise.all([page.waitForEvent("requestfailed"), page.keyboard.type("m")]);
    expect(request.failure().errorText).to.equal("net::ERR_ABORTED");
  });

  it("checks the confirmation again when the password changes", async () => {
    const page = await openFilled({ ...valid, confirmation: "streaky12" });
    await control(page, "password").press("End");
    expect(await errors(page)).to.eql(["", "", "", "The passwords differ."]);
    await page.keyboard.type("2");
    expect(await errors(page)).to.eql(["", "", "", ""]);
  });

  it("shows and focuses the server's error, until that field changes", async () => {
    const page = await openFilled({ ...valid, email: "ada@example.com" });
    await page.keyboard.press("Enter");
    await seen(page, "That address has an account.");
    expect(await page.locator(":focus").getAttribute("name")).to.equal("email");
    expect((await takeMessages(page)).join()).to.include("422");
    await page.keyboard.type("x");
    expect(await errors(page)).to.eql(["", "", "", ""]);
  });

  it("keeps the input when the server fails, and can try again", async () => {
    const page = await openFilled(valid);
    await page.route("**/api/accounts", (route) => route.abort(), { times: 1 });
    await submit(page).click();
    await seen(page, "The server did not answer.");
    expect((await takeMessages(page)).join()).to.include("ERR_FAILED");
    await submit(page).click();
    await seen(page, "Welcome, linus.");
    expect(await page.textContent("#failure")).to.equal("");
  });

  for (const [colorScheme, width] of [
    ["light", 1100],
    ["dark", 320],
  ]) {
    it(`keeps its button still and passes axe-core with errors, in ${colorScheme} at ${width} px`, async () => {
      if (width < 400) needsPhoneWidth();
      const page = await openFilled(
        { confirmation: "x" },
        { colorScheme, viewport: { width, height: 1000 } },
      );
      const box = await submit(page).boundingBox();
      await submit(page).click();
      await page.locator("[name=userName]:focus").waitFor();
      expect(await errors(page)).to.not.include("");
      expect(await submit(page).boundingBox()).to.eql(box);
      await expectAccessible(page);
    });
  }
});
