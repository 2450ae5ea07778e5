// The benchmark's own workloads, with their checks. Counted steps show growth without the noise of caches.
import { expect } from "chai";
import { countSteps } from "../../bench/isolated-run.js";
import { titleOf, workloads } from "../../bench/workloads/index.js";

// form-growth.spec.js takes the small forms to the size of the large ones.
const counted = workloads.filter(
  ({ prepare, needs, size }) => prepare && !(needs === "forms" && size === 1000),
);

describe("the steps of an operation at ten times the size", () => {
  let steps;
  before(function () {
    this.timeout(120_000);
    steps = countSteps(counted, [1, 10]);
  });

  for (const workload of counted) {
    const isConstant = workload.growth === 1;
    it(`${isConstant ? "stay the same" : "grow linearly"}: ${titleOf(workload, 1)}`, () => {
      const [small, large] = steps[workload.id];
      expect(small).to.be.above(0);
      // Twenty models have 19 times the bindings of two. Quadratic growth would come near 100.
      if (isConstant) expect(large).to.equal(small);
      else expect(large / small).to.be.at.most(20);
    });
  }
});
