/** The optimal policy's headline figures for one request, to set beside another's. */

import { createWorld, situationOf } from "#fleetmix/model";
import { answer } from "#fleetmix/policy";
import type { ById, ResolvedRequest } from "#fleetmix/scenario";
import { type AnalysisContext, during, rounded, tableFor } from "./context.ts";
import { defineWhole } from "./define.ts";
import { seededRandom } from "./engine/futures.ts";
import type { Ledger } from "./engine/ledger.ts";
import { futuresFromToday, presentCost, TABLE_EFFORT } from "./engine/present-cost.ts";
import {
  LONG_RUN_MONTHS,
  longRunYear,
  type YearlyFigures,
  yearlyFigures,
} from "./engine/yearly.ts";
import { compareOptionsSchema } from "./options.ts";
import { policyOf, strategyPolicy } from "./strategies.ts";
import { OPTIMAL } from "./strategy-ids.ts";
import { strategyWork } from "./work.ts";

export interface Outcome {
  target: ById;
  order: ById;
  wornTarget?: ById;
  expectedCost: number;
  costPerYear: number;
  /** False when the solver stopped at its cap. */
  converged: boolean;
  /** While a technology is awaited: what its possible arrival saves. */
  optionValue?: number;
}

export function outcomeOf(request: ResolvedRequest, context: AnalysisContext = {}): Outcome {
  const answered = answer(tableFor(request, context), request);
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

/**
 * One seed gives every request the same futures, so differences are steadier than the figures.
 * With `fine`, the yearly figures follow the policy of a finer grid.
 */
export function outcomeWithYear(
  request: ResolvedRequest,
  seed: number,
  context: AnalysisContext = {},
  fine = false,
): Outcome & YearlyFigures {
  const table = tableFor(request, during(context, 0, 0.3));
  const later = { ...during(context, 0.3, 0.7), table };
  const { decide } = fine
    ? policyOf(tableFor(request, later, { fine }))
    : strategyPolicy(request, OPTIMAL, later);
  const world = createWorld(request.scenario);
  const today = situationOf(world, request.state);
  const overHorizon = (): Ledger => {
    const futures = futuresFromToday(world, today, TABLE_EFFORT, seededRandom(seed));
    return presentCost(world, decide, today, futures).yearly;
  };
  const year = Number.isFinite(world.horizon)
    ? overHorizon()
    : longRunYear(world, decide, today, seed);
  return { ...outcomeOf(request, { table }), ...rounded(yearlyFigures(year)) };
}

export const outcomeAnalysis = defineWhole({
  summary: "today's answer and the optimal policy's average year",
  description: "One scenario's headline figures, to set beside another's.",
  remedy: "Use fewer technologies or extensions",
  options: compareOptionsSchema,
  settle: (_, options) => options,
  work: (request) => strategyWork(request, OPTIMAL, LONG_RUN_MONTHS),
  run: (request, { seed }, context) => outcomeWithYear(request, seed, context),
});
