import { describe, expect, test } from "vitest";
import { co2Today, planExtras, resolvePlan, solvePlan } from "#fleetmix/plan";
import { city, highs, planOf, requestOf, scenarioOf, vans } from "./fleets.ts";

const both = (life) => ({ diesel: life, bev: life });
const bought = ({ years }, id) => years.map(({ groups }) => groups.vans.buy[id]);
const fates = ({ vehicles }) =>
  vehicles.map(({ id, retireYear, replacedBy }) => [id, retireYear, replacedBy]);

describe("vehicles", () => {
  test("the oldest go first, and of equal ones the earliest listed", () => {
    const answer = planOf(requestOf([vans([11, 14, 11, 0])], { budget: 72_000 }, 3));
    expect(fates(answer)).toEqual([
      ["V1", 1, "bev"],
      ["V2", 0, "bev"],
      ["V3", 2, "bev"],
      ["V4", null, null],
    ]);
    expect(fates(answer.baseline).map(([, year, by]) => [year, by])).toEqual([
      [0, "diesel"],
      [0, "diesel"],
      [0, "diesel"],
      [null, null],
    ]);
  });

  test("an entry with a count has a line for each fate, and one without an id has none", () => {
    const vehicles = [
      { technology: "diesel", age: 12 },
      { id: "lot", technology: "diesel", age: 12, count: 3 },
    ];
    const answer = planOf(requestOf([vans([0, 0, 0, 0], { vehicles })], { budget: 143_000 }, 3));
    expect(answer.vehicles.map(({ id, count, retireYear }) => [id, count, retireYear])).toEqual([
      ["lot", 1, 0],
      ["lot", 2, 1],
    ]);
  });

  test("an order arrives unpaid for, and takes an old vehicle's place", () => {
    const vehicles = [
      { id: "old", technology: "diesel", age: 9 },
      { technology: "bev", age: -1.4 },
    ];
    const answer = planOf(requestOf([vans([0], { vehicles })], {}, 2));
    expect(answer.years[1].groups.vans).toMatchObject({
      arrive: { bev: 1 },
      buy: { bev: 0 },
      fleet: { diesel: 0, bev: 1 },
    });
    expect(answer.years[1].capital).toBe(0);
    expect(fates(answer)).toEqual([["old", 1, "bev"]]);
  });

  test("a lead time delays delivery and dates the order, and a vehicle past its maximum age waits for it", () => {
    const answer = planOf(
      requestOf([vans([13, 2], { lives: both({ leadTimeMonths: 20, maxAge: 12 }) })], {}, 3),
    );
    expect(answer.purchases[0]).toEqual({
      year: 2,
      group: "vans",
      technology: "bev",
      count: 1,
      orderBy: "2027-05",
      unitCost: 71_000,
    });
    expect(answer.warnings).toEqual([
      expect.stringMatching(/^1 Diesel vehicle stays past the maximum age of 12/),
    ]);
    expect(bought(answer.baseline, "diesel")).toEqual([0, 0, 1]);
  });

  test("like-for-like takes the cheapest for growth and for a kind that is not for sale", () => {
    const scenario = {
      ids: ["diesel", "hev", "bev"],
      changes: [{ field: "demand.scale", value: 1.6, at: "2029-01" }],
    };
    const vehicles = ["hev", "bev"].map((technology) => ({ technology, age: 9 }));
    const { baseline } = planOf(
      requestOf([vans([0, 0], { scenario, vehicles, lives: { hev: { forSale: false } } })], {}, 3),
    );
    expect(["diesel", "hev", "bev"].map((id) => bought(baseline, id))).toEqual([
      [0, 1, 2],
      [0, 0, 0],
      [0, 1, 0],
    ]);
  });

  const dearPower = { electricityPrice: 0.6 };
  const grantEnds = scenarioOf({
    demand: 1,
    miles: 700,
    changes: [{ field: "technologies.bev.grant", value: 0, at: "2028-01" }],
  });
  grantEnds.technologies[1].grant = 40_000;
  test.each([
    ["surplus", vans([6, 1], { scenario: { demand: 1 } }), {}],
    ["maxAge", vans([7], { scenario: dearPower, lives: both({ maxAge: 7 }) }), {}],
    ["emissions", vans([6], { scenario: dearPower }), { zeroEmissionFleetShare: 1 }],
    ["price", { ...vans([7]), scenario: grantEnds }, {}],
    ["budget", vans([9], { scenario: dearPower }), { budget: [50_000, 0, 0, null] }],
    ["running", vans([6], { scenario: { miles: 6000 } }), {}],
  ])("an early retirement is explained: %s", (reason, group, limits) => {
    const { years, vehicles } = planOf(requestOf([group], limits, 3));
    expect(years[0].groups.vans.early).toEqual([{ ...years[0].groups.vans.retire[0], reason }]);
    expect(vehicles[0].early).toBe(reason);
  });
});

