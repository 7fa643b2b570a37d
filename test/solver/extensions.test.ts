import { describe, expect, it } from "vitest";
import { answer, checkWork, solve, solveWork } from "#fleetmix/policy";
import { resolveRequest } from "../../shared/src/scenario/resolve.ts";
import { judge, leastCost } from "../support/linear-program.ts";
import { answersOf, atConstantPrice } from "../support/solvers.ts";
import { BATTERY, baseScenario, GAS, states, variant } from "../support/spread.ts";

const adding = (...more) =>
  variant(({ technologies }, _, hev) => {
    hev.purchasePrice = 85_000;
    technologies.push(...more);
  });
const WORN = { ratePerYear: 0.3, otherCostPerMonth: 400, salvageValue: 10_000 };
const wearing = (...conditions) =>
  variant(({ technologies }) => {
    for (const [i, worn] of conditions.entries()) technologies[i].worn = worn;
  });
const gap = (a, b) => Math.abs(a.expectedCost / b.expectedCost - 1);
const JULY = { month: 7 };

function expectOptimal(scenario, someStates, [cost, choice]) {
  const at = answersOf(scenario, solve, JULY);
  const empty = at().expectedCost;
  for (const state of someStates) {
    const found = at(scenario.horizonMonths ? { ...state, ...JULY } : state);
    const { error, regret } = judge(scenario, found, empty);
    expect(error).toBeLessThan(Math.min(cost, found.errorEstimate + 2e-5));
    expect(regret).toBeLessThan(choice);
  }
}

describe("more technologies", () => {
  it("gives the checked answer for three", () => {
    const scenario = atConstantPrice(adding(BATTERY), 6);
    const found = answersOf(scenario, solve)(JULY);
    expect(Math.abs(found.expectedCost / 26_236_429 - 1)).toBeLessThan(
      Math.min(0.003, found.errorEstimate),
    );
    // The checked choice is 20.67, 20.79 and 45.9, on a very flat optimum.
    expect(leastCost(scenario, found.state, found) / 26_236_429 - 1).toBeLessThan(0.0002);
  });

  it("matches a linear program for three on a known rising price", () => {
    const scenario = { ...adding(BATTERY), discountRate: 0.2 };
    scenario.fuelPrice.volatility = 0;
    expectOptimal(scenario, states(scenario, 4, 2).slice(1), [0.003, 0.001]);
  });

  it("matches a linear program for four", () => {
    const scenario = atConstantPrice({ ...adding(BATTERY, GAS), discountRate: 0.25 }, 9);
    expectOptimal(scenario, states(scenario, 5, 2).slice(2), [0.01, 0.002]);
  });

  it("never buys a dominated one, and minds no order", () => {
    const two = atConstantPrice(baseScenario(), 6);
    const dominated = {
      ...two.technologies[1],
      id: "dear",
      purchasePrice: 99_000,
      fuelPerMonth: 260,
    };
    const technologies = [dominated, ...two.technologies];
    const [three, reversed] = [technologies, technologies.toReversed()].map((list) =>
      answersOf({ ...two, technologies: list }, solve)(JULY),
    );
    expect(three.target.dear).toBe(0);
    expect(gap(three, answersOf(two, solve)(JULY))).toBeLessThan(0.003);
    expect(reversed).toEqual(three);
  });
});

describe("a finite horizon", () => {
  it.each([1, 5, 30, 120])("of %i months matches a linear program", (horizonMonths) => {
    const scenario = {
      ...baseScenario(),
      horizonMonths,
      discountRate: horizonMonths === 30 ? 0 : 0.075,
    };
    scenario.fuelPrice.volatility = 0;
    // A few months' cost is small, so the same slip in a choice is a larger share of it.
    expectOptimal(scenario, states(scenario, 10, horizonMonths), [
      0.001,
      horizonMonths > 60 ? 1e-4 : 2e-4,
    ]);
  });

  it("pays for the month at its start and sells at its end, as worked by hand", () => {
    const [diesel] = baseScenario().technologies;
    const scenario = atConstantPrice(
      { ...baseScenario(), horizonMonths: 1, discountRate: 0.12 },
      4,
    );
    Object.assign(scenario, {
      technologies: [diesel],
      demand: { monthly: Array(12).fill(10), perPriceUnit: 0 },
    });
    const { expectedCost, order } = answersOf(scenario, solve)({ fleet: { diesel: 10 } });
    expect(order).toEqual({ diesel: 0 });
    expect(expectedCost).toBeCloseTo(
      10 * (316 * 4 + 45) - (10 * (1 - 0.09 / 12) * 25_000) / 1.01,
      2,
    );
  });
});

