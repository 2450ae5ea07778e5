import { readFile } from "node:fs/promises";
import { join } from "node:path";
import { expect } from "chai";
import { build } from "esbuild";
import { startServer } from "../../examples/server.js";
import { root } from "../../scripts/entries.js";
import { scriptTagEntries } from "../../scripts/umd.js";
import { openUrl, takeMessages } from "../support/browser.js";
import { consumerFolder, installConsumer } from "../support/consumer.js";

const bacon = "/installed/baconjs/dist/Bacon";

/** Runs in the page. */
function bindInput(Rasher, Bacon) {
  const user = Rasher.Model({ name: "A" });
  Rasher.bindControl(document.querySelector("input"), user.lens("name"));
  const own = Rasher.fromControl(document.createElement("input"));
  window.app = { user, sharesCore: own instanceof Rasher.Model, isProperty: user instanceof Bacon.Property };
}

async function expectBoundInput(page) {
  await page.waitForFunction(() => window.app);
  await page.locator("input").press("End");
  await page.keyboard.type("da");
  const app = await page.evaluate(() => ({ ...window.app, user: window.app.user.get() }));
  expect(app).to.deep.equal({ user: { name: "Ada" }, sharesCore: true, isProperty: true });

  await page.evaluate(() => window.app.user.set({ name: "Grace" }));
  expect(await page.locator("input").inputValue()).to.equal("Grace");
}

describe("the installed package in Chromium", () => {
  let server;
  let files;

  async function intercept(pathname) {
    if (pathname in files) return { body: files[pathname] };
    if (pathname.startsWith("/installed/")) {
      return { body: await readFile(join(consumerFolder(), pathname.replace("installed", "node_modules"))) };
    }
  }

  function open(scripts, otherFiles) {
    files = { "/": `<!doctype html><title>Consumer</title><input>${scripts}`, ...otherFiles };
    return openUrl(server.origin);
  }

  before(installConsumer);
  before(async () => {
    server = await startServer({ intercept });
  });
  after(() => server?.close());

  it("gives Model, Lens and Binding alone by dist/rasher.model.min.js", async () => {
    const page = await open(
      `<script src="${bacon}.js"></script><script src="/installed/rasher/dist/rasher.model.min.js"></script>`,
    );
    expect(
      await page.evaluate(() => [Object.keys(Rasher).sort(), Bacon.Model({ a: 1 }).lens("a").get()]),
    ).to.eql([["Binding", "Lens", "Model"], 1]);
  });

  for (const name of ["rasher", "rasher.min"]) {
    const rasher = `/installed/rasher/dist/${name}`;

    describe(`dist/${name}.js`, () => {
      it("works by script tag", async () => {
        const page = await open(`
          <script src="${bacon}.js"></script>
          <script src="${rasher}.js"></script>
          <script>(${bindInput})(Rasher, Bacon)</script>`);
        await expectBoundInput(page);
      });

      it("gives every entry's exports as Rasher, and adds three of them to Bacon", async () => {
        const page = await open(`<script src="${bacon}.js"></script><script src="${rasher}.js"></script>`);
        const names = await page.evaluate(() => Object.keys(Rasher));
        const onBacon = await page.evaluate(() =>
          Object.keys(Rasher).filter((key) => Bacon[key] === Rasher[key]),
        );
        const modules = await Promise.all(scriptTagEntries.map(({ specifier }) => import(specifier)));
        expect(names).to.have.members(modules.flatMap(Object.keys));
        expect(onBacon).to.have.members(["Model", "Lens", "Binding"]);
      });

      it("adds one global", async () => {
        const page = await open(`<script src="${bacon}.js"></script>`);
        const globalNames = () => page.evaluate(() => Object.keys(window));
        const before = await globalNames();
        await page.addScriptTag({ url: `${rasher}.js` });
        expect(await globalNames()).to.have.members([...before, "Rasher"]);
      });

      it("works by RequireJS, with no globals", async () => {
        const page = await open(
          `<script src="/require.js"></script>
          <script>
            require.config({ paths: { bacon: "${bacon}", rasher: "${rasher}" } });
            require(["rasher", "bacon"], ${bindInput});
          </script>`,
          { "/require.js": await readFile(join(root, "node_modules/requirejs/require.js")) },
        );
        await expectBoundInput(page);
        const result = await page.evaluate(() => [
          typeof require("bacon").Model,
          typeof Rasher,
          typeof Bacon,
        ]);
        expect(result).to.deep.equal(["function", "undefined", "undefined"]);
      });

      it("says so when Bacon is missing", async () => {
        const page = await open(`<script src="${rasher}.js"></script>`);
        expect(await takeMessages(page)).to.deep.equal([
          "uncaught: Error: Rasher needs Bacon.js 3: load Bacon before Rasher.",
        ]);
      });
    });
  }

  const loaders = {
    import: `import * as Bacon from "baconjs";
      import { Model } from "rasher";
      import { bindControl, fromControl } from "rasher/dom";`,
    require: `const Bacon = require("baconjs");
      const { Model } = require("rasher");
      const { bindControl, fromControl } = require("rasher/dom");`,
  };

  for (const [kind, imports] of Object.entries(loaders)) {
    it(`works by ${kind} in a bundle, with one core for all entries`, async () => {
      const contents = `${imports} (${bindInput})({ Model, bindControl, fromControl }, Bacon);`;
      const stdin = { contents, resolveDir: consumerFolder() };
      const { outputFiles } = await build({ stdin, bundle: true, minify: true, write: false });
      await expectBoundInput(
        await open(`<script src="/app.js"></script>`, { "/app.js": outputFiles[0].text }),
      );
    });
  }
});
