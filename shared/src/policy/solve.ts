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

/** Solves on the usual grids, and again on finer ones for as long as the error calls for it. */
function solveToAim(world: World, options: SetupOptions, watchers: Watchers): Solution[] {
  let setup = setupFor(world, options);
  checkSetup(setup);
  for (let { onProgress } = watchers; ; onProgress = undefined) {
    const solutions = solveFast(setup, { ...watchers, onProgress });
    const resolution = options.draft || options.fine ? undefined : refined(setup, solutions);
    if (!resolution) return solutions;
    setup = setupFor(world, { ...options, resolution });
  }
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
