/** The optimal policy at several values of one input. The points can be shared among workers. */

import type { ResolvedRequest } from "#fleetmix/scenario";
import { type Abatement, abatementOf, needsFineGrid } from "./abatement.ts";
import { type AnalysisContext, type Provenance, provenance, rounded } from "./context.ts";
import { defineInParts, type Unfinished } from "./define.ts";
import { sum } from "./engine/ledger.ts";
import type { YearlyFigures } from "./engine/yearly.ts";
import { withInput } from "./inputs.ts";
import { sweepOptionsSchema } from "./options.ts";
import { type Outcome, outcomeAnalysis, outcomeWithYear } from "./outcome.ts";
import { planSweep, type SweepPlan } from "./sweep-plan.ts";

export interface SweepPoint extends Outcome, YearlyFigures {
  value: number;
  /** In credit and tax sweeps, at every value but 0. */
  abatement?: Abatement;
}

export interface Sweep extends Provenance, Omit<SweepPlan, "values"> {
  /** By rising value. */
  points: SweepPoint[];
  /** Present where it was stopped before its last value. */
  partial?: Unfinished;
}

export function sweepPoint(
  request: ResolvedRequest,
  { input, seed }: SweepPlan,
  value: number,
  context: AnalysisContext = {},
): SweepPoint {
  const fine = needsFineGrid(request.scenario, input);
  return { value, ...outcomeWithYear(withInput(request, input, value), seed, context, fine) };
}

/** A sweep from the points finished so far, in any order. */
export function assembleSweep(
  request: ResolvedRequest,
  { input, current, seed, values }: SweepPlan,
  finished: SweepPoint[],
): Sweep {
  const baseline = finished.find(({ value }) => value === 0);
  const points = finished
    .toSorted((a, b) => a.value - b.value)
    .map((point) => {
      const abatement = baseline && abatementOf(request.scenario, input, baseline, point);
      return abatement ? { ...point, abatement: rounded(abatement) } : point;
    });
  const partial = points.length < values.length && { done: points.length, of: values.length };
  return { ...provenance(request), input, current, seed, points, ...(partial && { partial }) };
}

export const sweepAnalysis = defineInParts({
  summary: "how the answer moves with one input",
  description:
    "Today's answer and the optimal policy's average year, at several values of one input.",
  remedy: "Split the values over several requests",
  variesOutlook: true,
  options: sweepOptionsSchema,
  settle: planSweep,
  work: (request, { input, values }) =>
    sum(values.map((value) => outcomeAnalysis.work(withInput(request, input, value)))),
  parts: (_, { values }) => values,
  runPart: sweepPoint,
  assemble: (request, plan, points) =>
    points.length > 0 ? assembleSweep(request, plan, points) : undefined,
});
