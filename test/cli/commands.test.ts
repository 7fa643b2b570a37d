import { expect, test } from "vitest";
import { progressLine } from "../../shared/src/cli/output/progress.ts";
import { render } from "../../shared/src/cli/output/report.ts";
import * as library from "../../shared/src/index.ts";
import { fleetmix } from "./support.ts";

const asJson = (value) => JSON.parse(JSON.stringify(value));

test("policy answers the base case as the library does, in all three forms", async () => {
  const answer = library.policy();
  expect(answer.expectedCost / 31_504_621).toBeCloseTo(1, 2);
  expect((await fleetmix("policy --json")).json()).toEqual(asJson(answer));

  const { code, stdout } = await fleetmix("policy");
  expect(code).toBe(0);
  expect(stdout).toContain(`Buy ${answer.order.hev} hybrids and ${answer.order.diesel} diesels`);
  expect(stdout).toContain(`$${Math.round(answer.expectedCost).toLocaleString("en-US")}`);

  const csv = await fleetmix("policy --csv");
  expect(csv.stdout).toContain(`# scenarioHash,${answer.scenarioHash}`);
  expect(csv.rows()[1]).toMatchObject({ id: "hev", order: String(answer.order.hev) });
});

test("policy reports worn vehicles, and what waiting is worth", async () => {
  const worn = ["ratePerYear 0.3", "otherCostPerMonth 4000", "salvageValue 20000"];
  const flags = worn.map((flag) => `--technologies.diesel.worn.${flag}`).join(" ");
  const sold = await fleetmix(`policy --technologies diesel --wornFleet.diesel 300 ${flags}`);
  expect(sold.stdout).toMatch(/Diesel, worn +300 +Sell \d+/);
  const waiting = await fleetmix("policy --technologies.hev.arrivalChancePerMonth 0.1");
  expect(waiting.stdout).toMatch(/hybrids[^.]* is worth \$[1-9]/);
});

test("compare lists every strategy", async () => {
  const result = (await fleetmix("compare --horizonMonths 6 --json")).json();
  expect(result).toEqual(
    asJson(library.compare({ scenario: { preset: "cce-2013", horizonMonths: 6 } })),
  );
  expect(result.strategies.map(({ id }) => id).sort()).toEqual([
    "npv-rule",
    "only-diesel",
    "only-hev",
    "optimal",
  ]);
  expect((await fleetmix("compare")).stdout).toMatch(
    /Only diesels +8\d\S* +0\S* +\$33,4\d\d,\d{3}/,
  );
});

test("simulate takes its options, and gives years or months", async () => {
  const flags = "simulate --strategy only-hev --years 2 --paths 20 --seed 5";
  const result = library.simulate({}, { strategy: "only-hev", years: 2, paths: 20, seed: 5 });
  expect((await fleetmix(`${flags} --json`)).json()).toEqual(asJson(result));
  const months = (await fleetmix(`${flags} --monthly --csv`)).rows();
  expect(months.map(({ price }) => Number(price))).toEqual(result.sample.map(({ price }) => price));
  expect((await fleetmix(flags)).stdout).toMatch(/Only hybrids: 20 possible.*Simulated cost/s);
});

test("sweep takes values or a range", async () => {
  const rows = (await fleetmix("sweep fuelPrice.longRun --from 4 --to 8 --points 2 --csv")).rows();
  expect(rows.map((row) => row["fuelPrice.longRun"])).toEqual(["4", "8"]);
  expect(Number(rows[1]["target.hev"])).toBeGreaterThan(Number(rows[0]["target.hev"]));
  expect((await fleetmix("sweep credit --values 0,10%")).stdout).toMatch(/for CO2.*\n10% /s);
});

test("presets are listed, and marked", async () => {
  expect((await fleetmix("presets")).stdout).toMatch(
    /^vans-2026 .*Illustrative.*earlier.* buses/ms,
  );
  expect((await fleetmix("presets buses")).stdout).toContain("Resale value. Assumption");
  expect((await fleetmix("presets --json")).json().presets).toEqual(library.presets());
});

