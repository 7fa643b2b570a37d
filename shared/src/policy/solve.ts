/** From a request to its policy table. */
import { createWorld, type Holding, type World } from "#fleetmix/model";
import type { ResolvedRequest } from "#fleetmix/scenario";
import { canonicalScenario } from "#fleetmix/scenario";
import type { Solution, Watchers } from "#fleetmix/solver";
import { type SetupOptions, setupFor, solveFast } from "#fleetmix/solver";
import { encodeTable } from "./table.ts";
import type { PolicyTable, SolveOptions } from "./types.ts";
import { checkWork } from "./work.ts";

/** Solves the model of the holdings that `stays` picks, on that model's own grid. */
function solveAmong(
  world: World,
  stays: (holding: Holding) => boolean,
  options: SetupOptions & Watchers,
): Solution[] {
  const kept = [...world.holdings.keys()].filter((i) => stays(world.holdings[i]));
  const holdings = kept.map((i) => {
    const holding = world.holdings[i];
    return { ...holding, wearsInto: kept.indexOf(holding.wearsInto) };
  });
  const arrivalChance = holdings.some(({ awaited }) => awaited) ? world.arrivalChance : 0;
  const solutions = solveFast(setupFor({ ...world, holdings, arrivalChance }, options), options);
  return solutions.map((one) => ({ ...one, holdings: one.holdings.map((i) => kept[i]) }));
}

export function solve(request: ResolvedRequest, options: SolveOptions = {}): PolicyTable {
  checkWork(request);
  const scenario = canonicalScenario(request);
  const { buyOnly, draft, without = [] } = options;
  const world = createWorld(scenario, buyOnly);
  const settings = { ...options, startMonth: (scenario.startMonth ?? 1) - 1 };
  const used = ({ id }: Holding): boolean => !without.includes(id);
  const solutions = solveAmong(world, used, settings);
  if (solutions.length === 1 && world.holdings.some((one) => one.awaited && used(one))) {
    const quiet = { ...settings, onProgress: undefined };
    solutions.push(...solveAmong(world, (one) => used(one) && !one.awaited, quiet));
  }
  return encodeTable({ scenario, buyOnly, draft }, solutions);
}
