/** One month, worked by hand. */
import * as fc from "fast-check";
import { expect, test } from "vitest";
import {
  cheapestFirst,
  createWorld,
  dispatch,
  fixedCost,
  Ledger,
  meanDemand,
  runningCost,
  step,
  termsAt,
  tradeCost,
  worldOf,
} from "#fleetmix/model";
import { resolveRequest } from "#fleetmix/scenario";

const DIESEL = {
  id: "diesel",
  purchasePrice: 1000,
  salvageValue: 400,
  fuelPerMonth: 10,
  otherCostPerMonth: 5,
  fixedCostPerMonth: 2,
  ageingPerYear: 0.12,
  wearPerYear: 0.24,
};
const BATTERY = {
  ...DIESEL,
  id: "bev",
  purchasePrice: 2000,
  fuelPerMonth: 0,
  kwhPerMonth: 100,
  otherCo2TonnesPerMonth: 0.01,
  fixedCostPerMonth: 3,
  chargerCost: 150,
  grant: 200,
  maxShareOfWork: 0.5,
};
const request = (scenario = {}) =>
  resolveRequest({
    scenario: {
      technologies: [BATTERY, DIESEL],
      demand: { monthly: Array(12).fill(20), perPriceUnit: -2 },
      fuelPrice: { reference: 3, longRun: 3, reversion: 0, volatility: 0, tax: 1 },
      rental: { feePerMonth: 90, fuelPerMonth: 12 },
      discountRate: 0.06,
      co2TonnesPerFuelUnit: 0.01,
      purchaseCredit: 0.1,
      carbonPrice: 50,
      electricityPrice: 0.1,
      co2TonnesPerKwh: 0.0004,
      ...scenario,
    },
    state: { year: 2027, month: 3 },
  });
const near = (figures) =>
  Object.fromEntries(Object.entries(figures).map(([key, one]) => [key, expect.closeTo(one, 9)]));

test("a month's ledger and next fleet", () => {
  const world = worldOf(request());
  const [fleet, target, run] = [[9, 8], [7, 12], new Float64Array(2)];
  // Batteries may do half of the 20. The 7 diesels follow, and 3 are rented.
  expect(dispatch(cheapestFirst(world, 3), 20, target, run, world)).toBe(3);
  expect([...run]).toEqual([7, 10]);

  const ledger = new Ledger(world);
  const next = step(world, { fleet, demand: 20, price: 3 }, { target, run }, ledger);
  expect([...next]).toEqual([7 - 0.07 - 0.14, 12 - 0.12 - 0.2].map((n) => expect.closeTo(n, 12)));
  const [fuel, co2] = [7 * 10 + 3 * 12, 1.06 + 10 * (0.01 + 0.04)];
  expect(ledger).toMatchObject(near({ fuel, co2, kwh: 1000, rented: 3, fuelTax: fuel }));
  expect(ledger.cash()).toEqual(
    near({
      vehicles: 4 * 2000,
      grants: -4 * (200 + 100),
      chargers: 4 * 150,
      resale: -2 * 400,
      fixed: 7 * 2 + 12 * 3,
      upkeep: 17 * 5,
      electricity: 100,
      fuel: fuel * 4,
      rentals: 3 * 90,
      carbon: 50 * co2,
    }),
  );
});

test("the sums that the solver minimises are the ledger's total", () => {
  const worn = { ratePerYear: 0.6, otherCostPerMonth: 30, salvageValue: 100 };
  const world = worldOf(request({ technologies: [{ ...BATTERY, worn }, DIESEL] }));
  const count = fc.double({ min: 0, max: 30, noNaN: true });
  const holds = fc.property(fc.array(count, { minLength: 7, maxLength: 7 }), (counts) => {
    const [fleet, demand, price] = [counts.slice(0, 3), counts[5], counts[6]];
    const [target, run] = [[counts[3], counts[4], fleet[2] / 2], new Float64Array(3)];
    dispatch(cheapestFirst(world, price), demand, target, run, world);
    expect(run[1] + run[2]).toBeLessThanOrEqual(0.5 * demand + 1e-12);
    const ledger = new Ledger(world);
    const next = step(world, { fleet, demand, price }, { target, run }, ledger, 0.5);
    const held = tradeCost(world, fleet, target) + fixedCost(world, target);
    expect(2 * ledger.cost()).toBeCloseTo(held + runningCost(world, price, demand, run), 6);
    expect(next[2]).toBeCloseTo(0.99 * target[2] - 0.02 * run[2] + 0.05 * run[1], 9);
  });
  fc.assert(holds, { seed: 2 });
});

test("the terms follow the schedule from today's month, then stand still", () => {
  const changes = [
    { field: "demand.scale", value: 2, from: "2027-01", at: "2027-11" },
    { field: "technologies.bev.grant", value: 0, at: "2027-06" },
    { field: "rental.feePerMonth", value: 70, at: "2020-01" },
  ];
  const world = worldOf(request({ changes }));
  const months = [0, 2, 3, 8, 500].map((elapsed) => termsAt(world, elapsed));
  expect(world).toMatchObject({ changeMonths: 8, rentalFee: 70 });
  expect(months.map(({ holdings }) => holdings[1].price)).toEqual([1850, 1850, 2050, 2050, 2050]);
  // The scale multiplies the link to the price too.
  expect(months.map(({ demand }) => meanDemand(demand, 0, 8))).toEqual([12, 14, 15, 20, 20]);
  expect(() => createWorld(request({ changes }).scenario)).toThrow(/starting month/);
});

test("resale never exceeds the lowest net price to come, even once that has passed", () => {
  const changes = [
    { field: "technologies.bev.grant", value: 1800, at: "2028-01" },
    { field: "technologies.bev.grant", value: 0, at: "2029-01" },
    { field: "technologies.bev.purchasePrice", value: 900, at: "2030-01" },
  ];
  const world = worldOf(request({ changes }));
  for (const elapsed of [0, 12, 60]) {
    const held = termsAt(world, elapsed).holdings.map(({ id, salvage }) => [id, salvage]);
    expect(held).toEqual([
      ["diesel", 400],
      ["bev", 100],
    ]);
  }
});
