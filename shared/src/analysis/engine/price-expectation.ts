/** Expectations over the price process, by stepping it backwards on a grid. */
import { type PriceProcess, priceMove } from "#fleetmix/model";

const NODES = 512;

export interface PriceExpectation {
  prices: Float64Array;
  /** Reads a function of the price between the nodes. */
  at(values: Float64Array, price: number): number;
  /** From a function of next month's price to its expectation, given this month's. */
  stepBack(values: Float64Array): Float64Array;
}

export function priceExpectation(process: PriceProcess, anchor: number): PriceExpectation {
  const { min, max, step } = process;
  const finest = Math.max(max - min, 1e-6) / NODES;
  // Where it can, the lattice through the anchor lies on the grid, so that its steps are exact.
  const spacing = step >= finest ? step / Math.floor(step / finest) : finest;
  const first = anchor - spacing * Math.ceil((anchor - min) / spacing);
  const length = Math.floor((max - first) / spacing) + 2;
  const logs = Array.from({ length }, (_, i) => first + i * spacing);
  const prices = Float64Array.from(logs, Math.exp);
  const locate = (price: number): { below: number; share: number } => {
    const node = Math.floor((Math.log(price) - first) / spacing);
    const below = Math.max(0, Math.min(length - 2, node));
    return { below, share: (price - prices[below]) / (prices[below + 1] - prices[below]) };
  };
  const read = (values: Float64Array, { below, share }: ReturnType<typeof locate>): number =>
    values[below] + share * (values[below + 1] - values[below]);
  const moves = logs.map((logPrice) => {
    const { low, high, chanceHigh } = priceMove(process, logPrice);
    return { low: locate(Math.exp(low)), high: locate(Math.exp(high)), chanceHigh };
  });
  return {
    prices,
    at: (values, price) => read(values, locate(price)),
    stepBack(values) {
      const expected = new Float64Array(length);
      for (let i = 0; i < length; i++) {
        const { low, high, chanceHigh } = moves[i];
        expected[i] = chanceHigh * read(values, high) + (1 - chanceHigh) * read(values, low);
      }
      return expected;
    },
  };
}

/** The expected sum of each month's price times its weight, as a function of today's price. */
export function weightedPrices(grid: PriceExpectation, weights: Float64Array): Float64Array {
  let values: Float64Array = new Float64Array(grid.prices.length);
  for (const weight of weights.toReversed()) {
    values = grid.stepBack(values);
    for (let i = 0; i < values.length; i++) values[i] += weight * grid.prices[i];
  }
  return values;
}
