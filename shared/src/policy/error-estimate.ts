/** How far a table's cost may be from the true one, at one choice. */
import type { Situation } from "#fleetmix/model";
import { priceWeights } from "#fleetmix/solver";
import type { Reader } from "./policy.ts";
import type { Surface } from "./surface.ts";

/** Of the kernel's 32-bit floats, as a share of cost. */
const ROUNDING = 1e-6;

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
  const grid = 0.3 * (solution.gridErrors[linear.first][2] || 0) * costScale;

  // What the fleet is worth, interpolated across prices in two ways.
  const empty = new Float64Array(next.length);
  const [roughly, finely] = [linear, priceWeights(solution.prices, logPrice)].map((weights) => {
    surface.select(stage.slab, weights);
    return surface.at(empty) - surface.at(next);
  });
  const prices = (Math.abs(roughly - finely) + Math.abs(reader.correction(situation))) / 4;
  const cells = betweenCapacities(surface, solution.holdings, next);
  // Extrapolating leaves less than the gap between grids, but a horizon's end brings sharper kinks.
  const left = stage.world.horizon < Infinity ? 1.2 : 0.7;
  return left * grid + cells + prices + (solution.iterationError + ROUNDING) * costScale;
}
