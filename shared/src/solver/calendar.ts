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
  /** Demand in its busiest month, at likely prices: this year's unit of capacity. */
  peak: number;
  /** The most that can be needed in this year or any later one, as a multiple of `peak`. */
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

export function yearsOf(world: World, startMonth: number): Year[] {
  const length = monthsInAll(world);
  const { shocks } = world.demand;
  const [highShock, highestShock] = [shocks.at(-2) ?? shocks[0], shocks[shocks.length - 1]];
  const likelyPrices = likelyRange(world.price, 2).map(Math.exp);
  const extremePrices = [world.price.min, world.price.max].map(Math.exp);
  const years: Year[] = [];
  let [laterPeak, mostNeeded] = [0, 0];
  for (let first = 12 * Math.floor((length - 1) / 12); first >= 0; first -= 12) {
    const months = Math.min(12, length - first);
    const terms = Array.from({ length: months + 1 }, (_, month) => termsAt(world, first + month));
    const busiest = (prices: number[]): number =>
      terms.slice(0, months).reduce((most, { demand }, month) => {
        return Math.max(most, ...prices.map((one) => meanDemand(demand, startMonth + month, one)));
      }, 0);
    mostNeeded = Math.max(mostNeeded, highestShock.factor * busiest(extremePrices));
    const own = Math.max(highShock.factor * busiest(likelyPrices), mostNeeded / 1000);
    // A horizon's last months may miss the busy season, and are no reason to change the unit.
    if (years[0]?.months < 12 && years[0].peak < own) {
      years[0].mostNeeded *= years[0].peak / own;
      years[0].peak = own;
    }
    laterPeak = Math.max(laterPeak, own);
    const peak = Math.max(own, LEAST_OF_LATER * laterPeak) || 1;
    const repeats = world.horizon === Infinity && years.length === 0;
    years.unshift({ first, months, repeats, terms, peak, mostNeeded: mostNeeded / peak });
  }
  return years;
}
