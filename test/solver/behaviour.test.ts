/** What both solvers must do. */
import { describe, expect, it } from "vitest";
import { solve as solveToAim } from "#fleetmix/policy";
import { resolveRequest } from "#fleetmix/scenario";
import { contentsOf } from "../../shared/src/policy/table.ts";
import { judge } from "../support/linear-program.ts";
import { answersOf, atConstantPrice, solvers } from "../support/solvers.ts";
import { baseScenario, states, variant } from "../support/spread.ts";

const withPrice = (changes) => variant(({ fuelPrice }) => Object.assign(fuelPrice, changes));
const wearsFast = (_, __, hev) =>
  Object.assign(hev, { purchasePrice: 150_000, salvageValue: 10_000, wearPerYear: 0.3 });

/** From value iteration on a grid of one truck, which stands about 0.04% high, or an exact linear program. */
const CHECKED = [
  {
    name: "the base case",
    scenario: baseScenario(),
    high: 0.0004,
    cases: [
      [{ month: 7, price: 4.1 }, 31_504_621, 40, 47],
      [{ month: 7, price: 4.1, fleet: { diesel: 95, hev: 5 } }, 25_754_318, 95, 5],
      [{ month: 1, price: 4.1 }, 31_321_090, 35, 0],
    ],
  },
  {
    name: "the price process fitted to 2005-2025",
    scenario: withPrice({ longRun: 3.56, reversion: 0.405, volatility: 0.172 }),
    high: 0.0004,
    cases: [[{ month: 7, price: 4.1 }, 21_388_783, 87, 0]],
  },
  {
    name: "a constant price",
    scenario: atConstantPrice(baseScenario(), 6),
    cases: [[{ month: 7, price: 6 }, 28_073_827, 29.33, 58.02]],
  },
  {
    name: "a known rising price",
    scenario: withPrice({ volatility: 0 }),
    cases: [[{ month: 7, price: 4.1 }, 31_667_401, 41.27, 46.13]],
  },
  {
    name: "diesels that are best dispatched first",
    scenario: atConstantPrice(variant(wearsFast), 3),
    cases: [[{ month: 7, price: 3, fleet: { diesel: 45, hev: 45 } }, 15_019_862, 45, 45]],
  },
];

const each = (changes) => (_, diesel, hev) => {
  for (const one of [diesel, hev]) Object.assign(one, changes);
};

const AWKWARD = {
  "hybrids that wear fast": wearsFast,
  "no resale value": each({ salvageValue: 0 }),
  "no decay": (scenario, ...both) => {
    each({ ageingPerYear: 0, wearPerYear: 0 })(scenario, ...both);
    scenario.discountRate = 0.12;
  },
  "decay of half a year": each({ ageingPerYear: 0.5, wearPerYear: 0.5 }),
  "resale at the full price": (_, diesel, hev) => {
    for (const one of [diesel, hev]) one.salvageValue = one.purchasePrice;
  },
  "identical technologies": (_, diesel, hev) => Object.assign(hev, { ...diesel, id: "hev" }),
  "renting that beats a diesel": ({ rental }) => Object.assign(rental, { feePerMonth: 300 }),
  "one peak month": ({ demand }) => demand.monthly.fill(20).fill(100, 11),
  "one technology": ({ technologies }) => technologies.pop(),
  "a subsidy and a credit": (scenario) => {
    Object.assign(scenario, { purchaseCredit: 0.3 }).fuelPrice.tax = -1;
  },
};

describe.each(Object.entries(solvers))("the %s solver", (_, solve) => {
  it.each(CHECKED)("gives the checked answers for $name", ({ scenario, cases, high = 0 }) => {
    const at = answersOf(scenario, solve);
    for (const [state, cost, diesel, hev] of cases) {
      const { expectedCost, errorEstimate, nearEqual, converged } = at(state);
      const error = Math.abs(expectedCost / (cost / (1 + high)) - 1);
      expect(error).toBeLessThan(Math.min(0.001, errorEstimate));
      expect(errorEstimate).toBeLessThan(0.002);
      expect(converged).toBe(true);
      // The checked choices of a one-truck grid are whole numbers.
      for (const [id, count] of Object.entries({ diesel, hev })) {
        expect(count).toBeGreaterThanOrEqual(nearEqual[id].min - 0.5);
        expect(count).toBeLessThanOrEqual(nearEqual[id].max + 0.5);
      }
    }
  });

  it.each([0.005, 0.075, 0.3])(
    "matches the closed form for flat demand at a rate of %s",
    (rate) => {
      const scenario = atConstantPrice({ ...baseScenario(), discountRate: rate }, 8);
      scenario.demand = { monthly: Array(12).fill(61), perPriceUnit: 0 };
      const discount = 1 / (1 + rate / 12);
      // Buy 61, run them all, and replace what is lost each month.
      const [diesel, hev] = scenario.technologies.map((one) => {
        const replaced =
          (discount * one.purchasePrice * (one.ageingPerYear + one.wearPerYear)) / 12;
        const monthly = 8 * one.fuelPerMonth + one.otherCostPerMonth + replaced;
        return 61 * (one.purchasePrice + monthly / (1 - discount));
      });
      const { expectedCost, order } = answersOf(scenario, solve)();
      expect(Math.abs(expectedCost / Math.min(diesel, hev) - 1)).toBeLessThan(0.0005);
      expect(order).toEqual(hev < diesel ? { diesel: 0, hev: 61 } : { diesel: 61, hev: 0 });
    },
  );

  it.each(Object.entries(AWKWARD))("matches a linear program with %s", (_, change) => {
    // A high rate keeps the program short, and makes each decision weigh more.
    const scenario = atConstantPrice({ ...baseScenario(), discountRate: 0.25 }, 9);
    change(scenario, ...scenario.technologies);
    // The reference solver does not refine by itself, so it takes the grids that the product chose.
    const [{ resolution }] = contentsOf(solveToAim(resolveRequest({ scenario }))).solutions;
    const at = answersOf(scenario, (request) => solve(request, { resolution }));
    const empty = at().expectedCost;
    for (const state of states(scenario, 5, 3).slice(2)) {
      const answer = at(state);
      const { error, regret } = judge(scenario, answer, empty);
      expect(error).toBeLessThan(Math.min(0.001, answer.errorEstimate + 2e-5));
      expect(regret).toBeLessThan(0.0001);
    }
  });

  it("sells everything, and costs nothing more, when nothing is needed", () => {
    const scenario = atConstantPrice(baseScenario(), 4);
    scenario.demand = { monthly: Array(12).fill(0), perPriceUnit: 0 };
    const at = answersOf(scenario, solve);
    expect(at()).toMatchObject({ expectedCost: 0, errorEstimate: 0, zone: "I" });
    expect(at({ fleet: { diesel: 3, hev: 2 } })).toMatchObject({
      expectedCost: -145_000,
      order: { diesel: -3, hev: -2 },
    });
  });

  it("says so when it stops at its cap, and its estimate covers the shortfall", () => {
    const scenario = atConstantPrice(baseScenario(), 6);
    const cut = answersOf(scenario, (request) =>
      solve(request, { maxYears: 1, resolution: { tolerance: 1e-9 } }),
    )();
    const whole = answersOf(scenario, solve)();
    expect(cut.converged).toBe(false);
    expect(cut.warnings.join()).toContain("stopped before it converged");
    expect(Math.abs(cut.expectedCost / whole.expectedCost - 1)).toBeLessThan(cut.errorEstimate);
  });
});
