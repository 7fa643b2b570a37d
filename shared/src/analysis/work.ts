/** Work in the unit of `solveWork`: estimated before a run, and counted during it. */
import { solveWork } from "#fleetmix/policy";
import type { ResolvedRequest } from "#fleetmix/scenario";
import { NPV_RULE, strategyOptions } from "./strategy-ids.ts";

/** Simulated months that make one unit: under the NPV rule, then by a table's number of holdings. */
const MONTHS_A_UNIT = [60_000, 20_000, 10_000, 4000, 1500];

export function monthWork(request: ResolvedRequest, id: string): number {
  if (id === NPV_RULE) return 1 / MONTHS_A_UNIT[0];
  const { without = [] } = strategyOptions(request, id);
  const used = request.scenario.technologies.filter((one) => !without.includes(one.id));
  return 1 / MONTHS_A_UNIT[used.length + used.filter(({ worn }) => worn).length];
}

/** Solving a strategy, and following it for `months`. */
export function strategyWork(request: ResolvedRequest, id: string, months: number): number {
  const solving = id === NPV_RULE ? 0 : solveWork(request, strategyOptions(request, id));
  return solving + months * monthWork(request, id);
}
