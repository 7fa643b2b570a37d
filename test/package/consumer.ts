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
  const installedBy = (folder) =>
    Object.entries(JSON.parse(readFileSync(join(folder, "package-lock.json"), "utf8")).packages)
      .filter(([path, { dev }]) => path && !dev)
      .map(([path]) => path.split("node_modules/").at(-1));
  expect(new Set(installedBy(cwd))).toEqual(new Set(["fleetmix", ...installedBy(ROOT)]));
  expect(readdirSync(join(cwd, "node_modules/fleetmix/shared"))).toEqual(["build"]);
}

export function expectBaseCase({ expectedCost, order }) {
  expect(Math.abs(expectedCost / 31_504_621 - 1)).toBeLessThan(0.0015);
  expect(Math.abs(order.hev - 47)).toBeLessThanOrEqual(6);
}

/** Five trucks at the end of their cycle, and a budget that buys two a year. */
const PLAN = JSON.stringify({
  start: "2027-01",
  years: 3,
  groups: [
    {
      id: "trucks",
      scenario: { preset: "cce-2013", demand: { monthly: Array(12).fill(5), perPriceUnit: 0 } },
      vehicles: [{ technology: "diesel", age: 12, count: 5 }],
      lives: { hev: { forSale: false } },
    },
  ],
  limits: { budget: 130_000 },
});

function expectThePlan({ years }) {
  expect(years.map(({ groups }) => groups.trucks.buy.diesel)).toEqual([2, 2, 1]);
}

/** The command and the library each give a policy and a plan. */
export async function expectItRuns(cwd) {
  const run = async (program, args, input) =>
    JSON.parse(await succeed(program, args, { cwd, env, input }));
  const command = join(cwd, "node_modules/.bin/fleetmix");
  expectBaseCase(await run(command, ["policy", "--json"]));
  expectThePlan(await run(command, ["plan", "-", "--json"], PLAN));
  const script = `import { policy } from "fleetmix";
    import { plan } from "fleetmix/plan";
    console.log(JSON.stringify([policy(), await plan(${PLAN})]));`;
  const [answer, made] = await run("node", ["--input-type=module"], script);
  expectBaseCase(answer);
  expectThePlan(made);
}
