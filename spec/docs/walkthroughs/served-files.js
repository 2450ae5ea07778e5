import { startServer } from "../../../examples/server.js";
import { openUrl } from "../../support/browser.js";
import { serveBuild } from "../../support/served-build.js";

/** Opens `/index.html` of a project that has Rasher installed and these files, keyed by path. */
export async function openProject(files) {
  const server = await startServer({
    intercept(pathname) {
      if (pathname in files) return { body: files[pathname] };
      const [, installed] = /^\/node_modules\/rasher(\/dist\/.*)/.exec(pathname) ?? [];
      return installed ? servedOrBuilt(installed) : serveBuild(pathname);
    },
  });
  try {
    const page = await openUrl(`${server.origin}/index.html`);
    // A browser asks for the page's icon after the page has loaded.
    return page.once("close", () => server.close());
  } catch (error) {
    await server.close();
    throw error;
  }
}

async function servedOrBuilt(path) {
  return (await serveBuild(path)) ?? { status: 302, headers: { location: path } };
}
