/** The optimal policy's headline figures for one request, to set beside another's. */

import { situationOf, worldOf } from "#fleetmix/model";
import type { DraftCorrection } from "#fleetmix/policy";
import { briefAnswer, type PolicyTable } from "#fleetmix/policy";
import type { ResolvedRequest } from "#fleetmix/scenario";
import { during, rounded } from "./context.ts";
import { defineWhole } from "./define.ts";
import { averageYear, type YearlyFigures, yearlyFigures, yearlyMonths } from "./engine/yearly.ts";
import type { Move } from "./evaluate.ts";
import { compareOptionsSchema } from "./options.ts";
import { solvedStrategy } from "./strategies.ts";
import { OPTIMAL } from "./strategy-ids.ts";
import { strategyWork } from "./work.ts";

export interface Outcome extends Move {
  /** The expected present value of all costs. */
  expectedCost: number;
  /** The level yearly payment with that present value. */
  costPerYear: number;
  /** False when the solver stopped at its cap. */
  converged: boolean;
  /** While a technology is awaited: what its possible arrival saves. */
  optionValue?: number;
}

export function outcomeOf(
  table: PolicyTable,
  request: ResolvedRequest,
  correction?: DraftCorrection,
): Outcome {
  const answered = briefAnswer(table, request, correction);
  const { target, order, wornTarget, expectedCost, costPerYear, converged, waiting } = answered;
  return {
    target,
    order,
    ...(wornTarget && { wornTarget }),
    expectedCost,
    costPerYear,
    converged,
    ...(waiting && { optionValue: waiting.optionValue }),
  };
}

/** One seed gives every request the same futures, so differences are steadier than the figures. */
export const outcomeAnalysis = defineWhole({
  summary: "today's answer and the optimal policy's average year",
  description: "One scenario's headline figures, to set beside another's.",
  remedy: "Use fewer technologies or extensions",
  options: compareOptionsSchema,
  settle: (_, options) => options,
  work: (request) => strategyWork(request, OPTIMAL, yearlyMonths(worldOf(request))),
  run(request, { seed }, context): Outcome & YearlyFigures {
    const { table, decide } = solvedStrategy(request, OPTIMAL, during(context, 0, 0.6));
    const world = worldOf(request);
    const year = averageYear(world, decide, situationOf(world, request.state), seed);
    return { ...outcomeOf(table, request), ...rounded(yearlyFigures(world, year)) };
  },
});
