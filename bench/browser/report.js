import { availableParallelism, cpus, totalmem } from "node:os";
import { peerVersion, rasherVersions } from "../installation.js";
import { formatNumber, formatTime, markdownTable } from "../markdown.js";
import { rasher } from "./libraries.js";

function verdict(ours, peers, clock) {
  const isUnder = (goal) => peers.some((peer) => peer[clock] / ours[clock] < peer.library[goal]);
  if (!peers.some(({ library }) => library.floor)) return "";
  if (isUnder("floor")) return "below floor";
  return isUnder("aim") ? "floor met" : "aim met";
}

function table(measurements, clock, { libraries, complete }) {
  const rows = measurements.map(({ workload, results }) => {
    const ours = results.find(({ library }) => library === rasher);
    const peers = results.filter((result) => result !== ours);
    const ratio = (result) =>
      ours && result !== ours ? ` (${formatNumber(result[clock] / ours[clock])})` : "";
    const cells = libraries
      .map((library) => results.find((result) => result.library === library))
      .map((result) => (result ? formatTime(result[clock]) + ratio(result) : ""));
    return [workload.title, ...cells, ...(complete ? [verdict(ours, peers, clock)] : [])];
  });
  return markdownTable(
    ["Workload", ...libraries.map(({ name }) => name), ...(complete ? ["Verdict"] : [])],
    rows,
  );
}

export function report(measurements, browserVersion, options) {
  const peers = new Set(options.libraries.flatMap((library) => library.package ?? []));
  const setup = [
    `${cpus()[0]?.model}, ${availableParallelism()} cores, ${Math.round(totalmem() / 2 ** 30)} GiB`,
    `Chromium ${browserVersion}, headless, on ${process.platform} ${process.arch}`,
    `Rasher ${rasherVersions()}, ${options.source ? "bundled from lib/, not as built" : "from dist/rasher.min.js"}`,
    ...[...peers].map((name) => `${name} ${peerVersion(name)}`),
  ];
  return [
    "## Hardware and versions",
    setup.map((item) => `- ${item}`).join("\n"),
    "## Script",
    `The time of one operation until the library has updated the DOM: the median of ${options.rounds} samples, after a warm-up. ` +
      "In brackets is a peer's time over Rasher's: above 1, Rasher is faster. " +
      "The floor is 1 over Knockout and Alpine and 0.8 over Vue, and the aim 1.5 over Vue.",
    table(measurements, "script", options),
    "## Script, style and layout",
    "The same operations, until a forced layout has ended. Painting is not included.",
    table(measurements, "withLayout", options),
  ].join("\n\n");
}
