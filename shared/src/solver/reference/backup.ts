/** One month of the Bellman equation (see `bellman.ts`) at one price, for one or two holdings. */
import { rentalRate, type Terms } from "#fleetmix/model";
import { buyCost, holdCost, replacementUseCost, useCost } from "../bellman.ts";
import { cellBelow, interpolate, type SliceGrid } from "./slice.ts";

/** One month at one price. */
export interface Stage {
  terms: Terms;
  price: number;
  demand: number;
}

/** `Math.min` also minds NaN and -0, which makes it slow in a hot loop. */
// biome-ignore lint/complexity/useMathMinMax: see above
const least = (a: number, b: number): number => (a < b ? a : b);

/** H: the month's cost and what follows. The slopes of W say what wear costs, and so what runs first. */
function operate(
  { terms, price, demand }: Stage,
  grid: SliceGrid,
  future: Float64Array,
  out: Float64Array,
): void {
  const [first, second] = grid;
  const [a, b = a] = terms.holdings;
  const [holdA, holdB] = [holdCost(terms, a), holdCost(terms, b)];
  const [useA, useB] = [useCost(terms, a, price), useCost(terms, b, price)];
  const rental = rentalRate(terms, price);
  for (let j = 0, node = 0; j < second.length; j++) {
    for (let i = 0; i < first.length; i++, node++) {
      const heldA = first[i];
      const heldB = second[j];
      const worthA = i > 0 ? (future[node - 1] - future[node]) / (heldA - first[i - 1]) : 0;
      const worthB =
        j > 0 ? (future[node - first.length] - future[node]) / (heldB - second[j - 1]) : 0;
      const rateA = useA + a.wear * worthA;
      const rateB = useB + b.wear * worthB;
      const ableA = rateA <= rental ? least(heldA, a.maxShare * demand) : 0;
      const ableB = rateB <= rental ? least(heldB, b.maxShare * demand) : 0;
      const runA = rateA < rateB ? ableA : least(ableA, demand - ableB);
      const runB = least(ableB, demand - runA);
      const nextA = heldA * (1 - a.ageing) - a.wear * runA;
      const nextB = heldB * (1 - b.ageing) - b.wear * runB;
      const running = useA * runA + useB * runB + rental * (demand - runA - runB);
      out[node] =
        holdA * heldA + holdB * heldB + running + interpolate(grid, future, i, j, nextA, nextB);
    }
  }
}

/** The lines of nodes along a holding's axis: where each starts, and the other holding's capacity. */
function linesAlong(grid: SliceGrid, index: number): { stride: number; lines: [number, number][] } {
  const [stride, apart] = index === 0 ? [1, grid[0].length] : [grid[0].length, 1];
  return { stride, lines: Array.from(grid[1 - index], (other, line) => [line * apart, other]) };
}

/**
 * The best fleet often meets demand exactly, between two nodes. H has a known kink there, so its
 * value follows from those nodes, and each is offered the move to it.
 */
function offerExactFit(
  { terms, price, demand }: Stage,
  grid: SliceGrid,
  values: Float64Array,
): void {
  const { holdings } = terms;
  const savings = holdings.map(
    (one) => rentalRate(terms, price) - replacementUseCost(terms, one, price),
  );
  const limits = holdings.map(({ maxShare }) => (maxShare < 1 ? maxShare * demand : Infinity));
  const offers: [number, number][] = [];
  for (const [index, holding] of holdings.entries()) {
    const axis = grid[index];
    const { stride, lines } = linesAlong(grid, index);
    for (const [start, other] of lines) {
      const wanted = demand - least(other, limits[1 - index] ?? 0);
      const cell = cellBelow(axis, axis.length, wanted);
      const width = axis[cell + 1] - axis[cell];
      const share = (wanted - axis[cell]) / width;
      if (share <= 0 || share >= 1 || wanted >= limits[index]) continue;
      const kink = Math.max(0, other > 0 ? Math.min(...savings) : savings[index]);
      const below = start + cell * stride;
      const chord = (1 - share) * values[below] + share * values[below + stride];
      const fit = chord - kink * share * (1 - share) * width;
      offers.push([below, fit + buyCost(holding) * share * width], [below + stride, fit]);
    }
  }
  for (const [node, value] of offers) values[node] = least(values[node], value);
}

/**
 * It also often just fills a technology's share of the work. The node above that runs the same
 * vehicles, so the two differ only by the spare ones' holding cost and by what they leave next month.
 */
function offerShareFit(
  { terms, demand }: Stage,
  grid: SliceGrid,
  future: Float64Array,
  values: Float64Array,
): void {
  for (const [index, holding] of terms.holdings.entries()) {
    const axis = grid[index];
    const limit = holding.maxShare * demand;
    const cell = cellBelow(axis, axis.length, limit);
    if (holding.maxShare === 1 || limit <= axis[cell] || limit >= axis[cell + 1]) continue;
    const { stride, lines } = linesAlong(grid, index);
    for (const [start] of lines) {
      const later = (held: number): number => {
        const left = held * (1 - holding.ageing) - holding.wear * limit;
        const at = cellBelow(axis, cell, left);
        const [low, high] = [future[start + at * stride], future[start + (at + 1) * stride]];
        return low + ((high - low) * (left - axis[at])) / (axis[at + 1] - axis[at]);
      };
      const [below, above] = [start + cell * stride, start + (cell + 1) * stride];
      const spare = (axis[cell + 1] - limit) * holdCost(terms, holding);
      const fit = values[above] - spare + later(limit) - later(axis[cell + 1]);
      values[above] = least(values[above], fit);
      values[below] = least(values[below], fit + buyCost(holding) * (limit - axis[cell]));
    }
  }
}

/** U from H, in place: a running minimum backwards for buying and forwards for selling. */
function trade(terms: Terms, [first, second]: SliceGrid, values: Float64Array): void {
  const [buyA, buyB] = terms.holdings.map(buyCost);
  const width = first.length;
  for (let j = second.length - 1; j >= 0; j--) {
    for (let i = width - 1; i >= 0; i--) {
      const node = j * width + i;
      let best = values[node];
      if (i + 1 < width) best = least(best, values[node + 1] + buyA * (first[i + 1] - first[i]));
      if (j + 1 < second.length)
        best = least(best, values[node + width] + buyB * (second[j + 1] - second[j]));
      values[node] = best;
    }
  }
  for (let j = 0, node = 0; j < second.length; j++) {
    for (let i = 0; i < width; i++, node++) {
      if (i > 0) values[node] = least(values[node], values[node - 1]);
      if (j > 0) values[node] = least(values[node], values[node - width]);
    }
  }
}

/** Fills `out` with U, given W in `future`. */
export function backup(
  stage: Stage,
  grid: SliceGrid,
  future: Float64Array,
  out: Float64Array,
): void {
  operate(stage, grid, future, out);
  offerExactFit(stage, grid, out);
  offerShareFit(stage, grid, future, out);
  trade(stage.terms, grid, out);
}
