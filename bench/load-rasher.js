import { pathToFileURL } from "node:url";
import { runInThisContext } from "node:vm";
import { entries, root } from "../scripts/entries.js";

export const SOURCE_NAME = "rasher-source.js";

const headless = entries.filter(({ specifier }) => specifier !== "rasher/dom");

/** The exports of every entry but rasher/dom: as built, or, when RASHER_BENCH_SOURCE is set, bundled in memory. */
export async function loadRasher() {
  if (!process.env.RASHER_BENCH_SOURCE) {
    const modules = await Promise.all(headless.map(({ built }) => import(pathToFileURL(built))));
    return Object.assign({}, ...modules);
  }
  const { build, stop } = await import("esbuild");
  const contents = headless.map(({ source }) => `export * from ${JSON.stringify(source)};`).join("\n");
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: root },
    bundle: true,
    write: false,
    globalName: "Rasher",
    target: "es2022",
  });
  await stop();
  return runInThisContext(`(() => { ${outputFiles[0].text}; return Rasher; })()`, SOURCE_NAME);
}
