/** Dated changes, in cases small enough to work by hand. Today is January 2030. */
import { describe, expect, test } from "vitest";
import { backtest, breakEvens, compare, simulate, sweep, tornado } from "#fleetmix/analysis";
import { ANALYSIS_REPORTS } from "#fleetmix/report";
import { base, byHand, cached, expectWithin, named, refusal, VAN } from "./support.ts";

const dated = (changes, scenario = {}, state = {}) =>
  byHand({ ...scenario, changes }, { year: 2030, month: 1, ...state });
const LEAN = { ...VAN, id: "lean", fuelPerMonth: 5, purchasePrice: 1900 };
const DOUBLING = { field: "demand.scale", value: 2, at: "2035-01" };

test("when demand doubles after five years, yearly figures are averages over ten", () => {
  const { yearlyBasis, strategies, warnings } = compare(dated([DOUBLING]), {}, cached);
  expect([yearlyBasis, warnings]).toEqual(["ten-years", []]);
  for (const { fuelPerYear } of strategies) expectWithin(fuelPerYear, 1800, 2e-3);
  // The first ten vans' cost, and the same again from month 60.
  expectWithin(strategies[0].books.simulated, 45_250 * (1 + 1.01 ** -60), 2e-3);
  expectWithin(strategies[0].purchasesPerYear.van, (20 + 11.9 + 5.9) / 10, 5e-3);
});

test("a simulation has calendar dates, and its cost agrees with the solver's under random prices", () => {
  const changes = "technologies.hev.grant:0@2031-07,demand.scale:1.3@2030-07..2034-07";
  const request = base(`year=2030&technologies.hev.grant=15000&fleet.diesel=80&changes=${changes}`);
  const { sample, monthly, yearly, cost } = simulate(request, { years: 6, paths: 100 }, cached);
  expect([sample[0].date, monthly[6].date, yearly[1].date]).toEqual([
    "2030-07",
    "2031-01",
    "2031-07",
  ]);
  expectWithin(cost.mean, cost.solver, 0.004);
  // It buys ahead, in the grant's last month.
  expect(sample[11].bought.hev).toBeGreaterThan(10);
  expect(sample[12].bought.hev).toBe(0);
});

describe("the NPV rule", () => {
  const bought = (request) =>
    simulate(request, { strategy: "npv-rule", paths: 10, years: 6 }).sample;

  // The lean van saves 769 over its life for 900 more. A tax of 1 from month 12 adds 328.
  test("counts a tax that is still to come", () => {
    const technologies = [VAN, LEAN];
    expect(bought(dated([], { technologies }))[0].bought).toEqual({ van: 10, lean: 0 });
    const tax = { field: "fuelPrice.tax", value: 1, at: "2031-01" };
    expect(bought(dated([tax], { technologies }))[0].bought).toEqual({ van: 0, lean: 10 });
  });

  test("sizes for the growth of the next twelve months", () => {
    const months = bought(dated([DOUBLING]));
    expect([48, 49].map((month) => Math.round(months[month].fleet.van))).toEqual([10, 20]);
  });

  test("buys no more of a vehicle than can be used, and fills up with the next", () => {
    const lean = { ...LEAN, purchasePrice: 1100, maxShareOfWork: 0.6 };
    const [{ run }] = bought(dated([], { technologies: [VAN, lean] }));
    expect(run).toEqual({ van: 4, lean: 6 });
  });
});

test("a back-test meets each change in its calendar month", () => {
  const prices = ["2021-11", "2021-12", "2022-01"].map((month) => ({ month, price: 2 }));
  const changes = [
    { field: "fuelPrice.tax", value: 1, at: "2022-01" },
    { ...DOUBLING, at: "2050-01" },
  ];
  const result = backtest(dated(changes), { prices }, cached);
  expect(named(result, "npv-rule").path.map(({ cash }) => cash)).toEqual([10_250, 350, 450]);
  expect(result.warnings).toEqual([expect.stringMatching(/from 2021-11.*25 years.*left out/)]);
});

