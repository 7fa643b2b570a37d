/**
 * A table keeps few prices, while the true process is the lattice through today's price, whose last
 * nodes depend on that price. A stand-in for the fleet's monthly cost can be valued under both, and
 * the gap between the two is then most of the table's own.
 */
import { drift, type PriceProcess, type Situation, type Vector, type World } from "#fleetmix/model";
import {
  apply,
  cellOf,
  freeNodes,
  MAX_PULL,
  type PriceGrid,
  presentValue,
  priceWeights,
  type Solution,
  transitionMatrix,
} from "#fleetmix/solver";
import { steadyCost } from "./steady-cost.ts";
import { Surface } from "./surface.ts";

const MAX_RUNGS = 750;
/** Prices on the grid that stands in for the true process wherever no lattice does. */
const CLOSE_NODES = 72;
/** The gap builds up over years, in which today's fleet is partly replaced. */
const LASTING_EXPOSURE = 0.6;

/** The discounted expectation of all later months' costs, by months left; one set if endless. */
type Futures = Float64Array[];

/** A price chain: one month's discounted expectation, and the present value of an endless flow. */
interface Chain {
  ahead(values: Float64Array): Float64Array;
  endless(flow: Float64Array): Float64Array;
}

function interpolate(grid: PriceGrid, values: ArrayLike<number>, logPrice: number): number {
  const { first, weights } = priceWeights(grid, logPrice);
  return weights.reduce((sum, weight, i) => sum + weight * values[first + i], 0);
}

function gridChain({ price, discount }: World, grid: PriceGrid): Chain {
  const matrix = transitionMatrix(price, grid);
  return {
    ahead: (values) => apply(matrix, values, discount),
    endless: (flow) => presentValue(matrix, discount, flow),
  };
}

/** Log prices on the lattice through `logPrice`, as far as the price can go, if it follows one. */
function rungsThrough(process: PriceProcess, logPrice: number): number[] | undefined {
  const { pull, step, min, max } = process;
  if (pull > MAX_PULL || Math.abs(drift(process, logPrice)) >= step) return undefined;
  const rungs = [logPrice];
  for (const side of [-1, 1]) {
    for (let at = logPrice; ; ) {
      const next = at + side * step;
      const pushedBack = -side * drift(process, at) >= step;
      if (pushedBack || next < min - 1e-9 || next > max + 1e-9) break;
      if (rungs.length > 2 * MAX_RUNGS) return undefined;
      rungs.push(next);
      at = next;
    }
    if (side < 0) rungs.reverse();
  }
  return rungs.length > 1 ? rungs : undefined;
}

function latticeChain({ discount, price }: World, rungs: number[]): Chain {
  const last = rungs.length - 1;
  const up = rungs.map((rung, i) => {
    if (i === 0 || i === last) return i === 0 ? 1 : 0;
    return Math.min(1, Math.max(0, 0.5 + drift(price, rung) / (2 * price.step)));
  });
  return {
    ahead: (values) =>
      values.map((_, i) => {
        const below = values[Math.max(0, i - 1)];
        return discount * (below + up[i] * (values[Math.min(last, i + 1)] - below));
      }),
    // Each rung's value is a constant plus a share of the next one's: eliminate up, substitute down.
    endless(flow) {
      const [values, shares] = [new Float64Array(last + 1), new Float64Array(last + 1)];
      for (let i = 0; i <= last; i++) {
        const down = discount * (1 - up[i]);
        const pivot = i > 0 ? 1 - down * shares[i - 1] : 1;
        shares[i] = (discount * up[i]) / pivot;
        values[i] = (flow[i] + (i > 0 ? down * values[i - 1] : 0)) / pivot;
      }
      for (let i = last - 1; i >= 0; i--) values[i] += shares[i] * values[i + 1];
      return values;
    },
  };
}

export class LatticeCorrection {
  readonly #world: World;
  readonly #solution: Solution;
  readonly #rise: Surface;
  readonly #empty: Float64Array;
  readonly #cost: (logPrice: number) => number;
  readonly #onTable: Futures;
  /** Paths stay on one lattice, so the last one is kept. */
  #lattice: { lowest: number; futures: Futures } | undefined;
  #close: { grid: PriceGrid; futures: Futures } | undefined;

  constructor(world: World, solution: Solution) {
    this.#world = world;
    this.#solution = solution;
    this.#rise = new Surface(solution, world.holdings.length);
    this.#empty = new Float64Array(world.holdings.length);
    this.#cost = steadyCost(world, solution.holdings);
    this.#onTable = this.#futures(solution.prices.logPrices, gridChain(world, solution.prices));
  }

  #futures(logPrices: number[], { ahead, endless }: Chain): Futures {
    const flow = Float64Array.from(logPrices, this.#cost);
    if (this.#world.horizon === Infinity) return [ahead(endless(flow))];
    const futures: Futures = [new Float64Array(flow.length)];
    for (let left = 1; left < this.#world.horizon; left++) {
      futures.push(ahead(futures[left - 1].map((value, i) => value + flow[i])));
    }
    return futures;
  }

  #onLattice(logPrice: number, index: number): number | undefined {
    const { price } = this.#world;
    const rung = (logPrice - (this.#lattice?.lowest ?? Number.NaN)) / price.step;
    const known = this.#lattice?.futures[index][Math.round(rung)];
    if (known !== undefined && Math.abs(rung - Math.round(rung)) < 1e-6) return known;
    const rungs = rungsThrough(price, logPrice);
    if (!rungs) return undefined;
    const futures = this.#futures(rungs, latticeChain(this.#world, rungs));
    this.#lattice = { lowest: rungs[0], futures };
    return futures[index][rungs.indexOf(logPrice)];
  }

  #onCloseGrid(logPrice: number, index: number): number {
    if (!this.#close) {
      const grid = { logPrices: freeNodes(this.#world.price, CLOSE_NODES), stencil: 4 };
      this.#close = { grid, futures: this.#futures(grid.logPrices, gridChain(this.#world, grid)) };
    }
    return interpolate(this.#close.grid, this.#close.futures[index], logPrice);
  }

  /** How much more a fleet's cost rises with the price than an empty one's, which can buy to suit. */
  #exposure(slab: number, logPrice: number, fleet: Vector): number {
    const rise = this.#rise;
    rise.select(slab, {
      first: cellOf(this.#solution.prices.logPrices, logPrice),
      weights: [-1, 1],
    });
    const ratio = rise.at(fleet) / rise.at(this.#empty) || 1;
    return 1 + LASTING_EXPOSURE * (Math.min(2, Math.max(0, ratio)) - 1);
  }

  /** What to add to the table's continuation value, in a situation whose month is in `slab`. */
  at({ price, elapsed, fleet }: Situation, slab: number): number {
    const { prices } = this.#solution;
    if (prices.logPrices.length === 1) return 0;
    const { horizon } = this.#world;
    const [logPrice, index] = [Math.log(price), horizon === Infinity ? 0 : horizon - 1 - elapsed];
    const truth = this.#onLattice(logPrice, index) ?? this.#onCloseGrid(logPrice, index);
    const gap = truth - interpolate(prices, this.#onTable[index], logPrice);
    return gap * this.#exposure(slab, logPrice, fleet);
  }
}
