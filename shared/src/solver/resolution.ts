/** The grids that a solve starts with. `refine.ts` makes them finer where that proves too coarse. */
import type { World } from "#fleetmix/model";
import { likelyRange, MAX_PULL } from "./price-grid.ts";
import { LANES, type Resolution } from "./solution.ts";

/** By the number of holdings. The figures come from comparisons with far finer grids. */
const USUAL: Resolution[] = [
  { steps: 160, priceNodes: 24, tolerance: 1e-4 },
  { steps: 52, priceNodes: 16, tolerance: 3e-4 },
  { steps: 24, priceNodes: 12, tolerance: 6e-4 },
  { steps: 16, priceNodes: 12, tolerance: 3e-3 },
];
/** A draft's grids depend on no price, so that its error changes little between close scenarios. */
const DRAFT: Resolution[] = [
  { steps: 48, priceNodes: 16, tolerance: 5e-4 },
  { steps: 28, priceNodes: 8, tolerance: 1e-3 },
  { steps: 12, priceNodes: 8, tolerance: 3e-3 },
  { steps: 8, priceNodes: 8, tolerance: 5e-3 },
];

/** The range of log prices that the usual number of nodes serves. */
const USUAL_SPAN = 3.6;

/** How many times the usual number of prices a scenario needs. */
function priceDetail({ price, holdings }: World, among: number[]): number {
  const fuels = among.map((i) => holdings[i].fuel);
  const [low, high] = likelyRange(price, 4);
  const span = Math.min(price.max - price.min, high - low + 2) / USUAL_SPAN;
  // A price that jumps about is not smooth in where it starts from.
  if (price.pull > MAX_PULL && price.step > 0.05) return 2.5;
  // Values bend along the price where it lasts, above all where fuel use differs much.
  const reversion = 12 * price.pull;
  const differs = among.length < 3 && Math.min(...fuels) < Math.max(...fuels) / 2;
  const bend = reversion < 0.05 ? 2 : differs && reversion < 0.35 ? 1.5 : 1;
  return Math.min(2.5, bend * Math.max(1, span));
}

export function resolutionFor(world: World, among: number[], draft = false): Resolution {
  const usual = (draft ? DRAFT : USUAL)[Math.max(0, among.length - 1)];
  const detail = draft || among.length > 3 ? 1 : priceDetail(world, among);
  const planes = world.price.min === world.price.max ? 1 : (detail * usual.priceNodes) / LANES;
  return { ...usual, priceNodes: LANES * Math.round(planes) };
}

/** The same with about `factor` times the capacity steps. */
export function scaled(resolution: Resolution, factor: number): Resolution {
  return { ...resolution, steps: 4 * Math.max(1, Math.round((resolution.steps * factor) / 4)) };
}
