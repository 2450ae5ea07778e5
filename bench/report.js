import { availableParallelism, cpus, totalmem } from "node:os";
import { peerVersion, rasherVersions } from "./installation.js";
import { rasher } from "./libraries/index.js";
import { formatBytes, formatNumber, formatTime, markdownTable } from "./markdown.js";
import { titleOf } from "./workloads/index.js";

// Caches and the garbage collector make larger data somewhat slower, whatever the algorithm.
const growthTolerance = 2;
const memoryAimBytes = 1000;

const section = (title, ...paragraphs) => [`## ${title}`, ...paragraphs].join("\n\n");
const list = (items) => items.map((item) => `- ${item}`).join("\n");
const distinct = (results, key) => [...new Set(results.map((result) => result[key]))];
const resultsOf = (results, workload) => results.filter((result) => result.workload === workload);
const inBytes = ({ workload }) => workload.unit === "bytes";

export function formatResult(result) {
  if (!result) return "n/a";
  return result.failure ?? (inBytes(result) ? formatBytes : formatTime)(result.value);
}

function setup(results, { source }) {
  const versions = distinct(results, "library").map((library) =>
    library === rasher
      ? `Rasher ${rasherVersions()}, ${source ? "bundled from lib/, not as built" : "from dist/esm"}`
      : library.packages.map((name) => `${name} ${peerVersion(name)}`).join(", "),
  );
  const hardware = `${cpus()[0]?.model}, ${availableParallelism()} cores, ${Math.round(totalmem() / 2 ** 30)} GiB`;
  const runtime = `Node ${process.version} (V8 ${process.versions.v8}) on ${process.platform} ${process.arch}`;
  return section("Hardware and versions", list([hardware, runtime, ...versions]));
}

function medians(results, scale) {
  const libraries = distinct(results, "library");
  const rows = distinct(results, "workload").map((workload) => [
    titleOf(workload, scale),
    ...libraries.map((library) =>
      formatResult(resultsOf(results, workload).find((result) => result.library === library)),
    ),
  ]);
  return section(
    "Medians",
    "The time of one operation. A library that lacks the feature shows n/a.",
    markdownTable(["Workload", ...libraries.map(({ name }) => name)], rows),
  );
}

function verdict(ratio, { floor, aim }) {
  if (!floor) return "";
  return ratio > aim ? "aim met" : ratio >= floor ? "floor met" : "below floor";
}

function summary(results, scale) {
  const rows = distinct(results, "workload").map((workload) => {
    const all = resultsOf(results, workload);
    const ours = all.find(({ library }) => library === rasher);
    const [best] = all
      .filter((result) => result !== ours && !result.failure)
      .sort((a, b) => a.value - b.value);
    const ratio = best && ours && !ours.failure ? best.value / ours.value : undefined;
    // Floors and aims are set for the ordinary sizes.
    const goals = scale === 1 ? workload : {};
    return [
      titleOf(workload, scale),
      formatResult(ours),
      best ? `${best.library.name}, ${formatResult(best)}` : "none",
      ratio ? formatNumber(ratio) : "",
      String(goals.floor ?? ""),
      String(goals.aim ?? ""),
      ratio ? verdict(ratio, goals) : "",
    ];
  });
  return section(
    "Summary",
    "The ratio is the fastest peer's time over Rasher's: above 1, Rasher is faster.",
    markdownTable(["Workload", "Rasher", "Fastest peer", "Ratio", "Floor", "Aim", "Verdict"], rows),
  );
}

function memory(results, scale) {
  const rows = results.map((result) => [
    result.library.name,
    formatResult(result),
    result.failure ?? formatBytes(result.released),
  ]);
  return section(
    "Memory",
    `The ${titleOf(results[0].workload, scale)}, with its share of the store. Rasher aims for under ${formatBytes(memoryAimBytes)}.`,
    markdownTable(["Library", "While observed", "Released, the store still alive"], rows),
  );
}

function failures(results) {
  const items = results
    .filter(({ failure }) => failure)
    .map(
      ({ library, workload, scale, failure, reason }) =>
        `${library.name}, ${titleOf(workload, scale)}: ${failure}. ${reason}`,
    );
  return items.length > 0 && section("Not measured", list(items));
}

const join = (sections) => sections.filter(Boolean).join("\n\n");

export function comparisonReport(results, options) {
  const times = results.filter((result) => !inBytes(result));
  const weights = results.filter(inBytes);
  return join([
    setup(results, options),
    times.length > 0 && medians(times, options.scale),
    times.length > 0 && summary(times, options.scale),
    weights.length > 0 && memory(weights, options.scale),
    failures(results),
  ]);
}

export function growthReport(results, steps, options) {
  const rows = distinct(results, "workload").map((workload) => {
    const [small, large] = resultsOf(results, workload);
    const growth = small.failure || large.failure ? undefined : large.value / small.value;
    const [fewer, more] = steps[workload.id] ?? [];
    return [
      titleOf(workload, small.scale),
      formatResult(small),
      formatResult(large),
      growth ? formatNumber(growth) : "",
      fewer ? formatNumber(more / fewer) : "",
      String(workload.growth),
      growth ? (growth > growthTolerance * workload.growth ? "outgrows the job" : "in step") : "not measured",
    ];
  });
  return join([
    setup(results, options),
    section(
      "Growth",
      `Rasher at size n and at 10 n. It outgrows a job when its time grows over ${growthTolerance} times as much.`,
      markdownTable(
        ["Workload at n", "At n", "At 10 n", "Growth", "Of counted steps", "The job's growth", "Verdict"],
        rows,
      ),
    ),
    failures(results),
  ]);
}
