// Playwright's pages, reused from spec to spec: a new one takes several times as long as the spec itself.
import { launchChromium } from "./chromium.js";
import { wipePage } from "./wipe-page.js";

/** What these members do outlasts a navigation, so a page on which one was used is not reused. */
const LASTING =
  `addInitScript bringToFront clock close context emulateMedia exposeBinding exposeFunction on once route
  setViewportSize waitForEvent`.split(/\s+/);

/** The started browsers, by their flags for V8. */
const browsers = new Map();

/** Pages without options that have been cleaned for the next spec. */
const spare = [];

async function newTab({ jsFlags, ...options }) {
  if (!browsers.has(jsFlags)) browsers.set(jsFlags, launchChromium(jsFlags));
  const browser = await browsers.get(jsFlags);
  const page = await browser.newPage({ locale: "en-US", timezoneId: "UTC", ...options });
  const tab = { page };
  page.on("console", (message) => {
    // No script can log at this level. It is the browser's advice on markup, such as password fields.
    if (message.type() !== "verbose") tab.report(`${message.type()}: ${message.text()}`);
  });
  page.on("pageerror", (error) => tab.report(`uncaught: ${error.name}: ${error.message}`));
  return tab;
}

async function clean(page) {
  await Promise.all([page.evaluate(wipePage), page.mouse.move(0, 0)]);
}

/** Opens a page, and resolves to `{ page, release }`. `report` gets its console messages and uncaught errors. */
export async function open(url, options, { report, origin, patience }) {
  let isReusable = Object.keys(options).length === 0 && new URL(url).origin === origin;
  const tab = (isReusable && spare.pop()) || (await newTab(options));
  tab.report = report;
  tab.page.setDefaultTimeout(patience);
  const page = new Proxy(tab.page, {
    get(target, member) {
      if (LASTING.includes(member)) isReusable = false;
      const value = target[member];
      return typeof value === "function" ? value.bind(target) : value;
    },
  });

  async function release(hasPassed) {
    // A spec that has failed may have left a key down, or a script running.
    if (!isReusable || !hasPassed) return tab.page.close();
    await clean(tab.page).then(
      () => spare.push(tab),
      () => tab.page.close(),
    );
  }
  return { page, release };
}

export async function close() {
  // A failure to start has already failed the specs that needed it.
  await Promise.allSettled([...browsers.values()].map(async (browser) => (await browser).close()));
}
