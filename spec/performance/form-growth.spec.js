// The benchmark's forms, with their checks: each field has a rule and observers, and `valid` and `dirty` are observed.
import { expect } from "chai";
import * as core from "rasher";
import * as forms from "rasher/form";
import { createHistory } from "rasher/history";
import { countSteps } from "../../bench/isolated-run.js";
import { formOpener } from "../../bench/libraries/rasher-form.js";
import { titleOf, workloads } from "../../bench/workloads/index.js";
import { copiesFor } from "./copy-count.js";

const library = { openForm: formOpener({ ...core, ...forms, createHistory }) };
const edits = workloads.filter(({ needs, size, growth }) => needs === "forms" && size === 20 && growth === 1);

/** The copies of each of several operations, after the first has copied what was handed in. */
async function copiesOf({ prepare }, size) {
  const { form, run, check } = await prepare(library, size);
  run(1);
  const copies = [2, 3, 4, 5].map((step) => copiesFor(form.model, { set: run }, step));
  await check(5);
  return copies;
}

describe("a form of 1,000 fields or rows, beside one of 20", () => {
  let steps;
  before(() => {
    steps = countSteps(edits, [1, 50]);
  });

  for (const workload of edits) {
    describe(titleOf(workload, 50), () => {
      it("takes at most three times the steps", () => {
        const [small, large] = steps[workload.id];
        expect(small).to.be.above(0);
        expect(large).to.be.at.most(3 * small);
      });

      it("makes the same copies, and none of the whole", async () => {
        const small = await copiesOf(workload, 20);
        // The function that gives a row's key has seen the row.
        expect(Math.max(...small)).to.be.at.most(workload.id === "form-row-20" ? 1 : 0);
        expect(await copiesOf(workload, 1000)).to.deep.equal(small);
      });
    });
  }

  it("takes no more steps for each field to create", () => {
    const creation = workloads.find(({ id }) => id === "form-create");
    const scales = [20, 1000].map((size) => size / creation.size);
    const [small, large] = countSteps([creation], scales)[creation.id];
    expect(small).to.be.above(0);
    // The longer names of the later fields may take a little more to parse.
    expect(large / 1000).to.be.at.most((1.1 * small) / 20);
  });
});
