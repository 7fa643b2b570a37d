/**
 * The order in whole vehicles.
 *
 * The table cannot choose it alone. It assumes that a fraction can be bought next month, so it counts
 * a shortfall for one month and a spare for years, and would put off every purchase for ever. So the
 * table chooses the mix, and a vehicle that is rounded up must beat trading that same whole vehicle
 * in a later month.
 */
import {
  cheapestFirst,
  decay,
  dispatch,
  drift,
  fixedCost,
  meanDemand,
  runningCost,
  type Situation,
  type Terms,
  termsAt,
  tradeCost,
  type Vector,
  type World,
} from "#fleetmix/model";

const MONTHS_AHEAD = 120;
const SURE = [{ factor: 1, chance: 1 }];
/** Rounding must not decide whether a count is whole. */
const SLACK = 1e-9;
const NUDGE = 0.01;

/** The table's cost of moving to a choice today. */
type CostOf = (choice: Float64Array) => number;

/** The expected cost of a month with no trades. Leaves next month's fleet in `fleet`. */
function monthCost(
  world: World,
  now: Situation,
  ahead: number,
  price: number,
  fleet: Float64Array,
): number {
  const terms = termsAt(world, now.elapsed + ahead);
  const demand = ahead === 0 ? now.demand : meanDemand(terms.demand, now.month + ahead, price);
  const order = cheapestFirst(terms, price);
  const [run, meanRun] = [new Float64Array(fleet.length), new Float64Array(fleet.length)];
  let cost = fixedCost(terms, fleet);
  for (const { factor, chance } of ahead === 0 ? SURE : terms.demand.shocks) {
    dispatch(order, factor * demand, fleet, run, terms);
    cost += chance * runningCost(terms, price, factor * demand, run);
    for (let i = 0; i < run.length; i++) meanRun[i] += chance * run[i];
  }
  decay(terms, fleet, meanRun, fleet);
  return cost;
}

/** What one more vehicle of each holding is worth at the target: from its resale value to its price. */
function worthsAt({ holdings }: Terms, fleet: Vector, target: Vector, costOf: CostOf): number[] {
  const least = costOf(Float64Array.from(target));
  return holdings.map(({ price, salvage }, i) => {
    if (target[i] < fleet[i] || price === Infinity) return salvage;
    if (target[i] > fleet[i]) return price;
    const loss =
      costOf(Float64Array.from(target, (count, at) => count + (at === i ? NUDGE : 0))) - least;
    return Math.max(salvage, Math.min(price, price - loss / NUDGE));
  });
}

/**
 * Whether `choice` should hold its last vehicle of holding `i`. A purchase must beat making it in
 * every later month. A vehicle on hand stays if selling it in any later month is better than today.
 */
function isWorthHolding(
  world: World,
  now: Situation,
  choice: Float64Array,
  i: number,
  worths: number[],
): boolean {
  const [more, fewer] = [choice.slice(), choice.map((count, at) => count - Number(at === i))];
  const isPurchase = choice[i] > now.fleet[i];
  const today = termsAt(world, now.elapsed);
  const monthsLeft = world.horizon - now.elapsed;
  let extra = tradeCost(today, now.fleet, more) - tradeCost(today, now.fleet, fewer);
  let logPrice = Math.log(now.price);
  for (let ahead = 0; ahead < Math.min(MONTHS_AHEAD, monthsLeft); ahead++) {
    const [price, weight] = [Math.exp(logPrice), world.discount ** ahead];
    extra +=
      weight *
      (monthCost(world, now, ahead, price, more) - monthCost(world, now, ahead, price, fewer));
    logPrice = Math.min(
      world.price.max,
      Math.max(world.price.min, logPrice + drift(world.price, logPrice)),
    );
    const isLast = ahead + 1 === monthsLeft;
    const worth = termsAt(world, now.elapsed + ahead + 1).holdings.reduce(
      (sum, { price, salvage }, at) => {
        // The vehicle spares others some wear, which counts at what they are worth to the fleet.
        const each = isLast ? salvage : at !== i ? worths[at] : isPurchase ? price : salvage;
        return sum + each * (more[at] - fewer[at]);
      },
      0,
    );
    const isAhead = extra < weight * world.discount * worth;
    if (isAhead !== isPurchase) return isAhead;
  }
  return isPurchase;
}

/** Whole numbers to buy or sell, each within one of what `target` asks. */
export function wholeOrder(world: World, now: Situation, target: Vector, costOf: CostOf): number[] {
  const { fleet } = now;
  const terms = termsAt(world, now.elapsed);
  const lows = terms.holdings.map((_, i) => {
    const wanted = target[i] - fleet[i];
    // A vehicle that is sold costs its full price to get back, so no sale is rounded further.
    const low = wanted < 0 ? Math.round(wanted) : Math.floor(wanted + SLACK);
    return Math.max(low, -Math.floor(fleet[i] + SLACK)) + 0;
  });
  const open = terms.holdings.flatMap(({ price, awaited }, i) => {
    // The table favours the cheapest spare, so only a dearer kind may cover another's shortfall.
    const isShort = lows.some((_, cheaper) => cheaper < i && target[cheaper] > fleet[cheaper]);
    const mayCover = isShort && lows[i] >= 0 && price < Infinity && (now.arrived || !awaited);
    return mayCover || fleet[i] + lows[i] < target[i] - SLACK ? [i] : [];
  });
  const worths = open.length > 0 ? worthsAt(terms, fleet, target, costOf) : [];
  const sets = Array.from({ length: 2 ** open.length }, (_, bits) =>
    open.filter((_, at) => (bits >> at) & 1),
  );
  const choiceOf = (roundedUp: number[]): Float64Array =>
    Float64Array.from(lows, (low, i) =>
      Math.max(0, fleet[i] + low + Number(roundedUp.includes(i))),
    );
  const short = lows.reduce((sum, low, i) => sum + Math.max(0, target[i] - fleet[i] - low), 0);
  // A whole vehicle more than the target's total never pays. Looking ahead is blind to a technology
  // that may arrive, so while one is awaited the total is simply rounded.
  const most = now.arrived ? Math.ceil(short - SLACK) : Math.round(short);
  for (let size = Math.min(most, open.length); size > 0; size--) {
    const rivals = sets
      .filter((set) => set.length === size)
      .map((set) => ({ set, cost: costOf(choiceOf(set)) }));
    const { set } = rivals.reduce((best, one) => (one.cost < best.cost ? one : best));
    if (set.every((i) => isWorthHolding(world, now, choiceOf(set), i, worths))) {
      return lows.map((low, i) => low + Number(set.includes(i)));
    }
  }
  return lows;
}
