/**
 * The months that a solve passes through, in years counted from its start. They end at the horizon,
 * or with a year that follows the last dated change and repeats for ever.
 */
import { meanDemand, type Situation, type Terms, termsAt, type World } from "#fleetmix/model";
import { likelyRange } from "./price-grid.ts";

export interface Year {
  /** Months since the start. Only a horizon cuts a year short. */
  first: number;
  months: number;
  repeats: boolean;
  /** The terms of each month, and of the month after the last. */
  terms: Terms[];
  /** This year's unit of capacity: about the demand of its busiest month, at likely prices. */
  peak: number;
  /** As multiples of `peak`: that month's demand, and the most that can be needed from now on. */
  busiest: number;
  mostNeeded: number;
}

/** The months whose values can differ. */
export function monthsInAll({ horizon, changeMonths }: World): number {
  return horizon < Infinity ? horizon : 12 * Math.ceil(changeMonths / 12) + 12;
}

/** Which of those months a situation is in. `startMonth` is 0 for January. */
export function placeInTime(
  { horizon, changeMonths }: World,
  startMonth: number,
  { month, elapsed }: Pick<Situation, "month" | "elapsed">,
): number {
  if (horizon < Infinity || elapsed < changeMonths) return elapsed;
  return changeMonths + ((month + 24 - startMonth - (changeMonths % 12)) % 12);
}

/** A year's unit is at least this share of any later one, for vehicles held ahead of growth. */
const LEAST_OF_LATER = 1 / 8;
/** A change of unit costs time and a little accuracy, so a year keeps the next one's within these. */
const SAME_UNIT = [0.9, 1.05];
/** One month far above the rest is mostly rented, so even steps end at this multiple of the next. */
const LONE_PEAK = 3;

export function yearsOf(world: World, startMonth: number): Year[] {
  const length = monthsInAll(world);
  const { shocks } = world.demand;
  const [highShock, highestShock] = [shocks.at(-2) ?? shocks[0], shocks[shocks.length - 1]];
  const likelyPrices = likelyRange(world.price, 2).map(Math.exp);
  const extremePrices = [world.price.min, world.price.max].map(Math.exp);
  const allTerms = Array.from({ length: length + 1 }, (_, elapsed) => termsAt(world, elapsed));
  // Units that differ without bound from year to year would not fit 32-bit floats.
  const leastPeak = 1e-6 * Math.max(...allTerms.map(({ demand }) => Math.max(...demand.monthly)));
  const years: Year[] = [];
  let [laterPeak, mostNeeded] = [0, 0];
  for (let first = 12 * Math.floor((length - 1) / 12); first >= 0; first -= 12) {
    const months = Math.min(12, length - first);
    const terms = allTerms.slice(first, first + months + 1);
    const busiestFirst = (prices: number[]): number[] =>
      terms
        .slice(0, months)
        .map(({ demand }, month) =>
          Math.max(...prices.map((one) => meanDemand(demand, startMonth + month, one))),
        )
        .sort((a, b) => b - a);
    mostNeeded = Math.max(mostNeeded, highestShock.factor * busiestFirst(extremePrices)[0]);
    const [busiest, second] = busiestFirst(likelyPrices);
    const owned = Math.min(busiest, LONE_PEAK * second || Infinity);
    const own = Math.max(highShock.factor * owned, mostNeeded / 1000);
    laterPeak = Math.max(laterPeak, own);
    const wanted = Math.max(own, LEAST_OF_LATER * laterPeak, leastPeak) || 1;
    const ratio = wanted / years[0]?.peak;
    const peak = ratio > SAME_UNIT[0] && ratio < SAME_UNIT[1] ? years[0].peak : wanted;
    const repeats = world.horizon === Infinity && years.length === 0;
    years.unshift({
      first,
      months,
      repeats,
      terms,
      peak,
      busiest: busiest / peak,
      mostNeeded: mostNeeded / peak,
    });
  }
  return years;
}
