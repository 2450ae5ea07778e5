import { once } from "node:events";
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { join } from "node:path";
import { root } from "../../scripts/entries.js";

// Isolation takes the clock's resolution from 100 µs to 5 µs.
const isolation = {
  "Cross-Origin-Opener-Policy": "same-origin",
  "Cross-Origin-Embedder-Policy": "require-corp",
};

const solid = "/bench/node_modules/solid-js";
const imports = {
  "solid-js": `${solid}/dist/solid.js`,
  "solid-js/store": `${solid}/store/dist/store.js`,
  "solid-js/web": `${solid}/web/dist/web.js`,
};

// With fixed columns, a change in one row does not measure every other.
const page = `<!doctype html><title>Benchmark</title><link rel="icon" href="data:,">
<script type="importmap">${JSON.stringify({ imports })}</script>
<style>table { table-layout: fixed; width: 40em }</style><main></main>`;

/** Serves an empty page, Rasher's script and the scripts under bench/, to this machine only. */
export async function serve(rasherScript) {
  async function contentAt(path) {
    if (path === "/") return page;
    if (path === "/rasher.js") return rasherScript;
    if (/^\/bench\/[\w./-]+\.js$/.test(path)) return readFile(join(root, path)).catch(() => undefined);
  }

  const server = createServer(async (request, response) => {
    const path = new URL(`http://localhost${request.url}`).pathname;
    const content = await contentAt(path);
    const type = path === "/" ? "text/html" : "text/javascript";
    response.writeHead(content ? 200 : 404, { ...isolation, "Content-Type": `${type}; charset=utf-8` });
    response.end(content);
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  return { url: `http://127.0.0.1:${server.address().port}/`, close: () => server.close() };
}
