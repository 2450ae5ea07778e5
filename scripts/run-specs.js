// Runs one suite of specs on every core: `node scripts/run-specs.js <suite> [Mocha's options]`.
import { spawnSync } from "node:child_process";
import { readdirSync, readFileSync, statSync } from "node:fs";
import { availableParallelism } from "node:os";
import { join } from "node:path";
import { findPrograms } from "../spec/support/webdriver/programs.js";
import { root } from "./entries.js";

const inFolders = (pattern) => (file) => new RegExp(`^spec/(${pattern})/`).test(file);
const importsLib = (file) => /^import .*"(\.\.\/)+lib\//m.test(readFileSync(join(root, file), "utf8"));
const isAboutPages = inFolders("dom|examples");

// The manual's samples need a build, the package the registry, and the others a compiler or many collections.
const isQuick = (file) => !inFolders("docs|package|performance")(file) && file !== "spec/types.spec.js";

/** Each suite is one or more runs: which files, and with which variables. */
const suites = {
  all: [{ takes: () => true }],
  node: [{ takes: isQuick, env: { RASHER_ENGINE: "none" } }],
  engines: ["firefox", "webkit"].map((engine) => ({ takes: isAboutPages, env: { RASHER_ENGINE: engine } })),
  min: [
    {
      takes: (file) => isQuick(file) && !importsLib(file),
      env: { RASHER_ENGINE: "none", RASHER_BUILD: "min" },
    },
  ],
};

/** The slowest first, so that no core is left alone with one at the end. */
function specFiles() {
  const weight = (file) => (inFolders("package|docs")(file) ? 1e6 : 0) + statSync(join(root, file)).size;
  return readdirSync(join(root, "spec"), { recursive: true })
    .filter((file) => file.endsWith(".spec.js"))
    .map((file) => `spec/${file.replaceAll("\\", "/")}`)
    .sort((a, b) => weight(b) - weight(a));
}

function run({ takes, env }, mochaOptions) {
  const mocha = join(root, "node_modules/mocha/bin/mocha.js");
  // Each job has a browser of its own. With one job, Mocha would not run in parallel mode at all.
  const jobs = Math.min(Math.max(availableParallelism(), 2), 8);
  const reporter = mochaOptions.includes("--reporter") ? [] : ["--reporter", "spec/support/reporter.cjs"];
  const args = [
    mocha,
    "--parallel",
    `--jobs=${jobs}`,
    ...reporter,
    ...specFiles().filter(takes),
    ...mochaOptions,
  ];
  return spawnSync(process.execPath, args, { cwd: root, env: { ...process.env, ...env }, stdio: "inherit" })
    .status;
}

const [name, ...mochaOptions] = process.argv.slice(2);
try {
  if (!Object.hasOwn(suites, name)) throw new Error(`Name a suite: ${Object.keys(suites).join(", ")}.`);
  if (name === "engines") for (const { env } of suites.engines) findPrograms(env.RASHER_ENGINE);
} catch (error) {
  console.error(error.message);
  process.exit(1);
}
const statuses = suites[name].map((each) => run(each, mochaOptions));
process.exitCode = statuses.every((status) => status === 0) ? 0 : 1;
