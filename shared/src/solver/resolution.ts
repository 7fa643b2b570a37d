/** The grids that a solve starts with. `refine.ts` makes them finer where that proves too coarse. */
import type { World } from "#fleetmix/model";
import { LANES, type Resolution } from "./solution.ts";

/** By the number of holdings. */
const USUAL: Resolution[] = [
  { steps: 256, priceNodes: 32, tolerance: 5e-5 },
  { steps: 56, priceNodes: 16, tolerance: 4e-4 },
  { steps: 24, priceNodes: 12, tolerance: 2e-3 },
  { steps: 16, priceNodes: 12, tolerance: 3e-3 },
];

export function resolutionFor({ price }: World, holdings: number): Resolution {
  const usual = USUAL[Math.max(0, holdings - 1)];
  return price.min === price.max ? { ...usual, priceNodes: LANES } : usual;
}

/** The same with about `factor` times the capacity steps. */
export function scaled(resolution: Resolution, factor: number): Resolution {
  return { ...resolution, steps: 4 * Math.max(1, Math.round((resolution.steps * factor) / 4)) };
}
