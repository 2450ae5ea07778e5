import { readFileSync } from "node:fs";
import { join } from "node:path";
import { build } from "esbuild";
import { root } from "../../scripts/entries.js";
import { umdSource } from "../../scripts/umd.js";
import { buildRasher } from "../installation.js";

/** A script that defines the global `Rasher`: the minified files as built, or lib/ bundled in memory. */
export async function rasherScript({ source }) {
  if (!source) {
    buildRasher();
    const files = ["node_modules/baconjs/dist/Bacon.min.js", "dist/rasher.min.js"];
    return files.map((file) => readFileSync(join(root, file), "utf8")).join(";\n");
  }
  const { outputFiles } = await build({
    stdin: { contents: umdSource, resolveDir: root },
    bundle: true,
    write: false,
    globalName: "Rasher",
    target: "es2022",
  });
  return outputFiles[0].text;
}
