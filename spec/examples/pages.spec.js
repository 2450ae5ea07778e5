// What every example owes its reader. A new folder of examples/ is checked without being listed here.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "chai";
import { root } from "../../scripts/entries.js";
import { expectAccessible, openExample } from "../support/browser.js";
import { needsPhoneWidth } from "../support/engine.js";

const examples = join(root, "examples");
const folders = readdirSync(examples, { withFileTypes: true })
  .filter((entry) => entry.isDirectory())
  .map(({ name }) => `${name}/`);

async function openComplete(path, options) {
  const page = await openExample(path, options);
  if (path) await page.locator(".source").waitFor();
  // It mounts when the server has answered.
  if (path === "invoice/") await page.locator(".steps [aria-current=step]").waitFor();
  return page;
}

function itIsPresentable(path) {
  for (const colorScheme of ["light", "dark"]) {
    it(`passes axe-core in ${colorScheme}`, async () => {
      await expectAccessible(await openComplete(path, { colorScheme }));
    });
  }

  it("does not overflow at 360 px", async () => {
    needsPhoneWidth();
    const page = await openComplete(path, { viewport: { width: 360, height: 740 }, isMobile: true });
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).to.equal(360);
  });

  it("has no inline style or script but the import map, and loads nothing from outside", async () => {
    const page = await openComplete(path);
    // The file, not the live page: a binding may set a style.
    const html = readFileSync(join(examples, path, "index.html"), "utf8");
    const offenders = await page.evaluate((html) => {
      const isInline = (element) =>
        element.matches("style, [style], script:not([src], [type=importmap])") ||
        element.getAttributeNames().some((name) => name.startsWith("on"));
      // Renaming templates brings their content into reach of the query.
      const inertCopy = new DOMParser().parseFromString(
        html.replace(/<\/?template\b/g, "$&-open"),
        "text/html",
      );
      const inline = [...inertCopy.querySelectorAll("*")].filter(isInline).map(({ outerHTML }) => outerHTML);
      const loaded = performance.getEntriesByType("resource").map(({ name }) => name);
      return [...inline, ...loaded.filter((url) => new URL(url).origin !== location.origin)];
    }, html);
    expect(offenders).to.deep.equal([]);
  });
}

describe("the index of examples", () => {
  it("links every example, and nothing else", async () => {
    const page = await openExample("");
    const links = await page
      .locator(".contents a")
      .evaluateAll((all) => all.map((a) => a.getAttribute("href")));
    expect(links).to.have.members(folders).and.include("order-form/");
  });

  itIsPresentable("");
});

for (const folder of folders) {
  describe(`examples/${folder}`, () => {
    it("shows each of its files exactly", async () => {
      const page = await openComplete(folder);
      const shown = await page
        .locator(".source details")
        .evaluateAll((all) => all.map(({ children: [name, code] }) => [name.textContent, code.textContent]));
      const files = readdirSync(join(examples, folder))
        .filter((file) => /\.(html|js|ts|css)$/.test(file))
        .map((file) => [file, readFileSync(join(examples, folder, file), "utf8")]);
      expect(Object.fromEntries(shown)).to.deep.equal(Object.fromEntries(files));
      expect(await page.locator(".source pre").first().isVisible()).to.equal(true);
      expect(await page.locator(".source pre *").count()).to.equal(0);
    });

    itIsPresentable(folder);
  });
}
