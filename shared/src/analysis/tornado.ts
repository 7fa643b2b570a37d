/** What moves the answer most: each input in turn, the same share down and up. */

import {
  type ById,
  fieldOf,
  modelInputs,
  type Quantity,
  type ResolvedRequest,
} from "#fleetmix/scenario";
import {
  type AnalysisContext,
  during,
  mapWithProgress,
  type Provenance,
  provenance,
  rounded,
} from "./context.ts";
import { defineInParts, type Unfinished } from "./define.ts";
import { changesAhead, levelOf, nearestAllowed, withLevel } from "./inputs.ts";
import { CARBON_PRICE } from "./measures.ts";
import { baseOf, nearbyOutcome, nearbyWork } from "./nearby.ts";
import { tornadoOptionsSchema } from "./options.ts";
import type { Outcome } from "./outcome.ts";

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
function tornadoInputs(request: ResolvedRequest): string[] {
  const leftOut = levelOf(request, CARBON_PRICE) ? KNOWN : [...KNOWN, ...EMISSIONS];
  const rows = modelInputs(request).filter((input) => {
    const [row, level] = [fieldOf(input), levelOf(request, input)];
    if (!row || !level || leftOut.includes(row.quantity) || MINOR.test(input)) return false;
    return level !== row.default || changesAhead(request, input).length > 0;
  });
  return ["demand-level", "seasonality", ...rows];
}

function barOf(
  request: ResolvedRequest,
  { change }: { change: number; inputs: string[] },
  input: string,
  context: AnalysisContext,
): { base: Outcome; bar: TornadoBar } {
  const base = baseOf(request, during(context, 0, 0)).outcome;
  const current = levelOf(request, input) ?? 0;
  const at = (value: number): ResolvedRequest => withLevel(request, input, value);
  const [low, high] = mapWithProgress([-1, 1], context, (sign, part) => {
    const value = nearestAllowed(at, current, current + sign * change * Math.abs(current));
    return { value, ...nearbyOutcome(request, { input, value, changed: at(value) }, part) };
  });
  const swing = (read: (outcome: Outcome) => number): number => {
    const values = [low, base, high].map(read);
    return rounded(Math.max(...values) - Math.min(...values));
  };
  const targets = Object.keys(low.target).map((id) => [id, swing(({ target }) => target[id])]);
  const costPerYearSwing = swing(({ costPerYear }) => costPerYear);
  return {
    base,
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
  work: (request, { inputs }) => nearbyWork(request, inputs),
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
