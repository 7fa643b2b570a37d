/** From a request to its policy table. */
import { createWorld, type World } from "#fleetmix/model";
import { canonicalScenario, type ResolvedRequest } from "#fleetmix/scenario";
import {
  refined,
  type SetupOptions,
  type Solution,
  setupFor,
  solveFast,
  type Watchers,
} from "#fleetmix/solver";
import { contentsOf, tableOf } from "./table.ts";
import type { PolicyTable, SolveOptions } from "./types.ts";
import { checkSetup, setupOptionsFor } from "./work.ts";

/** Solves on the usual grids, and once more on finer ones if the error calls for it. */
function solveToAim(world: World, options: SetupOptions, watchers: Watchers): Solution[] {
  const setup = setupFor(world, options);
  checkSetup(setup);
  // Nobody knows yet whether a second solve will follow, so the first leaves it some of the way.
  const during = (from: number, to: number): Watchers => ({
    onWork: watchers.onWork,
    onProgress: (share) => watchers.onProgress?.(from + share * (to - from)),
  });
  let solutions = solveFast(setup, during(0, 0.6));
  const resolution = options.draft || options.fine ? undefined : refined(setup, solutions);
  if (!resolution) return solutions;
  // Lets the first values go before the second take their room.
  solutions = [];
  return solveFast(setupFor(world, { ...options, resolution }), during(0.6, 1));
}

/** A technology with no chance of arriving leaves the model without it, on that model's own grids. */
function solveLayers(
  world: World,
  options: SetupOptions,
  solveOne: (options: SetupOptions, n: number) => Solution[],
): Solution[] {
  const solutions = solveOne(options, 0);
  const { holdings } = solutions[0];
  const today = holdings.filter((i) => !world.holdings[i].awaited);
  if (solutions.length > 1 || today.length === holdings.length) return solutions;
  return [...solutions, ...solveOne({ ...options, among: today }, 1)];
}

export function solve(request: ResolvedRequest, options: SolveOptions = {}): PolicyTable {
  const scenario = canonicalScenario(request);
  const { buyOnly, without, draft, onProgress, onWork } = options;
  const world = createWorld(scenario, buyOnly);
  const solutions = solveLayers(world, setupOptionsFor(world, scenario, options), (own, n) =>
    solveToAim(world, own, { onWork, onProgress: n === 0 ? onProgress : undefined }),
  );
  return tableOf({ origin: { scenario, buyOnly, without, draft }, solutions });
}

/** The table's scenario again, on the same grids, keeping the months from `keepFrom` on. */
export function solveMonthsFrom(
  table: PolicyTable,
  world: World,
  keepFrom: number,
  watchers: Watchers,
): Solution[] {
  const { origin, solutions } = contentsOf(table);
  const options = { ...setupOptionsFor(world, origin.scenario, origin), keepFrom };
  return solveLayers(world, options, (own, n) =>
    solveFast(setupFor(world, { ...own, resolution: solutions[n].resolution }), watchers),
  );
}
