import { fileURLToPath } from "node:url";
import { runInThisContext } from "node:vm";

export const SOURCE_NAME = "rasher-source.js";

/** Rasher as built, or, when RASHER_BENCH_SOURCE is set, lib/ bundled in memory. */
export async function loadRasher() {
  if (!process.env.RASHER_BENCH_SOURCE) return import("../dist/esm/index.js");
  const { build, stop } = await import("esbuild");
  const { outputFiles } = await build({
    entryPoints: [fileURLToPath(new URL("../lib/index.ts", import.meta.url))],
    bundle: true,
    write: false,
    globalName: "Rasher",
    target: "es2022",
  });
  await stop();
  return runInThisContext(`(() => { ${outputFiles[0].text}; return Rasher; })()`, SOURCE_NAME);
}
