/**
 * The grids that a scenario is solved on. Both solvers use the same.
 *
 * A grid's error is nearly proportional to its step. So a scenario is solved on steps h, 2h and 4h,
 * the table keeps W(h) + extrapolation·(W(h) - W(2h)) on the middle grid, and the gaps between the
 * three give that value's error.
 */
import type { World } from "#fleetmix/model";
import { type Year, yearsOf } from "./calendar.ts";
import { capacityAxis, extentOf, loadOf } from "./capacity-grid.ts";
import { type Layer, layersOf } from "./layers.ts";
import { type PriceGrid, priceGrid } from "./price-grid.ts";
import type { Resolution } from "./solution.ts";

export interface Grids {
  world: World;
  /** The month that the years count from: 0 for January. */
  startMonth: number;
  years: Year[];
  layers: Layer[];
  resolution: Resolution;
  prices: PriceGrid;
  /** The finest axis of each of the world's holdings. */
  axes: number[][];
}

/**
 * It would be 1 if the error were proportional to the step. But a fleet that decays by a whole step
 * in a month lands on a node, so the error ends before the step does. Fitted to far finer grids.
 */
export function extrapolationFor({ world, layers, resolution }: Grids): number {
  const load = loadOf(world);
  const decays = layers[0].holdings.map(
    (i) => world.holdings[i].ageing + load * world.holdings[i].wear,
  );
  const stepsDecayed = (resolution.steps * decays.reduce((a, b) => a + b, 0)) / decays.length || 0;
  // Without a horizon, large fleets stay for years among the wide steps, which want the full factor.
  const [slope, least] = world.horizon < Infinity ? [0.75, 0.5] : [0.4, 0.8];
  return Math.min(1, Math.max(least, 1.1 - slope * stepsDecayed));
}

/** The most wide steps for each even one, by the number of axes. */
const MOST_WIDE = [1, 1, 2 / 3, 1 / 2, 1 / 4];

/** Grids for the holdings `among`, at any resolution. */
export function gridsFor(
  world: World,
  startMonth: number,
  among: number[],
): (resolution: Resolution) => Grids {
  const years = yearsOf(world, startMonth);
  const layers = layersOf(world, among);
  const extents = world.holdings.map((_, i) => extentOf(world, years, i));
  return (resolution) => {
    const { steps, priceNodes } = resolution;
    const axes = extents.map((one) => capacityAxis(one, steps, steps * MOST_WIDE[among.length]));
    return {
      world,
      startMonth,
      years,
      layers,
      resolution,
      prices: priceGrid(world.price, priceNodes),
      axes,
    };
  };
}
