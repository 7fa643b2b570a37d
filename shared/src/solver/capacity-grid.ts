/**
 * The capacities at which values are kept along a holding's axis: even steps up to the most of it
 * that can run, then ever wider ones as far as a vehicle can be worth keeping. They are shares of
 * each year's peak demand, so neither a fleet's size nor its growth changes the work.
 */
import type { World } from "#fleetmix/model";
import { replacementValue } from "./bellman.ts";
import type { Year } from "./calendar.ts";

/** How far an axis goes, in shares of peak demand. */
export interface Extent {
  /** Even steps reach to the most that can run. */
  share: number;
  /** Past this, one more vehicle would wait too long for work to be worth keeping. */
  reach: number;
}

/** Past this share of its worth, what a spare vehicle may one day save no longer matters. */
const NEGLIGIBLE = 2e-4;
const LONGEST_REACH = 1e9;

/** Mean demand, as a share of its peak. */
export function loadOf({ demand: { monthly } }: World): number {
  return monthly.reduce((a, b) => a + b) / (12 * Math.max(...monthly)) || 1;
}

export function extentOf(world: World, years: Year[], i: number): Extent {
  const { price, discount, horizon } = world;
  const { ageing, wear, wornRate, salvage } = world.holdings[i];
  // A vehicle may be bought when it is cheapest, and kept until it is worth most.
  let [share, worth, fixedCost] = [0, 0, Infinity];
  for (const terms of years.flatMap((year) => year.terms)) {
    const holding = terms.holdings[i];
    share = Math.max(share, holding.maxShare);
    worth = Math.max(worth, replacementValue(terms, holding, Math.exp(price.max)));
    fixedCost = Math.min(fixedCost, holding.fixedCost);
  }
  const interest = Math.max(1e-12, -Math.log(discount));
  const upkeep = fixedCost / (interest + ageing);
  const months = Math.min(
    horizon,
    salvage + upkeep > 0
      ? Math.log1p((worth - salvage) / (salvage + upkeep)) / (interest + ageing)
      : Infinity,
    -Math.log(NEGLIGIBLE) / interest,
  );
  const wornAway = (wear + wornRate) * loadOf(world);
  const growth = Math.min(50, -Math.log1p(-ageing) * months);
  const spare = ageing > 0 ? (wornAway * Math.expm1(growth)) / ageing : wornAway * months;
  const needed = share * Math.max(...years.map(({ mostNeeded }) => mostNeeded));
  const reach = needed * ((1 + 12 * wornAway) * Math.exp(growth) + spare);
  // Before a horizon vehicles are sold down to what will decay to the last peak, which is a kink.
  return {
    share: horizon < Infinity ? 1.12 * share : share,
    reach: Math.min(LONGEST_REACH, reach),
  };
}

/** The factor by which each of `steps` steps must exceed the last to cover `length` first steps. */
function growthToCover(length: number, steps: number): number {
  let [low, high] = [1, 1e6];
  while (high - low > 1e-6) {
    const growth = Math.sqrt(low * high);
    const covered = (growth * (growth ** steps - 1)) / (growth - 1);
    if (covered < length) low = growth;
    else high = growth;
  }
  return high;
}

/** Both kinds of step come in fours, so that an axis can be coarsened twice. */
const inFours = (count: number): number => 4 * Math.max(1, Math.ceil(count / 4 - 1e-9));

/** Wide steps grow by this much over as many of them as there are even steps in a peak. */
const WIDENING = 4.5;

/** An axis with `steps` even steps to a peak demand, and at most `mostWide` wide ones. */
export function capacityAxis({ share, reach }: Extent, steps: number, mostWide: number): number[] {
  const even = inFours(share * steps);
  const beyond = Math.max(0, reach * steps - even);
  const rate = WIDENING / steps;
  const wide = Math.min(inFours(mostWide), inFours(Math.log1p(-beyond * Math.expm1(-rate)) / rate));
  const growth = growthToCover(beyond, wide);
  const axis = Array.from({ length: even + 1 }, (_, i) => i / steps);
  for (let i = 1; i <= wide; i++) axis.push(axis[axis.length - 1] + growth ** i / steps);
  return axis;
}

/** Every second node of each axis. */
export function coarsen(axes: number[][]): number[][] {
  return axes.map((axis) => axis.filter((_, i) => i % 2 === 0));
}
