/** What moves the answer most: each input in turn, the same share down and up. */
import { solveWork } from "#fleetmix/policy";
import {
  type ById,
  countOf,
  fieldOf,
  modelInputs,
  type Quantity,
  type ResolvedRequest,
  scenarioHash,
} from "#fleetmix/scenario";
import {
  type AnalysisContext,
  during,
  mapWithProgress,
  type Provenance,
  provenance,
  rounded,
  tableFor,
} from "./context.ts";
import { defineInParts, type Unfinished } from "./define.ts";
import { changesAhead, levelOf, nearestAllowed, withLevel } from "./inputs.ts";
import { CARBON_PRICE } from "./measures.ts";
import { tornadoOptionsSchema } from "./options.ts";
import { type Outcome, outcomeOf } from "./outcome.ts";

export interface TornadoEnd extends Outcome {
  /** Nearer to `current` than asked where a range or rule stops it. */
  value: number;
}

export interface TornadoBar {
  /** A query name, or `seasonality` or `demand-level`. */
  input: string;
  /** Today's value. An input's dated values move by the same share. */
  current: number;
  /** With the input lower. */
  low: TornadoEnd;
  /** With the input higher. */
  high: TornadoEnd;
  /** From the lowest to the highest of the two ends and the base. */
  costPerYearSwing: number;
  /** The same for today's capacity. */
  targetSwing: ById;
}

export interface Tornado extends Provenance {
  /** The share by which each input moved. */
  change: number;
  /** With every input as it stands. */
  base: Outcome;
  /** Largest swing in cost first. */
  bars: TornadoBar[];
  /** Present where it was stopped before its last input. */
  partial?: Unfinished;
}

/** Dates and counts are known, and `demand-level` stands for all of demand. */
const KNOWN: Quantity[] = [
  "month",
  "year",
  "horizonMonths",
  "fleet",
  "demand",
  "factor",
  "demandLink",
];
const EMISSIONS: Quantity[] = ["co2", "co2PerFuel", "co2PerKwh"];
/** These seldom matter, or move the answer as another input does. */
const MINOR =
  /^fuelPrice\.(reference|min|max)$|^rental\.fuelPerMonth$|\.ageingPerYear$|\.worn\.(?!rate)|\.kwhPerMonth$/;

/** The main inputs that are set and not zero, since a share of zero moves nothing. */
export function tornadoInputs(request: ResolvedRequest): string[] {
  const leftOut = levelOf(request, CARBON_PRICE) ? KNOWN : [...KNOWN, ...EMISSIONS];
  const rows = modelInputs(request).filter((input) => {
    const [row, level] = [fieldOf(input), levelOf(request, input)];
    if (!row || !level || leftOut.includes(row.quantity) || MINOR.test(input)) return false;
    return level !== row.default || changesAhead(request, input).length > 0;
  });
  return ["demand-level", "seasonality", ...rows];
}

/**
 * A draft's error changes little with the inputs, so its error at the base is taken off. A capacity
 * that is kept as it is, or at zero, has none.
 */
function corrected(
  { state }: ResolvedRequest,
  draft: Outcome,
  base: { draft: Outcome; exact: Outcome },
): Outcome {
  const shifted = (read: (outcome: Outcome) => number): number =>
    read(draft) + read(base.exact) - read(base.draft);
  const moves = Object.entries(draft.target).map(([id, target]) => {
    const held = countOf(state.fleet, id);
    const moved = Math.max(
      0,
      shifted((one) => one.target[id]),
    );
    if (target === 0 || (target - held) * (moved - held) <= 0) {
      return { id, target, order: draft.order[id] };
    }
    const wanted = shifted((one) => one.order[id]);
    const order =
      target > held ? Math.max(0, wanted) : Math.min(0, Math.max(Math.ceil(-held), wanted));
    return { id, target: moved, order };
  });
  return rounded({
    ...draft,
    target: Object.fromEntries(moves.map(({ id, target }) => [id, target])),
    order: Object.fromEntries(moves.map(({ id, order }) => [id, order])),
    expectedCost: shifted((one) => one.expectedCost),
    costPerYear: shifted((one) => one.costPerYear),
  });
}

const DRAFT = { draft: true };
const bases = new WeakMap<ResolvedRequest, { draft: Outcome; exact: Outcome }>();

function barOf(
  request: ResolvedRequest,
  { change }: { change: number; inputs: string[] },
  input: string,
  context: AnalysisContext,
): { base: Outcome; bar: TornadoBar } {
  const quiet = during(context, 0, 0);
  const base = bases.get(request) ?? {
    exact: outcomeOf(tableFor(request, quiet), request),
    draft: outcomeOf(tableFor(request, quiet, DRAFT), request),
  };
  bases.set(request, base);
  const current = levelOf(request, input) ?? 0;
  const at = (value: number): ResolvedRequest => withLevel(request, input, value);
  const [low, high] = mapWithProgress([-1, 1], context, (sign, part) => {
    const value = nearestAllowed(at, current, current + sign * change * Math.abs(current));
    const changed = at(value);
    if (scenarioHash(changed) === scenarioHash(request)) {
      return { value, ...outcomeOf(tableFor(changed, part), changed) };
    }
    return {
      value,
      ...corrected(changed, outcomeOf(tableFor(changed, part, DRAFT), changed), base),
    };
  });
  const swing = (read: (outcome: Outcome) => number): number => {
    const values = [low, base.exact, high].map(read);
    return rounded(Math.max(...values) - Math.min(...values));
  };
  const targets = Object.keys(low.target).map((id) => [id, swing(({ target }) => target[id])]);
  const costPerYearSwing = swing(({ costPerYear }) => costPerYear);
  return {
    base: base.exact,
    bar: { input, current, low, high, costPerYearSwing, targetSwing: Object.fromEntries(targets) },
  };
}

export const tornadoAnalysis = defineInParts({
  summary: "which inputs move the answer most",
  description: "Each main input in turn, the same share down and up, ranked by its effect on cost.",
  remedy: "Sweep one input at a time",
  variesOutlook: true,
  options: tornadoOptionsSchema,
  settle: (request, { change }) => ({ change, inputs: tornadoInputs(request) }),
  work: (request, { inputs }) => solveWork(request) + 2 * inputs.length * solveWork(request, DRAFT),
  parts: (_, { inputs }) => inputs,
  runPart: barOf,
  assemble(request, { change, inputs }, pieces): Tornado | undefined {
    if (pieces.length === 0) return undefined;
    const bars = pieces
      .map(({ bar }) => bar)
      .sort((a, b) => b.costPerYearSwing - a.costPerYearSwing || (a.input < b.input ? -1 : 1));
    const partial = bars.length < inputs.length && {
      partial: { done: bars.length, of: inputs.length },
    };
    return { ...provenance(request), change, base: pieces[0].base, bars, ...partial };
  },
});
