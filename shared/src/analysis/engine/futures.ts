/** Seeded futures of everything that the fleet cannot control: price, demand shock and arrival. */

import { uniformFloat64 } from "pure-rand/distribution/uniformFloat64";
import { mersenne } from "pure-rand/generator/mersenne";
import type { Situation, World } from "#fleetmix/model";
import { drawShock, drift, type PriceProcess, priceMove } from "#fleetmix/model";

/** Month 0 is today. */
export interface Future {
  prices: ArrayLike<number>;
  /** Factors on demand. Left out: 1. Today's is not used, since today's demand is known. */
  shocks?: ArrayLike<number>;
  /** The first month in which the awaited technology is on sale. */
  arrival: number;
}

/** Uniform on [0, 1). */
export type Random = () => number;

export function seededRandom(seed: number): Random {
  const generator = mersenne(seed);
  return () => uniformFloat64(generator);
}

/** Steps of this length round a circle leave no two neighbours close together. */
const GOLDEN = (Math.sqrt(5) - 1) / 2;

function arrivalMonth(chance: number, draw: number): number {
  return chance === 0 ? Infinity : 1 + Math.floor(Math.log1p(-draw) / Math.log1p(-chance));
}

/**
 * One future from each starting price. Taken alone, each follows the model's process exactly.
 * Together they are balanced: every month they are ranked by price and share out the rises by
 * systematic sampling, so a mean over n of them errs by about 1/n instead of 1/√n.
 *
 * With `favour`, a price is reached more often in proportion to it, and `odds` undo that.
 */
export function drawFutures(
  world: World,
  start: { prices: number[]; arrived: boolean },
  months: number,
  random: Random,
  favour?: (elapsed: number, price: number) => number,
): (Future & { odds: Float64Array })[] {
  const arrivalOffset = random();
  const walkers = start.prices.map((price, i) => ({
    logPrice: Math.log(price),
    prices: new Float64Array(months).fill(price),
    odds: new Float64Array(months).fill(1),
    shocks: world.demand.shocks.length > 1 ? new Float64Array(months) : undefined,
    arrival: start.arrived
      ? 0
      : arrivalMonth(world.arrivalChance, (i + arrivalOffset) / start.prices.length),
  }));
  const ranked = [...walkers];
  for (let month = 1; month < months; month++) {
    // The margin keeps rounding, which differs between runtimes, from ranking equal prices.
    ranked.sort((a, b) => (Math.abs(a.logPrice - b.logPrice) < 1e-9 ? 0 : a.logPrice - b.logPrice));
    let priceDraw = random();
    let shockDraw = random();
    for (const walker of ranked) {
      const { low, high, chanceHigh } = priceMove(world.price, walker.logPrice);
      const up = favour ? favour(month, Math.exp(high)) : 1;
      const down = favour ? favour(month, Math.exp(low)) : 1;
      const mean = down + chanceHigh * (up - down);
      priceDraw += (chanceHigh * up) / mean;
      const rises = priceDraw >= 1;
      if (rises) priceDraw -= 1;
      walker.logPrice = rises ? high : low;
      walker.odds[month] = (walker.odds[month - 1] * mean) / (rises ? up : down);
      walker.prices[month] = Math.exp(walker.logPrice);
      if (walker.shocks) {
        shockDraw = (shockDraw + GOLDEN) % 1;
        walker.shocks[month] = drawShock(world.demand, shockDraw);
      }
    }
  }
  return walkers;
}

/** Whether every future is the same, so that one is enough. */
export function isCertain(world: World, arrived: boolean): boolean {
  const arrivalKnown = arrived || world.arrivalChance === 0 || world.arrivalChance === 1;
  return world.price.step === 0 && world.demand.shocks.length === 1 && arrivalKnown;
}

export function clampLogPrice({ min, max }: PriceProcess, logPrice: number): number {
  return Math.min(max, Math.max(min, logPrice));
}

/** The path that the price is as likely to be above as below. */
export function centralPrices(process: PriceProcess, price: number, months: number): number[] {
  let logPrice = Math.log(price);
  return Array.from({ length: months }, (_, month) => {
    if (month === 0) return price;
    logPrice = clampLogPrice(process, logPrice + drift(process, logPrice));
    return Math.exp(logPrice);
  });
}

/** That path, with no demand shock and no arrival. */
export function centralFuture(world: World, today: Situation, months: number): Future {
  const prices = centralPrices(world.price, today.price, months);
  return { prices, arrival: today.arrived ? 0 : Infinity };
}
