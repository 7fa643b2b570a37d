/** The machine's own browsers. */
import { statSync } from "node:fs";
import { delimiter, join } from "node:path";
import { chromium } from "playwright-core";

const FLAGS = [
  "--disable-gpu",
  "--disable-quic",
  "--disable-background-networking",
  "--disable-component-update",
  "--no-proxy-server",
  "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1, EXCLUDE localhost",
];

/** `commands` are looked for on the PATH, and `mac` and `windows` in the usual program folders. */
export const BROWSERS = {
  chromium: {
    name: "Chromium or Google Chrome",
    variable: "CHROMIUM_PATH",
    // The same engine without the window's own interface, which doubles the cost of opening a page.
    debian: "chromium-headless-shell",
    commands: [
      "chromium-headless-shell",
      "chromium",
      "chromium-browser",
      "google-chrome",
      "google-chrome-stable",
    ],
    mac: ["Google Chrome.app/Contents/MacOS/Google Chrome", "Chromium.app/Contents/MacOS/Chromium"],
    windows: ["Google/Chrome/Application/chrome.exe", "Microsoft/Edge/Application/msedge.exe"],
  },
  firefox: {
    name: "Firefox",
    variable: "FIREFOX_PATH",
    debian: "firefox-esr",
    commands: ["firefox-esr", "firefox"],
    mac: ["Firefox.app/Contents/MacOS/firefox"],
    windows: ["Mozilla Firefox/firefox.exe"],
  },
};

export function findBrowser({ variable, commands, mac, windows }, env = process.env) {
  const within = (folders, names) =>
    names.flatMap((name) => folders.filter(Boolean).map((folder) => join(folder, name)));
  const places = env[variable]
    ? [env[variable]]
    : [
        ...within((env.PATH ?? "").split(delimiter), commands),
        ...within(["/Applications", env.HOME && join(env.HOME, "Applications")], mac),
        ...within([env.PROGRAMFILES, env["PROGRAMFILES(X86)"], env.LOCALAPPDATA], windows),
      ];
  return places.find((path) => statSync(path, { throwIfNoEntry: false })?.isFile());
}

export function howToInstall({ name, variable, debian }) {
  return `The tests need ${name}. Install it (on Debian: sudo apt-get install ${debian}), or set ${variable} to its program.`;
}

function pathOf(browser) {
  const path = findBrowser(browser);
  if (!path) throw new Error(howToInstall(browser));
  return path;
}

export const chromiumPath = () => pathOf(BROWSERS.chromium);
export const firefoxPath = () => pathOf(BROWSERS.firefox);

export function launchBrowser() {
  return chromium.launch({ executablePath: chromiumPath(), args: FLAGS });
}
