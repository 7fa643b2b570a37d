import { expect, test } from "vitest";
import { limitIn, limitsOfGoals, resolvePlan } from "#fleetmix/plan";

const plan = resolvePlan({
  start: "2027-07",
  years: 6,
  groups: [
    {
      id: "trucks",
      scenario: { preset: "cce-2013" },
      lives: { hev: { zeroEmission: true } },
      vehicles: [
        { technology: "diesel", age: 3, count: 9 },
        { technology: "hev", age: 1 },
      ],
    },
  ],
  limits: { budget: 7, maxZeroEmissionVehicles: 4 },
});

/** A limit in the years 2027 to 2032, as the planner reads it. */
function yearly(goals, name) {
  const limits = limitsOfGoals(plan, goals, { suggestedBudget: 500, co2Tonnes: 200 });
  const resolved = resolvePlan({ ...plan, limits });
  return [0, 1, 2, 3, 4, 5].map((year) => limitIn(resolved, name, year));
}

test.each([
  [{ budget: {} }, "budget", [500, 500, 500, 500, 500, 500]],
  [{ budget: { amount: 1000, growth: 0.1 } }, "budget", [1000, 1100, 1210, 1331, 1464, 1611]],
  [{ budget: { amount: 0 } }, "budget", [0, 0, 0, 0, 0, 0]],
  [{ purchases: { share: 1, year: 2029 } }, "zeroEmissionPurchaseShare", [null, null, 1, 1, 1, 1]],
  [{ purchases: { share: 1, year: 2020 } }, "zeroEmissionPurchaseShare", [1, 1, 1, 1, 1, 1]],
  [{ co2: { share: 0.5, year: 2031 } }, "co2Tonnes", [null, null, null, null, 100, 100]],
  [
    { co2: { share: 0.5, year: 2031, evenSteps: true } },
    "co2Tonnes",
    [null, 175, 150, 125, 100, 100],
  ],
  [
    { fleet: { share: 0.9, year: 2029, evenSteps: true } },
    "zeroEmissionFleetShare",
    [null, 0.5, 0.9, 0.9, 0.9, 0.9],
  ],
  [{ depot: { vehicles: 2, until: 2030 } }, "maxZeroEmissionVehicles", [2, 2, 2, null, null, null]],
  [{ co2: { share: 0.5, year: 2031 } }, "budget", [7, 7, 7, 7, 7, 7]],
])("%j gives the %s %j", (goals, name, expected) => {
  expect(yearly(goals, name)).toEqual(expected);
});
