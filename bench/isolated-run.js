import { execFileSync, spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";

const script = fileURLToPath(new URL("measure.js", import.meta.url));
const counter = fileURLToPath(new URL("count-steps.js", import.meta.url));

/** Counts Rasher's steps for one operation, in a new process. Gives a count for each scale, by workload id. */
export function countSteps(workloads, scales) {
  const ids = workloads.filter(({ prepare }) => prepare).map(({ id }) => id);
  const env = { ...process.env, RASHER_BENCH_SOURCE: "1" };
  // The optimiser would inline calls, which are then not counted.
  const args = ["--no-opt", "--no-maglev", counter, JSON.stringify({ ids, scales })];
  return JSON.parse(execFileSync(process.execPath, args, { env }));
}

/** Measures in a new process. Gives `{ value }`, or `{ failure, reason }`. */
export function runIsolated(library, workload, scale, { source, box, profile }) {
  const seconds = box * (workload.boxes ?? 1);
  const profileName = `${library.id}-${workload.id}-x${scale}.cpuprofile`;
  const profiling = profile
    ? ["--cpu-prof", `--cpu-prof-dir=${profile}`, `--cpu-prof-name=${profileName}`]
    : [];
  const { error, status, signal, stdout, stderr } = spawnSync(
    process.execPath,
    ["--expose-gc", ...(workload.flags ?? []), ...profiling, script, library.id, workload.id, String(scale)],
    {
      env: { ...process.env, NODE_ENV: "production", RASHER_BENCH_SOURCE: source ? "1" : "" },
      encoding: "utf8",
      timeout: seconds * 1000,
      killSignal: "SIGKILL",
    },
  );
  if (error?.code === "ETIMEDOUT")
    return { failure: "timed out", reason: `Setup, warm-up and three samples take over ${seconds} s.` };
  if (error) throw error;
  if (status !== 0) {
    const cause = stderr.split("\n").find((line) => /error/i.test(line));
    return { failure: "crashed", reason: cause ?? `The process ended with ${signal ?? status}.` };
  }
  return JSON.parse(stdout.trim().split("\n").at(-1));
}
