/** What must hold for any scenario, the model's extensions included. */

import { describe, expect, test } from "vitest";
import * as analysis from "#fleetmix/analysis";
import { answer } from "#fleetmix/policy";
import { BATTERY, base, byHand, cached, expectWithin, named, refusal, VAN } from "./support.ts";

const { compare, simulate, sweep, yearAhead } = analysis;
const WORN =
  "&technologies.hev.worn.ratePerYear=0.2&technologies.hev.worn.otherCostPerMonth=400&technologies.hev.worn.salvageValue=10000";
const AWAITED = `technologies=diesel,bev${BATTERY}&technologies.bev.arrivalChancePerMonth=0.05`;

describe.each([
  ["one technology", "technologies=diesel"],
  ["an arrival on a finite horizon", `${AWAITED}&horizonMonths=48`],
  ["a worn condition", `technologies=hev${WORN}&wornFleet.hev=10`],
  ["uncertain demand", "technologies=hev&demand.noise=0.15&demand=100"],
  ["no demand", `demand.monthly=${Array(12).fill(0)}&demand.perPriceUnit=0`],
])("%s", (_, query) => {
  const request = base(query);

  test("the comparison is plain JSON, starts from the solver's answer and balances", () => {
    const result = compare(request, {}, cached);
    expect(JSON.parse(JSON.stringify(result))).toEqual(result);
    const { expectedCost, target } = answer(cached.solve(request, {}), request);
    expect(result.strategies[0]).toMatchObject({ id: "optimal", expectedCost, target });
    for (const { solver, simulated } of result.strategies.map(({ books }) => books)) {
      expect(Math.abs(simulated - (solver ?? simulated))).toBeLessThanOrEqual(
        0.003 * Math.abs(simulated),
      );
    }
    expect(result.warnings).toEqual([]);
  });

  test("the simulated cost agrees with the solver's", () => {
    const { cost } = simulate(request, { paths: 400, years: 5 }, cached);
    const slack = 0.003 * Math.abs(cost.solver);
    expect(cost.solver).toBeGreaterThanOrEqual(cost.low - slack);
    expect(cost.solver).toBeLessThanOrEqual(cost.high + slack);
    expect(cost.high - cost.low).toBeLessThanOrEqual(0.02 * Math.abs(cost.solver));
  });
});

test("three technologies, listed in any order and under any names, give one result", () => {
  const lean = { ...VAN, id: "constructor", fuelPerMonth: 5, purchasePrice: 1300 };
  const battery = {
    ...VAN,
    id: "a",
    fuelPerMonth: 0,
    purchasePrice: 2500,
    otherCo2TonnesPerMonth: 0.02,
  };
  const run = (technologies) => compare(byHand({ technologies, horizonMonths: 12 }), {}, cached);
  const result = run([VAN, lean, battery]);
  expect(JSON.stringify(run([battery, { ...lean, name: "Secret" }, VAN]))).toBe(
    JSON.stringify(result),
  );
  const ids = ["optimal", "only-van", "only-constructor", "only-a", "npv-rule"];
  expect(result.strategies.map(({ id }) => id)).toEqual(ids);
  expectWithin(named(result, "only-a").co2TonnesPerYear, 10 * 12 * 0.02, 0.01);
});

test("with an existing fleet, 'only' limits what is bought, not what is kept", () => {
  const { target, purchasesPerYear } = named(
    compare(base("fleet.diesel=60"), {}, cached),
    "only-hev",
  );
  expect(target.diesel).toBeCloseTo(60, 3);
  expect(purchasesPerYear.diesel).toBe(0);
});

