/** What moves the answer most: each input in turn, the same share down and up. */
import { solveWork } from "#fleetmix/policy";
import type { ById, ResolvedRequest } from "#fleetmix/scenario";
import {
  type AnalysisContext,
  during,
  mapWithProgress,
  type Provenance,
  provenance,
  rounded,
} from "./context.ts";
import { defineInParts, type Unfinished } from "./define.ts";
import { inputValue, nearestAllowed, withInput } from "./inputs.ts";
import { tornadoOptionsSchema } from "./options.ts";
import { type Outcome, outcomeOf } from "./outcome.ts";
import { technologyIds } from "./strategy-ids.ts";

export interface TornadoBar {
  input: string;
  current: number;
  /** `value` is nearer to `current` than asked where a range or rule stops it. */
  low: Outcome & { value: number };
  high: Outcome & { value: number };
  /** From the lowest to the highest of the two ends and the base. */
  costPerYearSwing: number;
  targetSwing: ById;
}

export interface Tornado extends Provenance {
  change: number;
  base: Outcome;
  /** Largest swing in cost first. */
  bars: TornadoBar[];
  /** Present where it was stopped before its last input. */
  partial?: Unfinished;
}

const FLEET_INPUTS = [
  "demand-level",
  "seasonality",
  "demand.noise",
  "price",
  "fuelPrice.longRun",
  "fuelPrice.reversion",
  "fuelPrice.volatility",
  "fuelPrice.tax",
  "purchaseCredit",
  "rental.feePerMonth",
  "discountRate",
];
const TECHNOLOGY_INPUTS = [
  "purchasePrice",
  "salvageValue",
  "fuelPerMonth",
  "otherCostPerMonth",
  "wearPerYear",
  "arrivalChancePerMonth",
  "worn.ratePerYear",
];

/** Those that are not zero, since a share of zero moves nothing. */
export function tornadoInputs(request: ResolvedRequest): string[] {
  const own = technologyIds(request.scenario).flatMap((id) =>
    TECHNOLOGY_INPUTS.map((field) => `technologies.${id}.${field}`),
  );
  return [...FLEET_INPUTS, ...own].filter((input) => inputValue(request, input));
}

/** One input's bar. Bars are independent, so they can be shared out. */
export function tornadoBar(
  request: ResolvedRequest,
  { change, base }: Pick<Tornado, "change" | "base">,
  input: string,
  context: AnalysisContext = {},
): TornadoBar {
  const current = inputValue(request, input) ?? 0;
  const [low, high] = mapWithProgress([-1, 1], context, (sign, part) => {
    const wanted = current + sign * change * Math.abs(current);
    const value = nearestAllowed(request, input, current, wanted);
    return { value, ...outcomeOf(withInput(request, input, value), part) };
  });
  const swing = (read: (outcome: Outcome) => number): number => {
    const values = [low, base, high].map(read);
    return rounded(Math.max(...values) - Math.min(...values));
  };
  return {
    input,
    current,
    low,
    high,
    costPerYearSwing: swing(({ costPerYear }) => costPerYear),
    targetSwing: Object.fromEntries(
      Object.keys(base.target).map((id) => [id, swing(({ target }) => target[id])]),
    ),
  };
}

/** A tornado from the bars finished so far, in any order. */
export function assembleTornado(
  request: ResolvedRequest,
  { change, base }: Pick<Tornado, "change" | "base">,
  finished: TornadoBar[],
): Tornado {
  const bars = finished.toSorted(
    (a, b) => b.costPerYearSwing - a.costPerYearSwing || (a.input < b.input ? -1 : 1),
  );
  return { ...provenance(request), change, base, bars };
}

export const tornadoAnalysis = defineInParts({
  summary: "which inputs move the answer most",
  description: "Each main input in turn, the same share down and up, ranked by its effect on cost.",
  remedy: "Sweep one input at a time",
  variesOutlook: true,
  options: tornadoOptionsSchema,
  settle: (request, { change }) => ({ change, inputs: tornadoInputs(request) }),
  work: (request, { inputs }) => (1 + 2 * inputs.length) * solveWork(request),
  parts: (_, { inputs }) => inputs,
  runPart(request, { change }, input: string, context) {
    const base = outcomeOf(request, during(context, 0, 0));
    return { base, bar: tornadoBar(request, { change, base }, input, context) };
  },
  assemble(request, { change, inputs }, pieces): Tornado | undefined {
    if (pieces.length === 0) return undefined;
    const partial = pieces.length < inputs.length && { done: pieces.length, of: inputs.length };
    const bars = pieces.map(({ bar }) => bar);
    const result = assembleTornado(request, { change, base: pieces[0].base }, bars);
    return { ...result, ...(partial && { partial }) };
  },
});
