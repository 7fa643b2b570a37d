/**
 * One month of the fleet: trade, run, rent the rest, decay. Vectors follow `terms.holdings`.
 * A month's payments all fall at its start, so today's are not discounted.
 */
import type { State } from "#fleetmix/scenario";
import { meanDemand } from "./demand.ts";
import type { Ledger } from "./ledger.ts";
import type { Holding, Terms } from "./terms.ts";
import { fleetVector } from "./world.ts";

export type Vector = ArrayLike<number>;

/** What the fleet sees when it decides. */
export interface Situation {
  /** 0 for January. */
  month: number;
  /** Months since the start, which a finite horizon and dated changes count from. */
  elapsed: number;
  /** Before tax. */
  price: number;
  /** Vehicles needed, shock included. */
  demand: number;
  /** Whether the awaited technology is on sale. True where none is awaited. */
  arrived: boolean;
  fleet: Vector;
}

export function situationOf(terms: Terms, state: State): Situation {
  const month = state.month - 1;
  return {
    month,
    elapsed: 0,
    price: state.price,
    demand: state.demand ?? meanDemand(terms.demand, month, state.price),
    arrived: state.arrived ?? true,
    fleet: fleetVector(terms, state),
  };
}

/** Purchases less resale. */
export function tradeCost({ holdings }: Terms, from: Vector, to: Vector): number {
  let cost = 0;
  for (let i = 0; i < holdings.length; i++) {
    const change = to[i] - from[i];
    cost += change * (change > 0 ? holdings[i].price : holdings[i].salvage);
  }
  return cost;
}

/** What the fleet would fetch if it were sold. */
export function salvageOf({ holdings }: Terms, fleet: Vector): number {
  return holdings.reduce((sum, { salvage }, i) => sum + salvage * fleet[i], 0);
}

/** The cost of running one own vehicle for the month. */
export function runningRate(terms: Terms, holding: Holding, price: number): number {
  return holding.fuel * (price + terms.tax) + holding.otherCost;
}

/** The cost of renting one vehicle for the month, fuel included. */
export function rentalRate(terms: Terms, price: number): number {
  return terms.rentalFee + terms.rentalFuel * (price + terms.tax);
}

/** The usual order: the holdings that run cheaper than a rented vehicle, cheapest first. */
export function cheapestFirst(terms: Terms, price: number): number[] {
  const rates = terms.holdings.map((holding) => runningRate(terms, holding, price));
  return [...rates.keys()]
    .filter((i) => rates[i] <= rentalRate(terms, price))
    .sort((a, b) => rates[a] - rates[b] || b - a);
}

/**
 * Fills `run` by serving demand from the holdings in `order`, each within its share of the work.
 * Returns the vehicles rented.
 */
export function dispatch(
  order: Vector,
  demand: number,
  fleet: Vector,
  run: Float64Array,
  { holdings }: Pick<Terms, "holdings">,
): number {
  let left = demand;
  // On so few numbers, a loop is several times as fast as `fill`.
  for (let i = 0; i < run.length; i++) run[i] = 0;
  for (let rank = 0; rank < order.length; rank++) {
    const i = order[rank];
    const { maxShare, twin } = holdings[i];
    run[i] = Math.min(left, fleet[i], maxShare * demand - (twin < 0 ? 0 : run[twin]));
    left -= run[i];
  }
  return left;
}

/** The fixed costs of holding `fleet` for the month. */
export function fixedCost({ holdings }: Terms, fleet: Vector): number {
  return holdings.reduce((sum, holding, i) => sum + holding.fixedCost * fleet[i], 0);
}

/** Fuel, other running costs and rental. */
export function runningCost(terms: Terms, price: number, demand: number, run: Vector): number {
  const rental = rentalRate(terms, price);
  let cost = rental * demand;
  for (let i = 0; i < run.length; i++) {
    cost += (runningRate(terms, terms.holdings[i], price) - rental) * run[i];
  }
  return cost;
}

/** Fills `next` with what is left of `fleet` after a month in which `run` was used. */
export function decay({ holdings }: Terms, fleet: Vector, run: Vector, next: Float64Array): void {
  for (let i = 0; i < holdings.length; i++) {
    const { ageing, wear, wornRate } = holdings[i];
    next[i] = fleet[i] * (1 - ageing) - (wear + wornRate) * run[i];
  }
  for (let i = 0; i < holdings.length; i++) {
    const { wornRate, wearsInto } = holdings[i];
    if (wearsInto >= 0) next[wearsInto] += wornRate * run[i];
  }
}

/** Trades to `target`, runs `run` of it and rents the rest. Returns next month's fleet, in `next`. */
export function step(
  terms: Terms,
  { fleet, demand, price }: Pick<Situation, "fleet" | "demand" | "price">,
  { target, run }: { target: Vector; run: Vector },
  ledger?: Ledger,
  weight = 1,
  next: Float64Array = new Float64Array(target.length),
): Float64Array {
  if (ledger) {
    let unserved = demand;
    for (let i = 0; i < target.length; i++) {
      const change = weight * (target[i] - fleet[i]);
      if (change > 0) ledger.buy(terms, i, change);
      else ledger.sell(terms, i, -change);
      ledger.use(terms, price, i, weight * target[i], weight * run[i]);
      unserved -= run[i];
    }
    ledger.rent(terms, price, weight * Math.max(0, unserved));
    ledger.prices += weight * price;
  }
  decay(terms, target, run, next);
  return next;
}
