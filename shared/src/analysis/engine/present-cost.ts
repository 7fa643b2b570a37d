/** Expected present values from today's state, by simulation. */
import type { Situation, World } from "#fleetmix/model";
import { drawFutures, type Future, isCertain, type Random } from "./futures.ts";
import { Ledger, sum } from "./ledger.ts";
import { type Decide, replay } from "./replay.ts";
import { type Stakes, stakesOf } from "./stakes.ts";

export interface Effort {
  /** Months to simulate, over all futures. */
  months: number;
  /** The share of an endless horizon's weight that may lie beyond the futures' end. */
  tail: number;
}

/** A table's decision costs far more than the NPV rule's, and its total comes from the solver. */
export const TABLE_EFFORT: Effort = { months: 12_000, tail: 0.04 };
export const RULE_EFFORT: Effort = { months: 100_000, tail: 0.005 };
const FEWEST_FUTURES = 4;
const MOST_FUTURES = 512;

/** The futures run to the horizon, or until discounting leaves only the tail. */
export function futuresSize(world: World, effort: Effort): { count: number; months: number } {
  const years = Math.ceil(Math.log(effort.tail) / Math.log(world.discount) / 12);
  const months = Number.isFinite(world.horizon) ? world.horizon : 12 * years;
  const affordable = Math.round(effort.months / months);
  return { count: Math.min(MOST_FUTURES, Math.max(FEWEST_FUTURES, affordable)), months };
}

/** A future with each month's weight in an expected present value, and in an average month. */
export interface WeightedFuture extends Future {
  weights: Float64Array;
  shares: Float64Array;
}

/** On an endless horizon the last quarter of the years stands for all that follow, too. */
function addTail(stakes: Stakes, { prices, weights }: WeightedFuture): void {
  const last = weights.length - 1;
  const from = weights.length - 12 * Math.ceil(weights.length / 48);
  let counted = 0;
  for (let month = from; month <= last; month++) {
    counted += weights[month] * stakes.month(prices[month]);
  }
  const beyond = weights[last] * (stakes.ahead(last, prices[last]) - stakes.month(prices[last]));
  for (let month = from; month <= last; month++) weights[month] *= 1 + beyond / counted;
}

export function futuresFromToday(
  world: World,
  { price, arrived }: Situation,
  effort: Effort,
  random: Random,
): WeightedFuture[] {
  const { count, months } = futuresSize(world, effort);
  const prices = Array(isCertain(world, arrived) ? 1 : count).fill(price);
  const stakes = stakesOf(world, price);
  const drawn = drawFutures(world, { prices, arrived }, months, random, stakes.ahead);
  const discounts = new Float64Array(months).map((_, month) => world.discount ** month);
  const totals = discounts.map((_, month) => sum(drawn.map(({ odds }) => odds[month])));
  return drawn.map(({ odds, ...future }) => {
    const weights = odds.map((one, month) => (one * discounts[month]) / drawn.length);
    const shares = odds.map((one, month) => one / totals[month] / months);
    const weighted = { ...future, weights, shares };
    if (!Number.isFinite(world.horizon)) addTail(stakes, weighted);
    return weighted;
  });
}

/** Means over the futures: present values and, on a finite horizon, the average year. */
export function presentCost(
  world: World,
  decide: Decide,
  start: Situation,
  futures: WeightedFuture[],
): { present: Ledger; yearly: Ledger } {
  const [present, yearly] = [new Ledger(world), new Ledger(world)];
  const ends = Number.isFinite(world.horizon);
  for (const future of futures) {
    const { weights, shares } = future;
    const end = replay(world, decide, start, future, weights.length, (situation, decision) => {
      present.add(situation, decision, weights[situation.elapsed]);
      if (ends) yearly.add(situation, decision, 12 * shares[situation.elapsed]);
    });
    if (ends) present.sellAll(end.fleet, weights[weights.length - 1] * world.discount);
  }
  return { present, yearly };
}
