/** What a solver hands to the policy table. */
import type { PriceGrid } from "./price-grid.ts";

/** Prices are kept four to a plane, one in each lane of a SIMD vector. */
export const LANES = 4;
export const LARGEST_CODE = 65535;

export interface Resolution {
  /** Even steps along a capacity axis up to peak demand. A multiple of 4. */
  steps: number;
  priceNodes: number;
  /** Iteration stops when its remaining error is below this share of the cost. */
  tolerance: number;
}

export interface Layout {
  resolution: Resolution;
  /** The world's holding on each axis, fastest-changing first, and its capacities. */
  holdings: number[];
  axes: number[][];
  /** The fleet that a capacity of 1 stands for, in each year kept. */
  peaks: number[];
  prices: PriceGrid;
  /** The months kept, counted from the start, which is in `startMonth` (0 for January). */
  startMonth: number;
  firstMonth: number;
  months: number;
}

/** What the capacity grid may have left at one price, in money. */
export interface GridError {
  /** In the cost: for fleets up to about peak demand, and for larger ones. */
  usual: number;
  oversized: number;
  /** The sharpest bend across two cells of the coarse grid. */
  kink: number;
  /** The empty fleet's cost, to set those against. */
  cost: number;
}

export interface Accuracy {
  gridErrors: GridError[];
  /** What the iteration left, as a share of cost. */
  iterationError: number;
  converged: boolean;
  /** Years swept on each grid, finest first. */
  sweeps: number[];
}

export interface Shape extends Layout, Accuracy {}

/**
 * Continuation values W, one slab a month.
 * A value is `offsets[slab][price] + scales[slab][price] * codes[slab][plane][node][lane]`.
 */
export interface Values {
  offsets: Float64Array;
  scales: Float64Array;
  codes: Uint16Array;
}

export interface Solution extends Shape, Values {}

export function planeCount(prices: PriceGrid): number {
  return Math.ceil(prices.logPrices.length / LANES);
}

export function nodeCount(axes: ArrayLike<number>[]): number {
  return axes.reduce((count, axis) => count * axis.length, 1);
}

/** The lengths of `offsets` (and `scales`) and of `codes`. */
export function solutionSize({ months, prices, axes }: Layout): { slices: number; codes: number } {
  const slices = months * planeCount(prices) * LANES;
  return { slices, codes: slices * nodeCount(axes) };
}

export function emptyValues(layout: Layout): Values {
  const { slices, codes } = solutionSize(layout);
  return {
    offsets: new Float64Array(slices),
    scales: new Float64Array(slices),
    codes: new Uint16Array(codes),
  };
}

/** The index of a slab and price in `offsets` and `scales`. */
export function sliceOf({ prices }: Layout, slab: number, price: number): number {
  return slab * planeCount(prices) * LANES + price;
}

/** Where a slice's codes start. They stand `LANES` apart. */
export function firstCode(slice: number, nodes: number): number {
  return (slice - (slice % LANES)) * nodes + (slice % LANES);
}
