/* global Model, log, root, vm */
import { expect } from "chai";
import fc from "fast-check";
import { skipIn } from "../../support/engine.js";
import { get, openView, set, text } from "./mounted-view.js";

/** The fewest moves: every kept row but the longest run that is in order already. */
function fewestMoves(before, after) {
  const places = after.map((id) => before.indexOf(id)).filter((place) => place >= 0);
  const runs = [];
  for (const place of places) runs.push(1 + Math.max(0, ...runs.filter((_, i) => places[i] < place)));
  return places.length - Math.max(0, ...runs);
}

for (const hasMoveBefore of [true, false]) {
  describe(`mount: reordering ${hasMoveBefore ? "with" : "without"} moveBefore`, () => {
    async function openList(row) {
      if (hasMoveBefore) skipIn({ webkit: "It has no moveBefore." });
      const page = await openView(`<template data-bind="each: rows; key: id">${row}</template>`, () => ({
        rows: Model([]),
      }));
      if (!hasMoveBefore) await page.evaluate(() => delete Element.prototype.moveBefore);
      expect(await page.evaluate(() => "moveBefore" in root)).to.equal(hasMoveBefore);
      return page;
    }

    it("reuses every element and moves as few as possible", async () => {
      const page = await openList(`<p data-bind="text: id"></p>`);
      const lists = fc.sample(fc.shuffledSubarray([..."abcdefghijklmnop"]), { seed: 6, numRuns: 300 });
      const steps = await page.evaluate((lists) => {
        const observer = new MutationObserver(() => {});
        observer.observe(root, { childList: true });
        return lists.map((ids) => {
          const old = new Set(root.children);
          vm.rows.set(ids.map((id) => ({ id })));
          const added = observer.takeRecords().flatMap((record) => [...record.addedNodes]);
          const moved = added.filter((node) => old.has(node)).length;
          return { text: root.textContent, moved, created: added.length - moved };
        });
      }, lists);
      lists.forEach((ids, i) => {
        const before = lists[i - 1] ?? [];
        const created = ids.filter((id) => !before.includes(id)).length;
        expect(steps[i]).to.eql({ text: ids.join(""), moved: fewestMoves(before, ids), created });
      });
    });

    it("works in a form whose controls are named after its methods", async () => {
      const controls = ["removeChild", "insertBefore", "moveBefore"].map((name) => `<input name="${name}">`);
      const page = await openView(
        `<form>${controls.join("")}<template data-bind="each: rows"><p data-bind="text: $item"></p></template>
          <template data-bind="each: rows; key: $item"><p data-bind="text: $item"></p></template></form>`,
        () => ({ rows: Model(["a", "b", "c"]) }),
      );
      if (!hasMoveBefore) await page.evaluate(() => delete Element.prototype.moveBefore);
      await set(page, "rows", ["c", "a"]);
      expect(await text(page)).to.equal("ca ca");
    });

    const controls = {
      "an input": `<input data-bind="value: name; attr.id: id">`,
      "a search input": `<input type="search" data-bind="value: name; attr.id: id">`,
      "a textarea": `<textarea data-bind="value: name; attr.id: id"></textarea>`,
      "a contenteditable": `<div contenteditable data-bind="value: name; attr.id: id"></div>`,
    };
    for (const [name, control] of Object.entries(controls)) {
      it(`keeps the focus and selection of ${name} whose row moves either way`, async () => {
        const page = await openList(`<p data-bind="text: id"></p>${control}`);
        await set(
          page,
          "rows",
          [..."abcd"].map((id) => ({ id, name: "" })),
        );
        await page.locator("#a").pressSequentially("12345");
        await page.evaluate(() => root.addEventListener("focusout", () => log.push("blur")));
        for (const key of ["ArrowLeft", "Shift+ArrowLeft"]) await page.keyboard.press(key);
        for (const order of ["bcda", "abcd", "dcab", "bacd"]) {
          await page.evaluate(
            (order) => vm.rows.modify((rows) => [...order].map((id) => rows.find((row) => row.id === id))),
            order,
          );
          expect((await text(page)).replace(/\d/g, "")).to.equal(order);
          await page.keyboard.press("Shift+ArrowLeft");
          await page.keyboard.press("Shift+ArrowRight");
        }
        await page.keyboard.type("x");
        expect((await get(page, "rows"))[1]).to.eql({ id: "a", name: "123x5" });
        expect(await page.evaluate(() => log)).to.eql([]);
      });
    }
  });
}