test("cheap electric cars go early to make up a share of purchases for trucks, and the plan says so", () => {
  const cars = vans([0], {
    scenario: { price: 25_000 },
    vehicles: [{ id: "car", technology: "bev", age: 5 }],
  });
  const trucks = vans([12], { id: "trucks", scenario: { price: 200_000, ids: ["diesel"] } });
  const { vehicles } = planOf(
    requestOf([cars, trucks], { zeroEmissionPurchaseShare: [0.5, null] }, 2),
  );
  expect(vehicles[0]).toMatchObject({ retireYear: 0, replacedBy: "bev", early: "purchaseShare" });
});

describe("limits that cannot be met", () => {
  test("the budget holds, the miss is named, and the budget given is about the least that meets it", () => {
    const request = (budget) =>
      requestOf([vans([6, 6, 7, 8])], { budget, zeroEmissionFleetShare: [0, 1] }, 3);
    const { missed, remedy } = planOf(request(100_000));
    expect(missed).toEqual([
      { limit: "zeroEmissionFleetShare", year: 1, by: 2 },
      { limit: "zeroEmissionFleetShare", year: 2, by: 1 },
    ]);
    expect(remedy.budget).toBeGreaterThanOrEqual(142_000);
    expect(remedy.budget).toBeLessThanOrEqual(144_000);
    expect(planOf(request(remedy.budget)).missed).toEqual([]);
  });

  test.each([
    [
      "leadTime",
      vans([8], { lives: { bev: { leadTimeMonths: 24 } } }),
      { zeroEmissionFleetShare: 1 },
    ],
    ["depotPower", vans([8, 8]), { zeroEmissionFleetShare: 1, maxZeroEmissionVehicles: 1 }],
    ["minAge", vans([1, 1]), { zeroEmissionFleetShare: 1 }],
    ["technology", vans([8]), { co2Tonnes: 0 }],
  ])("no budget would help: %s", (obstacle, group, limits) => {
    const { remedy } = planOf(requestOf([group], { ...limits, budget: 1e6 }, 2));
    expect(remedy).toMatchObject({ budget: null, obstacles: [obstacle] });
    expect(remedy.stillMissed[0].year).toBe(0);
  });

  test("listed vehicles that break the depot's limit stay, and no more come", () => {
    const vehicles = [
      { technology: "bev", age: 1, count: 2 },
      { technology: "diesel", age: 12 },
    ];
    const answer = planOf(
      requestOf([vans([0, 0, 0], { vehicles })], { maxZeroEmissionVehicles: 1 }, 1),
    );
    expect(answer.missed).toEqual([{ limit: "maxZeroEmissionVehicles", year: 0, by: 1 }]);
    expect(answer.years[0].groups.vans.buy).toEqual({ diesel: 1, bev: 0 });
  });

  test("a limit that fails only in the later years is a warning", () => {
    const answer = planOf(requestOf([vans([3, 8])], { co2Tonnes: [30, 30, 30, 0] }, 3));
    expect(answer.missed).toEqual([]);
    expect(answer.warnings).toEqual([
      "The cap on CO₂ cannot be met after the years shown, first in 2030.",
    ]);
  });

  test("no vehicles, no work and no money still get a plan", () => {
    expect(planOf(requestOf([vans([])], { budget: 0 }, 1))).toMatchObject({
      cost: 0,
      gap: 0,
      missed: [],
    });
    const { missed, remedy } = planOf(
      requestOf([vans([], { scenario: { demand: 1.5 } })], { budget: 0 }, 1),
    );
    expect(missed).toEqual([{ limit: "work", year: 0, by: 18 }]);
    expect(remedy.budget).toBeGreaterThanOrEqual(100_000);
    expect(remedy.budget).toBeLessThanOrEqual(101_000);
  });
});

