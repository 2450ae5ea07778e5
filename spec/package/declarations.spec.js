import { spawnSync } from "node:child_process";
import {
  copyFileSync,
  cpSync,
  existsSync,
  mkdirSync,
  readFileSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { createRequire } from "node:module";
import { join, relative } from "node:path";
import { expect } from "chai";
import currentCompiler from "typescript";
import { root } from "../../scripts/entries.js";
import { typeSpecs } from "../support/types.js";
import { installProject, installTimeout, packedTarball } from "../support/consumer.js";

// The declarations use `NoInfer`, which this version introduced.
const oldestVersion = "5.4";

const newestVersion = "7";

const shared = ["spec/support/exact-type.ts", "spec/lens/sample-types.ts"].map((file) => join(root, file));

const inBrowser = { lib: ["es2022", "dom"], types: [] };
const setUps = [
  { name: "ES modules under nodenext", files: ["core.mts", "dom.mts"], module: "nodenext", ...inBrowser },
  {
    name: "CommonJS under nodenext",
    files: ["core.cts", "dom.cts", "plugin.cts"],
    module: "nodenext",
    ...inBrowser,
  },
  {
    name: "a bundler",
    files: ["core.ts", "dom.ts"],
    module: "esnext",
    moduleResolution: "bundler",
    ...inBrowser,
  },
  {
    name: "Node, without the DOM",
    files: ["core.mts"],
    module: "nodenext",
    lib: ["es2022"],
    types: ["node"],
  },
];

describe("the installed package's declarations", () => {
  let folder;
  before(async function () {
    this.timeout(installTimeout);
    const tools = [`typescript@${oldestVersion}`, `newest@npm:typescript@${newestVersion}`, "@types/node@20"];
    folder = await installProject("typed", packedTarball(), "baconjs@3", ...tools);
  });

  /** Checks files of typed-consumer/, with every library that they reach, and emits their declarations. */
  function errorsOf(ts, files, settings) {
    for (const file of files) {
      const source = new URL(`typed-consumer/${file.replace(/\.[cm]ts$/, ".ts")}`, import.meta.url);
      copyFileSync(source, join(folder, file));
    }
    const strictest = { strict: true, exactOptionalPropertyTypes: true, declaration: true };
    const { options, errors } = ts.convertCompilerOptionsFromJson(
      { target: "es2022", skipDefaultLibCheck: true, ...strictest, ...settings },
      folder,
    );
    const host = { ...ts.createCompilerHost(options), getCurrentDirectory: () => folder };
    const program = ts.createProgram(
      files.map((file) => join(folder, file)),
      options,
      host,
    );
    return ts.formatDiagnostics([...errors, ...ts.getPreEmitDiagnostics(program)], host);
  }

  /** The newest compiler has no API, so this runs each as a program, on copies of the type specs. */
  function errorsOfTypeSpecs(compiler, ...more) {
    const files = [...typeSpecs.filter((file) => file.endsWith(".types.ts")), ...shared].map((file) =>
      relative(root, file),
    );
    for (const file of files) cpSync(join(root, file), join(folder, "types", file));
    for (const name of ["zod", "valibot", "rxjs", "svelte", "@types/ramda", "@types/react"]) {
      const link = join(folder, "node_modules", name);
      if (!existsSync(link)) symlinkSync(join(root, "node_modules", name), link, "junction");
    }
    writeFileSync(join(folder, "types/package.json"), `{ "type": "module" }`);
    const { compilerOptions } = JSON.parse(readFileSync(join(root, "tsconfig.json"), "utf8"));
    const lib = ["ES2023", "ESNext.Disposable", "DOM"];
    const settings = {
      compilerOptions: { ...compilerOptions, lib, rootDir: ".", skipLibCheck: true },
      files: [...files, ...more],
    };
    writeFileSync(join(folder, "types/tsconfig.json"), JSON.stringify(settings));
    const program = join(folder, "node_modules", compiler, "bin/tsc");
    const { status, stdout, stderr } = spawnSync(process.execPath, [program], {
      cwd: join(folder, "types"),
      encoding: "utf8",
    });
    return status === 0 ? "" : `Exit ${status}\n${stdout}${stderr}`;
  }

  it(`pass the type specs on TypeScript ${oldestVersion}`, () =>
    expect(errorsOfTypeSpecs("typescript")).to.equal(""));
  it(`pass the type specs on TypeScript ${newestVersion}`, () =>
    expect(errorsOfTypeSpecs("newest")).to.equal(""));

  it(`name the right keys for a mistyped field on TypeScript ${newestVersion}`, () => {
    mkdirSync(join(folder, "types"), { recursive: true });
    const imports = `import { Model } from "rasher"; import { createForm } from "rasher/form";`;
    writeFileSync(join(folder, "types/typo.ts"), `${imports} createForm(Model({ name: "" })).field("nmae");`);
    expect(errorsOfTypeSpecs("newest", "typo.ts")).to.include(
      `'"nmae"' is not assignable to parameter of type '"name"'`,
    );
  });

  const compilers = {
    [currentCompiler.versionMajorMinor]: () => currentCompiler,
    [oldestVersion]: () => createRequire(join(folder, "package.json"))("typescript"),
  };

  for (const [version, load] of Object.entries(compilers)) {
    for (const { name, files, ...settings } of setUps) {
      it(`serve ${name}, on TypeScript ${version}`, () => {
        const ts = load();
        expect(ts.versionMajorMinor).to.equal(version);
        const errors = errorsOf(ts, files, settings);
        if (errors) throw new Error(`\n${errors}`);
      });
    }
  }
});
