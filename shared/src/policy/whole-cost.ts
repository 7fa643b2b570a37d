/** About what it costs that vehicles come whole, which the table's cost leaves out. */
import { type Holding, meanDemand, rentalRate, runningRate, type Terms } from "#fleetmix/model";

/** Points a vehicle at which the cost is taken. */
const POINTS = 8;

/** A month's mean cost of holding one capacity of one technology all year, less that of renting all. */
function levelCost(
  terms: Terms,
  holding: Holding,
  price: number,
  needs: { count: number; chance: number }[],
): (capacity: number) => number {
  const { discount } = terms;
  const owning = holding.fixedCost + holding.price * (1 - discount * (1 - holding.ageing));
  const running = runningRate(terms, holding, price) + discount * holding.wear * holding.price;
  const saving = Math.max(0, rentalRate(terms, price) - running);
  return (capacity) =>
    owning * capacity -
    saving * needs.reduce((sum, { count, chance }) => sum + chance * Math.min(count, capacity), 0);
}

/**
 * A present value, at today's terms. Capacity decays by a whole vehicle between purchases, so it
 * sweeps a band around the best level, and each month costs the band's mean over that level's.
 */
export function wholeVehicleCost(terms: Terms, price: number): number {
  const { demand, discount, horizon, holdings } = terms;
  const needs = demand.monthly.flatMap((_, month) =>
    demand.shocks.map(({ factor, chance }) => ({
      count: factor * meanDemand(demand, month, price),
      chance: chance / 12,
    })),
  );
  const fleets = holdings
    .filter((one) => one.price < Infinity)
    .map((holding) => {
      const cost = levelCost(terms, holding, price, needs);
      const level = [0, ...needs.map(({ count }) => count)].reduce((a, b) =>
        cost(b) < cost(a) ? b : a,
      );
      return { cost, level, least: cost(level) };
    });
  if (fleets.length === 0) return 0;
  const { cost, level, least } = fleets.reduce((a, b) => (b.least < a.least ? b : a));
  const bands = Array.from({ length: POINTS + 1 }, (_, shift) => {
    const low = Math.max(0, level - shift / POINTS);
    let sum = 0;
    for (let point = 0.5; point < POINTS; point++) sum += cost(low + point / POINTS);
    return sum / POINTS;
  });
  const months = discount === 1 ? horizon : (1 - discount ** horizon) / (1 - discount);
  // Renting everything is always open, and costs 0 here.
  return months * Math.max(0, Math.min(0, ...bands) - least);
}
