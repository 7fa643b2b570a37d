/** What a solver is given: grids that fit the memory, the months to keep, and its caps. */
import type { World } from "#fleetmix/model";
import { monthsInAll } from "./calendar.ts";
import { coarsen } from "./capacity-grid.ts";
import { type Grids, gridsFor } from "./grids.ts";
import { resolutionFor, scaled } from "./resolution.ts";
import { MAX_WORK, memoryLimit, memoryOf, yearWork } from "./size.ts";
import type { Layout, Resolution } from "./solution.ts";

export interface Setup extends Grids {
  /** The months whose values are kept: whole years, counted from the start. */
  firstMonth: number;
  months: number;
  /** Caps: on years of iteration over the finest grid, and on the kernel's memory. */
  maxYears: number;
  memoryBytes: number;
}

export interface SetupOptions {
  /** 0 for January. */
  startMonth?: number;
  /** The holdings to solve for. Default: all. */
  among?: number[];
  /** Keep this month and as many later ones as fit, in place of the first year alone. */
  keepFrom?: number;
  draft?: boolean;
  fine?: boolean;
  /** In place of the usual one, whatever memory it takes. */
  resolution?: Resolution;
}

/** The most that the months kept may take, in bytes. */
const KEPT_BYTES = 36e6;
const FINE = 2.5;

/** Whether the kernel, a year's values and the table made from them fit. */
export function fitsMemory(grids: Grids): boolean {
  const { kernel, month } = memoryOf(grids);
  return kernel + 24 * month <= memoryLimit(grids);
}

function monthsKept(
  grids: Grids,
  from: number | undefined,
): { firstMonth: number; months: number } {
  const inAll = monthsInAll(grids.world);
  if (from === undefined) return { firstMonth: 0, months: Math.min(12, inAll) };
  // Two years always hold the twelve months that repeat.
  const years = Math.max(2, Math.floor(KEPT_BYTES / memoryOf(grids).month / 12));
  const firstYear = Math.max(0, Math.min(Math.floor(from / 12), grids.years.length - years));
  return { firstMonth: 12 * firstYear, months: Math.min(12 * years, inAll - 12 * firstYear) };
}

export function setupFor(world: World, options: SetupOptions = {}): Setup {
  const { startMonth = 0, among = [...world.holdings.keys()], draft, fine } = options;
  const gridsAt = gridsFor(world, startMonth, among);
  const usual = resolutionFor(world, among, draft);
  let factor = fine && among.length === 2 ? FINE : 1;
  let grids = gridsAt(options.resolution ?? scaled(usual, factor));
  while (!options.resolution && !fitsMemory(grids) && grids.resolution.steps > 4) {
    factor *= 0.9;
    grids = gridsAt(scaled(usual, factor));
  }
  return {
    ...grids,
    ...monthsKept(grids, options.keepFrom),
    maxYears: Math.min(200, Math.max(10, Math.floor(MAX_WORK / yearWork(grids)))),
    memoryBytes: memoryLimit(grids) - 24 * memoryOf(grids).month,
  };
}

/** How the table of a layer with these holdings is laid out. */
export function layoutOf(setup: Setup, holdings: number[]): Layout {
  const { resolution, prices, startMonth, firstMonth, months } = setup;
  const peaks = setup.years
    .slice(firstMonth / 12, Math.ceil((firstMonth + months) / 12))
    .map(({ peak }) => peak);
  const axes = coarsen(holdings.map((i) => setup.axes[i]));
  return { resolution, holdings, axes, peaks, prices, startMonth, firstMonth, months };
}