test.each(["", "policy", "sweep", "batch", "calibrate demand"])("%s --help", async (command) => {
  const { code, stdout } = await fleetmix(`${command} --help`);
  expect(code).toBe(0);
  expect(stdout).toContain(`Usage: fleetmix ${command}`);
});

test("the help names every input that can move the answer", async () => {
  const { stdout } = await fleetmix("policy --help");
  expect(stdout).toMatch(/--technologies\.<id>\.fixedCostPerMonth +Fixed costs a month \*/);
  expect(stdout).toMatch(/--discountRate +Discount rate\n/);
  expect(stdout.split("\n").filter((line) => line.length > 80)).toEqual([]);
});

test("control characters in names never reach the terminal", async () => {
  const name = "Van\u001b[2J\u009b1m\u0007\r\u202e";
  const flags = ["--technologies", "diesel", "--technologies.diesel.name", name];
  const calls = [
    ...[[], ["--csv"], ["--json"]].map((form) => ["policy", ...flags, ...form]),
    ["compare", ...flags, "--display.currency", "\u001b[5m"],
    ["scenario", ...flags],
    ["policy", `--fleet.${name}`, "1"],
    ["policy", name],
    [name],
  ];
  for (const args of calls) {
    const { stdout, stderr } = await fleetmix(args);
    expect(stdout + stderr).not.toBe("");
    expect((stdout + stderr).replace(/\r?\n/g, "")).not.toMatch(/[\p{Cc}\u202e]/u);
  }
  const { scenario } = (await fleetmix(["scenario", ...flags])).json();
  expect(scenario.technologies[0].name).toBe(name);
});

test("a table lines up wide characters, and folds to the terminal's width", () => {
  const table = [
    ["Depot", "Vans", "Cost of one complete"],
    ["東京", "5", "$1,000"],
    ["Köln", "120", "$20"],
  ];
  expect(render([{ table }], 15, false).split("\n")).toEqual([
    "Depot  Vans",
    "─────  ────",
    "東京      5",
    "Köln    120",
    "",
    "        Cost of",
    "            one",
    "Depot  complete",
    "─────  ────────",
    "東京     $1,000",
    "Köln        $20",
    "",
  ]);
});

test.each([
  [false, ["fleetmix: 50% done\n"]],
  [true, [expect.stringMatching(/^\r█+░+ 50%$/), expect.stringMatching(/ 55%$/), "\r\u001b[K"]],
])("progress is silent at first, then shown (terminal: %s)", (isTTY, expected) => {
  const written = [];
  let time = 0;
  const progress = progressLine({ isTTY, write: (text) => written.push(text) }, () => time);
  progress.show(0.2);
  time = 400;
  for (const share of [0.5, 0.55, 0.55, 1]) {
    time += 600;
    progress.show(share);
  }
  progress.clear();
  expect(written).toEqual(expected);
});

test("the analyses take worn vehicles, uncertain demand and a horizon together", async () => {
  const worn = ["ratePerYear 0.2", "otherCostPerMonth 400", "salvageValue 10000"];
  const flags = [
    "--technologies diesel --wornFleet.diesel 30 --demand.noise 0.1 --horizonMonths 3",
    ...worn.map((flag) => `--technologies.diesel.worn.${flag}`),
  ].join(" ");
  const { expectedCost, wornTarget } = (await fleetmix(`policy ${flags} --json`)).json();
  const row = {
    expectedCost: String(expectedCost),
    "wornTarget.diesel": String(wornTarget.diesel),
  };
  expect((await fleetmix(`compare ${flags} --csv`)).rows()[0]).toMatchObject(row);
  const swept = await fleetmix(`sweep demand.noise --values 0.1 ${flags} --csv`);
  expect(swept.rows()).toMatchObject([row]);
  const { cost } = (await fleetmix(`simulate ${flags} --json`)).json();
  expect(Math.abs(cost.mean / expectedCost - 1)).toBeLessThan(0.02);
});
