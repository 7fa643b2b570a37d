/** `npm test`: finds or installs the browsers, builds, and runs every test. */
import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, readFileSync } from "node:fs";
import { BROWSERS, findBrowser, howToInstall } from "./browser.ts";

async function succeeds(program: string, args: string[]) {
  const env = { ...process.env, DEBIAN_FRONTEND: "noninteractive" };
  const child = spawn(program, args, { env, stdio: "inherit" });
  const [code] = await once(child, "exit").catch(() => [1]);
  return code === 0;
}

const script = (name: string, ...args: string[]) =>
  succeeds(process.execPath, ["--run", name, "--", ...args]);

const missingBrowsers = () => Object.values(BROWSERS).filter((one) => !findBrowser(one));

/** Only as root on Debian: a test command must not ask for a password. */
async function installBrowsers() {
  const packages = missingBrowsers().map(({ debian }) => debian);
  const system = existsSync("/etc/os-release") ? readFileSync("/etc/os-release", "utf8") : "";
  if (packages.length === 0 || process.getuid?.() !== 0 || !/^ID=debian$/m.test(system)) return;
  console.log(`Installing Debian's ${packages.join(" and ")}…`);
  await succeeds("apt-get", ["update", "-qq"]);
  await succeeds("apt-get", ["install", "-y", "-qq", "--no-install-recommends", ...packages]);
}

const [built] = await Promise.all([
  script("build").then((ok) => ok && script("build:lib")),
  installBrowsers(),
]);
if (!built) process.exit(1);

const { chromium, firefox } = BROWSERS;
const missing = missingBrowsers();
// Without a browser, the tests that need none still run.
const hasChromium = !missing.includes(chromium);
const projects = ["--project", hasChromium ? "!release" : "node"];
const passed = await script("vitest", ...projects, ...process.argv.slice(2));
for (const browser of missing) console.error(howToInstall(browser));
if (missing.includes(firefox) && hasChromium) console.error("Firefox's tests were skipped.");
process.exitCode = passed && hasChromium ? 0 : 1;
