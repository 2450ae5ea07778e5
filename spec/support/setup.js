// Mocha loads this file before any spec.
import { createRequire, register } from "node:module";
import { closeBrowser, closePages } from "./browser.js";

register("./loader.js", import.meta.url);

// Mocha tries require() first, which bypasses the loader, and falls back to import() when that throws.
const { extensions } = createRequire(import.meta.url);
const requireScript = extensions[".js"];
extensions[".js"] = (module, file) => {
  if (file.endsWith(".spec.js")) throw new Error(`${file} must be loaded with import().`);
  requireScript(module, file);
};

export const mochaHooks = {
  async afterEach() {
    const messages = await closePages(!this.currentTest.isFailed());
    // Throwing from a root hook would abort the whole run; this fails the one test.
    if (messages.length > 0) this.test.error(new Error(`The page reported:\n${messages.join("\n")}`));
  },
  // In a parallel run this would come after each file. A worker's browser ends with the worker.
  afterAll: process.env.MOCHA_WORKER_ID ? [] : closeBrowser,
};