test("the tornado moves an input's dated values too", () => {
  const carbon = { field: "carbonPrice", value: 50, at: "2031-01" };
  const { bars, base: today } = tornado(dated([carbon]), {}, cached);
  const { current, high } = bars.find(({ input }) => input === "carbonPrice");
  expect([current, high.value]).toEqual([50, 60]);
  // 10 more on one tonne a month, from month 12.
  expectWithin(high.expectedCost - today.expectedCost, (10 * 101) / 1.01 ** 12, 0.01);
});

test("a break-even counts what is to come", () => {
  const tax = { field: "fuelPrice.tax", value: 1, at: "2030-02" };
  const { purchasePrice } = breakEvens(dated([tax], { technologies: [VAN, LEAN] }), {}, cached);
  // Without the tax it is 1,505. The tax adds 5 a month from month 1, on a van that loses 1% a month.
  expectWithin(purchasePrice.value, 1505 + 247.5, 0.005);
});

describe("a measure's effect over ten years", () => {
  const technologies = [VAN, { ...LEAN, purchasePrice: 1600 }];
  const request = (changes = [], scenario = {}) =>
    dated(changes, { technologies, ...scenario }, { fleet: { van: 10 } });
  const swept = (one, options) => sweep(one, options, cached);

  // With the grant each lost van is replaced by a lean one: 0.1 a month, from month 1.
  test("a lasting grant changes the fleet slowly, and far less than the long run suggests", () => {
    const { effect, abatement } = swept(request(), { input: "grant", values: [200] }).points[1];
    const leanMonths = 10 * (120 - (1 - 0.99 ** 120) / 0.01);
    expectWithin(effect.tonnesAvoided, 0.05 * leanMonths, 0.01);
    expectWithin(effect.publicCost, 200 * 11.9, 0.01);
    expectWithin(effect.fleetCost, 400 * 11.9 - 10 * leanMonths, 0.2);
    expectWithin(effect.publicCostPerTonne, 2380 / (0.05 * leanMonths), 0.02);
    expectWithin(abatement.tonnesAvoidedPerYear, 6, 0.01);
    expectWithin(abatement.costPerTonne, (200 * 1.2) / 6, 0.01);
  });

  test("a carbon price is paid only between its dates, however they are given", () => {
    const dates = { starts: "2032-01", ends: "2035-01" };
    const single = { technologies: [VAN] };
    const result = swept(request([], single), { input: "carbon", values: [30], ...dates });
    const { effect } = result.points[1];
    expectWithin(effect.fleetCost, 30 * 36, 0.01);
    expectWithin(effect.publicCost, -30 * 36, 0.01);
    expect([effect.fleetCostPerTonne, result.yearlyBasis]).toEqual([null, "ten-years"]);
    const changes = [
      { field: "carbonPrice", value: 90, at: dates.starts },
      { field: "carbonPrice", value: 0, at: dates.ends },
    ];
    const scheduled = swept(request(changes, single), { input: "carbon", values: [30] });
    expect(scheduled).toMatchObject({ current: 90, points: result.points });
  });

  test("the report leads with it, and names the other measures", () => {
    const taxed = request([{ field: "fuelPrice.tax", value: 0.1, at: "2031-01" }]);
    const result = swept(taxed, { input: "grant", values: [200] });
    expect(result.otherMeasures).toEqual([{ input: "fuelPrice.tax", value: 0.1, dated: true }]);
    expect(result.points[1].effect.leviesRaised).toBeLessThan(0);
    const { finding, blocks } = ANALYSIS_REPORTS.sweep(taxed, result);
    expect(finding).toMatch(/^Over the next 10 years, a grant of \$200 on .* avoids 2\d tonnes/);
    expect(blocks()[1]).toContain("Also in force at every value: a fuel tax of $0.10 (with dated");
  });

  test.each([
    [byHand(), { input: "tax", ends: "2031-01" }, "ends", "state.year"],
    [request(), { input: "wear", starts: "2031-01" }, "starts", "Only a credit"],
    [request(), { input: "tax", starts: "2032-01", ends: "2031-01" }, "ends", "2032-01"],
    [request(), { input: "tax", ends: "2060-01" }, "ends", "2055-01 or earlier"],
  ])("bad dates are refused: %#", (one, options, path, message) => {
    expect(refusal(() => swept(one, options))).toMatchObject({
      path,
      message: expect.stringContaining(message),
    });
  });
});
