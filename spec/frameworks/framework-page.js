import { build } from "esbuild";
import { entries, root } from "../../scripts/entries.js";
import { openPage } from "../support/browser.js";

/**
 * Opens a page with `markup` in `#app`, and the exports of `source` in the global `App`. Frameworks come in their
 * development builds, so that a warning of theirs fails the test.
 */
export async function openApp(source, markup = "") {
  const { outputFiles } = await build({
    stdin: { contents: source, resolveDir: root, loader: "jsx" },
    bundle: true,
    globalName: "App",
    jsx: "automatic",
    conditions: ["development"],
    alias: { vue: "vue/dist/vue.esm-bundler.js" },
    define: {
      // Keeps React from advertising its tools in the console.
      __REACT_DEVTOOLS_GLOBAL_HOOK__: '{ "isDisabled": true }',
      __VUE_OPTIONS_API__: "true",
      __VUE_PROD_DEVTOOLS__: "false",
      __VUE_PROD_HYDRATION_MISMATCH_DETAILS__: "false",
    },
    // The page's own Rasher has no hooks, and they must share its core.
    plugins: [source.includes("rasher/react") ? rasherFromSource : rasherFromThePage],
    write: false,
  });
  const page = await openPage(`<div id="app">${markup}</div>`);
  await page.addScriptTag({ content: outputFiles[0].text });
  return page;
}

const rasherFromSource = {
  name: "rasher-from-source",
  setup(bundler) {
    const sourceOf = (path) => entries.find(({ specifier }) => specifier === path).source;
    bundler.onResolve({ filter: /^rasher($|\/)/ }, ({ path }) => ({ path: sourceOf(path) }));
  },
};

const rasherFromThePage = {
  name: "rasher-from-the-page",
  setup(bundler) {
    bundler.onResolve({ filter: /^rasher($|\/)/ }, ({ path }) => ({ path, namespace: "page" }));
    bundler.onLoad({ filter: /^/, namespace: "page" }, () => ({
      contents: "module.exports = window.Rasher",
    }));
  },
};

/** Gives the page a model `user`, and `reads`: how often its value has been read through a lens. */
export function addUser(page) {
  return page.evaluate(() => {
    window.reads = 0;
    window.state = Rasher.Model({ name: "Ada" });
    window.user = window.state.lens({ get: (value) => (window.reads++, value), set: (_old, value) => value });
  });
}

/** Whether anything still subscribes to `user`, which is otherwise not read when its parent changes. */
export function isUserObserved(page) {
  return page.evaluate(() => {
    const before = window.reads;
    window.state.modify((value) => ({ ...value }));
    return window.reads > before;
  });
}
