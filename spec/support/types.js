// Compiles spec/**/*.types.ts, which are checked and never run. They import the public names, assert exact
// types with exact-type.ts, and mark what must not compile with `@ts-expect-error`.
import { join } from "node:path";
import ts from "typescript";
import { entries, root } from "../../scripts/entries.js";
import { buildUnderTest } from "./build-under-test.js";

const formatHost = {
  getCanonicalFileName: (name) => name,
  getCurrentDirectory: () => root,
  getNewLine: () => "\n",
};

/** With the examples that are written in TypeScript. */
export const typeSpecs = ts.sys.readDirectory(root, [".ts"], undefined, [
  "spec/**/*.types.ts",
  "examples/**/*.ts",
]);

/** Compiles `files` together, and returns a function that gives the errors of one of them as text. */
export function compileTypes(files) {
  const { config } = ts.readConfigFile(join(root, "tsconfig.json"), ts.sys.readFile);
  const { options } = ts.convertCompilerOptionsFromJson(config.compilerOptions, root);
  const sources = Object.fromEntries(entries.map(({ specifier, source }) => [specifier, [source]]));
  // Without `paths`, the package's name resolves to its built declarations.
  const paths = buildUnderTest === "source" ? sources : undefined;
  const program = ts.createProgram(files, {
    ...options,
    rootDir: root,
    paths,
    allowImportingTsExtensions: true,
  });
  return (file) =>
    ts.formatDiagnostics(ts.getPreEmitDiagnostics(program, program.getSourceFile(file)), formatHost);
}
