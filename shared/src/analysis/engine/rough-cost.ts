/**
 * A rough cost of the fleet as a function of the price alone, under the last terms, whose
 * expectation is known exactly.
 * Futures drawn in proportion to it, and weighted back, give that expectation with no error at all.
 * The true cost stays within a small factor of it, so rare, very dear futures cannot swamp a mean.
 */

import type { World } from "#fleetmix/model";
import { meanDemand, rentalRate, runningRate, type Terms, termsAt } from "#fleetmix/model";
import { priceExpectation } from "./price-expectation.ts";

/** Both are positive. */
export interface RoughCost {
  /** One month's rough cost. */
  month(price: number): number;
  /** Its expected present value from the month `elapsed` on. */
  ahead(elapsed: number, price: number): number;
}

/** An endless horizon is followed until this much weight is left, or for this many months. */
const TAIL = 1e-3;
const MOST_MONTHS = 2400;
/** No month counts for less than this share of today's. */
const FLOOR = 0.1;

/** The year's mean demand, served by the cheapest means at full use. */
function roughMonth(terms: Terms, price: number): number {
  let rate = rentalRate(terms, price);
  for (const holding of terms.holdings) {
    if (holding.worn) continue;
    const replacement = holding.price * (holding.ageing + holding.wear) + holding.fixedCost;
    rate = Math.min(rate, runningRate(terms, holding, price) + replacement);
  }
  let demand = 0;
  for (let month = 0; month < 12; month++) demand += meanDemand(terms.demand, month, price) / 12;
  return demand * Math.abs(rate);
}

export function roughCostOf(world: World, today: number): RoughCost {
  const { discount, horizon } = world;
  const terms = termsAt(world, world.changeMonths);
  const grid = priceExpectation(world.price, Math.log(today));
  const floor = FLOOR * roughMonth(terms, today) || 1;
  const month = grid.prices.map((price) => Math.max(floor, roughMonth(terms, price)));
  const earlier = (later: Float64Array): Float64Array => {
    const values = grid.stepBack(later);
    for (let i = 0; i < values.length; i++) values[i] = month[i] + discount * values[i];
    return values;
  };

  // The last month first. An endless horizon keeps one entry, which serves every month.
  const ahead: Float64Array[] = [month];
  if (Number.isFinite(horizon)) {
    while (ahead.length < horizon) ahead.push(earlier(ahead[ahead.length - 1]));
  } else {
    ahead[0] = month.map((cost) => cost / (1 - discount));
    const months = Math.min(MOST_MONTHS, Math.log(TAIL) / Math.log(discount));
    for (let step = 0; step < months; step++) ahead[0] = earlier(ahead[0]);
  }
  return {
    month: (price) => grid.at(month, price),
    ahead: (elapsed, price) => grid.at(ahead[Math.max(0, ahead.length - 1 - elapsed)], price),
  };
}
