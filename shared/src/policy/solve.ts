/** From a request to its policy table. */
import { createWorld, type World } from "#fleetmix/model";
import type { ResolvedRequest } from "#fleetmix/scenario";
import { canonicalScenario } from "#fleetmix/scenario";
import type { Solution } from "#fleetmix/solver";
import { type PlanOptions, planFor, solveFast } from "#fleetmix/solver";
import { encodeTable } from "./table.ts";
import type { PolicyTable, SolveOptions } from "./types.ts";
import { checkWork } from "./work.ts";

/** A technology with no chance of arriving leaves the model without it, on that model's own grid. */
function solveWithoutAwaited(world: World, options: PlanOptions): Solution {
  const today = [...world.holdings.keys()].filter((i) => !world.holdings[i].awaited);
  const holdings = today.map((i) => {
    const holding = world.holdings[i];
    return { ...holding, wearsInto: today.indexOf(holding.wearsInto) };
  });
  const [solution] = solveFast(planFor({ ...world, holdings }, options));
  return { ...solution, holdings: solution.holdings.map((i) => today[i]) };
}

export function solve(request: ResolvedRequest, options: SolveOptions = {}): PolicyTable {
  checkWork(request);
  const scenario = canonicalScenario(request);
  const { buyOnly, draft, fine, everyMonth, onProgress } = options;
  const world = createWorld(scenario, buyOnly);
  const planning = { draft, fine, everyMonth, startMonth: (scenario.startMonth ?? 1) - 1 };
  const solutions = solveFast(planFor(world, planning), onProgress);
  if (solutions.length === 1 && world.holdings.some(({ awaited }) => awaited)) {
    solutions.push(solveWithoutAwaited(world, planning));
  }
  return encodeTable({ scenario, buyOnly, draft }, solutions);
}
