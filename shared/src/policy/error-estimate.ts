/** How far a table's cost may be from the true one, at one choice. */
import type { Situation } from "#fleetmix/model";
import { type GridError, MAX_PULL, OVERSIZED, priceWeights } from "#fleetmix/solver";
import type { Reader } from "./policy.ts";
import type { Surface } from "./surface.ts";

/** What no gap between grids shows, as a share of cost: detail finer than the finest of them. */
const UNSEEN = 2.5e-4;

/** The most that interpolating between capacities can miss: a kink in the middle of a cell. */
function betweenCapacities(surface: Surface, holdings: number[], point: Float64Array): number {
  const trial = point.slice();
  const misses = holdings.map((i, a) => {
    surface.at(point);
    const width = surface.cellWidth(a);
    const middle = Math.max(width, point[i]);
    const [before, at, after] = [middle - width, middle, middle + width].map((capacity) => {
      trial[i] = capacity;
      return surface.at(trial);
    });
    trial[i] = point[i];
    return Math.abs(before - 2 * at + after) / 4;
  });
  return Math.max(0, ...misses);
}

/** In money: the capacity grid, the table's own cells, the price grid, and the iteration. */
export function costError(
  reader: Reader,
  situation: Situation,
  choice: Float64Array,
  costScale: number,
): number {
  const { stage } = reader;
  const { solution, next } = stage;
  const { logPrices } = solution.prices;
  const logPrice = Math.log(situation.price);
  stage.holding(choice);
  const surface = stage.future;
  const linear = priceWeights({ logPrices, stencil: 2 }, logPrice);
  const isOversized = next.reduce((a, b) => a + b, 0) > OVERSIZED * stage.scale;
  const between = (read: (error: GridError) => number): number =>
    linear.weights.reduce(
      (sum, weight, i) => sum + weight * read(solution.gridErrors[linear.first + i]),
      0,
    );
  const grid = between(({ usual, oversized }) => Math.max(usual, isOversized ? oversized : 0));

  // What the fleet is worth, interpolated across prices in two ways.
  const empty = new Float64Array(next.length);
  const [roughly, finely] = [linear, priceWeights(solution.prices, logPrice)].map((weights) => {
    surface.select(stage.slab, weights);
    return surface.at(empty) - surface.at(next);
  });
  const { pull, step } = stage.world.price;
  // A price that jumps on and off the lattice makes values jump too, by a share of its variance.
  const jumps = pull > MAX_PULL ? 0.04 * step ** 2 * costScale : 0;
  const prices =
    0.1 * Math.abs(roughly - finely) + 0.05 * Math.abs(reader.correction(situation)) + jumps;
  const cells = betweenCapacities(surface, solution.holdings, next) / 4;
  // The iteration settles last among large fleets. Elsewhere the grids' gaps already show most of it.
  const unsettled = solution.converged && !isOversized ? 0.25 : 1;
  return grid + cells + prices + (unsettled * solution.iterationError + UNSEEN) * costScale;
}
