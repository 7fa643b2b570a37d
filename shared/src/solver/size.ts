/** A solve's work and memory, counted from its grids. */
import { coarsen } from "./capacity-grid.ts";
import type { Grids } from "./grids.ts";
import { LANES, planeCount } from "./solution.ts";

/** The most work that one solve may be. A unit is about 80 ms of processor time. */
export const MAX_WORK = 120;
/** Sound and worn vehicles are one holding each. A fifth would need twenty times the memory. */
export const MAX_HOLDINGS = 4;

/** Nodes stepped back a month in one unit of work, by the number of axes. */
export const NODES_PER_UNIT = [9e6, 9e6, 9e6, 6e6, 4e6];
/** How many times as long a node takes with worn vehicles. */
const WORN_WORK = 4;
/** In years on the finest grid: the year that repeats, and any other with its coarser grids. */
const REPEATING_WORK = 7;
const SINGLE_WORK = 1.3;

/** Vectors in one month's values. */
function nodesOf({ layers, prices }: Grids, axes: number[][]): number {
  const sizes = layers.map(({ holdings }) => holdings.reduce((n, i) => n * axes[i].length, 1));
  return planeCount(prices) * sizes.reduce((a, b) => a + b);
}

/** The work of one year on the finest grid. */
export function yearWork(grids: Grids): number {
  const { world, layers, axes } = grids;
  const [{ holdings }] = layers;
  const wears = holdings.some((i) => world.holdings[i].worn);
  const steps = 12 * nodesOf(grids, axes) * world.demand.shocks.length;
  return (steps * (wears ? WORN_WORK : 1)) / NODES_PER_UNIT[holdings.length];
}

/** The work that a solve on these grids usually takes. */
export function workOf(grids: Grids): number {
  const years = grids.years.reduce(
    (sum, { repeats, months }) => sum + (repeats ? REPEATING_WORK : (SINGLE_WORK * months) / 12),
    0,
  );
  return years * yearWork(grids);
}

/** In bytes: what the kernel cannot do without, and each month that the table keeps. */
export function memoryOf(grids: Grids): { kernel: number; month: number } {
  const [fine, middle] = [grids.axes, coarsen(grids.axes)].map(
    (one) => 4 * LANES * nodesOf(grids, one),
  );
  // Two months' values, a few planes and any iteration's change; then a year of the middle grid.
  return {
    kernel: (grids.world.horizon < Infinity ? 2.6 : 3.6) * fine + 14.5 * middle,
    month: middle / 2,
  };
}

/** On a short horizon few months share the cost, so the aim for regret needs far finer steps. */
export function memoryLimit({ world, layers }: Grids): number {
  return layers[0].holdings.length > 2 || world.horizon < Infinity ? 62e6 : 30e6;
}
