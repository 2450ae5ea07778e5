// Prints what the built package weighs, minified and gzipped, and fails if anything is over its limit.
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { build } from "esbuild";
import { root } from "./entries.js";

const model = `export { Model } from "rasher";`;
const bindForm = `export { bindForm } from "rasher/dom";`;
const createForm = `export { createForm } from "rasher/form";`;

// Limits are in bytes.
const budgets = [
  { name: "Model", source: model, limit: 10_500 },
  { name: "Model and bindForm", source: model + bindForm, limit: 29_700 },
  { name: "The same and createForm", source: model + bindForm + createForm, limit: 44_300 },
  { name: "dist/rasher.model.min.js", file: "dist/rasher.model.min.js", limit: 12_500 },
  { name: "dist/rasher.min.js", file: "dist/rasher.min.js", limit: 76_700 },
  { name: "Bacon.min.js, needed too", file: "node_modules/baconjs/dist/Bacon.min.js" },
];

/** What a consumer's bundler makes of `source`, through the `exports` of package.json, leaving Bacon out. */
async function bundle(source) {
  const { outputFiles } = await build({
    stdin: { contents: source, resolveDir: root },
    bundle: true,
    minify: true,
    format: "esm",
    external: ["baconjs"],
    write: false,
  });
  return outputFiles[0].contents;
}

const kilobytes = (bytes) => (bytes === undefined ? "" : `${(bytes / 1000).toFixed(2)} kB`);
const printRow = (name, ...cells) =>
  console.log((name.padEnd(26) + cells.map((cell) => cell.padStart(10)).join("")).trimEnd());

if (!existsSync(join(root, "dist/rasher.min.js"))) {
  console.error("There is no build to measure. Run `npm run build` first.");
  process.exit(1);
}

printRow("Minified and gzipped", "size", "limit");
for (const { name, source, file, limit } of budgets) {
  const code = file ? readFileSync(join(root, file)) : await bundle(source);
  const size = gzipSync(code, { level: 9 }).length;
  printRow(name, ...[size, limit].map(kilobytes));
  if (limit !== undefined && size > limit) {
    console.error(`${name} is ${size - limit} bytes over its limit.`);
    process.exitCode = 1;
  }
}
