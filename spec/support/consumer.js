// A user's project: an empty folder in which the packed package and Bacon are installed.
import { exec, execSync, execFileSync } from "node:child_process";
import { cpSync, mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { promisify } from "node:util";
import { manifest, root } from "../../scripts/entries.js";

const sources = [
  ".gitignore",
  "package.json",
  "package-lock.json",
  "tsconfig.json",
  "rollup.config.mjs",
  "LICENSE",
  "lib",
  "scripts",
];

/** Packing and installing need more time than a spec normally has. */
export const installTimeout = 600_000;

let workspace;
let tarball;
let installed;

function newFolder(name) {
  if (!workspace) {
    workspace = mkdtempSync(join(tmpdir(), "rasher-consumer-"));
    process.once("exit", () => rmSync(workspace, { recursive: true, force: true }));
  }
  const folder = join(workspace, name);
  mkdirSync(folder);
  return folder;
}

/** A new folder with what a clone of the repository needs in order to build. */
export function copySources(name) {
  const folder = newFolder(name);
  for (const source of sources) cpSync(join(root, source), join(folder, source), { recursive: true });
  return folder;
}

function pack() {
  // Packing builds. Doing it in a copy leaves alone the dist/ that other specs may be reading.
  const checkout = copySources("checkout");
  symlinkSync(join(root, "node_modules"), join(checkout, "node_modules"), "junction");
  execSync("npm pack --ignore-scripts=false", { cwd: checkout, stdio: "pipe" });
  return join(checkout, `${manifest.name}-${manifest.version}.tgz`);
}

/** The path of the file that `npm pack` makes. */
export function packedTarball() {
  return (tarball ??= pack());
}

/** Runs `npm install` with these arguments in a new, empty project, and resolves to its folder. */
export async function installProject(name, ...args) {
  const folder = newFolder(name);
  writeFileSync(join(folder, "package.json"), "{}");
  const quoted = args.map((argument) => `"${argument}"`).join(" ");
  await promisify(exec)(`npm install --prefer-offline --no-audit --no-fund ${quoted}`, { cwd: folder });
  return folder;
}

/** A `before` hook that installs the project that most specs share: the tarball and its peers. */
export async function installConsumer() {
  this.timeout(installTimeout);
  installed ??= await installProject("project", packedTarball(), "baconjs@3", "react@19");
}

/** The shared project's folder. */
export function consumerFolder() {
  if (!installed) throw new Error("Call before(installConsumer) first.");
  return installed;
}

export function writeConsumerFile(name, source, folder = consumerFolder()) {
  const file = join(folder, name);
  writeFileSync(file, source);
  return file;
}

/** Runs a program in a project with plain Node, and returns the JSON that it prints. */
export function runInConsumer(name, source, folder) {
  const file = writeConsumerFile(name, source, folder);
  return JSON.parse(execFileSync(process.execPath, [file], { encoding: "utf8", stdio: "pipe" }));
}
