/**
 * The plain solver, in doubles: relative value iteration from zero, for one or two technologies on
 * an endless horizon, on each of the setup's three grids. The fast solver is tested and timed against it.
 */
import { meanDemand } from "#fleetmix/model";
import { coarsen } from "../capacity-grid.ts";
import { EmptyFleet, iterationError } from "../empty-fleet.ts";
import { transitionMatrix } from "../price-grid.ts";
import { EXTRAPOLATION, type Setup } from "../setup.ts";
import {
  emptySolution,
  firstCode,
  LANES,
  LARGEST_CODE,
  type Solution,
  sliceOf,
} from "../solution.ts";
import { backup, type SliceGrid } from "./backup.ts";

/** With no warm start and no acceleration, it needs many more years than the setup allows for. */
const PATIENCE = 15;

interface GridSolution {
  grid: SliceGrid;
  /** W by month, then price. */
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

function solveOnGrid({ world, prices, tolerance, maxYears }: Setup, axis: number[]): GridSolution {
  const rows = Float64Array.from(axis);
  const grid = { rows, columns: world.holdings.length === 2 ? rows : Float64Array.of(0) };
  const count = prices.logPrices.length;
  const slab = (): Float64Array[] =>
    prices.logPrices.map(() => new Float64Array(rows.length * grid.columns.length));
  const transition = transitionMatrix(world.price, prices);
  const chain = new EmptyFleet(transition);
  const futures = Array.from({ length: 12 }, slab);
  const flows = futures.map(() => new Float64Array(count));
  const [values, lastYear] = [slab(), slab()];
  let levels: Float64Array[] = [new Float64Array(count)];
  let [error, years] = [Infinity, 0];

  for (; years < PATIENCE * maxYears && error > tolerance; years++) {
    for (const [p, slice] of values.entries()) lastYear[p].set(slice);
    for (let month = 11; month >= 0; month--) {
      for (const [p, future] of futures[month].entries()) {
        expect(transition.subarray(p * count), world.discount, values, future);
      }
      for (const [p, slice] of values.entries()) {
        const price = Math.exp(prices.logPrices[p]);
        backup(
          world,
          grid,
          price,
          meanDemand(world.demand, month, price),
          futures[month][p],
          slice,
        );
        flows[month][p] = slice[0];
        shift(slice, -slice[0]);
      }
    }
    const [lastLevel] = levels;
    levels = chain.forEver(flows, world.discount);
    const changes = values.map((slice, p) => largestGap(slice, lastYear[p]));
    error = iterationError(world, changes, levels[0], lastLevel);
  }

  for (const [month, slices] of futures.entries()) {
    const level = chain.ahead(levels[month + 1], world.discount);
    for (const [p, slice] of slices.entries()) shift(slice, level[p]);
  }
  return { grid, futures, error, years };
}

/** A slice's values on a grid of twice or half the step. */
function regrid(slice: Float64Array, from: SliceGrid, to: SliceGrid): Float64Array {
  const ratio = (from.rows.length - 1) / (to.rows.length - 1);
  const [width, fromWidth] = [to.columns.length, from.columns.length];
  return Float64Array.from({ length: to.rows.length * width }, (_, node) => {
    const [i, j] = [Math.floor(node / width), node % width];
    return slice[Math.floor(i * ratio) * fromWidth + Math.floor(j * ratio)];
  });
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
  const { world, prices, tolerance } = setup;
  const extended = world.demand.shocks.length > 1 || world.horizon < Infinity;
  if (extended || world.holdings.length > 2 || world.holdings.some((h) => h.worn || h.awaited)) {
    throw new RangeError("The reference solver takes one or two technologies and no extension.");
  }
  const axis = coarsen(setup.axis);
  const [fine, middle, coarse] = [setup.axis, axis, coarsen(axis)].map((one) =>
    solveOnGrid(setup, one),
  );
  const solution = emptySolution({
    holdings: [...world.holdings.keys()],
    axis,
    prices,
    months: 12,
    iterationError: Math.max(fine.error, middle.error),
    converged: Math.max(fine.error, middle.error) <= tolerance,
    sweeps: [fine.years, middle.years, coarse.years],
  });
  for (const p of prices.logPrices.keys()) {
    const gain = (month: number, finer: GridSolution, than: GridSolution): Float64Array =>
      regrid(finer.futures[month][p], finer.grid, than.grid).map(
        (value, node) => value - than.futures[month][p][node],
      );
    for (let month = 0; month < 12; month++) {
      const from = middle.futures[month][p];
      store(
        solution,
        month,
        p,
        gain(month, fine, middle).map((gap, node) => from[node] + (1 + EXTRAPOLATION) * gap),
      );
    }
    const earlier = regrid(gain(0, middle, coarse), coarse.grid, middle.grid);
    const gaps = gain(0, fine, middle).map((gap, node) =>
      Math.max(Math.abs(gap), Math.abs(earlier[node]) / 2),
    );
    store(solution, 12, p, gaps);
  }
  return solution;
}
