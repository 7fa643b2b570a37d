/** Following `order` for years, in accounts that share no code with the product. */
import { describe, expect, test } from "vitest";
import { createPolicy } from "#fleetmix/policy";
import { resolveRequest, withPeak } from "#fleetmix/scenario";
import { answer, solve } from "../../shared/src/index.ts";
import { random } from "../support/spread.ts";

const MONTHS = 240;

/** With a steady price one path is the expectation, and the cheapest to run runs first. */
function costOfFollowing(table, { scenario, state }, ordersOf) {
  const policy = createPolicy(table);
  const kinds = policy.world.holdings.map(({ id }) =>
    scenario.technologies.find((one) => one.id === id),
  );
  const { price } = state;
  const rate = (one) => one.fuelPerMonth * price + one.otherCostPerMonth;
  const discount = 1 / (1 + scenario.discountRate / 12);
  let [fleet, cost] = [kinds.map(({ id }) => state.fleet[id]), 0];
  for (let elapsed = 0; ; elapsed++) {
    const month = (state.month - 1 + elapsed) % 12;
    const demand = scenario.demand.monthly[month];
    const situation = { month, elapsed, price, demand, arrived: true, fleet };
    if (elapsed === MONTHS) return cost + discount ** MONTHS * policy.cost(situation);
    const orders = ordersOf(policy, situation);
    let [left, cash] = [demand, 0];
    fleet = [...fleet];
    for (const one of kinds.toSorted((a, b) => rate(a) - rate(b))) {
      const i = kinds.indexOf(one);
      const held = fleet[i] + orders[i];
      const run = Math.min(held, left);
      cash += orders[i] * (orders[i] > 0 ? one.purchasePrice : one.salvageValue) + run * rate(one);
      fleet[i] = held - (held * one.ageingPerYear + run * one.wearPerYear) / 12;
      left -= run;
    }
    cash += left * (scenario.rental.feePerMonth + scenario.rental.fuelPerMonth * price);
    cost += discount ** elapsed * cash;
  }
}

const wanted = (policy, now) =>
  Array.from(policy.decide(now).target, (count, i) => count - now.fleet[i]);
const rounded = (policy, now) =>
  wanted(policy, now).map((count, i) => Math.max(Math.round(count), -Math.floor(now.fleet[i])));
const ordered = (policy, now) =>
  Array.from(policy.decideWhole(now).target, (count, i) => Math.round(count - now.fleet[i]));

function smallFleet(seed, peak) {
  const draw = random(seed);
  const price = 3 + 4 * draw();
  const steady = { reference: price, longRun: price, min: price, max: price };
  const preset = seed % 2 ? "parcel-vans" : "cce-2013";
  const state = {
    month: 1 + Math.floor(12 * draw()),
    price,
    fleet: { diesel: Math.floor(1.5 * peak * draw()) },
  };
  return withPeak(
    resolveRequest({ scenario: { preset, fuelPrice: steady, demand: { perPriceUnit: 0 } }, state }),
    peak,
  );
}

describe.each(Array.from({ length: 20 }, (_, i) => i + 1))("a fleet of %i", (peak) => {
  test("pays no more for following the order than for rounding, and is told of the gap", () => {
    const request = smallFleet(peak, peak);
    const table = solve(request);
    const [whole, plain, divisible] = [ordered, rounded, wanted].map((rule) =>
      costOfFollowing(table, request, rule),
    );
    // Where the last purchase falls is chance, and worth up to this much.
    expect(whole / plain).toBeLessThan(peak <= 3 ? 1 : 1.0005);
    const isWarned = answer(table, request).warnings.some((text) => text.includes("whole ones"));
    if (whole / divisible > 1.012) expect(isWarned).toBe(true);
    if (whole / divisible < 1.004) expect(isWarned).toBe(false);
  });
});

test("a fleet that needs most of one van buys it, and the answer says what then runs", () => {
  const monthly = [0.7, 0.6, 0.6, 0.6, 0.6, 0.6, 0.6, 0.6, 0.6, 0.7, 0.8, 1];
  const request = { scenario: { preset: "parcel-vans", demand: { monthly } }, state: { month: 9 } };
  const table = solve(request);
  expect(answer(table, request)).toMatchObject({
    order: { diesel: 0, bev: 1 },
    afterOrder: { fleet: { diesel: 0, bev: 1 }, run: { diesel: 0, bev: 0.6 }, rented: 0 },
    warnings: [expect.stringMatching(/whole ones cost about \d+% more.*replacement plan/)],
  });
  const nearlyEnough = answer(table, { ...request, state: { month: 9, fleet: { bev: 0.55 } } });
  expect(nearlyEnough.order).toEqual({ diesel: 0, bev: 0 });
  expect(nearlyEnough.afterOrder.rented).toBeCloseTo(0.05, 9);
});

test("no vehicle is added to a target that waits for a better one", () => {
  const [diesel, hybrid] = resolveRequest().scenario.technologies;
  const next = { ...hybrid, id: "next", fuelPerMonth: 150, arrivalChancePerMonth: 0.5 };
  const request = {
    scenario: { preset: "cce-2013", technologies: [diesel, hybrid, next], horizonMonths: 120 },
  };
  const { target, order } = answer(solve(request), request);
  expect(order).toEqual({ diesel: Math.round(target.diesel), hev: 0, next: 0 });
});
