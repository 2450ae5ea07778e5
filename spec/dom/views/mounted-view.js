// Pages with one mounted view, all under a Content-Security-Policy with neither unsafe-eval nor unsafe-inline.
import { openPage } from "../../support/browser.js";

/**
 * Opens markup in `#root`. The page has the globals `root`, `Model`, `$` (querySelector) and `log`, an array, and
 * `mountView(viewModel, options)`, which sets the globals `vm` and `unmount`.
 */
export async function openMarkup(markup) {
  const page = await openPage(`<div id="root">${markup}</div>`, { csp: "default-src 'self'" });
  await page.evaluate(() => {
    window.Model = Rasher.Model;
    window.$ = (selector) => document.querySelector(selector);
    window.log = [];
    window.mountView = (viewModel, options) => {
      window.vm = viewModel;
      window.unmount = Rasher.mount(document.querySelector("#root"), viewModel, options);
    };
  });
  return page;
}

/** Mounts the view model that `create` returns in the page. */
export async function openView(markup, create) {
  const page = await openMarkup(markup);
  const viewModel = await page.evaluateHandle(create);
  await viewModel.evaluate((viewModel) => window.mountView(viewModel));
  return page;
}

export const get = (page, name) => page.evaluate((name) => window.vm[name].get(), name);
export const set = (page, name, value) =>
  page.evaluate(([name, value]) => window.vm[name].set(value), [name, value]);
export const logged = (page) => page.evaluate(() => window.log);
export const text = async (page) => (await page.textContent("#root")).replace(/\s+/g, " ").trim();

/** Waits for a model to hold a value. `waitForFunction` would need eval. */
export function until(page, name, wanted) {
  return page.evaluate(
    ([name, wanted]) =>
      new Promise((resolve) => window.vm[name].onValue((value) => value === wanted && resolve())),
    [name, wanted],
  );
}

/** Mounts each piece of markup in turn over a new view model from `create`, and gives each error's message, or "". */
export async function mountErrors(page, markups, create, options) {
  const errors = [];
  for (const markup of markups) {
    const viewModel = await page.evaluateHandle(create);
    const error = await viewModel.evaluate(
      (viewModel, [markup, options]) => {
        window.unmount?.();
        document.querySelector("#root").innerHTML = markup;
        try {
          return window.mountView(viewModel, options) ?? "";
        } catch (error) {
          return error.message;
        }
      },
      [markup, options],
    );
    errors.push(error);
  }
  return errors;
}
