import { describe, expect, test } from "vitest";
import * as analysis from "#fleetmix/analysis";
import { answer } from "#fleetmix/policy";
import { ANALYSIS_REPORTS } from "#fleetmix/report";
import { base, byHand, cached, expectWithin, refusal, VAN } from "./support.ts";

const { ANALYSES, breakEvens, sweep, tornado, withInput, wrongOutlook } = analysis;
const answerTo = (request) => answer(cached.solve(request, {}), request);

describe("sweeps", () => {
  test.each([
    ["technologies.hev.purchasePrice", 94_000, 47_000, 141_000],
    ["demand.monthly.7", 88, 44, 132],
    ["fleet.diesel", 0, 0, 100],
    ["month", 7, 1, 12],
    ["tax", 0, 0, 2],
    ["wear", 0.07, 0.03, 0.11],
  ])("%s, now %d, runs from %d to %d", (input, current, first, last) => {
    const values = ANALYSES.sweep.parts(base(), { input });
    expect([values[0], values.at(-1)]).toEqual([first, last]);
    expect(ANALYSES.sweep.assemble(base(), { input }, [{ value: first }]).current).toBe(current);
  });

  test("usual values that break a rule are left out", () => {
    const request = base("technologies.diesel.salvageValue=50000");
    const values = ANALYSES.sweep.parts(request, { input: "technologies.diesel.salvageValue" });
    expect(values.at(-1)).toBe(60_000);
  });

  test.each([
    [{ input: "colour" }, "input", "wear, seasonality"],
    [{ input: "technologies.hev.name", values: [1] }, "input", "Must be a number that"],
    [
      { input: "technologies.tram.purchasePrice" },
      "technologies.tram.purchasePrice",
      "diesel, hev",
    ],
    [{ input: "arrival" }, "input", "arrivalChancePerMonth"],
    [{ input: "horizonMonths" }, "from", "Required"],
    [{ input: "credit", values: [40] }, "purchaseCredit", "write 0.4"],
    [{ input: "seasonality", values: [-1] }, "seasonality", "0 or more"],
    [{ input: "tax", values: [1], points: 3 }, "values", "without from"],
    [{ input: "tax", points: 1000 }, "points", "from 2 to 41"],
    [{ input: "tax", step: 1 }, "step", "Unknown field"],
  ])("%j is refused before any solve", (options, path, message) => {
    const solve = () => expect.unreachable();
    for (const run of [
      () => sweep(base(), options, { solve }),
      () => ANALYSES.sweep.work(base(), options),
    ]) {
      expect(refusal(run)).toMatchObject({ path, message: expect.stringContaining(message) });
    }
  });

  test("points finished in any order make the same sweep", () => {
    const options = { input: "tax", values: [2, 1] };
    const { runPart, assemble } = ANALYSES.sweep;
    const points = [2, 0, 1].map((value) => runPart(byHand(), options, value, cached));
    expect(assemble(byHand(), options, points)).toEqual(sweep(byHand(), options, cached));
  });

  test("a tax that avoids nothing has no cost a tonne", () => {
    const [, { abatement }] = sweep(byHand(), { input: "tax", values: [1] }, cached).points;
    expect(abatement.costPerTonne).toBeNull();
  });
});

describe("break-evens", () => {
  test("the order changes on either side of each", () => {
    const result = breakEvens(base(), {}, cached);
    const hybrids = ({ input, value }, factor) =>
      answerTo(withInput(base(), input, value * factor)).order.hev;
    expect(result.technology).toBe("hev");
    expect([result.longRunPrice.boughtWhen, result.purchasePrice.boughtWhen]).toEqual([
      "above",
      "below",
    ]);
    expectWithin(result.longRunPrice.value, 5.35, 0.02);
    expectWithin(result.purchasePrice.value, 102_700, 0.01);
    expect(hybrids(result.longRunPrice, 0.99)).toBe(0);
    expect(hybrids(result.longRunPrice, 1.01)).toBeGreaterThan(0);
    expect(hybrids(result.purchasePrice, 0.99)).toBeGreaterThan(0);
    expect(hybrids(result.purchasePrice, 1.01)).toBe(0);
  });

  // Saving 10 a month on a van that loses 1% a month is worth 10 / (1 - 0.99 / 1.01), or 505.
  test.each([1200, 3000])("a closed form, searched from %d", (purchasePrice) => {
    const lean = { ...VAN, id: "lean", fuelPerMonth: 5, purchasePrice };
    const result = breakEvens(byHand({ technologies: [VAN, lean] }), {}, cached);
    expectWithin(result.purchasePrice.value, 1505, 0.005);
    // This price never reverts, so its long-run level cannot matter.
    expect(result.longRunPrice.value).toBeNull();
  });

  // The lean van's 400 more is repaid at a fuel price of 1.58, to which today's falls quickly.
  test("the thirstier van is bought when fuel is cheap", () => {
    const lean = { ...VAN, id: "lean", fuelPerMonth: 5, purchasePrice: 1400 };
    const fuelPrice = { reference: 2, longRun: 2, reversion: 12, volatility: 0 };
    const request = byHand({ technologies: [VAN, lean], fuelPrice });
    const result = breakEvens(request, { technology: "van", withinMonths: 12 }, cached);
    expect(result.longRunPrice.boughtWhen).toBe("below");
    expectWithin(result.longRunPrice.value, 1.584, 0.01);
    expect(ANALYSIS_REPORTS["break-evens"](request, result).finding).toMatch(
      /^Buy no vans within a year, unless fuel is heading below \$1\.5\d or their price is below \$89\d$/,
    );
  });

  test("a year counts purchases that this month does not", () => {
    const bought = (withinMonths) =>
      breakEvens(byHand({}, { fleet: { van: 10 } }), { withinMonths }, cached).bought;
    expect(bought(1)).toBeCloseTo(0, 1);
    expect(bought(12)).toBeCloseTo(1.1, 1);
  });
});

