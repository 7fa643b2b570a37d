/** The base case against figures from value iteration in doubles, and the paper's findings. */
import { describe, expect, test } from "vitest";
import { compare, simulate, sweep, withInput } from "#fleetmix/analysis";
import { base, cached, expectWithin, named } from "./support.ts";

const swept = (input, values, request = base()) => sweep(request, { input, values }, cached).points;

/** The optimum is flat: a split three vehicles away costs under 0.01% more. */
function expectHybrids(points, counts) {
  expect(points).toHaveLength(counts.length);
  for (const [i, { target, value }] of points.entries()) {
    expect(Math.abs(target.hev - counts[i]), `${target.hev} at ${value}`).toBeLessThan(3);
  }
}

describe("Table 2", () => {
  const result = compare(base(), {}, cached);

  test.each([
    ["optimal", 40, 47, 31.505e6, 174_425],
    ["only-hev", 0, 78, 31.92e6, 169_118],
    ["only-diesel", 88, 0, 33.437e6, 247_561],
    ["npv-rule", 0, 86.7, 32.28e6, 168_540],
  ])("%s", (id, diesel, hev, cost, fuel) => {
    const strategy = named(result, id);
    expectWithin(strategy.expectedCost, cost, 0.0015);
    expectWithin(strategy.fuelPerYear, fuel, 0.005);
    expectWithin(strategy.co2TonnesPerYear, fuel * 0.010242, 0.005);
    expect(Math.abs(strategy.target.diesel - diesel)).toBeLessThan(2);
    expect(Math.abs(strategy.target.hev - hev)).toBeLessThan(2);
    expectWithin(strategy.books.simulated, cost, 0.0015);
  });

  test("hybrids pay without a subsidy, and diesels are the reserve for the peak", () => {
    const { purchasesPerYear, utilisation } = named(result, "optimal");
    expect(purchasesPerYear.hev).toBeGreaterThan(3 * purchasesPerYear.diesel);
    expect(utilisation.hev).toBeGreaterThan(0.8);
    expect(utilisation.diesel).toBeLessThan(0.35);
  });

  test("hybrids alone, well managed, are nearly optimal and beat the NPV rule", () => {
    const extra = ["only-hev", "npv-rule", "only-diesel"].map((id) => named(result, id).extraShare);
    expect(extra.map((share) => (100 * share).toFixed(1))).toEqual(["1.3", "2.5", "6.1"]);
  });
});

test("faster wear favours diesels", () => {
  expectHybrids(swept("wear", [0.05, 0.09]), [56, 33]);
});

test("more seasonality means fewer hybrids, a higher cost and more CO2", () => {
  const points = swept("seasonality", [0, 0.5, 1]);
  const share = ({ target }) => target.hev / (target.hev + target.diesel);
  expectHybrids(points.slice(0, 1), [60]);
  for (const i of [1, 2]) {
    expect(share(points[i])).toBeLessThan(share(points[i - 1]));
    expect(points[i].expectedCost).toBeGreaterThan(points[i - 1].expectedCost);
    expect(points[i].co2TonnesPerYear).toBeGreaterThan(points[i - 1].co2TonnesPerYear);
  }
});

test.each([
  ["volatility", [0, 0.15]],
  ["demand-link", [-1, 0]],
  ["rental-fuel", [215, 316]],
])("%s has little effect", (input, values) => {
  expectHybrids(swept(input, values), [46.5, 46.5]);
});

describe("credits and taxes", () => {
  const [, ...credits] = swept("credit", [0.1, 0.2, 0.3, 0.4]);
  const [, halfDollar, twoDollars] = swept("tax", [0.5, 2]);

  test("both sell more hybrids", () => {
    expectHybrids([...credits, twoDollars], [56, 63, 69, 74, 66]);
  });

  test("a credit's cost a tonne, on the extra hybrids and on all", () => {
    expectWithin(credits[0].abatement.costPerTonneOnExtra, 32, 0.1);
    expectWithin(credits[3].abatement.costPerTonneOnExtra, 138, 0.1);
    expectWithin(credits[0].abatement.costPerTonne, 1100, 0.1);
  });

  test("a tax of 50 cents saves little fuel, at a high cost a tonne, whatever the seed", () => {
    expectWithin(halfDollar.abatement.fuelSavedPerYear, 1151, 0.07);
    expectWithin(halfDollar.abatement.costPerTonne, 6500, 0.09);
    const [, again] = sweep(base(), { input: "tax", values: [0.5], seed: 7 }, cached).points;
    expectWithin(again.abatement.fuelSavedPerYear, 1151, 0.07);
  });

  test("both do worse with less seasonality", () => {
    const flatter = withInput(base(), "seasonality", 0.5);
    const cost = (input, value) => swept(input, [value], flatter)[1].abatement.costPerTonne;
    expect(cost("credit", 0.1)).toBeGreaterThan(1.5 * credits[0].abatement.costPerTonne);
    expect(cost("tax", 0.5)).toBeGreaterThan(1.5 * halfDollar.abatement.costPerTonne);
  });
});

test("from 95 diesels and 5 hybrids, hybrids are bought before the peak, and no diesel", () => {
  const { sample, yearly } = simulate(base("fleet.diesel=95&fleet.hev=5"), {}, cached);
  const hybrids = (months) => months.reduce((sum, { bought }) => sum + bought.hev, 0);
  const spring = sample.filter(({ month }) => month >= 3 && month <= 7);
  expect(hybrids(spring)).toBeGreaterThan(0.8 * hybrids(sample));
  expect(hybrids(sample)).toBeGreaterThan(30);
  expect(yearly.map(({ purchases }) => purchases.diesel.p50)).toEqual(Array(10).fill(0));
});
