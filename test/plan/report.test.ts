import { readFileSync } from "node:fs";
import { join } from "node:path";
import { read, utils } from "@e965/xlsx";
import { describe, expect, test } from "vitest";
import { exampleList } from "#fleetmix/inventory";
import { resolvePlan } from "#fleetmix/plan";
import {
  planBacklog,
  planBindingSentences,
  planHeadline,
  planMissSentences,
  planSavings,
  planTechnologies,
  planTiming,
} from "#fleetmix/report";
import { plan, readInventory } from "../../shared/src/plan.ts";
import { fleetmix } from "../cli/support.ts";
import { scratch } from "../support/command.ts";
import { planOf, requestOf, vans } from "./fleets.ts";

const said = (write, request) => write(resolvePlan(request), planOf(request));

test("across groups, a technology goes by its fuel, even where one group alone has it", async () => {
  const { request } = await readInventory("Year,Type\n2020,Sedan\n2020,Pickup\n2019,Box truck");
  const names = planTechnologies(resolvePlan(request)).map(({ name }) => name);
  expect(names.toSorted()).toEqual(["Diesel", "Electric", "Hybrid", "Petrol"]);
});

describe("sentences", () => {
  test("the headline has each technology's first delivery, and the timing says which budget pays", () => {
    const late = { leadTimeMonths: 9 };
    const trucks = vans([12], {
      id: "trucks",
      scenario: { ids: ["diesel"] },
      lives: { diesel: late },
    });
    const request = requestOf(
      [
        vans([12, 12, 9], { lives: { bev: { leadTimeMonths: 4 }, diesel: { forSale: false } } }),
        trucks,
      ],
      { budget: 150_000 },
      3,
    );
    expect(said(planHeadline, request)).toBe(
      "Order 2 electric vans and 1 diesel in 2027, for $192,000",
    );
    expect(said(planTiming, request)).toBe(
      "The orders fall due from January 2027 to April 2027. Each is paid on delivery: $142,000 in 2027 and $50,000 in 2028. Retire 2 vehicles in 2027.",
    );
  });

  test("a young fleet orders nothing", () => {
    const request = {
      ...requestOf([vans([0], { scenario: { miles: 300 } })], {}, 2),
      start: "2027-07",
    };
    expect(said(planHeadline, request)).toBe("Order nothing in 2027–28");
    expect(said(planSavings, request)[0]).toMatch(/That is the same as replacing like for like/);
  });

  test("a wave of vehicles shows as a backlog that rises", () => {
    const request = requestOf([vans([9, 9, 9, 9])], { budget: [0, 72_000] }, 5);
    expect(said(planBacklog, request)).toBe(
      "No vehicle is due or overdue at the start. That rises to 3 in 2028. From 2031 on, none is.",
    );
  });

  test("a budget that binds but is far from spent says why", () => {
    const request = requestOf(
      [vans([12, 12, 12], { scenario: { ids: ["diesel"] } })],
      { budget: 90_000 },
      2,
    );
    expect(said(planBindingSentences, request)).toEqual([
      expect.stringMatching(/^The budget holds the plan back in 2027\. Each \$1,000 more/),
      expect.stringMatching(/^In 2027, over a quarter of the budget stays unspent/),
    ]);
  });

  test("misses are named with their remedy, and undone work is not called a saving", () => {
    const unpaid = requestOf([vans([], { scenario: { demand: 2 } })], { budget: 0 }, 2);
    expect(said(planMissSentences, unpaid)).toEqual([
      "Work is left undone in 2027 and 2028: 48 vehicle-months in all.",
      expect.stringMatching(/^A level budget of \$10[01],000 a year would meet every limit\.$/),
    ]);
    expect(said(planSavings, unpaid).at(-1)).toMatch(/no saving/);
    const early = requestOf(
      [vans([8], { lives: { bev: { leadTimeMonths: 12 } } })],
      { zeroEmissionFleetShare: 0.5 },
      2,
    );
    expect(said(planMissSentences, early)).toEqual([
      "The zero-emission share of the fleet is missed in 2027, by 1 vehicle.",
      "No budget would meet the zero-emission share of the fleet in 2027: vehicles cannot be delivered in time.",
    ]);
  });
});

