// Real pages in one shared Chromium. Each function that opens a page resolves to a Playwright `Page`.
//
//   const page = await openPage(`<input id="name">`);     // has the globals `Rasher` and `Bacon`
//   await page.evaluate(() => {
//     window.model = Rasher.Model("");
//     Rasher.bindControl(document.querySelector("#name"), window.model);
//   });
//   await page.locator("#name").pressSequentially("Ada");
//   expect(await page.evaluate(() => window.model.get())).to.equal("Ada");
//
//   openPage(body, { head, lang, csp, ...options })   `csp` is a Content-Security-Policy header
//   openExample("order-form/", options)               a page of examples/
//   openUrl(url, options)                             a page of a server that the spec started
//   takeMessages(page)                                console messages and uncaught errors so far
//   expectAccessible(page, axeOptions)                fails on any axe-core violation
//   collectGarbageIn(page)                            a full collection; the page also has `gc()`
//
// `options` are those of Playwright's `newContext`: locale (en-US), timezoneId (UTC), viewport, colorScheme...
// One more, `jsFlags`, opens the page in another Chromium, whose V8 has those flags.
// Pages share no storage, and close after each test, so open them in `it` or `beforeEach`. A console message or
// an uncaught error fails the test, unless the test takes it with `takeMessages`.
import { startServer } from "../../examples/server.js";
import { launchChromium } from "./chromium.js";
import { serveBuild } from "./served-build.js";

let server;

/** The started browsers, by their flags for V8. */
const browsers = new Map();

/** Each open page, with the messages that its test has not taken. */
const openPages = new Map();

/** The replies for `openPage`, by path. */
const documents = new Map();

async function serverOrigin() {
  server ??= startServer({ intercept: (pathname) => documents.get(pathname) ?? serveBuild(pathname) });
  return (await server).origin;
}

export async function openUrl(url, { jsFlags, ...options } = {}) {
  if (!browsers.has(jsFlags)) browsers.set(jsFlags, launchChromium(jsFlags));
  const browser = await browsers.get(jsFlags);
  const page = await browser.newPage({ locale: "en-US", timezoneId: "UTC", ...options });
  const messages = [];
  openPages.set(page, messages);
  page.on("console", (message) => {
    // No script can log at this level. It is the browser's advice on markup, such as password fields.
    if (message.type() !== "verbose") messages.push(`${message.type()}: ${message.text()}`);
  });
  page.on("pageerror", (error) => messages.push(`uncaught: ${error.name}: ${error.message}`));
  // Shorter than Mocha's limit, so that a failure names what the test was waiting for.
  page.setDefaultTimeout(15_000);

  const response = await page.goto(url);
  if (!response.ok()) throw new Error(`${url} answered ${response.status()}.`);
  return page;
}

export async function openExample(path, options) {
  return openUrl(new URL(path, await serverOrigin()).href, options);
}

export async function openPage(body = "", { head = "", lang = "en", csp, ...options } = {}) {
  // A build error is clearer here than as a failed request.
  await serveBuild("/dist/rasher.js");
  const path = `/spec-${documents.size}.html`;
  documents.set(path, {
    headers: csp ? { "content-security-policy": csp } : {},
    body: `<!doctype html>
      <html${lang ? ` lang="${lang}"` : ""}>
        <head>
          <title>Spec</title>
          <script src="/node_modules/baconjs/dist/Bacon.js"></script>
          <script src="/dist/rasher.js"></script>
          ${head}
        </head>
        <body>${body}</body></html>`,
  });
  return openExample(path, options);
}

/** Resolves to lines such as `"warning: text"` and `"uncaught: TypeError: text"`, and forgets them. */
export async function takeMessages(page) {
  // Events arrive in order, so after one round trip everything reported so far is here.
  if (!page.isClosed()) await page.evaluate(() => {});
  return openPages.get(page).splice(0);
}

export async function expectAccessible(page, axeOptions = {}) {
  const { default: axe } = await import("axe-core");
  await page.evaluate(axe.source);
  const { violations } = await page.evaluate((options) => window.axe.run(document, options), axeOptions);
  const lines = violations.flatMap(({ id, nodes }) =>
    nodes.map(({ target, failureSummary }) => `${id} at ${target.join(" ")}: ${failureSummary}`),
  );
  if (lines.length > 0) throw new Error(`The page is not accessible:\n${lines.join("\n")}`);
}

export async function collectGarbageIn(page) {
  for (let round = 0; round < 3; round++) {
    // Chromium keeps removed elements until it has rendered a frame without them.
    await page.evaluate(() => new Promise(requestAnimationFrame));
    await page.requestGC();
  }
}

/** Closes every page, and resolves to the messages that no one took. */
export async function closePages() {
  const untaken = [];
  for (const [page, messages] of openPages) {
    // A page that is navigating or has crashed cannot answer, but what it reported still counts.
    untaken.push(...(await takeMessages(page).catch(() => messages)));
    await page.close();
  }
  openPages.clear();
  documents.clear();
  return untaken;
}

export async function closeBrowser() {
  // A failure to start has already failed the specs that needed it.
  await Promise.allSettled([...browsers.values(), server].map(async (started) => (await started)?.close()));
}
