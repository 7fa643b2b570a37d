/** The optimal policy beside each technology alone and the NPV rule. */

import { byId, createWorld, type Situation, situationOf, type World } from "#fleetmix/model";
import type { ById, ResolvedRequest } from "#fleetmix/scenario";
import { type AnalysisContext, during, type Provenance, provenance, rounded } from "./context.ts";
import { defineInParts } from "./define.ts";
import { seededRandom } from "./engine/futures.ts";
import { type Breakdown, sum, totalOf } from "./engine/ledger.ts";
import { npvRule } from "./engine/npv-rule.ts";
import {
  type Effort,
  futuresFromToday,
  presentCost,
  RULE_EFFORT,
  TABLE_EFFORT,
} from "./engine/present-cost.ts";
import type { Decide } from "./engine/replay.ts";
import {
  LONG_RUN_MONTHS,
  longRunYear,
  type YearlyFigures,
  yearlyFigures,
} from "./engine/yearly.ts";
import { compareOptionsSchema } from "./options.ts";
import { solvedStrategy } from "./strategies.ts";
import { NPV_RULE, OPTIMAL, strategyIds } from "./strategy-ids.ts";
import { presentMonths, strategyWork } from "./work.ts";

export interface StrategyResult extends YearlyFigures {
  /** `optimal`, `only-<technology id>` or `npv-rule`. */
  id: string;
  /** Today's capacity after trading, and the same move in whole vehicles. */
  target: ById;
  order: ById;
  wornTarget?: ById;
  expectedCost: number;
  /** The solver's error in that cost, as a share. Absent for the NPV rule, which is simulated. */
  errorEstimate?: number;
  /** Over the optimal policy's cost, and as a share of that cost's size. */
  extraCost: number;
  extraShare: number;
  /** Present values that add up to `expectedCost`. */
  breakdown: Breakdown;
  costSource: "solver" | "simulation";
  /** False when the solver stopped at its cap. */
  converged: boolean;
}

export interface Comparison extends Provenance {
  seed: number;
  /** What the yearly figures are averages over. */
  yearlyBasis: "long-run" | "horizon";
  strategies: StrategyResult[];
}

/** A strategy on its own, before it is set against the optimal policy. */
export type Evaluation = Omit<StrategyResult, "extraCost" | "extraShare">;

/** Spreads the gap between the parts' sum and `cost` over the parts, by size. */
function addingUpTo(cost: number, parts: Breakdown): Breakdown {
  const size = sum(Object.values(parts).map(Math.abs));
  if (size === 0) return { ...parts, otherRunning: cost };
  const gap = (cost - totalOf(parts)) / size;
  const fit = (part: number): number => part + gap * Math.abs(part);
  return {
    purchases: fit(parts.purchases),
    resale: fit(parts.resale),
    fuel: fit(parts.fuel),
    otherRunning: fit(parts.otherRunning),
    rental: fit(parts.rental),
  };
}

function simulated(
  world: World,
  decide: Decide,
  today: Situation,
  effort: Effort,
  seed: number,
): YearlyFigures & { breakdown: Breakdown } {
  const futures = futuresFromToday(world, today, effort, seededRandom(seed));
  const { present, yearly } = presentCost(world, decide, today, futures);
  const year = Number.isFinite(world.horizon) ? yearly : longRunYear(world, decide, today, seed);
  return { breakdown: present.breakdown(), ...yearlyFigures(year) };
}

function evaluateRule({ scenario, state }: ResolvedRequest, seed: number): Evaluation {
  const world = createWorld(scenario);
  const today = situationOf(world, state);
  const decide = npvRule(world);
  const target = decide(today).target.slice();
  const order = target.map((count, i) => Math.round(count - today.fleet[i]));
  const figures = simulated(world, decide, today, RULE_EFFORT, seed);
  return {
    id: NPV_RULE,
    target: byId(world, target),
    order: byId(world, order),
    ...(state.wornFleet && { wornTarget: byId(world, target, true) }),
    expectedCost: totalOf(figures.breakdown),
    ...figures,
    costSource: "simulation",
    converged: true,
  };
}

/** One strategy of `strategyIds`. They are independent, so they can be shared out. */
export function evaluateStrategy(
  request: ResolvedRequest,
  id: string,
  seed: number,
  context: AnalysisContext = {},
): Evaluation {
  if (id === NPV_RULE) return evaluateRule(request, seed);
  const world = createWorld(request.scenario);
  const { decide, today } = solvedStrategy(request, id, during(context, 0, 0.7));
  const { converged, ...answered } = today;
  return {
    id,
    ...answered,
    ...simulated(world, decide, situationOf(world, request.state), TABLE_EFFORT, seed),
    costSource: "solver",
    converged,
  };
}

/** `extra` as a share of `cost`'s size; 0 where that is 0. */
export function shareOf(extra: number, cost: number): number {
  return cost === 0 ? 0 : extra / Math.abs(cost);
}

/** A comparison from every strategy's evaluation, in the order of `strategyIds`. */
export function assembleComparison(
  request: ResolvedRequest,
  seed: number,
  evaluations: Evaluation[],
): Comparison {
  const best = evaluations[0].expectedCost;
  const strategies = evaluations.map((one): StrategyResult => {
    // Nothing beats the optimum: a lower figure is the two estimates' error, so it is a tie.
    const expectedCost = Math.max(best, one.expectedCost);
    const extraCost = expectedCost - best;
    const breakdown = addingUpTo(expectedCost, one.breakdown);
    return { ...one, expectedCost, breakdown, extraCost, extraShare: shareOf(extraCost, best) };
  });
  const yearlyBasis: Comparison["yearlyBasis"] =
    request.scenario.horizonMonths === undefined ? "long-run" : "horizon";
  return { ...provenance(request), ...rounded({ seed, yearlyBasis, strategies }) };
}

export const compareAnalysis = defineInParts({
  summary: "the optimal policy against each technology alone and the NPV rule",
  description: "Each strategy's fleet today, its expected cost by kind, and its average year.",
  remedy: "Use fewer technologies or extensions",
  options: compareOptionsSchema,
  settle: ({ scenario }, { seed }) => ({ seed, ids: strategyIds(scenario) }),
  work(request, { ids }) {
    const months = (id: string): number =>
      LONG_RUN_MONTHS + presentMonths(request, id === NPV_RULE ? RULE_EFFORT : TABLE_EFFORT);
    return sum(ids.map((id) => strategyWork(request, id, months(id))));
  },
  // With one technology, buying only that one is the optimal policy.
  parts: ({ scenario }, { ids }) => (scenario.technologies.length > 1 ? ids : [OPTIMAL, NPV_RULE]),
  runPart: (request, { seed }, id: string, context) => evaluateStrategy(request, id, seed, context),
  assemble(request, { ids, seed }, pieces: Evaluation[]): Comparison | undefined {
    const found = new Map(pieces.map((one) => [one.id, one]));
    const optimal = found.get(OPTIMAL);
    if (optimal && ids.length === 3) found.set(ids[1], { ...optimal, id: ids[1] });
    const ordered = ids.flatMap((id) => found.get(id) ?? []);
    return ordered.length < ids.length ? undefined : assembleComparison(request, seed, ordered);
  },
});
