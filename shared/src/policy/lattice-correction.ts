/**
 * A table keeps few prices, while the true process is the lattice through today's price, whose last
 * nodes depend on that price. A simple stand-in for the fleet's monthly cost can be valued under
 * both, and the gap between the two is then most of the table's own.
 */

import type { World } from "#fleetmix/model";
import { drift, meanDemand, type PriceProcess, rentalRate, runningRate } from "#fleetmix/model";
import type { Shape } from "#fleetmix/solver";
import {
  apply,
  type PriceGrid,
  presentValue,
  priceWeights,
  transitionMatrix,
} from "#fleetmix/solver";

const MAX_RUNGS = 750;
const MAX_PATH_MONTHS = 6000;
/** Below this monthly step, chance adds under 0.01% to the cost of the price's known path. */
const KNOWN_STEP = 1e-3;
/** Past this monthly pull the price soon leaves the lattice, and values are smooth anyway. */
const MAX_PULL = 0.2;

/** A fleet turns over slowly, so it moves to a cheaper technology over a range of prices. */
function softMin(a: number, b: number): number {
  const range = 0.4 * Math.min(Math.abs(a), Math.abs(b));
  const overlap = range - Math.abs(a - b);
  return Math.min(a, b) - (overlap > 0 ? overlap ** 3 / (6 * range ** 2) : 0);
}

/** A month's cost if the price stood still and each layer of demand had its cheapest vehicle. */
function steadyCost(world: World, onSale: number[]): (logPrice: number) => number {
  const { monthly } = world.demand;
  const quietestFirst = [...monthly.keys()].sort((a, b) => monthly[a] - monthly[b]);
  const forSale = world.holdings.filter(({ price }, i) => price < Infinity && onSale.includes(i));
  return (logPrice) => {
    const price = Math.exp(logPrice);
    let [cost, served] = [0, 0];
    for (let rank = 0; rank < 12; rank++) {
      const use = 1 - rank / 12;
      let least = use * rentalRate(world, price);
      for (const holding of forSale) {
        const lost = 1 - world.discount * (1 - holding.ageing - use * holding.wear);
        const written = (holding.price - holding.salvage) / world.horizon;
        const running = use * runningRate(world, holding, price);
        least = softMin(least, lost * holding.price + written + running);
      }
      const demand = meanDemand(world.demand, quietestFirst[rank], price);
      cost += (demand - served) * least;
      served = demand;
    }
    return cost;
  };
}

/** Log prices on the lattice through `logPrice`, as far as the price can go. */
function rungsThrough(process: PriceProcess, logPrice: number): number[] | undefined {
  const rungs = [logPrice];
  for (const side of [-1, 1]) {
    for (let at = logPrice; ; ) {
      const next = at + side * process.step;
      const pushedBack = -side * drift(process, at) >= process.step;
      if (pushedBack || next < process.min - 1e-9 || next > process.max + 1e-9) break;
      if (Math.abs(next - logPrice) > MAX_RUNGS * process.step) return undefined;
      rungs.push(next);
      at = next;
    }
    if (side < 0) rungs.reverse();
  }
  return rungs.length > 1 ? rungs : undefined;
}

/** Values of a chain, by months left, or the one set of an endless horizon. */
type Values = Float64Array[];

export class LatticeCorrection {
  readonly #world: World;
  readonly #grid: PriceGrid;
  readonly #cost: (logPrice: number) => number;
  readonly #onGrid: Values;
  /** Paths stay on one lattice, so the last one is kept. */
  #lattice: { lowest: number; values: Values } | undefined;
  readonly #paths = new Map<string, number>();

  constructor(world: World, { prices: grid, holdings }: Shape) {
    this.#world = world;
    this.#grid = grid;
    this.#cost = steadyCost(world, holdings);
    const matrix = transitionMatrix(world.price, grid);
    const flow = Float64Array.from(grid.logPrices, this.#cost);
    this.#onGrid = this.#futures(
      flow,
      (values) => apply(matrix, values, world.discount),
      () => presentValue(matrix, world.discount, flow),
    );
  }

