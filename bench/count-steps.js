// The process that counts Rasher's steps in the workloads that it is given, at each scale, and prints them as JSON.
// A step is a function call, a turn of a loop or a branch taken, as V8's coverage counts them. What a built-in does
// inside itself, such as copying an array, is not seen.
import { Session } from "node:inspector/promises";
import { SOURCE_NAME } from "./load-rasher.js";
import { workloads } from "./workloads/index.js";

const operations = 4;

const session = new Session();
session.connect();
await session.post("Profiler.enable");
// Loops are counted only in code that is compiled afterwards.
await session.post("Profiler.startPreciseCoverage", { callCount: true, detailed: true });
const rasher = await import("./libraries/rasher.js");

async function takeSteps() {
  const { result } = await session.post("Profiler.takePreciseCoverage");
  const { functions } = result.find(({ url }) => url === SOURCE_NAME);
  return functions.flatMap(({ ranges }) => ranges).reduce((steps, { count }) => steps + count, 0);
}

async function stepsPerOperation({ run, check }) {
  // The first write copies what was handed in.
  run(1);
  await takeSteps();
  for (let step = 2; step <= operations + 1; step++) run(step);
  const steps = await takeSteps();
  await check(operations + 1);
  return steps / operations;
}

const { ids, scales } = JSON.parse(process.argv[2]);
const counts = {};
for (const { id, prepare, size } of workloads.filter(({ id }) => ids.includes(id))) {
  counts[id] = [];
  for (const scale of scales) counts[id].push(await stepsPerOperation(await prepare(rasher, size * scale)));
}
console.log(JSON.stringify(counts));
