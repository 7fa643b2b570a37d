import { describe, expect, test } from "vitest";
import { backtest, compare, simulate } from "#fleetmix/analysis";
import { byHand, cached, expectWithin, named, VAN } from "./support.ts";

// A month's payments fall at its start: today's are not discounted, and the sale at a horizon
// falls one month after the last month starts. Running ten vans costs 200 in fuel and 50 besides.
describe("the discounting convention", () => {
  test("three months, then the fleet is sold", () => {
    const running = 1 + 1 / 1.01 + 1 / 1.01 ** 2;
    const parts = {
      purchases: 10_000 + 100 / 1.01 + 100 / 1.01 ** 2,
      resale: (-9.9 * 400) / 1.01 ** 3,
      fuel: 200 * running,
      otherRunning: 50 * running,
    };
    const request = byHand({ horizonMonths: 3 });
    const result = compare(request, {}, cached);
    expect(result.yearlyBasis).toBe("horizon");
    for (const strategy of result.strategies) {
      expectWithin(strategy.expectedCost, 7096.1, 1e-3);
      for (const part in parts) expectWithin(strategy.breakdown[part], parts[part], 2e-3);
      expectWithin(strategy.fuelPerYear, 1200, 1e-3);
      expectWithin(strategy.purchasesPerYear.van, 10.2 * 4, 1e-3);
    }
    const { cost, yearly } = simulate(request, { strategy: "npv-rule" });
    expect(cost.mean).toBeCloseTo(7096.1, 1);
    expect(yearly).toMatchObject([{ months: 3, cash: { p50: expect.closeTo(10_950) } }]);
    expectWithin(simulate(request, {}, cached).cost.mean, 7096.1, 1e-3);
  });

  // 10,250 today, then 350 a month for ever.
  test.each([0.12, 0.005])("an endless horizon at a rate of %d is not cut short", (rate) => {
    const later = 12 / rate;
    for (const strategy of compare(byHand({ discountRate: rate }), {}, cached).strategies) {
      expectWithin(strategy.expectedCost, 10_250 + 350 * later, 1e-3);
      expectWithin(strategy.breakdown.purchases, 10_000 + 100 * later, 2e-3);
      expectWithin(strategy.breakdown.fuel, 200 + 200 * later, 2e-3);
      expectWithin(strategy.co2TonnesPerYear, 12, 1e-3);
      expectWithin(strategy.purchasesPerYear.van, 1.2, 2e-3);
      expectWithin(strategy.utilisation.van, 1, 2e-3);
    }
  });

  test("a back-test pays the real prices, with tax, and sells the final fleet", () => {
    const fuelPrice = { reference: 2, longRun: 2, reversion: 0, volatility: 0, tax: 1 };
    const prices = [
      { month: "2020-12", price: 2 },
      { month: "2021-01", price: 4 },
    ];
    const result = backtest(byHand({ fuelPrice }), { prices }, cached);
    const expected = 10_000 + 350 + (100 + 550) / 1.01 - (9.9 * 400) / 1.01 ** 2;
    expect(named(result, "npv-rule").realisedCost).toBeCloseTo(expected, 4);
    const optimal = named(result, "optimal");
    expectWithin(optimal.realisedCost, expected, 1e-3);
    // To a fleet that carries on, each van is worth the price of the one that it need not buy.
    expectWithin(optimal.finalValueInUse, 9900 / 1.01 ** 2, 2e-3);
    expectWithin(optimal.co2Tonnes, 2, 1e-3);
  });
});

describe("the NPV rule", () => {
  const firstMonth = (request) => simulate(request, { strategy: "npv-rule", paths: 10 }).sample[0];

  // Saving 5 units of fuel a month at a price of 2 is worth 10 x 76.9 over 144 months.
  test.each([
    [1765, "lean"],
    [1773, "van"],
  ])("with a leaner van at %d it buys the %s", (purchasePrice, id) => {
    const lean = { ...VAN, id: "lean", fuelPerMonth: 5, purchasePrice };
    expect(firstMonth(byHand({ technologies: [VAN, lean] })).bought[id]).toBe(10);
  });

  // 1,000 / 144 is 6.94, so a rental at 20 + 1 gives the quantile 0.751 and one at 20 gives 0.742.
  test.each([
    [1, 10],
    [0, 9],
  ])("with a rental fee of %d it sizes the fleet at %d", (feePerMonth, size) => {
    const demand = { monthly: [3, 1, 4, 12, 5, 9, 2, 6, 8, 10, 7, 11], perPriceUnit: 0 };
    const request = byHand({ demand, rental: { feePerMonth, fuelPerMonth: 10 } });
    expect(firstMonth(request).fleet.van).toBe(size);
  });

  test("it never sells", () => {
    const month = firstMonth(byHand({}, { fleet: { van: 500 } }));
    expect(month).toMatchObject({ fleet: { van: 500 }, sold: { van: 0 }, run: { van: 10 } });
  });
});