  /** The discounted expectation of all flows after this month's. */
  #futures(
    flow: Float64Array,
    ahead: (values: Float64Array) => Float64Array,
    endless: () => Float64Array,
  ): Values {
    if (this.#world.horizon === Infinity) return [ahead(endless())];
    const futures: Values = [new Float64Array(flow.length)];
    const withFlow = new Float64Array(flow.length);
    for (let left = 1; left < this.#world.horizon; left++) {
      for (let i = 0; i < flow.length; i++) withFlow[i] = futures[left - 1][i] + flow[i];
      futures.push(ahead(withFlow));
    }
    return futures;
  }

  #valueLattice(rungs: number[]): Values {
    const { discount, price } = this.#world;
    const last = rungs.length - 1;
    const flow = Float64Array.from(rungs, this.#cost);
    const up = rungs.map((rung, i) => {
      if (i === 0 || i === last) return i === 0 ? 1 : 0;
      return Math.min(1, Math.max(0, 0.5 + drift(price, rung) / (2 * price.step)));
    });
    const ahead = (values: Float64Array): Float64Array => {
      const expected = new Float64Array(last + 1);
      for (let i = 0; i <= last; i++) {
        const below = values[Math.max(0, i - 1)];
        expected[i] = discount * (below + up[i] * (values[Math.min(last, i + 1)] - below));
      }
      return expected;
    };
    // Each rung's value is a constant plus a share of the next one's: eliminate up, substitute down.
    const endless = (): Float64Array => {
      const [values, shares] = [new Float64Array(last + 1), new Float64Array(last + 1)];
      for (let i = 0; i <= last; i++) {
        const down = discount * (1 - up[i]);
        const pivot = i > 0 ? 1 - down * shares[i - 1] : 1;
        shares[i] = (discount * up[i]) / pivot;
        values[i] = (flow[i] + (i > 0 ? down * values[i - 1] : 0)) / pivot;
      }
      for (let i = last - 1; i >= 0; i--) values[i] += shares[i] * values[i + 1];
      return values;
    };
    return this.#futures(flow, ahead, endless);
  }

  #onLattice(logPrice: number, index: number): number | undefined {
    const { price } = this.#world;
    if (price.pull > MAX_PULL) return undefined;
    const rung = ((this.#lattice?.lowest ?? Number.NaN) - logPrice) / -price.step;
    const known = this.#lattice?.values[index][Math.round(rung)];
    if (known !== undefined && Math.abs(rung - Math.round(rung)) < 1e-6) return known;
    const rungs = rungsThrough(price, logPrice);
    if (!rungs) return undefined;
    this.#lattice = { lowest: rungs[0], values: this.#valueLattice(rungs) };
    return this.#lattice.values[index][rungs.indexOf(logPrice)];
  }

  #onKnownPath(logPrice: number, monthsLeft: number): number {
    const { discount, price } = this.#world;
    const key = `${logPrice} ${monthsLeft}`;
    const known = this.#paths.get(key);
    if (known !== undefined) return known;
    let [value, weight, at, month] = [0, 1, logPrice, 0];
    for (; month < Math.min(monthsLeft, MAX_PATH_MONTHS); month++) {
      const next = Math.min(price.max, Math.max(price.min, at + drift(price, at)));
      if (monthsLeft === Infinity && weight * Math.abs(next - at) < 1e-7 * price.pull + 1e-15)
        break;
      at = next;
      weight *= discount;
      value += weight * this.#cost(at);
    }
    if (monthsLeft === Infinity) value += (weight * discount * this.#cost(at)) / (1 - discount);
    if (this.#paths.size < 10_000) this.#paths.set(key, value);
    return value;
  }

  #gap(logPrice: number, monthsLeft: number): number | undefined {
    const index = monthsLeft === Infinity ? 0 : monthsLeft;
    const exact =
      this.#world.price.step < KNOWN_STEP
        ? this.#onKnownPath(logPrice, monthsLeft)
        : this.#onLattice(logPrice, index);
    if (exact === undefined) return undefined;
    const { first, weights } = priceWeights(this.#grid, logPrice);
    return weights.reduce((gap, weight, i) => gap - weight * this.#onGrid[index][first + i], exact);
  }

  /** What to add to the table's continuation value. Undefined with no lattice or known path. */
  at(price: number, elapsed: number): number | undefined {
    const { discount, horizon, price: process } = this.#world;
    const logPrice = Math.log(price);
    const monthsLeft = horizon - 1 - elapsed;
    const pulled = drift(process, logPrice);
    if (process.step < KNOWN_STEP || Math.abs(pulled) <= process.step)
      return this.#gap(logPrice, monthsLeft);
    // The price is on its way to where a lattice can follow it, and meets the gap there.
    const edge = 0.9 * Math.sign(pulled) * process.step;
    const months = Math.round(Math.log(pulled / edge) / process.pull);
    const entry = logPrice + (pulled - edge) / process.pull;
    if (months > monthsLeft || !(entry >= process.min && entry <= process.max)) return undefined;
    const gap = this.#gap(entry, monthsLeft - months);
    return gap === undefined ? undefined : discount ** months * gap;
  }
}
