// The scripts that the harness puts into pages.
import { build } from "esbuild";

const sources = {
  inPage: `require("./in-page.js");`,
  fakeTimers: `window.FakeTimers = require("@sinonjs/fake-timers");`,
  queries: `window.TestingLibraryDom = require("@testing-library/dom/dist/@testing-library/dom.umd.min.js");`,
};

const bundles = new Map();

export async function bundled(name) {
  if (!bundles.has(name)) {
    const stdin = { contents: sources[name], resolveDir: import.meta.dirname };
    // The timers ask for these only in Node.
    const external = ["perf_hooks", "timers", "timers/promises", "util"];
    bundles.set(name, build({ stdin, bundle: true, external, write: false }));
  }
  return (await bundles.get(name)).outputFiles[0].text;
}