describe("further solves", () => {
  const request = requestOf(
    [vans([12, 12, 11, 11, 10, 9, 3, 2], { scenario: { miles: 750 } })],
    { budget: 110_000, co2Tonnes: 1000 },
    4,
  );
  const answer = planOf({
    ...request,
    include: { limitCosts: true, budgets: true, outlooks: true },
  });
  const at = (limits) => planOf({ ...request, limits });

  test("a limit costs what the plan without it saves", () => {
    expect(answer.binding.map(({ limit }) => limit)).toEqual(["budget"]);
    const [budget, co2] = answer.limitCosts;
    expect(budget.cost).toBeCloseTo(answer.cost - at({ co2Tonnes: 1000 }).cost, -3);
    expect(co2.cost).toBeLessThan(0.001 * answer.cost);
  });

  test("the budget that clears the backlog does, and a little less does not", () => {
    const { levels, clearsBacklog } = answer.budgets;
    expect(levels.find(({ budget }) => budget === 110_000).cost).toBe(answer.cost);
    expect(levels[0].overdue).toBeGreaterThan(levels.at(-1).overdue);
    expect(at({ budget: clearsBacklog }).years[3].overdue).toBe(0);
    expect(at({ budget: 0.96 * clearsBacklog }).years[3].overdue).toBeGreaterThan(0);
  });

  test("dear fuel buys more electric vans than cheap fuel, and the page gets the same on its own", () => {
    const plan = resolvePlan({ ...request, limits: {} });
    const { outlooks } = planExtras(highs, plan, solvePlan(highs, plan), { outlooks: true });
    expect(outlooks.purchases.find(({ technology }) => technology === "bev")).toMatchObject({
      low: 0,
      high: 5,
      firm: 0,
    });
    expect(answer.outlooks.low.cost).toBeLessThan(answer.cost);
    expect(answer.outlooks.high.cost).toBeGreaterThan(answer.cost);
  });

  test("the band on cash holds eight simulated years in ten", () => {
    const { years } = planOf(requestOf([vans([0, 0], { scenario: { ids: ["diesel"] } })], {}, 3));
    let seed = 1;
    const uniform = () => {
      seed = (seed * 48271) % 2147483647;
      return seed / 2147483647;
    };
    const bills = Array.from({ length: 4000 }, () => {
      let [log, bill] = [Math.log(3.7), 0];
      for (let month = 0; month < 36; month++) {
        if (month >= 24) bill += 210 * Math.exp(log);
        const normal = Math.sqrt(-2 * Math.log(uniform())) * Math.cos(2 * Math.PI * uniform());
        log += (0.4 / 12) * (Math.log(4.1) - log) - 0.04 / 24 + (0.2 / Math.sqrt(12)) * normal;
      }
      return bill + years[2].totalCash - years[2].cash.fuel;
    });
    const below = (cash) => bills.filter((bill) => bill < cash).length / bills.length;
    expect([years[2].cashBand.low, years[2].cashBand.high].map(below)).toEqual(
      [0.1, 0.9].map((share) => expect.closeTo(share, 1.4)),
    );
  });

  test("today's CO2 is that of the listed fleet", () => {
    expect(co2Today(resolvePlan(request))).toBeCloseTo(8 * 12 * 0.07 * 750 * 0.0102);
  });
});

describe("the bound on work", () => {
  const town = city(5, 40, { seed: 3 });

  test("a search that is cut short gives its best plan and a true gap, after a draft and rising progress", () => {
    const [shares, drafts] = [[], []];
    const short = planOf(
      { ...town, include: { budgets: true } },
      {
        maxWork: 3e6,
        onProgress: (share) => shares.push(share),
        onDraft: (draft) => drafts.push(draft),
      },
    );
    expect(short).toMatchObject({
      cutShort: true,
      missed: [],
      warnings: [expect.stringMatching(/bound on work/)],
    });
    expect(short.budgets).toBeUndefined();
    expect(short.gap).toBeGreaterThan(0.001);
    expect(drafts).toHaveLength(1);
    expect(drafts[0].cost).toBeGreaterThanOrEqual(short.cost);
    expect(drafts[0].cost * (1 - drafts[0].gap)).toBeLessThan(short.cost * (1 - short.gap) + 1);
    expect(shares).toEqual(shares.toSorted((a, b) => a - b));
    expect(shares.at(-1)).toBe(1);
  });

  test.each([
    ["too little work for any plan", town, 1e4],
    ["too much memory", { ...city(60, 600, { seasonal: true }), years: 25 }, 1e12],
  ])("%s is refused by field", (_, request, maxWork) => {
    expect(() => planOf(request, { maxWork })).toThrow(
      expect.objectContaining({
        code: "too-large",
        errors: [expect.objectContaining({ path: "groups" })],
      }),
    );
  });
});
