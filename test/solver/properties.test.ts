/** What must hold in any scenario, on a seeded spread of them. */
import { beforeAll, describe, expect, it } from "vitest";
import { controlLimits, solve } from "#fleetmix/policy";
import { resolveRequest } from "../../shared/src/scenario/resolve.ts";
import { againstFiner } from "../support/finer.ts";
import { answersOf, solvers } from "../support/solvers.ts";
import { baseScenario, spread, states } from "../support/spread.ts";

const mapValues = (counts, change) =>
  Object.fromEntries(Object.entries(counts).map(([id, count]) => [id, change(count, id)]));

function expectNearEqual(target, ranges) {
  for (const [id, count] of Object.entries(target)) {
    expect(count).toBeGreaterThanOrEqual(ranges[id].min * (1 - 1e-9));
    expect(count).toBeLessThanOrEqual(ranges[id].max * (1 + 1e-9));
  }
}

const RISES = {
  "a purchase price": ({ technologies }) => (technologies[1].purchasePrice *= 1.1),
  "a running cost": ({ technologies }) => (technologies[0].otherCostPerMonth += 60),
  "the rental fee": ({ rental }) => (rental.feePerMonth *= 1.3),
  "the tax": ({ fuelPrice }) => (fuelPrice.tax += 0.2),
};

describe.each(spread(6, 11))("$name", ({ scenario }) => {
  const someStates = states(scenario, 15, 5);
  let at: ReturnType<typeof answersOf>;
  beforeAll(() => {
    at = answersOf(scenario);
  });
  const emptyCost = (state) => at({ ...state, fleet: {} }).expectedCost;

  it("has a cost that is convex in the fleet", () => {
    for (const [n, state] of someStates.entries()) {
      const other = someStates[(n + 7) % someStates.length].fleet;
      const between = mapValues(state.fleet, (count, id) => (count + other[id]) / 2);
      const [a, b, middle] = [state.fleet, other, between].map(
        (fleet) => at({ ...state, fleet }).expectedCost,
      );
      expect(middle).toBeLessThan((a + b) / 2 + 2e-4 * emptyCost(state));
    }
  });

  it("scales with demand and fleet together", () => {
    const { monthly, perPriceUnit } = scenario.demand;
    const demand = { monthly: monthly.map((count) => 13 * count), perPriceUnit: 13 * perPriceUnit };
    const large = answersOf({ ...scenario, demand });
    for (const state of someStates) {
      const { expectedCost } = large({
        ...state,
        fleet: mapValues(state.fleet, (count) => 13 * count),
      });
      expect(Math.abs(expectedCost / 13 - at(state).expectedCost)).toBeLessThan(
        2e-5 * emptyCost(state),
      );
    }
  });

  it.each(Object.entries(RISES))("never costs less as %s rises", (_, raise) => {
    const dearer = structuredClone(scenario);
    raise(dearer);
    const after = answersOf(dearer);
    for (const state of someStates) {
      // The grid moves with the scenario, so where the true cost stands still the two differ a little.
      expect(after(state).expectedCost).toBeGreaterThan(
        at(state).expectedCost - 5e-4 * emptyCost(state),
      );
    }
  });

  it("stays near its own target", () => {
    for (const state of someStates) {
      const { target, nearEqual } = at(state);
      expectNearEqual(target, nearEqual);
      expectNearEqual(at({ ...state, fleet: target }).target, nearEqual);
    }
  });
});

it.each(spread(6, 23))("both solvers agree on $name", ({ scenario }) => {
  const resolution = { steps: 32, priceNodes: 8, tolerance: 1e-4 };
  const [plain, fast] = [solvers.reference, solvers.fast].map((solver) =>
    answersOf(scenario, (request) => solver(request, { resolution })),
  );
  for (const state of states(scenario, 20, 9)) {
    const [expected, found] = [plain(state), fast(state)];
    const scale = Math.max(
      plain({ ...state, fleet: {} }).expectedCost,
      Math.abs(expected.expectedCost),
    );
    expect(Math.abs(found.expectedCost - expected.expectedCost) / scale).toBeLessThan(2e-4);
    expectNearEqual(found.target, expected.nearEqual);
  }
});

it("has limits that fall as the other technology grows, where the paper's assumptions hold", () => {
  const scenario = baseScenario();
  scenario.fuelPrice.min = 4;
  const table = solve(resolveRequest({ scenario }));
  for (const { month, price } of states(scenario, 12)) {
    const { curves } = controlLimits(table, resolveRequest({ scenario, state: { month, price } }), {
      points: 8,
    });
    const [{ points: diesel }] = curves;
    expect(diesel[0].sellDownTo).toBeGreaterThan(diesel.at(-1).sellDownTo + 50);
    for (const { points } of curves) {
      for (const [n, { buyUpTo, sellDownTo }] of points.slice(1).entries()) {
        expect(buyUpTo).toBeLessThanOrEqual(sellDownTo);
        // Most of a table cell: the optimum is too flat to place more finely.
        expect(buyUpTo).toBeLessThan(points[n].buyUpTo + 2);
        expect(sellDownTo).toBeLessThan(points[n].sellDownTo + 2);
      }
    }
  }
});

it("keeps the right number of spare electric vehicles, far above demand too", () => {
  const { scenario } = spread(30).find(({ name }) => name === "electric 17");
  for (const { error, regret, estimate } of againstFiner(scenario)) {
    expect(error).toBeLessThan(Math.min(0.1, estimate));
    expect(regret).toBeLessThan(0.01);
  }
});
