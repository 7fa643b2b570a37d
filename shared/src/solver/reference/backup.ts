/**
 * One month of the Bellman equation (see `bellman.ts`) at one price, for one or two holdings.
 * A slice holds a value for each node: `row * columns + column`, the first holding along the rows.
 */

import type { World } from "#fleetmix/model";
import { rentalRate } from "#fleetmix/model";
import { buyCost, candidateOrders, holdCost, replacementUseCost, useCost } from "../bellman.ts";

/** A single holding is the case of one column. */
export interface SliceGrid {
  rows: Float64Array;
  columns: Float64Array;
}

/** `Math.min` also minds NaN and -0, which makes it slow in a hot loop. */
// biome-ignore lint/complexity/useMathMinMax: see above
const least = (a: number, b: number): number => (a < b ? a : b);

/** The node at or below `capacity`, searched from the node `from` that it decayed from. */
function cellBelow(axis: Float64Array, from: number, capacity: number): number {
  let cell = Math.min(from, axis.length - 2);
  while (cell > 0 && axis[cell] > capacity) cell--;
  return cell;
}

/** Linear on triangles cut along equal totals, where the kink from renting lies. */
function interpolate(
  { rows, columns }: SliceGrid,
  slice: Float64Array,
  row: number,
  column: number,
  first: number,
  second: number,
): number {
  const i = cellBelow(rows, row, first);
  const down = (first - rows[i]) / (rows[i + 1] - rows[i]);
  if (columns.length === 1) return slice[i] + down * (slice[i + 1] - slice[i]);
  const j = cellBelow(columns, column, second);
  const across = (second - columns[j]) / (columns[j + 1] - columns[j]);
  const at = i * columns.length + j;
  const below = at + columns.length;
  const past = down + across - 1;
  if (past < 0) return down * slice[below] + across * slice[at + 1] - past * slice[at];
  return (1 - across) * slice[below] + (1 - down) * slice[at + 1] + past * slice[below + 1];
}

/** H: the month's cost and what follows, under the best priority order. */
function operate(
  world: World,
  grid: SliceGrid,
  price: number,
  demand: number,
  future: Float64Array,
  out: Float64Array,
): void {
  const { rows, columns } = grid;
  const [a, b = a] = world.holdings;
  const [holdA, holdB] = [holdCost(world, a), holdCost(world, b)];
  const [useA, useB] = [useCost(world, a, price), useCost(world, b, price)];
  const rental = rentalRate(world, price);
  out.fill(Infinity);
  for (const order of candidateOrders(world, world.holdings, [price])) {
    const [needA, needB] = [order.includes(0) ? demand : 0, order.includes(1) ? demand : 0];
    const aFirst = order[0] === 0;
    for (let i = 0; i < rows.length; i++) {
      for (let j = 0; j < columns.length; j++) {
        const heldA = rows[i];
        const heldB = columns[j];
        const runA = least(heldA, aFirst ? needA : needA - least(needA, heldB));
        const runB = least(heldB, aFirst ? needB - least(needB, heldA) : needB);
        const nextA = heldA * (1 - a.ageing) - a.wear * runA;
        const nextB = heldB * (1 - b.ageing) - b.wear * runB;
        const running = useA * runA + useB * runB + rental * (demand - runA - runB);
        const later = interpolate(grid, future, i, j, nextA, nextB);
        const node = i * columns.length + j;
        out[node] = least(out[node], holdA * heldA + holdB * heldB + running + later);
      }
    }
  }
}

/**
 * The best fleet often meets demand exactly, between two nodes. H has a known kink there, so its
 * value follows from those nodes, and each is offered the move to it.
 */
function offerExactFit(
  world: World,
  grid: SliceGrid,
  price: number,
  demand: number,
  values: Float64Array,
): void {
  const savings = world.holdings.map(
    (holding) => rentalRate(world, price) - replacementUseCost(world, holding, price),
  );
  const offers: [number, number][] = [];
  for (const [index, holding] of world.holdings.entries()) {
    const [axis, others] = index === 0 ? [grid.rows, grid.columns] : [grid.columns, grid.rows];
    const [stride, otherStride] = index === 0 ? [grid.columns.length, 1] : [1, axis.length];
    for (const [line, other] of others.entries()) {
      const cell = cellBelow(axis, axis.length, demand - other);
      const width = axis[cell + 1] - axis[cell];
      const share = (demand - other - axis[cell]) / width;
      if (share <= 0 || share >= 1) continue;
      const kink = Math.max(0, line > 0 ? Math.min(...savings) : savings[index]);
      const below = line * otherStride + cell * stride;
      const chord = (1 - share) * values[below] + share * values[below + stride];
      const fit = chord - kink * share * (1 - share) * width;
      offers.push([below, fit + buyCost(holding) * share * width], [below + stride, fit]);
    }
  }
  for (const [node, value] of offers) values[node] = least(values[node], value);
}

/** U from H, in place: a running minimum backwards for buying and forwards for selling. */
function trade(world: World, { rows, columns }: SliceGrid, values: Float64Array): void {
  const [buyA, buyB] = world.holdings.map(buyCost);
  const width = columns.length;
  for (let i = rows.length - 1; i >= 0; i--) {
    for (let j = width - 1; j >= 0; j--) {
      const node = i * width + j;
      let best = values[node];
      if (i + 1 < rows.length)
        best = least(best, values[node + width] + buyA * (rows[i + 1] - rows[i]));
      if (j + 1 < width)
        best = least(best, values[node + 1] + buyB * (columns[j + 1] - columns[j]));
      values[node] = best;
    }
  }
  for (let i = 0; i < rows.length; i++) {
    for (let j = 0; j < width; j++) {
      const node = i * width + j;
      if (i > 0) values[node] = least(values[node], values[node - width]);
      if (j > 0) values[node] = least(values[node], values[node - 1]);
    }
  }
}

/** Fills `out` with U, given W in `future`. */
export function backup(
  world: World,
  grid: SliceGrid,
  price: number,
  demand: number,
  future: Float64Array,
  out: Float64Array,
): void {
  operate(world, grid, price, demand, future, out);
  offerExactFit(world, grid, price, demand, out);
  trade(world, grid, out);
}
