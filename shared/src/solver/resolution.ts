/** How fine a scenario's grids must be. The figures come from comparisons with far finer grids. */
import type { World } from "#fleetmix/model";
import { likelyPeak, reach } from "./capacity-grid.ts";
import { LANES } from "./solution.ts";

export interface Resolution {
  /** Steps along a capacity axis, up to peak demand and past it. Each is a multiple of 4. */
  evenSteps: number;
  wideSteps: number;
  priceNodes: number;
  /** Iteration stops when its remaining error is below this share of the cost. */
  tolerance: number;
}

const ONE: Resolution = { evenSteps: 384, wideSteps: 64, priceNodes: 40, tolerance: 2e-5 };
const THREE: Resolution = { evenSteps: 32, wideSteps: 16, priceNodes: 16, tolerance: 2e-3 };
const FOUR: Resolution = { evenSteps: 16, wideSteps: 4, priceNodes: 12, tolerance: 3e-3 };

const MOST_EVEN_STEPS = 160;

const within = (low: number, high: number, unit: number, value: number): number =>
  Math.min(high, Math.max(low, unit * Math.ceil(value / unit)));

/**
 * A step must be small beside the usual month's demand. It must be smaller still where few months
 * share its error, or where too little decay rounds off the kinks at each month's demand.
 */
function evenStepsFor(world: World): number {
  const { monthly } = world.demand;
  const peakedness = (12 * Math.max(...monthly)) / monthly.reduce((a, b) => a + b) || 1;
  const months = Math.min(world.horizon, 1 / (1 - world.discount));
  const decay = 12 * Math.min(...world.holdings.map(({ ageing, wear }) => ageing + wear / 2));
  const sharpness = Math.max(1, Math.sqrt(140 / months), Math.min(2, 0.025 / decay));
  return within(80, MOST_EVEN_STEPS, 8, 54 * peakedness * sharpness);
}

function fuelUseDiffersMuch({ holdings }: World): boolean {
  const fuels = holdings.map(({ fuel }) => fuel);
  return Math.min(...fuels) < Math.max(...fuels) / 2;
}

function wideStepsFor(world: World, evenSteps: number): number {
  const beyondPeak = Math.max(0, reach(world) / likelyPeak(world) - 1) * evenSteps;
  /** `growth` is the most that a wide step may exceed the last. */
  const stepsAt = (growth: number): number =>
    Math.log1p(beyondPeak * (1 - 1 / growth)) / Math.log(growth);
  // A horizon's end puts kinks among the wide steps too.
  const usual = stepsAt(world.horizon < Infinity ? 1.04 : 1.09);
  // How many spares to keep matters more where they save much fuel. Past 40, memory runs short.
  const closer = fuelUseDiffersMuch(world) ? Math.min(40, stepsAt(1.06)) : 0;
  return within(8, 64, 8, Math.max(usual, closer));
}

/** Values bend more along the price where it moves little, or where fuel use differs much. */
function priceNodesFor(world: World): number {
  const { price } = world;
  if (price.min === price.max) return LANES;
  const bent = price.step < 0.01 || fuelUseDiffersMuch(world);
  return within(16, 40, LANES, (price.max - price.min) * (bent ? 10 : 6.5));
}

export function resolutionFor(world: World, fine = false): Resolution {
  const { length } = world.holdings;
  // Shocks round off the kinks that need fine steps, and each of them costs a solve's work.
  if (length === 3) return world.demand.shocks.length > 1 ? { ...THREE, evenSteps: 24 } : THREE;
  if (length !== 2) return length < 2 ? ONE : FOUR;
  const evenSteps = fine ? MOST_EVEN_STEPS : evenStepsFor(world);
  return {
    evenSteps,
    wideSteps: wideStepsFor(world, evenSteps),
    priceNodes: priceNodesFor(world),
    tolerance: 2e-4,
  };
}

/** The same with about `share` of the capacity steps. */
export function thinned(resolution: Resolution, share: number): Resolution {
  const fewer = (steps: number): number => 4 * Math.max(1, Math.round((steps * share) / 4));
  const { evenSteps, wideSteps } = resolution;
  return { ...resolution, evenSteps: fewer(evenSteps), wideSteps: fewer(wideSteps) };
}
