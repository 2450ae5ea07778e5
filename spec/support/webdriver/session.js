// One browser, spoken to over W3C WebDriver.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { Agent, request } from "node:http";
import { createServer } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { json } from "node:stream/consumers";
import { poll } from "./poll.js";
import { findPrograms, firefoxCapabilities, webKitEnvironment } from "./programs.js";

const agent = new Agent({ keepAlive: true });

async function freePort() {
  const server = createServer();
  await once(server.listen(0, "127.0.0.1"), "listening");
  const { port } = server.address();
  await once(server.close(), "close");
  return port;
}

async function call(url, method, body) {
  const headers = { "content-type": "application/json" };
  const sent = request(url, { method, agent, headers, signal: AbortSignal.timeout(45_000) });
  const [response] = await once(sent.end(method === "POST" ? JSON.stringify(body) : undefined), "response");
  const { value } = await json(response);
  if (response.statusCode !== 200) throw new Error(`WebDriver says "${value.error}": ${value.message}`);
  return value;
}

/** Processes and a home folder that end together, at the latest with this process. */
function newWorkspace() {
  const home = mkdtempSync(join(tmpdir(), "rasher-engine-"));
  const children = [];
  function end() {
    process.off("exit", end);
    for (const { child, signal } of children.splice(0).reverse()) {
      // Each leads a group, which holds the browser's processes too.
      if (child.exitCode === null && child.signalCode === null) process.kill(-child.pid, signal);
    }
    rmSync(home, { recursive: true, force: true, maxRetries: 5 });
  }
  process.on("exit", end);
  return {
    home,
    end,
    start(program, args, { env, stdout = "ignore", signal = "SIGKILL" }) {
      const options = { detached: true, stdio: ["ignore", stdout, "ignore"] };
      const child = spawn(program, args, {
        ...options,
        env: { ...process.env, HOME: home, TMPDIR: home, ...env },
      });
      children.push({ child, signal });
      return child;
    },
  };
}

// The default would end this process without its `exit` event, and leave the browsers running.
for (const signal of ["SIGINT", "SIGTERM"]) process.once(signal, () => process.exit(1));

const starters = {
  async firefox(workspace, settings, port, proxyPort) {
    const { browser, driver } = findPrograms("firefox");
    const args = ["--host=127.0.0.1", `--port=${port}`, `--websocket-port=${await freePort()}`];
    workspace.start(driver, args, { env: { TZ: settings.timezoneId } });
    return firefoxCapabilities(browser, settings, proxyPort, join(workspace.home, "profile"));
  },

  async webkit(workspace, settings, port) {
    const { driver, display } = findPrograms("webkit");
    // A display of its own, since a display has one focus. Xvfb picks a free number and prints it.
    const screen = ["-displayfd", "1", "-nolisten", "tcp", "-screen", "0", "1400x1200x24"];
    const { stdout } = workspace.start(display, screen, { stdout: "pipe", signal: "SIGTERM" });
    const [number] = await once(stdout, "data");
    const env = { ...webKitEnvironment(settings), TZ: settings.timezoneId, DISPLAY: `:${parseInt(number)}` };
    workspace.start(driver, ["--host=127.0.0.1", `--port=${port}`], { env });
    return {};
  },
};

/** `settings` has `colorScheme`, `locale` and `timezoneId`. Resolves to `{ send(path, body, method), end }`. */
export async function startSession(engine, settings, { proxyPort, patience }) {
  const workspace = newWorkspace();
  try {
    const port = await freePort();
    const capabilities = await starters[engine](workspace, settings, port, proxyPort);
    const driver = `http://127.0.0.1:${port}`;
    await poll(`${engine}'s driver`, patience, () => call(`${driver}/status`, "GET").catch(() => false));
    // WebKit times a script with the page's own timers, which a spec may have replaced.
    const script = engine === "webkit" ? null : patience;
    const alwaysMatch = { ...capabilities, timeouts: { script, pageLoad: patience } };
    const { sessionId } = await call(`${driver}/session`, "POST", { capabilities: { alwaysMatch } });
    return {
      send: (path, body = {}, method = "POST") => call(`${driver}/session/${sessionId}${path}`, method, body),
      end: workspace.end,
    };
  } catch (error) {
    workspace.end();
    throw error;
  }
}
