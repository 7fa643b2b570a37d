/** Work in the unit of `solveWork`: estimated before a run, and counted during it. */
import { createWorld } from "#fleetmix/model";
import { solveWork } from "#fleetmix/policy";
import type { ResolvedRequest } from "#fleetmix/scenario";
import { futuresSize, TABLE_EFFORT } from "./engine/present-cost.ts";
import { problemOf } from "./strategies.ts";
import { NPV_RULE } from "./strategy-ids.ts";

/** Simulated months that take as long as one base-case solve. */
const TABLE_MONTHS_PER_SOLVE = 8000;
const RULE_MONTHS_PER_SOLVE = 30_000;

/** Solving a strategy, and following it for `months`. */
export function strategyWork(request: ResolvedRequest, id: string, months: number): number {
  if (id === NPV_RULE) return months / RULE_MONTHS_PER_SOLVE;
  const [problem] = problemOf(request, id);
  const { holdings, horizon } = createWorld(problem.scenario);
  const solves = solveWork(problem) * (horizon === Infinity ? 1 : 2);
  return solves + (months / TABLE_MONTHS_PER_SOLVE) * 3 ** Math.max(0, holdings.length - 2);
}

export function presentMonths({ scenario }: ResolvedRequest, effort = TABLE_EFFORT): number {
  const { count, months } = futuresSize(createWorld(scenario), effort);
  return count * months;
}
