// `npm run bench`. The report goes to stdout and progress to stderr.
import { buildRasher, installPeers } from "./installation.js";
import { countSteps } from "./isolated-run.js";
import { canRun, rasher } from "./libraries/index.js";
import { parseOptions, usage } from "./options.js";
import { comparisonReport, formatResult, growthReport } from "./report.js";
import { measureInRounds } from "./rounds.js";

function refuse(message) {
  console.error(`${message}\nSee npm run bench -- --help.`);
  process.exit(2);
}

function readOptions() {
  try {
    return parseOptions(process.argv.slice(2));
  } catch (error) {
    return refuse(error.message);
  }
}

function benchmark(options) {
  const scales = options.growth ? [options.scale, 10 * options.scale] : [options.scale];
  const jobs = options.workloads.flatMap((workload) =>
    options.libraries
      .filter((library) => canRun(library, workload))
      .flatMap((library) => scales.map((scale) => ({ workload, library, scale }))),
  );
  if (jobs.length === 0) refuse("None of these libraries has the feature that these workloads need.");
  if (!options.source && options.libraries.includes(rasher)) buildRasher();
  if (options.libraries.some((library) => library !== rasher)) installPeers();

  const results = options.workloads.flatMap((workload) => {
    const measured = measureInRounds(
      jobs.filter((job) => job.workload === workload),
      options,
    );
    for (const result of measured) {
      console.error(`${workload.id} x${result.scale}, ${result.library.name}: ${formatResult(result)}`);
    }
    return measured;
  });
  console.log(
    options.growth
      ? growthReport(results, countSteps(options.workloads, scales), options)
      : comparisonReport(results, options),
  );

  // A peer may run out of time or stack. A wrong result spoils the comparison, whoever gives it.
  if (results.some(({ library, failure }) => failure === "wrong" || (failure && library === rasher)))
    process.exitCode = 1;
}

const options = readOptions();
if (options.help) console.log(usage);
else benchmark(options);