describe("'only' leaves out what is neither held nor bought", () => {
  const lean = { ...VAN, id: "lean", fuelPerMonth: 5, purchasePrice: 1400 };
  const battery = { ...VAN, id: "battery", fuelPerMonth: 0, purchasePrice: 3000 };
  const scenario = { technologies: [VAN, lean, battery], purchaseCredit: 0.5, horizonMonths: 24 };

  test.each([
    [{}, 1],
    [{ battery: 4 }, 2],
  ])("with the fleet %j, and keeps the credit", (fleet, size) => {
    const request = byHand(scenario, { fleet });
    const sizes = new Set();
    const solve = (one, options) => {
      sizes.add(3 - options.without.length);
      return cached.solve(one, options);
    };
    const { cost, sample } = simulate(request, { strategy: "only-lean", paths: 10 }, { solve });
    expect([...sizes]).toEqual([size]);
    const whole = answer(cached.solve(request, { buyOnly: "lean" }), request);
    expectWithin(cost.solver, whole.expectedCost, 0.003);
    expectWithin(cost.mean, whole.expectedCost, 0.003);
    for (const id in whole.target) expect(sample[0].fleet[id]).toBeCloseTo(whole.target[id], 0);
  });
});

test("the NPV rule's simulated cost is split at the last simulated month", () => {
  const { cost } = simulate(byHand(), { strategy: "npv-rule", years: 2 });
  // 350 a month for ever, from month 24.
  expectWithin(cost.beyond, (350 * 101) / 1.01 ** 24, 1e-6);
});

test("long-run figures keep no trace of the start, however slow the reversion", () => {
  const fuelPrice = { reference: 2, longRun: 6, reversion: 0.002, volatility: 0.01 };
  const demand = { monthly: Array(12).fill(10), perPriceUnit: 1 };
  const request = byHand({ fuelPrice, demand }, { price: 1, fleet: { van: 5000 } });
  const { meanPrice, fuelPerYear } = named(compare(request, {}, cached), "npv-rule");
  // The long-run price is lognormal, with a mean of longRun x exp(-volatility² / 4 reversion).
  expectWithin(meanPrice, 6 * Math.exp(-1 / 80), 0.005);
  expectWithin(fuelPerYear, 120 * (8 + meanPrice), 1e-3);
});

test("every strategy meets the same sample future", () => {
  const prices = (strategy) =>
    simulate(base(), { strategy, paths: 10, years: 3 }, cached).sample.map(({ price }) => price);
  expect(prices("npv-rule")).toEqual(prices("optimal"));
});

test("the year ahead starts at the answer, orders whole vehicles, and serves each month's demand", () => {
  const table = cached.solve(base(), {});
  const months = yearAhead(table, base());
  expect(months.map(({ month }) => month)).toEqual([7, 8, 9, 10, 11, 12, 1, 2, 3, 4, 5, 6]);
  expect(months[0].bought).toEqual(answer(table, base()).order);
  for (const { bought } of months) expect(bought.hev).toBeCloseTo(Math.round(bought.hev), 6);
  for (const { run, rented, demand } of months)
    expect(run.hev + run.diesel + rented).toBeCloseTo(demand);
});

test("a lent table is used for its own scenario only, and progress ends at 1", () => {
  const table = cached.solve(byHand(), {});
  const [solved, shares] = [[], []];
  const solve = (request, options) => {
    solved.push(request.scenario.fuelPrice.tax);
    return cached.solve(request, options);
  };
  sweep(
    byHand(),
    { input: "tax", values: [1] },
    { table, solve, onProgress: (share) => shares.push(share) },
  );
  expect(solved).toEqual([1]);
  expect(shares).toContain(0.5);
  expect(shares.at(-1)).toBe(1);
});

describe.each(Object.keys(analysis.SERVED_ANALYSES))("%s", (name) => {
  const { run, work } = analysis.ANALYSES[name];
  const request = () => byHand({ horizonMonths: 6 });
  const options = name === "sweep" ? { input: "credit" } : {};

  test("counts its work, stops at a bound on it, and its progress only rises", () => {
    let done = 0;
    const shares = [];
    const onWork = (units) => {
      done += units;
    };
    run(request(), options, { onWork, onProgress: (share) => shares.push(share) });
    expect(shares.filter((share, i) => share < (shares[i - 1] ?? 0) - 1e-12)).toEqual([]);
    expect(shares.at(-1)).toBe(1);
    expect(work(request(), options)).toBeGreaterThan(done / 3);
    const maxWork = done / 2;
    expect(refusal(() => run(request(), options, { maxWork }))).toMatchObject({
      code: "too-large",
      message: expect.stringContaining(analysis.ANALYSES[name].remedy),
    });
  });
});
