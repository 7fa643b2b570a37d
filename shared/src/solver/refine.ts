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
const REGRET_AT_KINK = 0.018;
/** The worst of so many fleets overstates the error at least so much: with two holdings, and more. */
const OVERSTATED = [1.25, 1.7];
/** Among the wide steps of two holdings, regret misses its aim once cost uses this share of its own. */
const WIDE_SHARE = 0.44;
/** Large fleets also settle last, so there a second solve has this share of the usual tolerance. */
const WIDE_TOLERANCE = 0.4;
/** A second solve goes this far past the steps called for, so as not to need a third. */
const MARGIN = 1.4;
const MOST_FACTOR = 4.5;
const MOST_WORK = MAX_WORK / 4;

interface Excess {
  /** How many times as many steps the worst error calls for. */
  times: number;
  /** Whether fleets far above demand need a second solve. */
  wide: boolean;
}

function excess({ world, layers }: Setup, [{ gridErrors, prices }]: Solution[]): Excess {
  const { length } = layers[0].holdings;
  const aim = aimFor(world, length);
  const allowed = OVERSTATED[Number(length > 2)] * aim.cost;
  // A price at which next to nothing is needed must not ask for an error of zero.
  const floor = 0.05 * Math.max(...gridErrors.map(({ cost }) => cost)) || 1;
  const inside = prices.logPrices.length > 2 ? gridErrors.slice(1, -1) : gridErrors;
  const worst = (part: "usual" | "oversized" | "kink"): number =>
    Math.max(...inside.map((error) => error[part] / Math.max(floor, error.cost)));
  // What extrapolation leaves falls faster than the step, and what a kink costs falls with it.
  const forCost = (Math.max(worst("usual"), worst("oversized")) / allowed) ** 0.75;
  return {
    times: Math.max(forCost, (REGRET_AT_KINK * worst("kink")) / aim.regret),
    wide: length < 3 && worst("oversized") > WIDE_SHARE * aim.cost,
  };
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
  const { times, wide } = excess(setup, solutions);
  if (!(times > 1 || wide)) return undefined;
  const { world, startMonth, layers, resolution } = setup;
  const gridsAt = gridsFor(world, startMonth, layers[0].holdings);
  const wanted = scaled(resolution, Math.min(MOST_FACTOR, MARGIN * Math.max(1, times)));
  const tolerance = (wide ? WIDE_TOLERANCE : 1) * resolution.tolerance;
  const fitting: Resolution[] = [];
  for (let { steps } = wanted; steps > 1.15 * resolution.steps; steps -= 4) {
    if (steps < 0.85 * fitting[0]?.steps) break;
    const grids = gridsAt({ ...resolution, steps, tolerance });
    if (fitsMemory(grids) && workOf(grids) <= MOST_WORK) fitting.push(grids.resolution);
  }
  // Only a clearly better fit is worth fewer steps.
  const merit = (one: Resolution): number => Math.max(8, alignment(setup, one));
  return fitting.toSorted((a, b) => merit(b) - merit(a))[0];
}
