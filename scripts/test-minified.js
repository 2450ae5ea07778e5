// Runs the behavioural specs against dist/rasher.min.js, and lists the specs that it leaves out.
import { spawnSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { root } from "./entries.js";

function reasonToLeaveOut(file) {
  if (file.startsWith("spec/package/")) return "tests the package, which it builds itself";
  if (file === "spec/performance/growth.spec.js") return "counts the steps of lib/";
  if (/^import .*"(\.\.\/)+lib\//m.test(readFileSync(join(root, file), "utf8"))) return "imports lib/";
}

const specs = readdirSync(join(root, "spec"), { recursive: true })
  .filter((file) => file.endsWith(".spec.js"))
  .map((file) => `spec/${file.replaceAll("\\", "/")}`)
  .sort();

const included = [];
for (const file of specs) {
  const reason = reasonToLeaveOut(file);
  if (reason) console.log(`Left out ${file}: it ${reason}.`);
  else included.push(file);
}

const mocha = join(root, "node_modules/mocha/bin/mocha.js");
const { status } = spawnSync(
  process.execPath,
  [mocha, "--reporter", "dot", ...included, ...process.argv.slice(2)],
  {
    cwd: root,
    env: { ...process.env, RASHER_BUILD: "min" },
    stdio: "inherit",
  },
);
process.exitCode = status ?? 1;
