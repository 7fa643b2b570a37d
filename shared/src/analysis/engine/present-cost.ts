/** Expected present values from today's state, by simulation. */

import {
  type Cash,
  COST_KINDS,
  Ledger,
  type Situation,
  termsAt,
  type World,
} from "#fleetmix/model";
import { NPV_RULE } from "../strategy-ids.ts";
import { drawFutures, type Future, isCertain, type Random } from "./futures.ts";
import { type Decide, replay } from "./replay.ts";
import { type RoughCost, roughCostOf } from "./rough-cost.ts";
import { sum } from "./totals.ts";

export interface Effort {
  /** Months to simulate, over all futures. */
  months: number;
  /** The share of an endless horizon's weight that may lie beyond the futures' end. */
  tail: number;
}

/** The NPV rule's cost is known only by simulation. A table's decisions are dearer, the more so the more holdings. */
export function effortFor(world: World, strategy: string): Effort {
  if (strategy === NPV_RULE) return { months: 50_000, tail: 0.005 };
  return { months: world.holdings.length > 2 ? 6000 : 12_000, tail: 0.04 };
}

const FEWEST_FUTURES = 4;
const MOST_FUTURES = 512;

/** The futures run to the horizon, or until discounting leaves only the tail and nothing changes. */
function futuresSize(world: World, effort: Effort): { count: number; months: number } {
  const years = Math.log(effort.tail) / Math.log(world.discount) / 12;
  // The last quarter of the years must lie after the last change.
  const settled = world.changeMonths > 0 ? world.changeMonths / 9 + 2 : 0;
  const months =
    world.horizon < Infinity ? world.horizon : 12 * Math.ceil(Math.max(years, settled));
  const affordable = Math.round(effort.months / months);
  return { count: Math.min(MOST_FUTURES, Math.max(FEWEST_FUTURES, affordable)), months };
}

/** The months that a strategy's present cost simulates. */
export function presentMonths(world: World, strategy: string): number {
  const { count, months } = futuresSize(world, effortFor(world, strategy));
  return count * months;
}

export interface WeightedFuture extends Future {
  /** Of each month, in an expected present value. */
  weights: Float64Array;
  /** The rough cost's weighted sum along this future. */
  rough: number;
}

/** On an endless horizon the last quarter of the years stands for all that follow, too. */
function addTail(rough: RoughCost, prices: ArrayLike<number>, weights: Float64Array): void {
  const last = weights.length - 1;
  const from = weights.length - 12 * Math.ceil(weights.length / 48);
  let counted = 0;
  for (let month = from; month <= last; month++) {
    counted += weights[month] * rough.month(prices[month]);
  }
  const beyond = weights[last] * (rough.ahead(last, prices[last]) - rough.month(prices[last]));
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
  const rough = roughCostOf(world, price);
  const drawn = drawFutures(world, { prices, arrived }, months, random, rough.ahead);
  const discounts = new Float64Array(months).map((_, month) => world.discount ** month);
  return drawn.map(({ odds: weights, ...future }) => {
    for (let month = 0; month < months; month++) weights[month] *= discounts[month] / drawn.length;
    if (world.horizon === Infinity) addTail(rough, future.prices, weights);
    let total = 0;
    for (let month = 0; month < months; month++) {
      total += weights[month] * rough.month(future.prices[month]);
    }
    return { ...future, weights, rough: total };
  });
}

export interface PresentCost {
  cost: number;
  cash: Cash;
  /**
   * How far `cost` may be out: a share of the tail, and 1.5 standard errors of independent futures.
   * Balance cuts the true error about fourfold, so that is a wide margin.
   */
  error: number;
}

/** Of the sum of `costs`, from what the rough cost, whose own sum is nearly exact, does not explain. */
function standardError(costs: number[], futures: WeightedFuture[]): number {
  const count = costs.length;
  if (count < 3) return 0;
  const [xs, ys] = [futures.map(({ rough }) => rough), costs].map((values) => {
    const mean = sum(values) / count;
    return values.map((value) => value - mean);
  });
  const slope = sum(xs.map((x, i) => x * ys[i])) / sum(xs.map((x) => x * x)) || 0;
  return Math.sqrt((sum(xs.map((x, i) => (ys[i] - slope * x) ** 2)) * count) / (count - 2));
}

/** The years after the futures' end are taken to be like the last ones, to within this share. */
const TAIL_ERROR = 0.01;

export function presentCost(
  world: World,
  decide: Decide,
  start: Situation,
  futures: WeightedFuture[],
): PresentCost {
  const ledgers = futures.map(() => new Ledger(world));
  const months = futures[0].weights.length;
  const ends = replay(world, decide, start, futures, months, ({ path, situation, book }) =>
    book(ledgers[path], futures[path].weights[situation.elapsed]),
  );
  if (months === world.horizon) {
    for (const [path, { fleet }] of ends.entries()) {
      const weight = futures[path].weights[months - 1] * world.discount;
      for (let i = 0; i < fleet.length; i++) {
        ledgers[path].sell(termsAt(world, months), i, weight * fleet[i]);
      }
    }
  }
  const [costs, parts] = [ledgers.map((one) => one.cost()), ledgers.map((one) => one.cash())];
  const cash = COST_KINDS.map((kind) => [kind, sum(parts.map((part) => part[kind]))]);
  const tail = months === world.horizon ? 0 : world.discount ** months * Math.abs(sum(costs));
  return {
    cost: sum(costs),
    cash: Object.fromEntries(cash),
    error: 1.5 * standardError(costs, futures) + TAIL_ERROR * tail,
  };
}
