/** One strategy on its own: its move today, its cost by the solver and by simulation, and its year. */

import { byId, fleetVector, situationOf, type World, worldOf } from "#fleetmix/model";
import { answer } from "#fleetmix/policy";
import type { ById, ResolvedRequest } from "#fleetmix/scenario";
import { type AnalysisContext, during } from "./context.ts";
import { seededRandom } from "./engine/futures.ts";
import {
  effortFor,
  futuresFromToday,
  type PresentCost,
  presentCost,
  type WeightedFuture,
} from "./engine/present-cost.ts";
import { averageYear, type YearlyFigures, yearlyFigures } from "./engine/yearly.ts";
import { type SolvedStrategy, type Strategy, strategyFor } from "./strategies.ts";
import { NPV_RULE } from "./strategy-ids.ts";

export interface Move {
  /** Today's capacity after trading. */
  target: ById;
  /** The same move in whole vehicles: positive to buy, negative to sell. */
  order: ById;
  /** The worn capacity that is kept, where a technology has that condition. */
  wornTarget?: ById;
}

export interface Solved {
  expectedCost: number;
  errorEstimate: number;
  /** The error estimate, in money. */
  error: number;
}

export interface Evaluation {
  id: string;
  move: Move;
  solved?: Solved;
  simulated: PresentCost;
  year: YearlyFigures;
  converged: boolean;
}

/** Technologies are listed cheapest first, so that the order of a request leaves no trace. */
export function solvedToday(
  request: ResolvedRequest,
  world: World,
  { table, cost }: SolvedStrategy,
): { move: Move; solved: Solved } {
  const { target, order, wornTarget, expectedCost, errorEstimate } = answer(table, request);
  const listed = (counts: ById, worn = false): ById =>
    byId(world, fleetVector(world, { fleet: counts, wornFleet: counts }), worn);
  const emptyCost = cost(situationOf(world, { ...request.state, fleet: {}, wornFleet: {} }));
  const error = errorEstimate * Math.max(Math.abs(expectedCost), Math.abs(emptyCost));
  return {
    move: {
      target: listed(target),
      order: listed(order),
      ...(wornTarget && { wornTarget: listed(wornTarget, true) }),
    },
    solved: { expectedCost, errorEstimate, error },
  };
}

function ruleToday({ state }: ResolvedRequest, world: World, { decide }: Strategy): { move: Move } {
  const today = situationOf(world, state);
  const { target } = decide(today);
  const order = target.map((count, i) => Math.round(count - today.fleet[i]));
  const worn = state.wornFleet && { wornTarget: byId(world, target, true) };
  return { move: { target: byId(world, target), order: byId(world, order), ...worn } };
}

const drawn = new WeakMap<ResolvedRequest, { seed: number; futures: WeightedFuture[] }>();

/** Every solved strategy of a request meets the same futures, so they are drawn once. */
function futuresFor(
  request: ResolvedRequest,
  world: World,
  id: string,
  seed: number,
): WeightedFuture[] {
  const known = drawn.get(request);
  if (id !== NPV_RULE && known?.seed === seed) return known.futures;
  const today = situationOf(world, request.state);
  const futures = futuresFromToday(world, today, effortFor(world, id), seededRandom(seed));
  if (id !== NPV_RULE) drawn.set(request, { seed, futures });
  return futures;
}

export function evaluateStrategy(
  request: ResolvedRequest,
  id: string,
  seed: number,
  context: AnalysisContext = {},
): Evaluation {
  const world = worldOf(request);
  const today = situationOf(world, request.state);
  const strategy = strategyFor(request, id, during(context, 0, 0.7));
  const { decide, converged } = strategy;
  const futures = futuresFor(request, world, id, seed);
  return {
    id,
    ...(strategy.table
      ? solvedToday(request, world, strategy)
      : ruleToday(request, world, strategy)),
    simulated: presentCost(world, decide, today, futures),
    year: yearlyFigures(world, averageYear(world, decide, today, seed)),
    converged,
  };
}
