import { describe, expect, test } from "vitest";
import { priceFan, simulate } from "#fleetmix/analysis";
import { drawFutures, seededRandom } from "../../shared/src/analysis/engine/futures.ts";
import { bandOf } from "../../shared/src/analysis/engine/percentiles.ts";
import {
  effortFor,
  futuresFromToday,
  presentCost,
} from "../../shared/src/analysis/engine/present-cost.ts";
import { settledPrices } from "../../shared/src/analysis/engine/settled-prices.ts";
import { evaluateStrategy } from "../../shared/src/analysis/evaluate.ts";
import { situationOf } from "../../shared/src/model/month.ts";
import { nextPrice, priceMove } from "../../shared/src/model/price.ts";
import { createWorld } from "../../shared/src/model/world.ts";
import { BATTERY, base, byHand, expectWithin } from "./support.ts";

const mean = (values) => values.reduce((sum, value) => sum + value) / values.length;
const deviation = (values) => Math.sqrt(mean(values.map((v) => v * v)) - mean(values) ** 2);

function futures(query, count, months, seed = 1) {
  const world = createWorld(base(query).scenario);
  const start = { prices: Array(count).fill(4.1), arrived: false };
  return drawFutures(world, start, months + 1, seededRandom(seed));
}

/** Independent paths of the model's own `nextPrice`. */
function plainPaths(query, count, months) {
  const { price: process } = createWorld(base(query).scenario);
  const random = seededRandom(99);
  return Array.from({ length: count }, () => {
    const prices = [4.1];
    while (prices.length <= months) prices.push(nextPrice(process, prices.at(-1), random()));
    return prices;
  });
}

test.each(["", "fuelPrice.volatility=0.01", "fuelPrice.reversion=4&fuelPrice.volatility=0.6"])(
  "balanced futures follow the model's price process, along each path too: %s",
  (query) => {
    const balanced = futures(query, 2000, 60).map(({ prices }) => prices);
    const plain = plainPaths(query, 8000, 60);
    const last = (prices) => prices[60];
    const change = (prices) => Math.log(prices[60] / prices[36]);
    expectWithin(mean(balanced.map(last)), mean(plain.map(last)), 0.01);
    expectWithin(deviation(balanced.map(last)), deviation(plain.map(last)), 0.05);
    expectWithin(deviation(balanced.map(change)), deviation(plain.map(change)), 0.06);
  },
);

test("their mean varies far less between seeds than that of independent paths", () => {
  const finals = Array.from({ length: 30 }, (_, seed) =>
    futures("", 32, 120, seed).map(({ prices }) => prices[120]),
  );
  expect(deviation(finals.map(mean))).toBeLessThan(deviation(finals.flat()) / Math.sqrt(32) / 3);
});

test("shocks and arrivals have the scenario's distribution", () => {
  const awaited = `technologies=diesel,bev${BATTERY}&technologies.bev.arrivalChancePerMonth=0.1`;
  const drawn = futures(`${awaited}&demand.noise=0.2`, 1000, 3);
  const shocks = drawn.map((future) => future.shocks[2]);
  expectWithin(mean(shocks), 1, 0.005);
  expectWithin(deviation(shocks), 0.2, 0.02);
  const arrivedBy = (month) => drawn.filter(({ arrival }) => arrival <= month).length;
  expect([0, 1, 2].map(arrivedBy)).toEqual([0, 100, 190]);
});

test("the long-run prices match a long run of the process", () => {
  const settled = settledPrices(createWorld(base().scenario).price, 1, 200);
  const run = plainPaths("", 1, 1_000_000)[0];
  expectWithin(mean(settled), mean(run), 0.007);
  expectWithin(deviation(settled), deviation(run), 0.03);
});

test("the fan holds nine simulated prices in ten", () => {
  const { scenario, state } = base();
  const fan = priceFan(scenario, state, 60);
  expect(fan[0]).toEqual({ elapsed: 0, p5: 4.1, p25: 4.1, p50: 4.1, p75: 4.1, p95: 4.1 });
  const band = bandOf(plainPaths("", 4000, 60).map((prices) => prices[60]));
  // The lattice's live nodes are 6.5% apart.
  for (const key of ["p5", "p25", "p50", "p75", "p95"]) expectWithin(fan[60][key], band[key], 0.04);
});

test("a seed fixes the result, and another seed changes it", () => {
  const run = (seed) => simulate(base(), { strategy: "npv-rule", years: 2, paths: 10, seed });
  expect(run(5)).toEqual(run(5));
  expect(run(5).sample).not.toEqual(run(6).sample);
});

// With no reversion the price is a martingale, whose mean rests on a few very dear futures.
describe("a price that wanders without bound", () => {
  const fuelPrice = { reference: 2, longRun: 2, reversion: 0, volatility: 0.35 };
  const demand = { monthly: Array(12).fill(10), perPriceUnit: 0.5 };
  const request = byHand({ fuelPrice, demand });

  test("leaves the NPV rule's cost steady from seed to seed", () => {
    const [first, second] = [1, 2].map((seed) => evaluateStrategy(request, "npv-rule", seed));
    expectWithin(first.simulated.cost, second.simulated.cost, 0.003);
  });

  test.each([undefined, 360])("is weighted without bias, on a horizon of %s", (horizonMonths) => {
    const { scenario, state } = byHand({ fuelPrice, demand, horizonMonths });
    const world = createWorld(scenario);
    const today = situationOf(world, state);
    const futures = futuresFromToday(world, today, effortFor(world, "npv-rule"), seededRandom(1));
    const nothing = new Float64Array(1);
    const rent = () => ({ target: nothing, run: nothing });
    const { cost } = presentCost(world, rent, today, futures);

    // The exact cost of renting every vehicle, by carrying the lattice's chances forward.
    let chances = new Map([[0, 1]]);
    let exact = 0;
    for (let month = 0; month < (horizonMonths ?? 1500); month++) {
      const next = new Map();
      for (const [node, chance] of chances) {
        const logPrice = Math.log(2) + node * world.price.step;
        const price = Math.exp(logPrice);
        exact += (chance * (9 + price / 2) * (5000 + 10 * price)) / 1.01 ** month;
        const { chanceHigh } = priceMove(world.price, logPrice);
        if (chanceHigh > 0) next.set(node + 1, (next.get(node + 1) ?? 0) + chance * chanceHigh);
        if (chanceHigh < 1)
          next.set(node - 1, (next.get(node - 1) ?? 0) + chance * (1 - chanceHigh));
      }
      chances = next;
    }
    expectWithin(cost, exact, 0.01);
  });
});
