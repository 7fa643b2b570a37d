/** A strategy's average year: in the long run, or over a finite horizon. */

import type { Situation, World } from "#fleetmix/model";
import { meanDemand } from "#fleetmix/model";
import type { ById } from "#fleetmix/scenario";
import { drawFutures, isCertain, seededRandom } from "./futures.ts";
import { byTechnology, Ledger } from "./ledger.ts";
import { type Decide, replay } from "./replay.ts";
import { settledPrices } from "./settled-prices.ts";

export interface YearlyFigures {
  /** Rented vehicles' fuel included. */
  fuelPerYear: number;
  co2TonnesPerYear: number;
  /** Tax included. */
  fuelBillPerYear: number;
  purchasesPerYear: ById;
  /** Vehicles held, sound and worn. */
  meanFleet: ById;
  /** The share of those that runs. 0 where none is held. */
  utilisation: ById;
  meanRented: number;
  /** The fuel price, before tax, that these averages go with. */
  meanPrice: number;
}

const FUTURES = 36;
const SETTLING_YEARS = 20;
const COUNTED_YEARS = 60;
export const LONG_RUN_MONTHS = FUTURES * 12 * (SETTLING_YEARS + COUNTED_YEARS);

/** Below this, a holding is rounding left over from a sale. */
const NO_VEHICLES = 1e-6;

/** From a ledger that holds one average year. */
export function yearlyFigures(year: Ledger): YearlyFigures {
  const { world } = year;
  const run = byTechnology(world, year.run);
  const held = Object.entries(byTechnology(world, year.held));
  return {
    fuelPerYear: year.fuel,
    co2TonnesPerYear: year.co2(),
    fuelBillPerYear: year.fuelCost,
    purchasesPerYear: byTechnology(world, year.bought),
    meanFleet: Object.fromEntries(held.map(([id, months]) => [id, months / 12])),
    utilisation: Object.fromEntries(
      held.map(([id, months]) => [id, months > NO_VEHICLES ? run[id] / months : 0]),
    ),
    meanRented: year.rented / 12,
    meanPrice: year.prices / 12,
  };
}

/**
 * The average year of an endless horizon. The futures start from the price's long-run distribution
 * and without today's vehicles, unless those never decay, so today's state leaves no trace.
 */
export function longRunYear(world: World, decide: Decide, today: Situation, seed: number): Ledger {
  const arrived = today.arrived || world.arrivalChance > 0;
  const count = isCertain(world, arrived) ? 1 : FUTURES;
  // A single future can afford to settle for longer.
  const settling = 12 * SETTLING_YEARS * (count === 1 ? 10 : 1);
  const months = settling + 12 * COUNTED_YEARS;
  const prices = settledPrices(world.price, today.price, count);
  const fleet = world.holdings.map(({ ageing, wear, wornRate }, i) =>
    ageing + wear + wornRate === 0 ? today.fleet[i] : 0,
  );
  const year = new Ledger(world);
  const weight = 1 / (count * COUNTED_YEARS);
  for (const future of drawFutures(world, { prices, arrived }, months, seededRandom(seed))) {
    const price = future.prices[0];
    const demand = meanDemand(world.demand, 0, price);
    const start = { month: 0, elapsed: 0, price, demand, arrived, fleet };
    replay(world, decide, start, future, months, (situation, decision) => {
      if (situation.elapsed >= settling) year.add(situation, decision, weight);
    });
  }
  // In the long run purchases equal losses, which are steady where purchases come in bursts.
  for (const [i, { worn, ageing, wear, wornRate }] of world.holdings.entries()) {
    if (worn || year.bought[i] === 0) continue;
    year.bought[i] = year.sold[i] + ageing * year.held[i] + (wear + wornRate) * year.run[i];
  }
  return year;
}
