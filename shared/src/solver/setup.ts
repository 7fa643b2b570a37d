/**
 * The grids that a scenario is solved on. Both solvers use the same.
 *
 * A grid's error is nearly proportional to its step. So a scenario is solved on steps h, 2h and 4h,
 * the table keeps W(h) + EXTRAPOLATION·(W(h) - W(2h)) on the middle grid, and the gaps between the three
 * give that value's error.
 */
import type { World } from "#fleetmix/model";
import { capacityAxis } from "./capacity-grid.ts";
import { type PriceGrid, priceGrid } from "./price-grid.ts";
import { type Resolution, resolutionFor, thinned } from "./resolution.ts";
import { MAX_WORK, memoryLimit, memoryOf, workOf } from "./size.ts";

/** It would be 1 if the error were exactly proportional. A part of it falls faster. */
export const EXTRAPOLATION = 0.9;

export interface Setup {
  world: World;
  prices: PriceGrid;
  /** The finest axis. Its steps are a multiple of 4, so that it can be coarsened twice. */
  axis: number[];
  tolerance: number;
  /** The month that values are kept from (0 for January), and for how many. */
  startMonth: number;
  months: number;
  /** Caps: on years of iteration over the finest grid, and on the kernel's memory. */
  maxYears: number;
  memoryBytes: number;
}

export interface SetupOptions {
  startMonth?: number;
  everyMonth?: boolean;
  draft?: boolean;
  fine?: boolean;
  /** In place of the usual one, whatever memory it takes. */
  resolution?: Resolution;
}

/** Years on the finest grid in a usual solve. */
const USUAL_YEARS = 7;

/** The usual resolution, or the finest below it that fits the memory. */
export function affordableResolution(world: World, months: number, fine = false): Resolution {
  const usual = resolutionFor(world, fine);
  for (let share = 1; ; share *= 0.95) {
    const resolution = thinned(usual, share);
    const { kernel, copies } = memoryOf(world, resolution, months);
    if (kernel + copies <= memoryLimit(world) || resolution.evenSteps === 4) return resolution;
  }
}

export function monthsKept({ horizon }: World, everyMonth = false): number {
  return horizon === Infinity ? 12 : everyMonth ? horizon : 1;
}

export function setupFor(world: World, options: SetupOptions = {}): Setup {
  const months = monthsKept(world, options.everyMonth);
  const full = options.resolution ?? affordableResolution(world, months, options.fine);
  const resolution = options.draft ? thinned(full, 0.5) : full;
  const years = (USUAL_YEARS * MAX_WORK) / workOf(world, full);
  return {
    world,
    prices: priceGrid(world.price, resolution.priceNodes),
    axis: capacityAxis(world, resolution.evenSteps, resolution.wideSteps),
    tolerance: resolution.tolerance,
    startMonth: options.startMonth ?? 0,
    months,
    maxYears: Math.min(200, Math.max(10, Math.floor(years))),
    memoryBytes: memoryLimit(world) - memoryOf(world, resolution, months).copies,
  };
}
