/** A solve's work and memory, counted from its grids before anything is solved. */
import type { World } from "#fleetmix/model";
import { layersOf } from "./layers.ts";
import type { Resolution } from "./resolution.ts";
import { LANES } from "./solution.ts";

/** The most work that one solve may be, in solves of the base case. */
export const MAX_WORK = 120;
/** Sound and worn vehicles are one holding each. A fifth would need twenty times the memory. */
export const MAX_HOLDINGS = 4;

/** The base case: nodes on its finest grid, and the months stepped when it iterates. */
const BASE_NODES = 105 ** 2 * 24;
const BASE_MONTHS = 90;
/** A node's cost by the number of axes, against that of two technologies with no worn condition. */
const NODE_COST = [1, 1.5, 2.5, 3, 5];

function nodesOf(axes: number, steps: number, { priceNodes }: Resolution): number {
  return (steps + 1) ** axes * LANES * Math.ceil(priceNodes / LANES);
}

export function workOf(world: World, resolution: Resolution): number {
  const steps = resolution.evenSteps + resolution.wideSteps;
  let work = 0;
  for (const { holdings } of layersOf(world)) {
    const isPair = holdings.length === 2 && !holdings.some((i) => world.holdings[i].worn);
    work += nodesOf(holdings.length, steps, resolution) * (isPair ? 1 : NODE_COST[holdings.length]);
  }
  const length = world.horizon < Infinity ? world.horizon / BASE_MONTHS : 1;
  return (work / BASE_NODES) * world.demand.shocks.length * length;
}

export interface Memory {
  /** What the kernel cannot do without. */
  kernel: number;
  /** The solution, and the table made from it. */
  copies: number;
}

/** In bytes, when `months` are kept. */
export function memoryOf(world: World, resolution: Resolution, months: number): Memory {
  const steps = resolution.evenSteps + resolution.wideSteps;
  const [fine, middle] = [steps, steps / 2].map((count) =>
    layersOf(world).reduce(
      (sum, one) => sum + 4 * nodesOf(one.holdings.length, count, resolution),
      0,
    ),
  );
  const table = ((months + 1) * middle) / 2;
  // A second slab to step into and a few planes; iterating takes a third.
  const working = Math.max((world.horizon < Infinity ? 1.5 : 3) * fine, table + middle);
  return { kernel: fine + (months + 3) * middle + working, copies: 2 * table };
}

export function memoryLimit({ holdings }: World): number {
  return holdings.length > 2 ? 62e6 : 30e6;
}
