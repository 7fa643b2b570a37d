/** Everything that the pages ask of the solver. Each depends on its arguments alone. */
import * as analysis from "#fleetmix/analysis";
import { situationOf } from "#fleetmix/model";
import type {
  Answer,
  ControlLimits,
  LimitOptions,
  PolicyTable,
  SolveOptions,
} from "#fleetmix/policy";
import { answer, controlLimits, createPolicy, solve } from "#fleetmix/policy";
import { type MapView, mapView } from "#fleetmix/report";
import type { ById, ResolvedRequest } from "#fleetmix/scenario";
import { scenarioHash } from "#fleetmix/scenario";

const tables = new Map<string, PolicyTable>();

function solved(request: ResolvedRequest, options: SolveOptions = {}): PolicyTable {
  const given = Object.entries(options).filter(([, value]) => value);
  const key = JSON.stringify([scenarioHash(request), given.sort()]);
  const table = tables.get(key) ?? solve(request, options);
  tables.set(key, table);
  return table;
}

function sharingTables<Options, Result>(
  run: (request: ResolvedRequest, options: Options, context: analysis.AnalysisContext) => Result,
): (request: ResolvedRequest, options: Options) => Result {
  return (request, options) => run(request, options, { solve: solved });
}

export const compare = sharingTables(analysis.compare);
export const simulate = sharingTables(analysis.simulate);
export const sweep = sharingTables(analysis.sweep);
export const backtest = sharingTables(analysis.backtest);
export const wrongOutlook = sharingTables(analysis.wrongOutlook);

export const answerTo = (request: ResolvedRequest): Answer => answer(solved(request), request);

export const limitsAt = (request: ResolvedRequest, options: LimitOptions): ControlLimits =>
  controlLimits(solved(request), request, options);

export const mapAt = (request: ResolvedRequest, upTo: number): MapView =>
  mapView(solved(request), request, answerTo(request), { upTo });

export const middlePath = (request: ResolvedRequest, months: number): analysis.PathMonth[] =>
  analysis.yearAhead(solved(request), request, months);

/** The cost of each move `[from, to]` this month, if every later choice is the best. */
export function costsOfMoves(request: ResolvedRequest, moves: [from: ById, to: ById][]): number[] {
  const { world, costOfChoice } = createPolicy(solved(request));
  const holding = (fleet: ById) => situationOf(world, { ...request.state, fleet });
  return moves.map(([from, to]) => costOfChoice(holding(from), holding(to).fleet));
}
