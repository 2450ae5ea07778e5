// Finds and starts a browser: CHROME_PATH, else an installed one, else the one inside @sparticuz/chromium.
import { execFileSync, spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { chmod, mkdir, mkdtemp, readFile, rename, rm, writeFile } from "node:fs/promises";
import { delimiter, dirname, join } from "node:path";
import { brotliDecompressSync } from "node:zlib";
import { root } from "../../scripts/entries.js";

// The headless shell has no windows to draw, and opens a page in half the time.
const commands = [
  "chromium-headless-shell",
  "google-chrome",
  "google-chrome-stable",
  "chromium",
  "chromium-browser",
  "microsoft-edge",
];
const macApplications = ["Google Chrome", "Chromium", "Microsoft Edge"];
const windowsPrograms = ["Google/Chrome/Application/chrome.exe", "Microsoft/Edge/Application/msedge.exe"];

const args = [
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-gpu",
  "--disable-quic",
  "--disable-sync",
  "--enable-precise-memory-info",
  "--no-first-run",
];

function findInstalled() {
  const { PATH = "", PROGRAMFILES, LOCALAPPDATA, "PROGRAMFILES(X86)": programFiles32 } = process.env;
  const within = (folders, files) =>
    folders.filter(Boolean).flatMap((folder) => files.map((file) => join(folder, file)));
  return [
    ...within(PATH.split(delimiter), commands),
    ...macApplications.map((name) => `/Applications/${name}.app/Contents/MacOS/${name}`),
    ...within([PROGRAMFILES, programFiles32, LOCALAPPDATA], windowsPrograms),
  ].find((file) => existsSync(file));
}

/**
 * The package's own unpacking shares one path in the temporary folder between versions and processes, and
 * leaves out its system libraries except on AWS. This unpacks aside and renames, so parallel runs are safe.
 */
async function unpackBundled() {
  const source = join(root, "node_modules/@sparticuz/chromium");
  const { version } = JSON.parse(await readFile(join(source, "package.json"), "utf8"));
  const folder = join(root, "node_modules/.cache", `chromium-${version}`);
  if (existsSync(folder)) return folder;

  await mkdir(dirname(folder), { recursive: true });
  const staging = await mkdtemp(`${folder}-`);
  const decompress = async (name) => brotliDecompressSync(await readFile(join(source, "bin", `${name}.br`)));
  try {
    await writeFile(join(staging, "chromium"), await decompress("chromium"));
    await chmod(join(staging, "chromium"), 0o755);
    for (const archive of ["al2023.tar", "fonts.tar", "swiftshader.tar"]) {
      execFileSync("tar", ["-xf", "-", "-C", staging], { input: await decompress(archive) });
    }
    await writeFile(
      join(staging, "fonts.conf"),
      `<fontconfig>
        <include ignore_missing="yes">/etc/fonts/fonts.conf</include>
        <dir prefix="relative">fonts</dir>
        <cachedir prefix="xdg">fontconfig</cachedir>
      </fontconfig>`,
    );
    await rename(staging, folder).catch((error) => {
      // Another run may have finished first.
      if (!existsSync(folder)) throw error;
    });
  } finally {
    await rm(staging, { recursive: true, force: true });
  }
  return folder;
}

async function locate() {
  const installed = process.env.CHROME_PATH || findInstalled();
  if (installed) return { executablePath: installed };
  if (process.platform !== "linux" || process.arch !== "x64") {
    throw new Error("The browser specs need Chrome, Chromium or Edge. Install one, or set CHROME_PATH.");
  }

  const folder = await unpackBundled();
  const executablePath = join(folder, "chromium");
  const env = { ...process.env, FONTCONFIG_FILE: join(folder, "fonts.conf") };
  const lacksLibraries = spawnSync("ldd", [executablePath]).stdout?.includes("not found");
  if (lacksLibraries) env.LD_LIBRARY_PATH = join(folder, "lib");
  return { executablePath, env };
}

export async function launchChromium(jsFlags = "") {
  // Loaded here, so that a run without browser specs does not pay for it.
  const { chromium } = await import("playwright-core");
  return chromium.launch({ ...(await locate()), args: [...args, `--js-flags=--expose-gc ${jsFlags}`] });
}
