// Stands between a browser and the specs' server, and does what WebDriver cannot: it puts scripts at the start of each
// document, and lets a spec watch and answer requests.
import { EventEmitter, once } from "node:events";
import { createServer, request as send } from "node:http";
import { buffer } from "node:stream/consumers";

const END_OF_PROLOGUE = /^\s*(<!doctype[^>]*>\s*)?(<html[^>]*>\s*)?(<head>)?/i;

export function matches(pattern, url) {
  if (pattern instanceof RegExp) return pattern.test(url);
  if (/^\*\*\/[^*]*$/.test(pattern)) return url.endsWith(pattern.slice(2));
  throw new Error(`Only a RegExp or "**/path" can match a URL here, not "${pattern}".`);
}

/** What the open pages have asked of the proxy. It emits `request`, `requestfailed` and `message`. */
export class Traffic extends EventEmitter {
  routes = [];
  initScripts = [];

  /** Resolves to the reply of the newest route that matches, if there is one. */
  routedReply(request) {
    const route = this.routes.findLast(
      ({ pattern, times }) => times !== 0 && matches(pattern, request.url()),
    );
    if (!route) return undefined;
    if (route.times) route.times--;
    return new Promise((resolve) =>
      route.handle({
        request: () => request,
        continue: () => resolve(undefined),
        fulfill: ({ status = 200, contentType = "text/plain", body }) =>
          resolve({ status, headers: { "content-type": contentType }, body }),
        // A browser may send a request again after a dropped connection, but gives up on this.
        abort: () => resolve({ status: 302, headers: { location: "http://[" }, failure: "net::ERR_FAILED" }),
      }),
    );
  }
}

async function forward(target, { url, method, headers }, body) {
  const [response] = await once(send(target + url, { method, headers }).end(body), "response");
  const { "content-length": _length, "transfer-encoding": _encoding, ...kept } = response.headers;
  return { status: response.statusCode, headers: kept, body: await buffer(response) };
}

/** Resolves to the proxy of the server at `target`. `publish(source)` gives the path of a script. */
export async function startProxy(target) {
  const scripts = [];
  const publish = (source) => `/harness/${scripts.push(source) - 1}.js`;

  async function replyTo(incoming, response) {
    const { url, method } = incoming;
    const { traffic } = proxy;
    // A whole URL is meant for another host.
    if (!url.startsWith("/")) return { status: 403 };
    const body = await buffer(incoming);
    if (url === "/harness/messages") {
      for (const message of JSON.parse(body)) traffic.emit("message", message);
      return { status: 204 };
    }
    if (url.startsWith("/harness/")) {
      const headers = { "content-type": "text/javascript; charset=utf-8", "cache-control": "max-age=3600" };
      return { status: 200, headers, body: scripts[parseInt(url.slice("/harness/".length))] };
    }

    const request = {
      url: () => proxy.origin + url,
      method: () => method,
      postData: () => String(body),
      postDataJSON: () => JSON.parse(body),
      failure: () => (response.writableEnded ? null : { errorText: "net::ERR_ABORTED" }),
    };
    if (url !== "/favicon.ico") traffic.emit("request", request);
    response.on("close", () => request.failure() && traffic.emit("requestfailed", request));
    const reply = (await traffic.routedReply(request)) ?? (await forward(target, incoming, body));
    if (reply.failure || reply.status >= 400) {
      traffic.emit("message", `error: Failed to load ${url}: ${reply.failure ?? reply.status}`);
    }
    const isDocument =
      /^text\/html/.test(incoming.headers.accept) && /html/.test(reply.headers["content-type"]);
    if (!isDocument) return reply;
    const tags = traffic.initScripts.map((path) => `<script src="${path}"></script>`).join("");
    return { ...reply, body: String(reply.body).replace(END_OF_PROLOGUE, (prologue) => prologue + tags) };
  }

  const server = createServer(async (incoming, response) => {
    const reply = await replyTo(incoming, response).catch((error) => ({ status: 502, body: error.message }));
    response.writeHead(reply.status, reply.headers).end(reply.body);
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  const { port } = server.address();
  const proxy = {
    port,
    origin: `http://127.0.0.1:${port}`,
    publish,
    traffic: new Traffic(),
    close: () => server.close().closeAllConnections(),
  };
  return proxy;
}
