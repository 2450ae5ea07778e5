import { expect } from "chai";
import { sectionOf } from "../docs/manual.js";

/** The rows of the table under a heading of docs/migrating.md, as lists of cells. */
export function rowsUnder(heading) {
  const lines = sectionOf("docs/migrating.md", heading).prose.match(/^\|.*/gm).slice(2);
  return lines.map((line) =>
    line
      .split("|")
      .slice(1, -1)
      .map((cell) => cell.trim()),
  );
}

/** Makes a test of each row of a table of calls. `checks` has one for each old call, and gets the new call's code. */
export function checkEachCall(heading, checks, run) {
  const calls = rowsUnder(heading).map((cells) => cells.map((cell) => /`(.+?)`/.exec(cell)[1]));
  it(`checks each row of "${heading}"`, () =>
    expect(checks).to.have.all.keys(calls.map(([before]) => before)));
  for (const [before, now] of calls) it(`replaces ${before}`, () => run(now, checks[before], before));
}
