import { byId, fleetVector, worldOf } from "#fleetmix/model";
import type { PolicyTable, SolveOptions } from "#fleetmix/policy";
import { solve, tenDigits } from "#fleetmix/policy";
import type { ResolvedRequest, State } from "#fleetmix/scenario";
import { FleetmixError, SOLVER_VERSION, scenarioHash } from "#fleetmix/scenario";

/** What a caller may lend to an analysis. */
export interface AnalysisContext {
  /** The request's own table, from a plain `solve(request)`. Ignored for any other scenario. */
  table?: PolicyTable;
  /** Stands in for `solve`, to use a cache. Its key must cover every option but the functions. */
  solve?: (request: ResolvedRequest, options: SolveOptions) => PolicyTable;
  /** Called with the share of the work done, from 0 to 1. */
  onProgress?: (share: number) => void;
  /** Called with each bit of work that is really done, in the unit of `solveWork`. */
  onWork?: (units: number) => void;
  /** Past this much work, the analysis stops with the error `too-large`. */
  maxWork?: number;
}

/** The context of one run: it counts the work, and solves the request's own tables only once. */
export function forOneRun(
  request: ResolvedRequest,
  { maxWork = Infinity, ...context }: AnalysisContext,
  remedy = "Ask for less",
): AnalysisContext {
  let done = 0;
  const onWork = (units: number): void => {
    done += units;
    context.onWork?.(units);
    if (done <= maxWork) return;
    const message = `This needs more than ${maxWork} units of work, the most for one request. ${remedy}, or run it in the calculator or the library.`;
    throw new FleetmixError("too-large", [{ path: "scenario", message }]);
  };
  const hash = scenarioHash(request);
  const own = new Map<string, PolicyTable>();
  const solveOnce: AnalysisContext["solve"] = (one, options) => {
    const key = JSON.stringify(options);
    const isOwn = !options.draft && !options.buyOnly && scenarioHash(one) === hash;
    const known = isOwn && own.get(key);
    if (known) return known;
    // A table of every month is too large to hold beside another.
    if (options.everyMonth) own.clear();
    const table = (context.solve ?? solve)(one, { ...options, onWork });
    if (isOwn) own.set(key, table);
    return table;
  };
  return { ...context, onWork, solve: solveOnce };
}

export function tableFor(
  request: ResolvedRequest,
  context: AnalysisContext,
  options: SolveOptions = {},
): PolicyTable {
  const plain = Object.keys(options).length === 0;
  if (plain && context.table?.scenarioHash === scenarioHash(request)) return context.table;
  const { onProgress } = context;
  return (context.solve ?? solve)(request, onProgress ? { ...options, onProgress } : options);
}

/** The context for a part of the work, whose progress runs between two shares of the whole. */
export function during(context: AnalysisContext, from: number, to: number): AnalysisContext {
  const { onProgress } = context;
  if (!onProgress) return context;
  return { ...context, onProgress: (share) => onProgress(from * (1 - share) + to * share) };
}

/** What a result was computed from. */
export interface Provenance {
  /** Names the scenario's policy table. */
  scenarioHash: string;
  /** The version of the solver that made it. */
  solverVersion: number;
  /** The state that it starts from, defaults filled in. */
  state: State;
}

export function provenance(request: ResolvedRequest): Provenance {
  // Results are shared between callers, who may list the technologies in any order.
  const { state } = request;
  const world = worldOf(request);
  const held = fleetVector(world, state);
  const worn = state.wornFleet && { wornFleet: byId(world, held, true) };
  return {
    scenarioHash: scenarioHash(request),
    solverVersion: SOLVER_VERSION,
    state: { ...state, fleet: byId(world, held), ...worn },
  };
}

/** Ten significant digits throughout, since runtimes differ in the last digits of `exp` and `log`. */
export function rounded<Figures>(figures: Figures): Figures {
  const round = (_: string, value: unknown): unknown => {
    if (typeof value !== "number") return value;
    return Math.abs(value) < 1e-9 ? 0 : tenDigits(value);
  };
  return JSON.parse(JSON.stringify(figures, round));
}

/** Maps `items`, giving each an equal part of the progress. */
export function mapWithProgress<Item, Result>(
  items: readonly Item[],
  context: AnalysisContext,
  work: (item: Item, context: AnalysisContext) => Result,
): Result[] {
  return items.map((item, i) => {
    const part = during(context, i / items.length, (i + 1) / items.length);
    const result = work(item, part);
    part.onProgress?.(1);
    return result;
  });
}
