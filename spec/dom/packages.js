// Other people's scripts, served from node_modules to the running test.
import { readFile } from "node:fs/promises";
import { join } from "node:path";
import { build } from "esbuild";
import { root } from "../../scripts/entries.js";
import { serve } from "../support/browser.js";

const files = {
  jquery: ["jquery/dist/jquery.min.js"],
  select2: ["select2/dist/js/select2.min.js", "select2/dist/css/select2.min.css"],
  "tom-select": ["tom-select/dist/js/tom-select.base.min.js", "tom-select/dist/css/tom-select.min.css"],
  flatpickr: ["flatpickr/dist/flatpickr.min.js", "flatpickr/dist/flatpickr.min.css"],
  "shoelace-theme": ["@shoelace-style/shoelace/dist/themes/light.css"],
  imask: ["imask/dist/imask.min.js"],
  htmx: ["htmx.org/dist/htmx.min.js"],
  turbo: ["@hotwired/turbo/dist/turbo.es2017-umd.js"],
};

const modules = {
  shoelace: ["input", "checkbox", "switch", "select", "option"].map(
    (name) => `@shoelace-style/shoelace/dist/components/${name}/${name}.js`,
  ),
  material: ["radio", "checkbox", "switch"].map((name) => `@material/web/${name}/${name}.js`),
};

const bundles = new Map();

async function bundle(name) {
  const contents = modules[name].map((path) => `import "${path}";`).join("");
  const options = { stdin: { contents, resolveDir: root }, bundle: true, write: false, logLevel: "error" };
  if (!bundles.has(name)) bundles.set(name, build(options));
  return (await bundles.get(name)).outputFiles[0].text;
}

/** Resolves to the paths of the packages' scripts and style sheets. */
async function servePackages(names) {
  const paths = [];
  for (const name of names) {
    for (const file of files[name] ?? [`${name}.js`]) {
      const body = await (name in modules ? bundle(name) : readFile(join(root, "node_modules", file)));
      paths.push(`/packages/${file}`);
      serve(paths.at(-1), { body });
    }
  }
  return paths;
}

/** Resolves to the markup that loads some packages. */
export async function tagsFor(...names) {
  const tagFor = (path) =>
    path.endsWith(".css") ? `<link rel="stylesheet" href="${path}">` : `<script src="${path}"></script>`;
  return (await servePackages(names)).map(tagFor).join("");
}

/** Loads packages that have no style sheet into an open page. */
export async function loadInto(page, ...names) {
  for (const url of await servePackages(names)) await page.addScriptTag({ url });
}