describe("the command", () => {
  const { folder, write } = scratch();
  const request = requestOf([vans([12, 11, 3], { name: "=1+1" })], { budget: 80_000 }, 3);
  request.groups[0].vehicles[0].id = "007";
  request.groups[0].vehicles[1].id = "@SUM(A1)";
  const file = write("plan.json", request);

  test("gives the library's plan, and saves a plan that gives it again", async () => {
    const saved = join(folder, "saved.fleetmix");
    const answer = (await fleetmix(["plan", file, "--json", "--save", saved])).json();
    expect(answer).toEqual(await plan(request));
    expect((await fleetmix("plan - --json", { stdin: readFileSync(saved) })).json()).toEqual(
      answer,
    );
  });

  test("prints the further solves that its flags ask for", async () => {
    const { stdout } = await fleetmix([
      "plan",
      file,
      "--budget",
      "72000",
      "--limit-costs",
      "--outlooks",
      "--budgets",
      "50000,150000",
    ]);
    const text = stdout.replace(/\s+/g, " ");
    expect(text).toMatch(/^Order 1 electric van in 2027, for \$71,000/);
    expect(text).toMatch(
      /The budget holds the plan back in 2027.* Without it, the present cost would be \$[\d,]+ lower/,
    );
    expect(text).toMatch(/What a budget buys .* \$50,000 .* \$150,000 .* Under other fuel prices/);
  });

  test("keeps numbers as numbers and users' text as text, in CSV and in the workbook", async () => {
    const path = join(folder, "plan.xlsx");
    const { rows } = await fleetmix(["plan", file, "--csv", "--table", "vehicles", "--xlsx", path]);
    expect(rows().slice(0, 2)).toMatchObject([
      { id: "007", group: "'=1+1", retireYear: "2027" },
      { id: "'@SUM(A1)", retireYear: "2028" },
    ]);

    const { SheetNames, Sheets } = read(readFileSync(path));
    expect(SheetNames).toEqual([
      "Summary",
      "Years",
      "Purchases",
      "Vehicles",
      "Retirements",
      "Baseline",
      "Assumptions",
    ]);
    expect(
      Object.values(Sheets)
        .flatMap(Object.values)
        .filter((cell) => cell.f),
    ).toEqual([]);
    const table = (name) => utils.sheet_to_json(Sheets[name]);
    expect(table("Vehicles").map(({ Vehicle }) => Vehicle)).toEqual(["007", "@SUM(A1)", "V3"]);
    expect(table("Purchases")[0]).toMatchObject({
      Group: "=1+1",
      Vehicles: 1,
      "Order by": "2027-01",
      "In all": 71_000,
    });
    expect(table("Years").map((year) => year["All cash"])).toEqual(
      planOf(request).years.map(({ totalCash }) => totalCash),
    );
    expect(table("Assumptions")).toContainEqual({
      Group: "=1+1",
      Input: "Diesel: overdue cost a month",
      Value: 1000,
    });
  });

  test("plans from a list of vehicles, and says what was assumed", async () => {
    const list = write("list.csv", exampleList(2027).split("\n").slice(0, 5).join("\n"));
    const { code, stdout } = await fleetmix(["plan", list, "--start", "2027-07", "--years", "2"]);
    expect([code, stdout.replace(/\s+/g, " ")]).toEqual([
      0,
      expect.stringMatching(/in 2027–28.*The budget is assumed too/),
    ]);
  });

  test.each([
    [["--years", "30"], "--years: Must be a whole number from 1 to 25"],
    [["--budget", "-5"], "limits.budget: Must be a number from 0"],
    [["--country", "us"], "--country: Must be left out"],
    [["--xlsx", "plan.csv"], "--xlsx: Must end in .xlsx"],
  ])("refuses %j", async (flags, message) => {
    expect(await fleetmix(["plan", file, ...flags])).toMatchObject({
      code: 2,
      stderr: expect.stringContaining(message),
    });
  });
});
