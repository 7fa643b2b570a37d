/**
 * The usual practice, as the paper models it: pick the one technology that is cheapest over twelve
 * years of full use, buy it up to a newsvendor quantile of next year's demand, and never sell.
 */

import type { World } from "#fleetmix/model";
import { cheapestFirst, dispatch, meanDemand, rentalRate, runningRate } from "#fleetmix/model";
import { sum } from "./ledger.ts";
import { priceGrid, weightedPrices } from "./price-grid.ts";
import type { Decide } from "./replay.ts";

const LIFE_MONTHS = 144;
/** Plans are kept, so they are made for prices rounded to this share. */
const PRICE_STEP = 0.001;

interface Forecast {
  /** The expected price `ahead` months on, for the next twelve. */
  price(today: number, ahead: number): number;
  /** The level price with the same discounted sum over a vehicle's life. */
  lifePrice(today: number): number;
  annuity: number;
}

function forecast({ price: process, discount }: World): Forecast {
  const grid = priceGrid(process, process.reference);
  const expected = [grid.prices];
  while (expected.length < 12) expected.push(grid.stepBack(expected[expected.length - 1]));
  const weights = Float64Array.from({ length: LIFE_MONTHS }, (_, month) => discount ** month);
  const [life, annuity] = [weightedPrices(grid, weights), sum(weights)];
  return {
    price: (today, ahead) => grid.at(expected[ahead], today),
    lifePrice: (today) => grid.at(life, today) / annuity,
    annuity,
  };
}

interface Plan {
  /** The holding to buy, or -1 while nothing is on sale. */
  choice: number;
  size: number;
  order: number[];
}

function plan(world: World, ahead: Forecast, month: number, price: number, arrived: boolean): Plan {
  const lifePrice = ahead.lifePrice(price);
  const lifeCosts = world.holdings.map((holding) =>
    holding.awaited && !arrived
      ? Infinity
      : holding.price + ahead.annuity * runningRate(world, holding, lifePrice),
  );
  const lowest = Math.min(...lifeCosts);
  const order = cheapestFirst(world, price);
  const rental = rentalRate(world, price);
  if (lowest === Infinity || rental <= 0) return { choice: -1, size: 0, order };
  const choice = lifeCosts.indexOf(lowest);
  const quantile = rental / (rental + world.holdings[choice].price / LIFE_MONTHS);
  const demands = new Float64Array(12)
    .map((_, i) => meanDemand(world.demand, month + i, ahead.price(price, i)))
    .sort();
  return { choice, size: demands[Math.ceil(12 * quantile) - 1], order };
}

export function npvRule(world: World): Decide {
  const ahead = forecast(world);
  const plans = new Map<number, Plan>();
  const [target, run] = [0, 1].map(() => new Float64Array(world.holdings.length));
  const decision = { target, run };
  return ({ month, price, demand, arrived, fleet }) => {
    const steps = Math.round((Math.log(price) - world.price.reference) / PRICE_STEP);
    const key = steps * 24 + month * 2 + Number(arrived);
    let known = plans.get(key);
    if (!known) {
      const rounded = Math.exp(world.price.reference + steps * PRICE_STEP);
      known = plan(world, ahead, month, rounded, arrived);
      plans.set(key, known);
    }
    target.set(fleet);
    if (known.choice >= 0) target[known.choice] += Math.max(0, known.size - sum(target));
    dispatch(known.order, demand, target, run);
    return decision;
  };
}
