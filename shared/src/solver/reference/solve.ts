/**
 * The plain solver, in doubles, for one or two technologies: relative value iteration from zero on
 * the year that repeats, then back through the earlier years, on each of the setup's three grids.
 * The fast solver is tested and timed against it.
 */
import { meanDemand } from "#fleetmix/model";
import type { Year } from "../calendar.ts";
import { coarsen } from "../capacity-grid.ts";
import { EmptyFleet, iterationError, remainingShare } from "../empty-fleet.ts";
import { gridError, type Samples } from "../grid-error.ts";
import { extrapolationFor } from "../grids.ts";
import { transitionMatrix } from "../price-grid.ts";
import { layoutOf, type Setup } from "../setup.ts";
import {
  emptyValues,
  firstCode,
  LANES,
  LARGEST_CODE,
  nodeCount,
  type Solution,
  sliceOf,
} from "../solution.ts";
import { backup } from "./backup.ts";
import { regrid, type SliceGrid, sliceGrid } from "./slice.ts";

/** With no warm start and no acceleration, it needs many more years than the setup allows for. */
const PATIENCE = 15;

interface GridSolution {
  grid: SliceGrid;
  /** W in the first year, by month and then price. */
  futures: Float64Array[][];
  error: number;
  years: number;
}

/** W at one price: the discounted expectation of next month's values. */
function expect(
  weights: Float64Array,
  discount: number,
  next: Float64Array[],
  out: Float64Array,
): void {
  out.fill(0);
  for (const [p, values] of next.entries()) {
    const weight = discount * weights[p];
    if (weight === 0) continue;
    for (let node = 0; node < out.length; node++) out[node] += weight * values[node];
  }
}

function shift(values: Float64Array, by: number): void {
  for (let node = 0; node < values.length; node++) values[node] += by;
}

function largestGap(a: Float64Array, b: Float64Array): number {
  let gap = 0;
  for (let node = 0; node < a.length; node++) gap = Math.max(gap, Math.abs(a[node] - b[node]));
  return gap;
}

function solveOnGrid(setup: Setup, axes: number[][]): GridSolution {
  const { world, prices, layers, startMonth } = setup;
  const count = prices.logPrices.length;
  const slab = (): Float64Array[] => prices.logPrices.map(() => new Float64Array(nodeCount(axes)));
  const transition = transitionMatrix(world.price, prices);
  const chain = new EmptyFleet(transition, world.discount, layers);
  const futures = Array.from({ length: 12 }, slab);
  const [last, ...earlier] = setup.years.toReversed();
  let [values, grid] = [slab(), sliceGrid(axes, last.peak)];
  let years = 0;

  /** Steps `values`, which leave out the empty fleet's, back through a year. */
  const sweep = (year: Year, after?: Float64Array[]) => {
    const flows = new Float64Array(year.months * count);
    for (let month = year.months - 1; month >= 0; month--) {
      const terms = year.terms[month];
      for (const [p, future] of futures[month].entries()) {
        expect(transition.subarray(p * count), world.discount, values, future);
      }
      for (const [p, slice] of values.entries()) {
        const price = Math.exp(prices.logPrices[p]);
        const demand = meanDemand(terms.demand, startMonth + month, price);
        backup({ terms, price, demand }, grid, futures[month][p], slice);
        flows[month * count + p] = slice[0];
        shift(slice, -slice[0]);
      }
    }
    years++;
    return chain.levels([flows], year.repeats, after);
  };

  let levels = sweep(last);
  let error = last.repeats ? Infinity : 0;
  while (years < PATIENCE * setup.maxYears && error > setup.resolution.tolerance) {
    const [before, [levelBefore]] = [values.map((slice) => slice.slice()), levels.firsts];
    levels = sweep(last);
    const changes = values.map((slice, p) => largestGap(slice, before[p]));
    error = iterationError(world, changes, levels.firsts[0], levelBefore);
  }
  for (const year of earlier) {
    const later = grid;
    grid = sliceGrid(axes, year.peak);
    values = values.map((slice) => regrid(slice, later, grid));
    levels = sweep(year, levels.firsts);
  }
  for (const [at, level] of levels.futures[0].entries()) {
    shift(futures[Math.floor(at / count)][at % count], level);
  }
  return { grid, futures, error, years };
}

function store(solution: Solution, slab: number, price: number, values: Float64Array): void {
  const slice = sliceOf(solution, slab, price);
  const low = values.reduce((a, b) => Math.min(a, b));
  const scale = (values.reduce((a, b) => Math.max(a, b)) - low) / LARGEST_CODE;
  const first = firstCode(slice, values.length);
  solution.offsets[slice] = low;
  solution.scales[slice] = scale;
  for (let node = 0; scale > 0 && node < values.length; node++) {
    solution.codes[first + node * LANES] = Math.round((values[node] - low) / scale);
  }
}

export function solvePlainly(setup: Setup): Solution {
  const { world, prices, months } = setup;
  const { holdings, demand } = world;
  if (
    demand.shocks.length > 1 ||
    holdings.length > 2 ||
    holdings.some((h) => h.worn || h.awaited)
  ) {
    throw new RangeError(
      "The reference solver takes one or two technologies, with no noise, wear or arrival.",
    );
  }
  const layout = layoutOf(setup, [...holdings.keys()]);
  const coarseAxes = coarsen(layout.axes);
  const solved = [setup.axes, layout.axes, coarseAxes].map((axes) => solveOnGrid(setup, axes));
  const [fine, middle, coarse] = solved;
  const error = Math.max(fine.error, middle.error);
  const solution: Solution = {
    ...layout,
    ...emptyValues(layout),
    gridErrors: prices.logPrices.map((_, p) => {
      const samples = solved.map(({ futures, grid }) => regrid(futures[0][p], grid, coarse.grid));
      return gridError(samples as Samples, coarseAxes, setup.years[0].busiest);
    }),
    iterationError: error * remainingShare(world, setup.years[setup.years.length - 1].first),
    converged: error <= setup.resolution.tolerance,
    sweeps: solved.map(({ years }) => years),
  };
  const extrapolation = extrapolationFor(setup);
  for (let month = 0; month < months; month++) {
    for (const p of prices.logPrices.keys()) {
      const finer = regrid(fine.futures[month][p], fine.grid, middle.grid);
      const extrapolated = finer.map(
        (value, node) => value + extrapolation * (value - middle.futures[month][p][node]),
      );
      store(solution, month, p, extrapolated);
    }
  }
  return solution;
}
