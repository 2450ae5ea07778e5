// Real packages that share a page with a view.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { root } from "../../../scripts/entries.js";
import { serve } from "../../support/browser.js";

const files = {
  sortablejs: "modular/sortable.esm.js",
  "@hotwired/turbo": "dist/turbo.es2017-esm.js",
};

/** Serves the packages until the test ends, and gives the address of each by its name. */
export function servePackages() {
  const entries = Object.entries(files).map(([name, file]) => {
    const path = `/node_modules/${name}/${file}`;
    serve(path, { body: readFileSync(join(root, path)) });
    return [name, path];
  });
  return Object.fromEntries(entries);
}

/** Drags the `li` with one text, by the mouse, until SortableJS has put it in the place of the one with another. */
export async function dragOnto(page, text, targetText) {
  const boxOf = (text) => page.locator("li:not(.sortable-fallback)", { hasText: text }).boundingBox();
  const [from, to] = [await boxOf(text), await boxOf(targetText)];
  const [x, y] = [from.x + 8, Math.round(to.y + to.height / 2)];
  await page.mouse.move(x, Math.round(from.y + from.height / 2));
  await page.mouse.down();
  // SortableJS looks at the pointer on a timer, so the mouse keeps moving until it has.
  for (let step = 0; Math.abs((await boxOf(text)).y - to.y) > to.height / 2; step++) {
    if (step > 200) throw new Error(`"${text}" has not followed the mouse.`);
    await page.mouse.move(x + (step % 8), y + Math.sign(to.y - from.y) * (step % 5));
  }
  await page.mouse.up();
}