describe("a technology that may arrive", () => {
  const awaiting = (arrivalChancePerMonth) =>
    answersOf(atConstantPrice(adding({ ...BATTERY, arrivalChancePerMonth }), 7), solve, JULY);

  it("is the model without it at chance 0, and the model with it once arrived", () => {
    const at = awaiting(0);
    const without = answersOf(atConstantPrice(adding(), 7), solve)(JULY);
    expect(at().expectedCost).toBe(without.expectedCost);
    expect(at().target).toEqual({ ...without.target, bev: 0 });
    expect(at().waiting.optionValue).toBe(0);
    const onSale = answersOf(atConstantPrice(adding(BATTERY), 7), solve)(JULY);
    for (const arrived of [at, awaiting(0.05)].map((one) => one({ arrived: true }))) {
      expect(gap(arrived, onSale)).toBeLessThan(0.0005);
    }
  });

  it("is worth more, and holds back more hybrids, the likelier it is", () => {
    const answers = [0.005, 0.03, 0.3].map((chance) => awaiting(chance)());
    for (const [i, later] of answers.slice(1).entries()) {
      expect(later.waiting.optionValue).toBeGreaterThan(answers[i].waiting.optionValue);
      expect(later.target.hev).toBeLessThan(answers[i].target.hev);
      expect(later.order.bev).toBe(0);
    }
  });

  it("rents until the only technology comes", () => {
    const technologies = [{ ...BATTERY, arrivalChancePerMonth: 0 }];
    const demand = { monthly: Array(12).fill(10), perPriceUnit: 0 };
    const scenario = atConstantPrice({ ...baseScenario(), technologies, demand }, 4);
    const rent = 10 * (4300 + 265.5 * 4) * (1 + 12 / 0.075);
    expect(answersOf(scenario, solve)().expectedCost / rent).toBeCloseTo(1, 5);
  });
});

describe("maintenance that grows with use", () => {
  it("gives the base model's answer when the conditions are equal", () => {
    const same = baseScenario().technologies.map(({ otherCostPerMonth, salvageValue }) => ({
      ratePerYear: 0.3,
      otherCostPerMonth,
      salvageValue,
    }));
    const [plain, split] = [baseScenario(), wearing(...same)].map((scenario) =>
      answersOf(atConstantPrice(scenario, 6), solve)(JULY),
    );
    expect(gap(split, plain)).toBeLessThan(Math.min(0.005, split.errorEstimate));
    expect(Math.abs(split.target.hev - plain.target.hev)).toBeLessThan(6);
  });

  it.each([
    ["one technology", [undefined, WORN], { hev: 25 }, [0.003, 0.001]],
    ["both", [WORN, WORN], { diesel: 20, hev: 15 }, [0.01, 0.002]],
  ])("matches a linear program when %s can wear", (_, conditions, wornFleet, tolerances) => {
    const scenario = atConstantPrice({ ...wearing(...conditions), discountRate: 0.25 }, 9);
    const someStates = states(scenario, 4, 4).map((state) => ({ ...state, wornFleet }));
    expectOptimal(scenario, someStates.slice(1), tolerances);
  });

  it("spares the hybrids in a quiet month when use ruins them", () => {
    const scenario = wearing(undefined, { ...WORN, ratePerYear: 0.5, otherCostPerMonth: 900 });
    const at = answersOf(atConstantPrice(scenario, 3), solve);
    const { dispatch, target, warnings } = at({ month: 3, fleet: { diesel: 70, hev: 10 } });
    expect(target.hev).toBeGreaterThan(5);
    expect(dispatch.run.hev).toBe(0);
    expect(warnings.join()).toContain("run Diesel before Hybrid");
  });
});

