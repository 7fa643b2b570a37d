/** Real costs and dated changes, against linear programs. */
import { describe, expect, it } from "vitest";
import { situationOf } from "#fleetmix/model";
import { answer, checkWork, controlLimits, createPolicy, solve } from "#fleetmix/policy";
import { resolveRequest } from "#fleetmix/scenario";
import { judge } from "../support/linear-program.ts";
import { answersOf, atConstantPrice, solvers } from "../support/solvers.ts";
import { BATTERY, GAS, states, variant } from "../support/spread.ts";

const NOW = { year: 2027, month: 11 };
const step = (field, value, at) => ({ field, value, at });
const ramp = (field, value, from, at) => ({ field, value, from, at });

/** A high rate keeps the linear programs short. */
const known = (change) =>
  atConstantPrice(
    variant((scenario, ...both) => {
      scenario.discountRate = 0.25;
      change(scenario, ...both);
    }),
    9,
  );

const TWO = {
  "fixed costs and no resale value": (_, diesel, hev) => {
    Object.assign(diesel, { fixedCostPerMonth: 300, salvageValue: 0 });
    Object.assign(hev, { fixedCostPerMonth: 450, chargerCost: 6000 });
  },
  "a share of the work that falls between nodes": ({ demand }, _, hev) => {
    demand.monthly = [78, 80, 80, 80, 78, 70, 64, 68, 80, 82, 80, 74];
    Object.assign(hev, { purchasePrice: 70_000, maxShareOfWork: 0.57 });
  },
  "shares that leave work to rent": (_, diesel, hev) => {
    diesel.maxShareOfWork = 0.35;
    hev.maxShareOfWork = 0.45;
  },
  "a grant that ends and takes resale down with it": (scenario, _, hev) => {
    hev.grant = 70_000;
    scenario.changes = [step("technologies.hev.grant", 0, "2028-02")];
  },
  "growth, a rising carbon price and a widening range": (scenario, _, hev) => {
    Object.assign(hev, {
      fuelPerMonth: 0,
      kwhPerMonth: 3000,
      purchasePrice: 150_000,
      maxShareOfWork: 0.3,
    });
    Object.assign(scenario, { electricityPrice: 0.15, co2TonnesPerKwh: 0.0004 });
    scenario.changes = [
      ramp("demand.scale", 3, "2027-01", "2034-01"),
      ramp("carbonPrice", 300, "2028-01", "2033-06"),
      ramp("technologies.hev.maxShareOfWork", 0.9, "2029-01", "2031-01"),
      step("electricityPrice", 0.22, "2030-05"),
    ];
  },
  "demand that halves, stops and comes back": (scenario) => {
    scenario.changes = [
      step("demand.scale", 0.5, "2028-05"),
      step("demand.scale", 0, "2029-09"),
      step("demand.scale", 1.2, "2031-03"),
    ];
  },
  "a falling price, a credit that starts, and a horizon": (scenario) => {
    scenario.horizonMonths = 66;
    scenario.changes = [
      ramp("technologies.hev.purchasePrice", 70_000, "2026-01", "2030-01"),
      step("purchaseCredit", 0.5, "2028-09"),
      step("rental.feePerMonth", 1500, "2031-01"),
    ];
  },
};

function expectOptimal(scenario, solver, [cost, choice]) {
  const at = answersOf(scenario, solver, NOW);
  const empty = at().expectedCost;
  for (const { fleet } of states(scenario, 4, 3).slice(1)) {
    const found = at({ fleet });
    const { error, regret } = judge(scenario, found, empty);
    expect(error).toBeLessThan(Math.min(cost, found.errorEstimate + 3e-5));
    expect(regret).toBeLessThan(choice);
  }
}

describe.each([
  ["fast", solve],
  ["reference", solvers.reference],
])("the %s solver", (_, solver) => {
  it.each(Object.entries(TWO))("matches a linear program with %s", (_, change) => {
    const scenario = known(change);
    expectOptimal(scenario, solver, scenario.changes ? [0.002, 0.001] : [0.001, 0.0001]);
  });
});

