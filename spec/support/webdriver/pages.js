// Pages in Firefox and WebKit. One window serves spec after spec, and a spec's further pages get windows of their own.
import { engine } from "../engine.js";
import { wipePage } from "../wipe-page.js";
import { Page } from "./page.js";
import { startProxy, Traffic } from "./proxy.js";
import { bundled } from "./scripts.js";
import { startSession } from "./session.js";

const usualViewport = { width: 1280, height: 720 };

let proxy;
let inPageScript;

/** The running browsers, by their settings, which are fixed at the start. */
const browsers = new Map();

async function startBrowser(settings, patience) {
  const session = await startSession(engine, settings, { proxyPort: proxy.port, patience });
  const firstWindow = await session.send("/window", null, "GET");
  let current = firstWindow;
  let queue = Promise.resolve();

  /** Commands go one at a time, to the current window. */
  const sendTo =
    (handle) =>
    (...command) => {
      const reply = queue.then(async () => {
        if (current !== handle) await session.send("/window", { handle: (current = handle) });
        return session.send(...command);
      });
      queue = reply.catch(() => {});
      return reply;
    };
  return { firstWindow, sendTo, end: session.end, openPages: 0, needsSizing: true };
}

function endBrowser(key) {
  browsers.get(key)?.end();
  browsers.delete(key);
}

/** Opens a page, and resolves to `{ page, release }`. `report` gets its console messages and uncaught errors. */
export async function open(url, options, { report, origin, patience, forbidsEval }) {
  // A phone's screen is, for a page that declares its viewport, a narrow window.
  const {
    colorScheme = "light",
    locale = "en-US",
    timezoneId = "UTC",
    viewport,
    isMobile: _,
    ...rest
  } = options;
  const [unknown] = Object.keys(rest);
  if (unknown) throw new Error(`Only Chromium has the option "${unknown}". Use needsChromium().`);

  proxy ??= await startProxy(origin);
  inPageScript ??= proxy.publish(await bundled("inPage"));
  const { traffic } = proxy;
  if (traffic.initScripts.length === 0) traffic.on("message", report).initScripts.push(inPageScript);

  const key = [colorScheme, locale, timezoneId].join();
  if (!browsers.has(key))
    browsers.set(key, await startBrowser({ colorScheme, locale, timezoneId }, patience));
  const browser = browsers.get(key);
  const { firstWindow, sendTo } = browser;
  const isFirst = browser.openPages++ === 0;
  const handle = isFirst
    ? firstWindow
    : (await sendTo(firstWindow)("/window/new", { type: "window" })).handle;
  const page = new Page(sendTo(handle), proxy, { report, patience, forbidsEval });
  if (viewport || (isFirst && browser.needsSizing)) await page.setViewportSize(viewport ?? usualViewport);
  page.isResized = !!viewport;

  async function clean() {
    if (!isFirst) return page.send("/window", null, "DELETE");
    browser.needsSizing = page.isResized;
    await page.send("/actions", null, "DELETE");
    await page.evaluate(wipePage);
  }

  async function release() {
    browser.openPages--;
    // Other places are rarely visited twice. A browser that a failed spec has left stuck fails to be cleaned.
    const isWorthKeeping = locale === "en-US" && timezoneId === "UTC";
    if (isWorthKeeping && browsers.has(key)) await clean().catch(() => endBrowser(key));
    else endBrowser(key);
    proxy.traffic = new Traffic();
  }
  return { page, release };
}

export async function close() {
  for (const key of browsers.keys()) endBrowser(key);
  proxy?.close();
}
