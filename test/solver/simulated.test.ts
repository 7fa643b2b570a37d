/** Right policy, right value: following the policy must cost what the solver said that it would. */
import { expect, it } from "vitest";
import { answer, solve } from "#fleetmix/policy";
import { resolveRequest } from "../../shared/src/scenario/resolve.ts";
import { simulatedCost } from "../support/simulation.ts";
import { BATTERY, variant } from "../support/spread.ts";

const worn = { ratePerYear: 0.3, otherCostPerMonth: 400, salvageValue: 20_000 };
const cheapBattery = { ...BATTERY, purchasePrice: 115_000 };
const CHANGES = [
  { field: "technologies.hev.grant", value: 0, at: "2028-03" },
  { field: "demand.scale", value: 1.6, from: "2027-01", at: "2032-01" },
  { field: "carbonPrice", value: 150, from: "2029-01", at: "2031-01" },
];

it.each([
  ["two technologies", 0.001, () => {}],
  ["demand noise", 0.001, ({ demand }) => Object.assign(demand, { noise: 0.12 })],
  ["a finite horizon", 0.001, (scenario) => Object.assign(scenario, { horizonMonths: 48 })],
  ["three technologies", 0.003, ({ technologies }) => technologies.push(cheapBattery)],
  ["a worn condition", 0.003, (_, diesel) => Object.assign(diesel, { worn })],
  [
    "an arrival within a horizon",
    0.003,
    (scenario) => {
      scenario.technologies.push({
        ...cheapBattery,
        purchasePrice: 80_000,
        arrivalChancePerMonth: 0.05,
      });
      scenario.horizonMonths = 60;
    },
  ],
  [
    "an arrival with no horizon",
    0.001,
    (_, __, hev) => Object.assign(hev, { purchasePrice: 70_000, arrivalChancePerMonth: 0.05 }),
  ],
  [
    "dated changes, a range limit and noise",
    0.002,
    (scenario, _, hev) => {
      Object.assign(hev, { grant: 30_000, maxShareOfWork: 0.6, fixedCostPerMonth: 80 });
      scenario.demand.noise = 0.08;
      scenario.changes = CHANGES;
    },
  ],
  [
    "dated changes and three technologies",
    0.005,
    (scenario, _, hev) => {
      scenario.technologies.push({ ...cheapBattery, chargerCost: 8000, maxShareOfWork: 0.5 });
      hev.grant = 20_000;
      scenario.changes = CHANGES;
    },
  ],
])("agrees with a simulation for %s", (_, tolerance, change) => {
  // A high rate keeps the paths short.
  const scenario = { ...variant(change), discountRate: 0.3 };
  const request = resolveRequest({
    scenario,
    state: { year: 2027, month: 4, price: 5.2, fleet: { diesel: 30 } },
  });
  const { expectedCost } = answer(solve(request), request);
  const { cost, standardError } = simulatedCost(request, scenario.horizonMonths ? 300 : 60);
  expect(standardError / expectedCost).toBeLessThan(0.002);
  expect(Math.abs(cost - expectedCost)).toBeLessThan(tolerance * expectedCost + 3 * standardError);
});
