import { execFileSync } from "node:child_process";
import { chromium } from "playwright-core";

const FLAGS = [
  "--disable-gpu",
  "--disable-quic",
  "--disable-background-networking",
  "--disable-component-update",
  "--no-proxy-server",
  "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1, EXCLUDE localhost",
];

function onPath(name: string) {
  try {
    return execFileSync("which", [name], { encoding: "utf8" }).trim();
  } catch {
    return undefined;
  }
}

/** CHROMIUM_PATH, else the machine's own browser. */
export async function chromiumPath() {
  const own =
    process.env.CHROMIUM_PATH ||
    ["chromium", "chromium-browser", "google-chrome"].map(onPath).find(Boolean);
  if (own) return own;
  throw new Error("No browser found: set CHROMIUM_PATH to a Chrome or Chromium binary.");
}

export async function launchBrowser() {
  return chromium.launch({ executablePath: await chromiumPath(), args: FLAGS });
}