it("matches a linear program for three technologies with a range limit and changes", () => {
  const scenario = known((scenario) => {
    scenario.technologies.push({
      ...BATTERY,
      grant: 40_000,
      chargerCost: 9000,
      maxShareOfWork: 0.55,
    });
    scenario.changes = [
      step("technologies.bev.grant", 0, "2028-06"),
      ramp("demand.scale", 1.5, "2027-01", "2033-01"),
    ];
  });
  expectOptimal(scenario, solve, [0.005, 0.001]);
});

it("shares one limit between a technology's sound and worn vehicles", () => {
  const scenario = known((_, __, hev) => {
    const worn = { ratePerYear: 0.3, otherCostPerMonth: 200, salvageValue: 10_000 };
    Object.assign(hev, { worn, purchasePrice: 70_000, maxShareOfWork: 0.5 });
  });
  expectOptimal(scenario, solve, [0.003, 0.001]);
});

describe("the last month of a grant", () => {
  const scenario = variant((scenario, _, hev) => {
    hev.grant = 25_000;
    Object.assign(scenario.fuelPrice, { longRun: 6, reversion: 0.3, volatility: 0 });
    scenario.changes = [step("technologies.hev.grant", 0, "2028-01")];
  });
  const request = resolveRequest({
    scenario,
    state: { year: 2027, month: 12, price: 4.1, fleet: { diesel: 30, hev: 20 } },
  });
  const table = solve(request);

  it("buys far beyond the month's demand, as a linear program of 2,400 months does", () => {
    const { expectedCost, nearEqual, dispatch } = answer(table, request);
    expect(Math.abs(expectedCost / 22_775_773 - 1)).toBeLessThan(0.001);
    expect(dispatch.demand).toBeCloseTo(44.2);
    expect(nearEqual.hev.min).toBeLessThan(80.81);
    expect(nearEqual.hev.max).toBeGreaterThan(80.81);
    expect(nearEqual.hev.min).toBeGreaterThan(70);
  });

  it("has a buying limit beyond it too", () => {
    const [, hev] = controlLimits(table, request, { points: 2, upTo: 30 }).curves;
    expect(hev.points[1].buyUpTo).toBeCloseTo(80.81, -0.7);
  });
});

it("decides alike in every month, whichever months its table keeps", () => {
  const scenario = variant((scenario) => {
    scenario.changes = [ramp("demand.scale", 2, "2027-01", "2031-04")];
  });
  const request = resolveRequest({ scenario, state: NOW });
  let work = 0;
  const onWork = (more) => (work += more);
  const kept = createPolicy(solve(request, { everyMonth: true }), { onWork });
  const again = createPolicy(solve(request));
  const doubled = createPolicy(solve(resolveRequest({ scenario, state: { ...NOW, year: 2040 } })));
  const today = situationOf(kept.world, request.state);
  for (const elapsed of [0, 11, 30, 12, 40, 41, 52, 53, 500]) {
    const situation = { ...today, elapsed, month: (10 + elapsed) % 12, fleet: [60, 50] };
    expect(again.cost(situation)).toBe(kept.cost(situation));
    if (elapsed > 40) expect(kept.cost(situation) / doubled.cost(situation)).toBeCloseTo(1, 3);
  }
  expect(work).toBe(0);
});

it("warns where a grant cuts the resale value", () => {
  const scenario = known((_, __, hev) => Object.assign(hev, { grant: 70_000 }));
  expect(answersOf(scenario, solve)().warnings.join()).toMatch(/24,?000/);
});

describe("a combination that is not solved", () => {
  const check = (change) => () => {
    const scenario = variant(change);
    scenario.changes ??= [step("carbonPrice", 100, "2030-01")];
    checkWork(resolveRequest({ scenario, state: NOW }));
  };
  const worn = { ratePerYear: 0.3, otherCostPerMonth: 400, salvageValue: 10_000 };

  it.each([
    [/technologies.hev.worn/, (_, __, hev) => Object.assign(hev, { worn })],
    [
      /technologies.hev.arrivalChancePerMonth/,
      (_, __, hev) => Object.assign(hev, { arrivalChancePerMonth: 0.1 }),
    ],
    [
      /end the dated changes within \d+ months, or set demand.noise to 0/,
      (scenario) => {
        scenario.technologies.push(BATTERY, GAS);
        scenario.demand.noise = 0.1;
        scenario.changes = [step("carbonPrice", 100, "2052-01")];
      },
    ],
  ])("is refused by name: %s", (message, change) => {
    expect(check(change)).toThrow(message);
  });
});
