/** Outcomes of requests that differ from a base in one input, from as little solving as is safe. */
import {
  type DraftCorrection,
  draftCorrection,
  type PolicyTable,
  solveWork,
} from "#fleetmix/policy";
import { type ById, isOfState, type ResolvedRequest } from "#fleetmix/scenario";
import { type AnalysisContext, during, rounded, tableFor } from "./context.ts";
import { sum } from "./engine/totals.ts";
import { COMPOUNDS } from "./inputs.ts";
import { type Outcome, outcomeOf } from "./outcome.ts";

const DRAFT = { draft: true };
/** Past this share of the fleet, a move is too unlike the base's to share its error. */
const FAR = 0.4;

interface Base {
  table: PolicyTable;
  outcome: Outcome;
  correction: DraftCorrection;
}

const bases = new WeakMap<ResolvedRequest, Base>();

/** Solved once for each request. */
export function baseOf(request: ResolvedRequest, context: AnalysisContext): Base {
  const known = bases.get(request);
  if (known) return known;
  const [exact, draft] = [{}, DRAFT].map((options) => tableFor(request, context, options));
  const correction = draftCorrection(request, { exact, draft });
  const base = { table: exact, outcome: outcomeOf(exact, request), correction };
  bases.set(request, base);
  return base;
}

/** These move the kinks in the cost, so a draft's error at the base says little about theirs. */
const movesDemand = (input: string): boolean => COMPOUNDS.has(input) || input.startsWith("demand.");

/** Cost is homogeneous in demand and fleet, so the base's table answers for a scaled fleet. */
function atDemandLevel(
  { table }: Base,
  { scenario, state }: ResolvedRequest,
  level: number,
): Outcome {
  const times = (factor: number, counts: ById): ById =>
    Object.fromEntries(Object.entries(counts).map(([id, count]) => [id, factor * count]));
  const smaller = {
    ...state,
    fleet: times(1 / level, state.fleet),
    ...(state.wornFleet && { wornFleet: times(1 / level, state.wornFleet) }),
    ...(state.demand !== undefined && { demand: state.demand / level }),
  };
  const { wornTarget, optionValue, ...outcome } = outcomeOf(table, { scenario, state: smaller });
  const target = times(level, outcome.target);
  const order = Object.entries(target).map(([id, count]) => {
    const held = state.fleet[id];
    return [id, Math.max(Math.ceil(-held), Math.round(count - held))];
  });
  return rounded({
    ...outcome,
    target,
    order: Object.fromEntries(order),
    ...(wornTarget && { wornTarget: times(level, wornTarget) }),
    expectedCost: level * outcome.expectedCost,
    costPerYear: level * outcome.costPerYear,
    ...(optionValue !== undefined && { optionValue: level * optionValue }),
  });
}

function isFar({ target }: Outcome, base: Outcome): boolean {
  const size = Math.max(...[target, base.target].map((counts) => sum(Object.values(counts))));
  return Object.keys(target).some((id) => Math.abs(target[id] - base.target[id]) > FAR * size);
}

/** `changed` is the request with `input` at `value`. */
export function nearbyOutcome(
  request: ResolvedRequest,
  { input, value, changed }: { input: string; value: number; changed: ResolvedRequest },
  context: AnalysisContext,
): Outcome {
  const base = baseOf(request, during(context, 0, 0));
  if (isOfState(input)) return outcomeOf(base.table, changed);
  if (input === "demand-level") return atDemandLevel(base, request, value);
  if (!movesDemand(input)) {
    const draft = tableFor(changed, during(context, 0, 0.5), DRAFT);
    const outcome = outcomeOf(draft, changed, base.correction);
    // A solve that is dear is of a scenario whose aim for accuracy is looser.
    if (!isFar(outcome, base.outcome) || solveWork(changed) > 1) return outcome;
  }
  return outcomeOf(tableFor(changed, during(context, 0.5, 1)), changed);
}

/** The usual work of the base, and of two values of each input. */
export function nearbyWork(request: ResolvedRequest, inputs: string[]): number {
  const inFull = 1 + 2 * inputs.filter(movesDemand).length;
  return inFull * solveWork(request) + 2 * inputs.length * solveWork(request, DRAFT);
}
