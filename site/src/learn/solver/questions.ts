/** Everything that the build asks of the solver. Each depends on its arguments alone. */
import { situationOf } from "#fleetmix/model";
import {
  type Answer,
  answer,
  type ControlLimits,
  controlLimits,
  createPolicy,
  type LimitOptions,
} from "#fleetmix/policy";
import { type MapView, mapView } from "#fleetmix/report";
import type { ById, ResolvedRequest } from "#fleetmix/scenario";
import {
  analysisOf,
  type Name,
  type Options,
  type Question,
  type Result,
} from "../../analyses/jobs/question.ts";
import { cachingSolver } from "../../analyses/jobs/tables.ts";
import { type View, viewOf } from "../../calculator/solving/view.ts";

const solved = cachingSolver(24);

export function run<N extends Name>(
  name: N,
  request: ResolvedRequest,
  options: Options<N>,
): Result<N> {
  const { parts, runPart, assemble } = analysisOf({ name } as Question);
  const pieces = parts(request, options).map((part) =>
    runPart(request, options, part, { solve: solved }),
  );
  return assemble(request, options, pieces) as Result<N>;
}

export const view = (request: ResolvedRequest): View =>
  viewOf({ request, map: {}, saving: true }, solved);

export const answerTo = (request: ResolvedRequest): Answer => answer(solved(request), request);

export const limitsAt = (request: ResolvedRequest, options: LimitOptions): ControlLimits =>
  controlLimits(solved(request), request, options);

export const mapAt = (request: ResolvedRequest, upTo: number): MapView =>
  mapView(solved(request), request, answerTo(request), { upTo });

/** The cost of each move `[from, to]` this month, if every later choice is the best. */
export function costsOfMoves(request: ResolvedRequest, moves: [from: ById, to: ById][]): number[] {
  const { world, costOfChoice } = createPolicy(solved(request));
  const holding = (fleet: ById) => situationOf(world, { ...request.state, fleet });
  return moves.map(([from, to]) => costOfChoice(holding(from), holding(to).fleet));
}