describe("demand noise", () => {
  const noisy = (noise) =>
    answersOf(
      atConstantPrice(
        variant(({ demand }) => Object.assign(demand, { noise })),
        6,
      ),
      solve,
      JULY,
    );

  it("changes nothing at zero, and costs more as it grows", () => {
    const [none, some, more] = [0, 0.05, 0.2].map((noise) => noisy(noise)());
    expect(none).toEqual(answersOf(atConstantPrice(baseScenario(), 6), solve)(JULY));
    expect(some.expectedCost).toBeGreaterThan(none.expectedCost);
    expect(more.expectedCost).toBeGreaterThan(some.expectedCost);
  });

  it("decides on this month's actual demand", () => {
    const at = noisy(0.1);
    const [low, high] = [70, 100].map((demand) => at({ demand }));
    expect(high.dispatch.demand).toBe(100);
    expect(high.target.diesel + high.target.hev).toBeGreaterThan(
      low.target.diesel + low.target.hev + 10,
    );
  });
});

describe("the bound on work", () => {
  const four = adding(BATTERY, GAS);
  const noisy = { ...four, demand: { ...four.demand, noise: 0.1 } };
  const request = (scenario) => resolveRequest({ scenario });

  it("does not depend on the fleet's size", () => {
    const large = variant(({ demand }) => {
      demand.monthly = demand.monthly.map((count) => 100 * count);
      demand.perPriceUnit *= 100;
    });
    expect(solveWork(request(large))).toBe(solveWork(request(baseScenario())));
  });

  it.each([
    [{ ...noisy, technologies: wearing(WORN, WORN).technologies }, /set demand.noise to 0/],
    [{ ...noisy, horizonMonths: 600 }, /shorten horizonMonths to \d+/],
    [
      { ...four, technologies: [...wearing(WORN, WORN).technologies, BATTERY] },
      /Remove a technology or a worn/,
    ],
  ])("refuses before solving, and says what to reduce", (scenario, remedy) => {
    expect(() => solve(request(scenario))).toThrow(remedy);
  });

  it("accepts the horizon that it suggests, and no longer", () => {
    const check = (horizonMonths) => () => checkWork(request({ ...noisy, horizonMonths }));
    const longest = Math.floor((600 * 120) / solveWork(request({ ...noisy, horizonMonths: 600 })));
    expect(check(600)).toThrow(`to ${longest},`);
    expect(check(longest)).not.toThrow();
    expect(check(longest + 1)).toThrow();
  });

  it("counts the work that is really done, and stops cleanly where a caller throws", () => {
    const workOf = (scenario, limit = Infinity) => {
      let done = 0;
      solve(request(scenario), {
        onWork(work) {
          done += work;
          if (done > limit)
            throw new Error(`Stopped at ${(done / limit).toFixed(1)} of the limit.`);
        },
      });
      return done;
    };
    const slow = variant((scenario, ...both) => {
      Object.assign(scenario, { discountRate: 0.005 }).fuelPrice.reversion = 0;
      for (const one of both) Object.assign(one, { ageingPerYear: 0, wearPerYear: 0.01 });
    });
    const usual = workOf(baseScenario());
    expect(usual / solveWork(request(baseScenario()))).toBeCloseTo(1, 0);
    expect(() => workOf(slow, 2 * solveWork(request(slow)))).toThrow("Stopped at 1.0 of");
    expect(workOf(baseScenario())).toBe(usual);
  });

  it("reports progress that only rises", () => {
    const shares = [];
    const base = request(baseScenario());
    expect(answer(solve(base, { onProgress: (share) => shares.push(share) }), base).converged).toBe(
      true,
    );
    expect(shares).toEqual(shares.toSorted((a, b) => a - b));
    expect(shares.length).toBeGreaterThan(20);
    expect(shares.at(-1)).toBeLessThanOrEqual(1);
  });
});
