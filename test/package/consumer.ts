/** What someone does with the installed package, wherever it came from. */
import { cpSync, readdirSync, readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { expect } from "vitest";
import { PATH_FOLDERS, ROOT, succeed, withPath } from "../support/command.ts";

/** A user's shell: none of this checkout's tools, so the machine's own Node, and no npm settings. */
export const env = withPath(
  PATH_FOLDERS.filter((path) => !path.includes("node_modules")),
  Object.fromEntries(
    Object.entries(process.env).filter(
      ([name]) => !/^npm_(?!config_)|^npm_config_(local_)?prefix$|^NODE/.test(name),
    ),
  ),
);

const BUILT = new Set(["node_modules", ".git", "dist", ".astro", ".wrangler"]);

/** The source as it stands, so that packing it rebuilds nothing that other tests are using. */
export function copySource(to) {
  const filter = (path) => !BUILT.has(basename(path)) && path !== join(ROOT, "shared/build");
  cpSync(ROOT, to, { recursive: true, filter });
}

export function install(cwd, spec) {
  // `npm ci` has left everything needed in npm's cache.
  const flags = ["--prefer-offline", "--no-audit", "--no-fund", "--no-update-notifier"];
  return succeed("npm", ["install", spec, ...flags], { cwd, env });
}

export function expectOnlyRunTimeDependencies(cwd) {
  const { dependencies } = JSON.parse(readFileSync(join(ROOT, "package.json"), "utf8"));
  const { packages } = JSON.parse(readFileSync(join(cwd, "package-lock.json"), "utf8"));
  const installed = Object.keys(packages)
    .filter(Boolean)
    .map((path) => path.replace("node_modules/", ""));
  expect(installed.sort()).toEqual(["fleetmix", ...Object.keys(dependencies)].sort());
  expect(readdirSync(join(cwd, "node_modules/fleetmix/shared"))).toEqual(["build"]);
}

export function expectBaseCase({ expectedCost, order }) {
  expect(Math.abs(expectedCost / 31_504_621 - 1)).toBeLessThan(0.0015);
  expect(Math.abs(order.hev - 47)).toBeLessThanOrEqual(6);
}

export async function expectItRuns(cwd) {
  const command = join(cwd, "node_modules/.bin/fleetmix");
  expectBaseCase(JSON.parse(await succeed(command, ["policy", "--json"], { cwd, env })));
  const script = `import { policy } from "fleetmix"; console.log(JSON.stringify(policy()));`;
  expectBaseCase(
    JSON.parse(await succeed("node", ["--input-type=module", "-e", script], { cwd, env })),
  );
}
