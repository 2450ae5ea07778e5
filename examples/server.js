// Serves the examples on loopback. `npm start` builds the library and runs this file; PORT picks the port.
//
// A page that uses ES modules has this import map:
//
//   <script type="importmap">
//     {
//       "imports": {
//         "rasher": "/dist/esm/index.js",
//         "rasher/dom": "/dist/esm/dom/index.js",
//         "baconjs": "/node_modules/baconjs/dist/Bacon.mjs",
//         "ramda": "/vendor/ramda.js",
//         "@internationalized/number": "/vendor/internationalized-number.js"
//       }
//     }
//   </script>
//
// A page that uses plain scripts has these tags:
//
//   <script src="/node_modules/baconjs/dist/Bacon.js"></script>
//   <script src="/dist/rasher.js"></script>
import { once } from "node:events";
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { extname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { build, transform } from "esbuild";
import { invoiceRoutes } from "./invoice-api.js";

const root = fileURLToPath(new URL("..", import.meta.url));

const isTaken = (userName) => ["ada", "admin", "grace"].includes(userName.toLowerCase());

/** Judges a sign-up, and stores nothing. */
function signUp(account) {
  const { userName, email } = account ?? {};
  if (typeof userName !== "string" || typeof email !== "string") {
    return { status: 400, json: { errors: [{ path: "", message: "Send a userName and an email." }] } };
  }
  const errors = [];
  if (isTaken(userName)) errors.push({ path: "userName", message: "That name is taken." });
  if (email.toLowerCase() === "ada@example.com") {
    errors.push({ path: "email", message: "That address has an account." });
  }
  return errors.length > 0 ? { status: 422, json: { errors } } : { status: 201, json: { userName } };
}

/**
 * JSON routes for examples that talk to a server, keyed like `"POST /api/orders"`. A route receives
 * `{ url, body }` and returns `{ status, json }`, or a promise of it.
 */
const apiRoutes = new Map([
  ["GET /api/user-names", ({ url }) => ({ json: { taken: isTaken(url.searchParams.get("name") ?? "") } })],
  ["POST /api/accounts", ({ body }) => signUp(body)],
  ...invoiceRoutes,
]);

/** Packages made of many small modules, each served as one file. */
const vendorPackages = new Map([
  ["/vendor/devalue.js", "devalue"],
  ["/vendor/ramda.js", "ramda"],
  ["/vendor/sortablejs.js", "sortablejs"],
  ["/vendor/internationalized-number.js", "@internationalized/number"],
]);

/** Folders served at their own path. Every other path is looked up in examples/. */
const projectFolders = ["/dist/", "/node_modules/baconjs/dist/"];

const contentTypes = {
  ".css": "text/css; charset=utf-8",
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript; charset=utf-8",
  ".json": "application/json",
  ".map": "application/json",
  ".mjs": "text/javascript; charset=utf-8",
  ".png": "image/png",
  ".svg": "image/svg+xml",
  ".ts": "text/javascript; charset=utf-8",
};

const plainText = (status, body) => ({ status, headers: { "content-type": "text/plain" }, body });

const vendorBundles = new Map();

async function bundleVendor(name) {
  if (!vendorBundles.has(name)) {
    const options = { entryPoints: [name], absWorkingDir: root, bundle: true, format: "esm", write: false };
    vendorBundles.set(name, build(options));
  }
  const { outputFiles } = await vendorBundles.get(name);
  return { body: outputFiles[0].text };
}

async function callApi(route, request, url) {
  const text = Buffer.concat(await request.toArray()).toString();
  let body;
  try {
    body = text ? JSON.parse(text) : undefined;
  } catch {
    return plainText(400, "The request body is not JSON.");
  }
  const { status, json } = await route({ url, body });
  return { status, headers: { "content-type": "application/json" }, body: JSON.stringify(json) };
}

async function readStatic({ pathname, search }) {
  // The URL parser has resolved every "..", and the path stays encoded, so it cannot leave its folder.
  const folder = projectFolders.some((prefix) => pathname.startsWith(prefix)) ? root : join(root, "examples");
  try {
    return { body: await readFile(join(folder, pathname, pathname.endsWith("/") ? "index.html" : "")) };
  } catch (error) {
    if (error.code === "EISDIR") {
      return { status: 302, headers: { location: `./${pathname.split("/").at(-1)}/${search}` } };
    }
    if (error.code === "ENOENT" || error.code === "ENOTDIR") return plainText(404, `Not found: ${pathname}`);
    throw error;
  }
}

async function replyTo(request, url) {
  const route = apiRoutes.get(`${request.method} ${url.pathname}`);
  if (route) return callApi(route, request, url);
  if (request.method !== "GET" && request.method !== "HEAD") return plainText(405, "Method not allowed.");
  if (url.pathname === "/favicon.ico") return { status: 204 };
  if (vendorPackages.has(url.pathname)) return bundleVendor(vendorPackages.get(url.pathname));
  const reply = await readStatic(url);
  // A browser gets TypeScript without its types, unless it asks for the source.
  if (extname(url.pathname) !== ".ts" || reply.status || url.searchParams.has("source")) return reply;
  return { body: (await transform(reply.body, { loader: "ts" })).code };
}

/**
 * Starts the server on `port`, or on a free port if that one is taken, and resolves to `{ origin, close }`.
 * `intercept(pathname)` may answer a request first, with `{ status, headers, body }`.
 */
export async function startServer({ port = 0, intercept } = {}) {
  const server = createServer(async (request, response) => {
    try {
      const url = new URL(request.url, "http://127.0.0.1");
      const reply = (await intercept?.(url.pathname)) ?? (await replyTo(request, url));
      const type = contentTypes[url.pathname.endsWith("/") ? ".html" : extname(url.pathname)] ?? "text/plain";
      const headers = { "content-type": type, "cache-control": "no-store", ...reply.headers };
      response.writeHead(reply.status ?? 200, headers).end(reply.body);
    } catch (error) {
      console.error(error);
      response.writeHead(500, { "content-type": "text/plain" }).end(error.message);
    }
  });

  const listen = (onPort) => once(server.listen(onPort, "127.0.0.1"), "listening");
  await listen(port).catch((error) => {
    if (error.code !== "EADDRINUSE") throw error;
    return listen(0);
  });

  return {
    origin: `http://127.0.0.1:${server.address().port}`,
    async close() {
      server.close().closeAllConnections();
      await once(server, "close");
    },
  };
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  const { origin } = await startServer({ port: Number(process.env.PORT ?? 8080) });
  console.log(`The examples are at ${origin}/`);
}
