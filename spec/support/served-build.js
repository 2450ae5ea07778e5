// What a page receives when it asks for a file of dist/, according to the build under test.
import { readFile } from "node:fs/promises";
import { join } from "node:path";
import { build } from "esbuild";
import { root } from "../../scripts/entries.js";
import { transpile } from "../../scripts/transpile.js";
import { umdFooter, umdHeader, umdSource } from "../../scripts/umd.js";
import { buildUnderTest } from "./build-under-test.js";

const scriptTagFile = /^\/dist\/rasher(\.min)?\.js$/;
const moduleFile = /^\/dist\/esm\/(.+)\.js$/;
const baconFile = /^\/node_modules\/baconjs\/dist\/Bacon\.m?js$/;

async function bundleSource() {
  const { outputFiles } = await build({
    stdin: { contents: umdSource, resolveDir: root },
    bundle: true,
    external: ["baconjs"],
    format: "cjs",
    target: "es2022",
    banner: { js: umdHeader },
    footer: { js: umdFooter },
    logLevel: "silent",
    write: false,
  });
  return outputFiles[0].text;
}

async function contentOf(pathname) {
  if (scriptTagFile.test(pathname)) {
    if (buildUnderTest === "source") return bundleSource();
    if (buildUnderTest === "min") return readFile(join(root, "dist/rasher.min.js"));
  }
  if (moduleFile.test(pathname) && buildUnderTest === "source") {
    return (await transpile(join(root, pathname.replace(moduleFile, "lib/$1.ts")), false)).code;
  }
  if (scriptTagFile.test(pathname) || moduleFile.test(pathname) || baconFile.test(pathname)) {
    return readFile(join(root, pathname));
  }
}

async function produce(pathname) {
  const body = await contentOf(pathname);
  // These stay the same for a run, and a browser that keeps them need not compile them for each page.
  return body && { body, headers: { "cache-control": "max-age=3600" } };
}

const replies = new Map();

/** Resolves to a reply for the example server, or to `undefined` where the file on disk is the right one. */
export function serveBuild(pathname) {
  if (!replies.has(pathname)) replies.set(pathname, produce(pathname));
  return replies.get(pathname);
}
