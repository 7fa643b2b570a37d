import { expect } from "vitest";
import { solve } from "#fleetmix/policy";
import { scenarioHash } from "../../shared/src/scenario/hash.ts";
import { requestFromQuery } from "../../shared/src/scenario/query.ts";
import { resolveRequest } from "../../shared/src/scenario/resolve.ts";

/** The base case, changed by a query. */
export const base = (query = "") => requestFromQuery(new URLSearchParams(query));

const tables = new Map();

/** A context that solves each table once for a whole test file. */
export const cached = {
  solve(request, options) {
    const key = JSON.stringify([scenarioHash(request), options]);
    if (!tables.has(key)) tables.set(key, solve(request, options));
    return tables.get(key);
  },
};

export function expectWithin(actual, expected, share) {
  expect(Math.abs(actual / expected - 1), `${actual} against ${expected}`).toBeLessThan(share);
}

export const named = (result, id) => result.strategies.find((one) => one.id === id);

export const VAN = {
  id: "van",
  purchasePrice: 1000,
  salvageValue: 400,
  fuelPerMonth: 10,
  otherCostPerMonth: 5,
  ageingPerYear: 0.12,
  wearPerYear: 0,
};

/**
 * Small enough to work by hand: ten vans needed every month, fuel at 2 for ever, 1% of the fleet
 * lost a month, and money discounted by 1.01 a month. Renting is too dear to use.
 */
export const byHand = (scenario = {}, state = {}) =>
  resolveRequest({
    scenario: {
      technologies: [VAN],
      demand: { monthly: Array(12).fill(10), perPriceUnit: 0 },
      fuelPrice: { reference: 2, longRun: 2, reversion: 0, volatility: 0 },
      rental: { feePerMonth: 5000, fuelPerMonth: 10 },
      discountRate: 0.12,
      co2TonnesPerFuelUnit: 0.01,
      ...scenario,
    },
    state,
  });

/** A battery truck for the base case, as query parameters. */
export const BATTERY = Object.entries({
  purchasePrice: 130000,
  salvageValue: 40000,
  fuelPerMonth: 0,
  otherCostPerMonth: 450,
  ageingPerYear: 0.02,
  wearPerYear: 0.07,
  otherCo2TonnesPerMonth: 0.8,
}).reduce((query, [key, value]) => `${query}&technologies.bev.${key}=${value}`, "");

/** The problem that `run` throws first. */
export function refusal(run) {
  try {
    run();
  } catch (error) {
    return { code: error.code, ...error.errors[0] };
  }
  throw new Error("Nothing was refused.");
}
