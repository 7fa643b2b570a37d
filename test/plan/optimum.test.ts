/** The planner against oracles that share no code with it. */
import { existsSync, readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { bestByExhaustion } from "./exhaustive.ts";
import { city, highs, planOf, requestOf, smallFleet, vans } from "./fleets.ts";
import { plainProgram, solvePlain } from "./plain.ts";
import { replay } from "./replay.ts";

const KINDS = {
  work: ["work"],
  shares: ["zeroEmissionFleetShare", "zeroEmissionPurchaseShare"],
  co2: ["co2Tonnes"],
};
const missesOf = ({ missed }) =>
  Object.values(KINDS).map((limits) =>
    missed.reduce((sum, { limit, by }) => sum + limits.includes(limit) * by, 0),
  );

function expectAccounts(request, schedule, keepsRules) {
  const { years, missed } = replay(request, schedule, keepsRules);
  // Under a cap on CO2 the plan may run a cleaner vehicle before a cheaper one.
  const runsCheapest = !keepsRules || request.limits.co2Tonnes === undefined;
  for (const [i, { cash, ages, cleanHeld, ...year }] of years.entries()) {
    const given = schedule.years[i];
    for (const key of ["capital", "vehicles", "overdue", "overdueCost", "workUndone"])
      expect(given[key]).toBeCloseTo(year[key], 2);
    expect(given.averageAge * year.vehicles).toBeCloseTo(ages);
    expect(given.zeroEmissionShare * year.vehicles).toBeCloseTo(cleanHeld);
    if (!runsCheapest) continue;
    for (const key of ["fuel", "kwh", "co2Tonnes"]) expect(given[key]).toBeCloseTo(year[key], 1);
    for (const [kind, amount] of Object.entries(cash))
      expect(given.cash[kind]).toBeCloseTo(amount, 0);
    expect(given.totalCash).toBeCloseTo(
      Object.values(cash).reduce((a, b) => a + b),
      0,
    );
  }
  if (keepsRules && runsCheapest) {
    expect(schedule.missed).toEqual(
      missed.map((miss) => ({ ...miss, by: expect.closeTo(miss.by, 4) })),
    );
  }
}

describe("random small fleets", () => {
  test.each([1, 2, 3, 4, 5, 6, 7, 9, 10, 11, 12, 13, 14, 15, 16, 36])(
    "seed %i keeps the rules, adds up, and is within its gap",
    (seed) => {
      const request = smallFleet(seed);
      const answer = planOf(request);
      expectAccounts(request, answer, true);
      expectAccounts(request, answer.baseline, false);

      const allowed = Object.fromEntries(
        missesOf(answer).map((by, i) => [Object.keys(KINDS)[i], by && by + 1e-6]),
      );
      const own = solvePlain(highs, plainProgram(request, { answer, allowed }));
      if (answer.missedLater.length > 0) return expect(own).toBeUndefined();
      expect(answer.cost / own).toBeCloseTo(1, 6);
      const optimum = solvePlain(highs, plainProgram(request, { whole: true, allowed }), {
        mip_rel_gap: 1e-4,
      });
      expect(answer.cost).toBeLessThan(1.003 * optimum);
      expect(answer.cost * (1 - answer.gap)).toBeLessThan(optimum * (1 + 1e-7));
    },
  );

  test.each([21, 22, 23, 24, 25, 26, 27, 28])(
    "seed %i: a looser limit costs no more, and order does not matter",
    (seed) => {
      const request = smallFleet(seed);
      const answer = planOf(request);
      expect(planOf(structuredClone(request))).toEqual(answer);
      const reversed = planOf({ ...request, groups: request.groups.toReversed() });
      expect(missesOf(reversed)).toEqual(missesOf(answer).map((by) => expect.closeTo(by, 1)));
      if (answer.missed.length + answer.missedLater.length > 0) return;

      const loosen = (limit, factor) =>
        Array.isArray(limit) ? limit.map((one) => one && one * factor) : limit * factor;
      const looser = Object.entries(request.limits)
        .filter(([name]) => name !== "budgetCarriesOver")
        .map(([name, limit]) => ({
          ...request.limits,
          [name]: loosen(limit, name.endsWith("Share") ? 0.6 : 1.3),
        }))
        .map((limits) => planOf({ ...request, limits }));
      for (const other of [reversed, ...looser]) {
        expect(other.missed).toEqual([]);
        expect(other.cost * (1 - other.gap)).toBeLessThan(answer.cost * (1 + 1e-8));
      }
      expect(answer.cost * (1 - answer.gap)).toBeLessThan(reversed.cost * (1 + 1e-8));
    },
  );
});

test.each([
  ["no limit", [4, 1], {}],
  ["a budget for one van a year", [5, 5], { budget: [60_000, 75_000, 0, null] }],
  [
    "a budget too small to do the work",
    [5, 5],
    { budget: [55_000, 0, 55_000, null], zeroEmissionFleetShare: [0.5, 0.5, 0.5, null] },
  ],
  [
    "a share that comes too soon",
    [0, 3],
    { zeroEmissionFleetShare: [1, 1, 1, null], co2Tonnes: [5, 5, 5, null] },
  ],
  [
    "a purchase share",
    [4, 3],
    { budget: [80_000, 60_000, 80_000, null], zeroEmissionPurchaseShare: [0.5, 1, 1, null] },
  ],
  [
    "a cap on CO2",
    [2, 2],
    { budget: [75_000, 75_000, 75_000, null], co2Tonnes: [22, 12, 12, null] },
  ],
])("equals an exhaustive search with %s", (_, ages, limits) => {
  const life = { years: 4, maxAge: 6 };
  const request = requestOf(
    [
      vans(ages, {
        scenario: { miles: 900 },
        lives: { diesel: life, bev: life },
        maxRentedShare: 0,
      }),
    ],
    limits,
    3,
  );
  const [work, shares, co2, cost] = bestByExhaustion(request);
  const answer = planOf(request);
  expect(missesOf(answer)).toEqual([work, shares, co2].map((by) => expect.closeTo(by, 3)));
  expect(answer.cost).toBeGreaterThan(cost - 0.01);
  expect(answer.cost * (1 - answer.gap)).toBeLessThan(cost + 0.01);
  expect(answer.gap).toBeLessThan(0.003);
});

test("a fleet of thousands is within 0.1% of the divisible optimum", () => {
  const request = city(4, 2000);
  const answer = planOf(request);
  expectAccounts(request, answer, true);
  const divisible = solvePlain(highs, plainProgram(request));
  expect(answer.missed).toEqual([]);
  expect(answer.cost).toBeLessThan(1.001 * divisible);
  expect(answer.cost * (1 - answer.gap)).toBeCloseTo(divisible, -2);
});

const CASES = new URL("../../../shared/cases/", import.meta.url);
const read = (name) => JSON.parse(readFileSync(new URL(`plan-${name}.json`, CASES), "utf8"));

test.skipIf(!existsSync(CASES)).each([
  ["depot", 0.003],
  ["transit", 0.003],
  ["city", 0.001],
])("the reference case %s", (name, within) => {
  const { divisible, whole = divisible, firstYear } = read("reference")[name];
  const answer = planOf(read(name));
  expectAccounts(read(name), answer, true);
  expect(answer.missed).toEqual([]);
  expect(answer.cost).toBeLessThan(whole * (1 + within));
  expect(answer.cost * (1 - answer.gap)).toBeGreaterThan(divisible - 1);
  if (firstYear) expect(answer.years[0].capital).toBe(firstYear.capital);
});
