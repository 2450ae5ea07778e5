import { rmSync } from "node:fs";
import { join } from "node:path";
import { nodeResolve } from "@rollup/plugin-node-resolve";
import terser from "@rollup/plugin-terser";
import { dts } from "rollup-plugin-dts";
import { entries, manifest, root } from "./scripts/entries.js";
import { transpile } from "./scripts/transpile.js";
import { modelUmdSource, umdFooter, umdHeader, umdSource } from "./scripts/umd.js";

const input = {
  ...Object.fromEntries(entries.map(({ name, source }) => [name, source])),
  plugin: join(root, "lib/plugin.ts"),
};
const external = Object.keys({ ...manifest.dependencies, ...manifest.peerDependencies });

const notice = `/*! Rasher ${manifest.version}, MIT license. Includes parts of Ramda (MIT license, Scott Sauyet and
 * Michael Hurley), of devalue (MIT license, its contributors) and of @internationalized/number (Apache License 2.0, Adobe). */`;

const typescript = {
  name: "typescript",
  resolveId: (id, importer) =>
    importer?.endsWith(".ts") && id.startsWith(".") ? join(importer, "..", id.replace(/\.js$/, ".ts")) : null,
  load: (id) => (id.endsWith(".ts") ? transpile(id, true) : null),
};

const umdSources = { "all-entries": umdSource, "model-alone": modelUmdSource };

const umdEntry = {
  name: "umd-entry",
  resolveId: (id) => (id in umdSources ? id : null),
  load: (id) => umdSources[id] ?? null,
};

const withoutPlugin = {
  name: "without-plugin",
  generateBundle(_options, bundle) {
    for (const file of Object.keys(bundle)) if (file.startsWith("plugin.")) delete bundle[file];
  },
};

// plugin.cjs assigns `module.exports`, which a declaration file spells `export =`.
const pluginExportAssignment = {
  name: "plugin-export-assignment",
  renderChunk: (code, { name }) =>
    name === "plugin" ? code.replace(/export \{ (\w+) as default \};/, "export = $1;") : null,
};

const common = {
  // A warning means a broken package: an unresolved import, a cycle, or a type that users cannot name.
  onwarn(warning) {
    throw new Error(warning.message);
  },
};

// This interop uses a required module as it is. The default would have the plugin extend a copy of Bacon.
const commonJs = { format: "cjs", interop: "esModule", generatedCode: "es2015", sourcemap: true };

// One output file for each source file: entries share the core, and a bundler can drop whole files.
const mirroringLib = { preserveModules: true, preserveModulesRoot: "lib" };

const modules = {
  ...common,
  input,
  external,
  plugins: [typescript],
  output: [
    { ...mirroringLib, dir: "dist/esm", sourcemap: true, plugins: [withoutPlugin] },
    { ...mirroringLib, ...commonJs, dir: "dist/cjs", entryFileNames: "[name].cjs", exports: "auto" },
  ],
};

const declarationFiles = (extension) => ({
  entryFileNames: `[name].${extension}`,
  chunkFileNames: `types/[name].${extension}`,
});

const declarations = {
  ...common,
  input,
  external,
  plugins: [dts()],
  output: [
    { dir: "dist/esm", ...declarationFiles("d.ts"), plugins: [withoutPlugin] },
    { dir: "dist/cjs", ...declarationFiles("d.cts"), plugins: [pluginExportAssignment] },
  ],
};

const umd = {
  ...commonJs,
  generatedCode: { preset: "es2015", symbols: false },
  strict: false,
  banner: `${notice}\n${umdHeader}`,
  footer: umdFooter,
};

// The plugin assumes `toplevel` for CommonJS output, which would let variables leak into the page.
const minify = (compress) => terser({ ecma: 2020, toplevel: false, compress: { passes: 3, ...compress } });

const scriptTagFiles = {
  ...common,
  input: "all-entries",
  external: ["baconjs"],
  plugins: [umdEntry, typescript, nodeResolve()],
  output: [
    { ...umd, file: "dist/rasher.js" },
    { ...umd, file: "dist/rasher.min.js", plugins: [minify()] },
  ],
};

const modelFile = {
  ...scriptTagFiles,
  input: "model-alone",
  output: {
    ...umd,
    banner: `/*! Rasher ${manifest.version}, MIT license. Includes parts of Ramda (MIT license, Scott Sauyet and Michael Hurley). */\n${umdHeader}`,
    file: "dist/rasher.model.min.js",
    // Functions gathered at the top gzip better in this file, and worse in the whole one.
    plugins: [minify({ hoist_funs: true })],
  },
};

// A file left from an earlier build would be published.
rmSync(join(root, "dist"), { recursive: true, force: true });

export default [modules, declarations, scriptTagFiles, modelFile];