test("the tornado ranks inputs by their effect, and stops at a rule", () => {
  const request = byHand({ technologies: [{ ...VAN, salvageValue: 900 }] });
  const { bars, base: today } = tornado(request, {}, cached);
  const bar = (input) => bars.find((one) => one.input === input);
  expect(bars[0].input).toBe("demand-level");
  expectWithin(bars[0].high.expectedCost, 1.2 * today.expectedCost, 1e-3);
  // 20% of a fuel bill of 200 a month, today and for ever.
  expectWithin(bar("price").high.expectedCost - today.expectedCost, 40 * 101, 0.01);
  expect(bar("technologies.van.purchasePrice").low.value).toBeCloseTo(900, 0);
  expect(bar("fuelPrice.volatility")).toBeUndefined();
});

test("the tornado's corrected drafts agree with full solves", () => {
  const { runPart } = ANALYSES.tornado;
  const request = base("fleet.diesel=10");
  for (const input of ["demand-level", "discountRate", "technologies.diesel.purchasePrice"]) {
    const { low } = runPart(request, {}, input, cached).bar;
    const { expectedCost, nearEqual } = answerTo(withInput(request, input, low.value));
    expectWithin(low.expectedCost, expectedCost, 5e-4);
    expect(low.target.hev).toSatisfy(
      (count) => count >= nearEqual.hev.min && count <= nearEqual.hev.max,
    );
  }
});

test("cost a year on a horizon is the level payment over those months alone", () => {
  const { base: today } = tornado(byHand({ horizonMonths: 3 }), {}, cached);
  expectWithin(today.costPerYear, (12 * 7096.1) / (1 + 1 / 1.01 + 1 / 1.01 ** 2), 1e-3);
});

describe("the cost of being wrong", () => {
  test("each plan is best in its own world, and worse the further it is off", () => {
    const { outlooks, cases } = wrongOutlook(base(), { longRuns: [3.56, 6] }, cached);
    const extra = (planned, actual) =>
      cases.find((one) => one.planned === planned && one.actual === actual).extraShare;
    expect(outlooks[0].expectedCost).toBe(answerTo(base()).expectedCost);
    expect([0, 1, 2].map((i) => extra(i, i))).toEqual([0, 0, 0]);
    expectWithin(extra(0, 1), 0.025, 0.1);
    expectWithin(extra(1, 0), 0.017, 0.1);
    expect(extra(0, 2)).toBeGreaterThan(0);
    expect(extra(0, 1)).toBeGreaterThan(2 * extra(0, 2));
    expect(extra(1, 0)).toBeGreaterThan(extra(2, 0));
  });

  test("a plan that never buys the lean van costs what buying only the other does", () => {
    const lean = { ...VAN, id: "lean", fuelPerMonth: 5, purchasePrice: 1400 };
    const fuelPrice = { reference: 2, longRun: 2, reversion: 6, volatility: 0 };
    const request = byHand({ technologies: [VAN, lean], fuelPrice });
    const { cases } = wrongOutlook(request, { longRuns: [0.5] }, cached);
    // The lean van saves 505 for 400 more, on ten vans today and a tenth of a van each month.
    expectWithin(cases[2].extraCost, 105 * (10 + 0.1 * 100), 0.02);
  });
});
