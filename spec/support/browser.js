// Real pages in a shared browser. Each function that opens a page resolves to a Playwright `Page` in Chromium, and
// with RASHER_ENGINE=firefox or webkit to the look-alike of webdriver/page.js.
//
//   const page = await openPage(`<input id="name">`);     // has the globals `Rasher` and `Bacon`
//   await page.evaluate(() => {
//     window.model = Rasher.Model("");
//     Rasher.bindControl(document.querySelector("#name"), window.model);
//   });
//   await page.locator("#name").pressSequentially("Ada");
//   expect(await page.evaluate(() => window.model.get())).to.equal("Ada");
//
//   openPage(body, { head, lang, csp, headers, ...options })   `csp` is a Content-Security-Policy header
//   serve(path, { body, headers })                    another reply until the test ends, such as a page to leave for
//   openExample("order-form/", options)               a page of examples/
//   openUrl(url, options)                             a page of a server that the spec started
//   takeMessages(page)                                console messages and uncaught errors so far
//   expectAccessible(page, axeOptions)                fails on any axe-core violation
//   collectGarbageIn(page)                            a full collection; the page also has `gc()`
//
// `options` are those of Playwright's `newContext`: locale (en-US), timezoneId (UTC), viewport and colorScheme in
// every engine, and the others in Chromium. There `jsFlags` opens the page in another browser, whose V8 has those flags.
// Documents are sent with `cache-control: no-store`, unless `headers` says otherwise.
// A test starts with empty storage, and its pages close after it, so open them in `it` or `beforeEach`. A console
// message or an uncaught error fails the test, unless the test takes it with `takeMessages`.
// A test that cannot apply to an engine begins with `skipIn({ webkit: reason })` or `needsChromium(reason)`, of engine.js.
import { startServer } from "../../examples/server.js";
import * as chromiumPages from "./chromium-pages.js";
import { engine, needsChromium, skipIn } from "./engine.js";
import { serveBuild } from "./served-build.js";

const driver = /firefox|webkit/.test(engine) ? await import("./webdriver/pages.js") : chromiumPages;

/** Shorter than Mocha's limit, so that a failure names what the test was waiting for. */
const patience = 15_000;

let server;
let documentCount = 0;

/** Each open page, with the function that gives it back and the messages that its test has not taken. */
const openPages = new Map();

/** The running test's own replies, by path. */
const replies = new Map();

async function serverOrigin() {
  server ??= startServer({ intercept: (pathname) => replies.get(pathname) ?? serveBuild(pathname) });
  return (await server).origin;
}

export function serve(path, reply) {
  replies.set(path, reply);
}

export async function openUrl(url, { forbidsEval, ...options } = {}) {
  skipIn({ none: "It needs a browser." });
  const messages = [];
  const report = (message) => void messages.push(message);
  const origin = await serverOrigin();
  const { page, release } = await driver.open(url, options, { report, origin, patience, forbidsEval });
  openPages.set(page, { messages, release });
  // Over WebDriver there is no response, and a bad status is reported as a message.
  const response = await page.goto(url);
  if (response && !response.ok()) throw new Error(`${url} answered ${response.status()}.`);
  return page;
}

export async function openExample(path, options) {
  return openUrl(new URL(path, await serverOrigin()).href, options);
}

export async function openPage(body = "", { head = "", lang = "en", csp, headers, ...options } = {}) {
  // A build error is clearer here than as a failed request.
  await serveBuild("/dist/rasher.js");
  const path = `/spec-${documentCount++}.html`;
  serve(path, {
    headers: { ...(csp && { "content-security-policy": csp }), ...headers },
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
  return openExample(path, { forbidsEval: !!csp, ...options });
}

/** Resolves to lines such as `"warning: text"` and `"uncaught: TypeError: text"`, and forgets them. */
export async function takeMessages(page) {
  // Events arrive in order, so after one round trip everything reported so far is here.
  if (!page.isClosed()) await page.evaluate(() => {});
  return openPages.get(page).messages.splice(0);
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
  needsChromium("Only Chromium collects garbage on request.");
  for (let round = 0; round < 3; round++) {
    // Chromium keeps removed elements until it has rendered a frame without them.
    await page.evaluate(() => new Promise(requestAnimationFrame));
    await page.requestGC();
  }
}

/** Closes every page, and resolves to the messages that no one took. */
export async function closePages(hasPassed) {
  const untaken = [];
  for (const [page, { messages }] of openPages) {
    // A page that is navigating or has crashed cannot answer, but what it reported still counts.
    untaken.push(...(await takeMessages(page).catch(() => messages)));
  }
  for (const { release } of [...openPages.values()].reverse()) await release(hasPassed);
  openPages.clear();
  replies.clear();
  return untaken;
}

export async function closeBrowser() {
  await driver.close();
  await (await server)?.close();
}
