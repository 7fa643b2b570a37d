/**
 * One month of the fleet: trade, run, rent the rest, decay. Vectors follow `world.holdings`.
 * A month's payments all fall at its start, so today's are not discounted.
 */
import type { State } from "#fleetmix/scenario";
import { meanDemand } from "./demand.ts";
import { fleetVector, type Holding, type World } from "./world.ts";

export type Vector = ArrayLike<number>;

/** What the fleet sees when it decides. */
export interface Situation {
  /** 0 for January. */
  month: number;
  /** Months since the start; it matters on a finite horizon only. */
  elapsed: number;
  /** Before tax. */
  price: number;
  /** Vehicles needed, shock included. */
  demand: number;
  /** Whether the awaited technology is on sale. True where none is awaited. */
  arrived: boolean;
  fleet: Vector;
}

export function situationOf(world: World, state: State): Situation {
  const month = state.month - 1;
  return {
    month,
    elapsed: 0,
    price: state.price,
    demand: state.demand ?? meanDemand(world.demand, month, state.price),
    arrived: state.arrived ?? true,
    fleet: fleetVector(world, state),
  };
}

/** Purchases less resale. */
export function tradeCost({ holdings }: World, from: Vector, to: Vector): number {
  let cost = 0;
  for (let i = 0; i < holdings.length; i++) {
    const change = to[i] - from[i];
    cost += change * (change > 0 ? holdings[i].price : holdings[i].salvage);
  }
  return cost;
}

/** What the fleet would fetch if it were sold. */
export function salvageOf({ holdings }: World, fleet: Vector): number {
  return holdings.reduce((sum, { salvage }, i) => sum + salvage * fleet[i], 0);
}

/** The cost of running one own vehicle for the month. */
export function runningRate(world: World, holding: Holding, price: number): number {
  return holding.fuel * (price + world.tax) + holding.otherCost;
}

/** The cost of renting one vehicle for the month, fuel included. */
export function rentalRate(world: World, price: number): number {
  return world.rentalFee + world.rentalFuel * (price + world.tax);
}

/** The usual order: the holdings that run cheaper than a rented vehicle, cheapest first. */
export function cheapestFirst(world: World, price: number): number[] {
  const rates = world.holdings.map((holding) => runningRate(world, holding, price));
  return [...rates.keys()]
    .filter((i) => rates[i] <= rentalRate(world, price))
    .sort((a, b) => rates[a] - rates[b] || b - a);
}

/** Fills `run` by serving demand from the holdings in `order`. Returns the vehicles rented. */
export function dispatch(order: Vector, demand: number, fleet: Vector, run: Float64Array): number {
  let left = demand;
  run.fill(0);
  for (let rank = 0; rank < order.length; rank++) {
    const i = order[rank];
    run[i] = Math.min(left, fleet[i]);
    left -= run[i];
  }
  return left;
}

/** Fuel, other running costs and rental. */
export function runningCost(world: World, price: number, demand: number, run: Vector): number {
  const rental = rentalRate(world, price);
  let cost = rental * demand;
  for (let i = 0; i < run.length; i++) {
    cost += (runningRate(world, world.holdings[i], price) - rental) * run[i];
  }
  return cost;
}

/** Fills `next` with what is left of `fleet` after a month in which `run` was used. */
export function decay({ holdings }: World, fleet: Vector, run: Vector, next: Float64Array): void {
  for (let i = 0; i < holdings.length; i++) {
    const { ageing, wear, wornRate } = holdings[i];
    next[i] = fleet[i] * (1 - ageing) - (wear + wornRate) * run[i];
  }
  for (let i = 0; i < holdings.length; i++) {
    const { wornRate, wearsInto } = holdings[i];
    if (wearsInto >= 0) next[wearsInto] += wornRate * run[i];
  }
}
