/** Whether a solve met its aims for accuracy, and if not, the resolution that should. */
import type { World } from "#fleetmix/model";
import { gridsFor } from "./grids.ts";
import { scaled } from "./resolution.ts";
import { fitsMemory, type Setup } from "./setup.ts";
import { MAX_WORK, workOf } from "./size.ts";
import type { Resolution, Solution } from "./solution.ts";

/** Shares of cost: the cost's error, and what the choice may cost beyond the best one. */
export interface Aim {
  cost: number;
  regret: number;
}

export function aimFor({ changeMonths }: World, holdings: number): Aim {
  if (holdings > 3) return { cost: 0.01, regret: 0.002 };
  if (holdings === 3) return { cost: changeMonths > 0 ? 0.005 : 0.003, regret: 0.001 };
  return changeMonths > 0 ? { cost: 0.002, regret: 0.001 } : { cost: 0.001, regret: 0.0001 };
}

/** A choice beside a kink loses at most about this share of the bend across a coarse cell. */
const REGRET_AT_KINK = 0.016;
/** With more than two holdings, the worst of so many fleets overstates the error at least so much. */
const OVERSTATED = 1.7;
/** Refining by less would not be worth a second solve. */
const LEAST_FACTOR = 1.3;
const MOST_FACTOR = 4;
/** A second solve aims this far below the aim, so as not to need a third. */
const MARGIN = 1.15;
const MOST_WORK = MAX_WORK / 4;

/** How many times as many steps the worst error calls for. */
function excess({ world, layers }: Setup, [{ gridErrors, prices }]: Solution[]): number {
  const { length } = layers[0].holdings;
  const aim = aimFor(world, length);
  const allowed = length > 2 ? OVERSTATED * aim.cost : aim.cost;
  // A price at which next to nothing is needed must not ask for an error of zero.
  const floor = 0.05 * Math.max(...gridErrors.map(({ cost }) => cost)) || 1;
  const inside = prices.logPrices.length > 2 ? gridErrors.slice(1, -1) : gridErrors;
  const excesses = inside.map(({ usual, oversized, kink, cost }) => {
    const scale = Math.max(floor, cost);
    // What extrapolation leaves falls faster than the step, and what a kink costs falls with it.
    const forCost = (Math.max(usual, oversized) / scale / allowed) ** 0.75;
    return Math.max(forCost, (REGRET_AT_KINK * kink) / scale / aim.regret);
  });
  return Math.max(...excesses);
}

/** How near the months' demands lie to the table's nodes, where their kinks do no harm. */
function alignment({ years }: Setup, { steps }: Resolution): number {
  const [{ terms, peak }] = years;
  return terms[0].demand.monthly.reduce(
    (sum, count) => sum + Math.cos((Math.PI * steps * count) / peak),
    0,
  );
}

/** Undefined where the solutions will do, or where no finer grids fit the memory and the work. */
export function refined(setup: Setup, solutions: Solution[]): Resolution | undefined {
  const times = excess(setup, solutions);
  if (!(times > 1)) return undefined;
  const { world, startMonth, layers, resolution } = setup;
  const gridsAt = gridsFor(world, startMonth, layers[0].holdings);
  const wanted = scaled(resolution, Math.max(LEAST_FACTOR, Math.min(MOST_FACTOR, MARGIN * times)));
  const fitting: Resolution[] = [];
  for (let { steps } = wanted; steps > 1.15 * resolution.steps; steps -= 4) {
    if (steps < 0.85 * fitting[0]?.steps) break;
    const grids = gridsAt({ ...resolution, steps });
    if (fitsMemory(grids) && workOf(grids) <= MOST_WORK) fitting.push(grids.resolution);
  }
  // Only a clearly better fit is worth fewer steps.
  const merit = (one: Resolution): number => Math.max(8, alignment(setup, one));
  return fitting.toSorted((a, b) => merit(b) - merit(a))[0];
}
