/**
 * The prices at which values are kept. The lattice has hundreds of nodes, or none, but values are
 * smooth in the price: a few nodes with cubic interpolation between them carry the same process.
 */
import { type PriceProcess, priceMove } from "#fleetmix/model";
import { multiply, rowNorm } from "./matrix.ts";

export interface PriceGrid {
  /** Rising. */
  logPrices: number[];
  /** Nodes in an interpolation: 4, or fewer where that would be unstable. */
  stencil: number;
}

export interface PriceWeights {
  first: number;
  weights: number[];
}

/** The index of the last of the rising `nodes` at or below `value`, short of the very last. */
export function cellOf(nodes: ArrayLike<number>, value: number): number {
  let [low, high] = [0, nodes.length - 1];
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    if (nodes[middle] <= value) low = middle;
    else high = middle;
  }
  return low;
}

/** Lagrange weights in a root of the price, chosen so that a cost linear in the price is exact. */
function weightsAmong(
  logPrices: number[],
  from: number,
  to: number,
  logPrice: number,
): PriceWeights {
  const first = Math.max(0, from);
  const count = Math.min(logPrices.length - 1, to) - first + 1;
  const roots: number[] = [];
  for (let i = 0; i < count; i++)
    roots.push(Math.expm1((logPrices[first + i] - logPrice) / Math.min(2, count - 1)));
  const weights: number[] = [];
  for (let i = 0; i < count; i++) {
    let weight = 1;
    for (let j = 0; j < count; j++) if (j !== i) weight *= roots[j] / (roots[j] - roots[i]);
    weights.push(weight);
  }
  return { first, weights };
}

export function priceWeights({ logPrices, stencil }: PriceGrid, logPrice: number): PriceWeights {
  const last = logPrices.length - 1;
  if (logPrice <= logPrices[0]) return { first: 0, weights: [1] };
  if (logPrice >= logPrices[last]) return { first: last, weights: [1] };
  const cell = cellOf(logPrices, logPrice);
  return weightsAmong(logPrices, cell + 1 - stencil / 2, cell + stencil / 2, logPrice);
}

/**
 * For a move from the node `p`. Short moves up and down share one polynomial, centred on that node:
 * two would meet there at an angle, which acts like added volatility.
 */
function moveWeights(grid: PriceGrid, p: number, next: number): PriceWeights {
  const { logPrices, stencil } = grid;
  const isShort = stencil > 2 && next > logPrices[p - 1] && next < logPrices[p + 1];
  return isShort ? weightsAmong(logPrices, p - 2, p + 2, next) : priceWeights(grid, next);
}

/** Row p holds the weight of each node in the expectation one month after node p. */
export function transitionMatrix(process: PriceProcess, grid: PriceGrid): Float64Array {
  const count = grid.logPrices.length;
  const matrix = new Float64Array(count * count);
  for (const [p, logPrice] of grid.logPrices.entries()) {
    const add = (next: number, chance: number): void => {
      const { first, weights } = moveWeights(grid, p, next);
      for (const [i, weight] of weights.entries()) {
        // A move that lands on a node leaves rounding dust on its neighbours.
        if (Math.abs(weight) > 1e-12) matrix[p * count + first + i] += chance * weight;
      }
    };
    const { low, high, chanceHigh } = priceMove(process, logPrice);
    add(low, 1 - chanceHigh);
    add(high, chanceHigh);
  }
  return matrix;
}

/** Where the price spends its time: around the reference and long-run prices. */
export function likelyRange(process: PriceProcess, deviations: number): [number, number] {
  const { reference, longRun, min, max, pull, step } = process;
  const months = Math.min(240, 1 / (pull * (2 - pull)));
  const centre = pull > 0 ? longRun : reference;
  const margin = deviations * step * Math.sqrt(months);
  const clamp = (value: number): number => Math.min(max, Math.max(min, value));
  return [clamp(Math.min(reference, centre) - margin), clamp(Math.max(reference, centre) + margin)];
}

/** `count` nodes from `low` to `high`, closest together in the likely range. */
function spreadNodes(process: PriceProcess, low: number, high: number, count: number): number[] {
  const samples = 256;
  const [from, to] = likelyRange(process, 1);
  const width = (high - low) / samples;
  const cumulative = [0];
  for (let i = 0; i < samples; i++) {
    const at = low + (i + 0.5) * width;
    const distance = Math.max(0, from - at, at - to);
    cumulative.push(cumulative[i] + 1 / (1 + distance));
  }
  return Array.from({ length: count }, (_, node) => {
    const share = (cumulative[samples] * node) / (count - 1);
    const cell = cellOf(cumulative, share);
    const within = (share - cumulative[cell]) / (cumulative[cell + 1] - cumulative[cell]);
    return low + (cell + within) * width;
  });
}

/** A subset of the lattice through the reference price, with both of its ends. */
function latticeNodes(process: PriceProcess, count: number): number[] {
  const { reference, step, min, max } = process;
  const lowest = Math.ceil((min - reference) / step - 1e-9);
  const highest = Math.floor((max - reference) / step + 1e-9);
  const at = (rung: number): number => reference + rung * step;
  const rungs = highest - lowest + 1;
  if (rungs <= count * 1.25) return Array.from({ length: rungs }, (_, i) => at(lowest + i));
  let previous = lowest - 1;
  return spreadNodes(process, at(lowest), at(highest), count).map((node, i) => {
    const nearest = Math.round((node - reference) / step);
    previous = Math.min(highest - (count - 1 - i), Math.max(previous + 1, nearest));
    return at(previous);
  });
}

/** Nodes for a price that moves little or not at all, two of them where it starts and ends. */
export function freeNodes(process: PriceProcess, count: number): number[] {
  const nodes = spreadNodes(process, process.min, process.max, count);
  const pinned = new Set([0, count - 1]);
  for (const pin of [process.longRun, process.reference]) {
    const cell = cellOf(nodes, pin);
    const nearest = pin - nodes[cell] < nodes[cell + 1] - pin ? cell : cell + 1;
    if (!pinned.has(nearest)) nodes[nearest] = pin;
    pinned.add(nearest);
  }
  return nodes;
}

/** Cubic weights can be negative, so make sure that twenty years of them amplify little. */
function isStable(process: PriceProcess, grid: PriceGrid): boolean {
  let power = transitionMatrix(process, grid);
  for (let doubling = 0; doubling < 8; doubling++) power = multiply(power, power);
  return rowNorm(power) < 6;
}

/** Past this monthly pull the price soon leaves the lattice. */
export const MAX_PULL = 0.2;

export function priceGrid(process: PriceProcess, count: number): PriceGrid {
  const span = process.max - process.min;
  if (span < 1e-9) return { logPrices: [process.reference], stencil: 2 };
  const onLattice =
    process.step > span * 1e-4 && process.step < span / 3 && process.pull <= MAX_PULL;
  const logPrices = onLattice ? latticeNodes(process, count) : freeNodes(process, count);
  return { logPrices, stencil: isStable(process, { logPrices, stencil: 4 }) ? 4 : 2 };
}
