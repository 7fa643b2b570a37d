/**
 * The usual practice, as the paper models it: pick the one technology that is cheapest over twelve
 * years of full use, buy it up to a newsvendor quantile of next year's demand, and never sell.
 * It knows the dated changes. Work that the cheapest cannot do goes to the next cheapest.
 */
import {
  cheapestFirst,
  dispatch,
  meanDemand,
  rentalRate,
  runningRate,
  type Situation,
  termsAt,
  type World,
} from "#fleetmix/model";
import { priceExpectation, weightedPrices } from "./price-expectation.ts";
import type { Decide } from "./replay.ts";

const LIFE_MONTHS = 144;
/** Rulings are kept, so they are made for prices rounded to this share. */
const PRICE_STEP = 0.001;

interface Forecast {
  /** The expected price `ahead` months on, for the next twelve. */
  price(today: number, ahead: number): number;
  /** By holding: its price, and the discounted cost of a life of full use, from the month `elapsed`. */
  lifeCosts(today: number, elapsed: number): number[];
}

function forecast(world: World): Forecast {
  const grid = priceExpectation(world.price, world.price.reference);
  const expected = [grid.prices];
  while (expected.length < 12) expected.push(grid.stepBack(expected[expected.length - 1]));
  const weights = Float64Array.from({ length: LIFE_MONTHS }, (_, month) => world.discount ** month);
  const lifeFuel = weightedPrices(grid, weights);
  const beforeFuel = Array.from({ length: world.changeMonths + 1 }, (_, elapsed) =>
    termsAt(world, elapsed).holdings.map(({ price }, i) =>
      weights.reduce((cost, weight, age) => {
        const terms = termsAt(world, elapsed + age);
        const holding = terms.holdings[i];
        return cost + weight * (holding.fixedCost + runningRate(terms, holding, 0));
      }, price),
    ),
  );
  return {
    price: (today, ahead) => grid.at(expected[ahead], today),
    lifeCosts: (today, elapsed) =>
      beforeFuel[elapsed].map(
        (cost, i) => cost + world.holdings[i].fuel * grid.at(lifeFuel, today),
      ),
  };
}

interface Ruling {
  /** The holdings on sale, cheapest over their life first. */
  choices: number[];
  size: number;
  order: number[];
}

function rule(
  world: World,
  ahead: Forecast,
  { month, elapsed, price, arrived }: Omit<Situation, "fleet" | "demand">,
): Ruling {
  const terms = termsAt(world, elapsed);
  const lifeCosts = ahead.lifeCosts(price, elapsed);
  const choices = [...lifeCosts.keys()]
    .filter((i) => lifeCosts[i] < Infinity && (arrived || !terms.holdings[i].awaited))
    .sort((a, b) => lifeCosts[a] - lifeCosts[b]);
  const order = cheapestFirst(terms, price);
  const rental = rentalRate(terms, price);
  if (choices.length === 0 || rental <= 0) return { choices, size: 0, order };
  const best = terms.holdings[choices[0]];
  const quantile = rental / (rental + best.price / LIFE_MONTHS + best.fixedCost);
  const demands = new Float64Array(12)
    .map((_, i) => meanDemand(termsAt(world, elapsed + i).demand, month + i, ahead.price(price, i)))
    .sort();
  return { choices, size: demands[Math.ceil(12 * quantile) - 1], order };
}

export function npvRule(world: World): Decide {
  const ahead = forecast(world);
  const rulings = new Map<number, Ruling>();
  const [target, run] = [0, 1].map(() => new Float64Array(world.holdings.length));
  const decision = { target, run };
  const everyHolding = [...target.keys()];
  return ({ month, elapsed: months, price, demand, arrived, fleet }) => {
    const elapsed = Math.min(months, world.changeMonths);
    const steps = Math.round((Math.log(price) - world.price.reference) / PRICE_STEP);
    const key = (steps * (world.changeMonths + 1) + elapsed) * 24 + month * 2 + Number(arrived);
    let ruling = rulings.get(key);
    if (!ruling) {
      const rounded = Math.exp(world.price.reference + steps * PRICE_STEP);
      ruling = rule(world, ahead, { month, elapsed, price: rounded, arrived });
      rulings.set(key, ruling);
    }
    const terms = termsAt(world, elapsed);
    const { choices, size, order } = ruling;
    for (let i = 0; i < target.length; i++) target[i] = fleet[i];
    // What the fleet could not do in a month that needs `size` vehicles.
    let short = dispatch(everyHolding, size, target, run, terms);
    for (let rank = 0; rank < choices.length && short > 0; rank++) {
      const i = choices[rank];
      const { maxShare, twin } = terms.holdings[i];
      const room = maxShare * size - target[i] - (twin < 0 ? 0 : target[twin]);
      const bought = Math.max(0, Math.min(short, room));
      target[i] += bought;
      short -= bought;
    }
    dispatch(order, demand, target, run, terms);
    return decision;
  };
}
