// The programs that run Firefox and WebKit, and how each is started.
import { existsSync, mkdirSync, writeFileSync } from "node:fs";
import { delimiter, join } from "node:path";

const installation = {
  firefox:
    "Install Firefox and geckodriver. On Debian: `apt-get install firefox-esr`, and geckodriver from conda-forge or " +
    "`cargo install geckodriver`. FIREFOX_PATH and GECKODRIVER_PATH name programs that are not on the PATH.",
  webkit:
    "Install WebKitGTK's driver and Xvfb. On Debian: `apt-get install webkit2gtk-driver xvfb`. " +
    "WEBKIT_DRIVER_PATH and XVFB_PATH name programs that are not on the PATH.",
};

/** For each program, its variable and then its commands. */
const programs = {
  firefox: {
    browser: ["FIREFOX_PATH", "firefox-esr", "firefox"],
    driver: ["GECKODRIVER_PATH", "geckodriver"],
  },
  webkit: { driver: ["WEBKIT_DRIVER_PATH", "WebKitWebDriver"], display: ["XVFB_PATH", "Xvfb"] },
};

/** Gives the paths of an engine's programs, or throws an error that says what to install. */
export function findPrograms(engine) {
  const folders = (process.env.PATH ?? "").split(delimiter);
  const find = ([variable, ...commands]) => {
    const onPath = commands.flatMap((command) => folders.map((folder) => join(folder, command)));
    const path = (process.env[variable] ? [process.env[variable]] : onPath).find((file) => existsSync(file));
    if (path) return path;
    throw new Error(
      `Cannot test ${engine}: ${process.env[variable] || commands[0]} is missing. ${installation[engine]}`,
    );
  };
  return Object.fromEntries(Object.entries(programs[engine]).map(([role, names]) => [role, find(names)]));
}

const backgroundServices = [
  "app.normandy.enabled",
  "browser.region.update.enabled",
  "browser.safebrowsing.malware.enabled",
  "browser.safebrowsing.phishing.enabled",
  "datareporting.healthreport.uploadEnabled",
  "dom.push.connection.enabled",
  "extensions.systemAddon.update.enabled",
  "extensions.update.enabled",
  "media.gmp-manager.updateEnabled",
  "network.captive-portal-service.enabled",
  "network.connectivity-service.enabled",
  "network.proxy.allow_bypass",
  "network.proxy.failover_direct",
  "toolkit.telemetry.enabled",
];

/** Whatever Firefox still wants from the internet, it asks of the server at `proxyPort`, which refuses. */
export function firefoxCapabilities(binary, { colorScheme, locale }, proxyPort, profile) {
  // Its window would be no narrower than 500 px.
  mkdirSync(join(profile, "chrome"), { recursive: true });
  writeFileSync(
    join(profile, "chrome/userChrome.css"),
    ":root { min-width: 0 !important } #navigator-toolbox { display: none !important }",
  );
  const proxy = `127.0.0.1:${proxyPort}`;
  const prefs = {
    ...Object.fromEntries(backgroundServices.map((name) => [name, false])),
    "network.dns.disablePrefetch": true,
    "network.trr.mode": 5,
    "intl.accept_languages": locale,
    "layout.css.prefers-color-scheme.content-override": colorScheme === "dark" ? 0 : 1,
    // Each navigation would otherwise be apt to start a process.
    "dom.ipc.processCount.webIsolated": 1,
    "dom.ipc.keepProcessesAlive.webIsolated.perOrigin": 1,
    "dom.ipc.processPrelaunch.enabled": false,
    "general.smoothScroll": false,
    // Without a screen it would have no mouse, and `@media (hover)` would fail.
    "ui.primaryPointerCapabilities": 6,
    "ui.allPointerCapabilities": 6,
    "ui.useOverlayScrollbars": 1,
    "toolkit.legacyUserProfileCustomizations.stylesheets": true,
  };
  return {
    proxy: { proxyType: "manual", httpProxy: proxy, sslProxy: proxy },
    "moz:firefoxOptions": { binary, args: ["-headless", "-profile", profile], prefs },
  };
}

export function webKitEnvironment({ colorScheme, locale }) {
  return {
    GTK_THEME: colorScheme === "dark" ? "Adwaita:dark" : "Adwaita",
    LANGUAGE: locale.replace("-", "_"),
    NO_AT_BRIDGE: "1",
    // There is no graphics card to draw with.
    WEBKIT_DISABLE_COMPOSITING_MODE: "1",
    WEBKIT_SKIA_ENABLE_CPU_RENDERING: "1",
  };
}
