/** The strategies that a table decides: the optimal policy, and each technology alone. */
import { byId, createWorld, fleetVector } from "#fleetmix/model";
import type { Answer, PolicyTable, SolveOptions } from "#fleetmix/policy";
import { answer, createPolicy } from "#fleetmix/policy";
import type { ById, ResolvedRequest } from "#fleetmix/scenario";
import { type AnalysisContext, during, tableFor } from "./context.ts";
import { type Following, narrowed, widened } from "./narrowed.ts";
import { boughtBy } from "./strategy-ids.ts";

/** What is solved for a strategy. */
export function problemOf(request: ResolvedRequest, id: string): [ResolvedRequest, SolveOptions] {
  const buyOnly = boughtBy(id);
  if (buyOnly === undefined) return [request, {}];
  const narrow = narrowed(request, buyOnly);
  return [narrow, narrow.scenario.technologies.length > 1 ? { buyOnly } : {}];
}

/** Decides, and values, a price beyond the table's bounds as it would the nearest bound. */
export function policyOf(table: PolicyTable): Following {
  const policy = createPolicy(table);
  const { min = 0, max = Infinity } = table.scenario.fuelPrice;
  const bounded = <T extends { price: number }>(now: T): T =>
    now.price < min || now.price > max ? { ...now, price: now.price < min ? min : max } : now;
  return {
    decide: (situation) => policy.decide(bounded(situation)),
    cost: (situation) => policy.cost(bounded(situation)),
    converged: policy.converged,
  };
}

/** A policy that can decide in every month. */
export function strategyPolicy(
  request: ResolvedRequest,
  id: string,
  context: AnalysisContext,
): Following {
  const [problem, options] = problemOf(request, id);
  const ends = request.scenario.horizonMonths !== undefined;
  const policy = policyOf(
    tableFor(problem, context, ends ? { ...options, everyMonth: true } : options),
  );
  if (problem === request) return policy;
  return widened(policy, createWorld(problem.scenario), createWorld(request.scenario));
}

/** Today's answer under a strategy, with every technology listed, cheapest to buy first. */
export type StrategyAnswer = Pick<
  Answer,
  "target" | "order" | "wornTarget" | "expectedCost" | "errorEstimate" | "converged"
>;

export function solvedStrategy(
  request: ResolvedRequest,
  id: string,
  context: AnalysisContext,
): Following & { today: StrategyAnswer } {
  const [problem, options] = problemOf(request, id);
  // On a finite horizon, deciding in every month takes a second and coarser solve.
  const ends = request.scenario.horizonMonths !== undefined;
  const table = tableFor(problem, during(context, 0, ends ? 0.7 : 1), options);
  const later: AnalysisContext = ends ? during(context, 0.7, 1) : { solve: () => table };
  const { expectedCost, errorEstimate, converged, ...moves } = answer(table, problem);
  const world = createWorld(request.scenario);
  const listed = (counts: ById = {}, worn = false): ById =>
    byId(world, fleetVector(world, { ...request.state, fleet: counts, wornFleet: counts }), worn);
  return {
    ...strategyPolicy(request, id, later),
    today: {
      target: listed(moves.target),
      order: listed(moves.order),
      ...(request.state.wornFleet && { wornTarget: listed(moves.wornTarget, true) }),
      expectedCost,
      errorEstimate,
      converged,
    },
  };
}
