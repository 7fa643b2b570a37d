/** The optimal policy at several values of one input. */
import { situationOf, worldOf } from "#fleetmix/model";
import { solveWork } from "#fleetmix/policy";
import type { ResolvedRequest } from "#fleetmix/scenario";
import {
  type Abatement,
  abatementOf,
  type ComingYears,
  type Effect,
  effectOf,
  totalsOver,
} from "./abatement.ts";
import { TEN_YEARS, type YearlyBasis, yearlyBasisOf } from "./basis.ts";
import {
  type AnalysisContext,
  during,
  type Provenance,
  provenance,
  rounded,
  tableFor,
} from "./context.ts";
import { defineInParts, type Unfinished } from "./define.ts";
import { sum } from "./engine/totals.ts";
import { averageYear, comingYear, type YearlyFigures, yearlyFigures } from "./engine/yearly.ts";
import { type MeasureInForce, measureKind, measuresInForce } from "./measures.ts";
import { sweepOptionsSchema } from "./options.ts";
import { type Outcome, outcomeAnalysis, outcomeOf } from "./outcome.ts";
import { solvedStrategy } from "./strategies.ts";
import { OPTIMAL } from "./strategy-ids.ts";
import { requestAt, type SweepSettings, settleSweep } from "./sweep-values.ts";

export interface SweepPoint extends Outcome, YearlyFigures {
  /** Of the input. */
  value: number;
  /** In the sweep of a credit, grant, tax or carbon price. */
  comingYears?: ComingYears;
  /** In those sweeps, at every value but 0: what the measure does to this fleet in the next ten years. */
  effect?: Effect;
  /** The same in an average year, which is that of the long run unless `yearlyBasis` says otherwise. */
  abatement?: Abatement;
}

export interface Sweep extends Provenance, Omit<SweepSettings, "values"> {
  /** What the yearly figures are averages over. */
  yearlyBasis: YearlyBasis;
  /** In the sweep of a measure: the others, which stay in force at every value. */
  otherMeasures?: MeasureInForce[];
  /** By rising value. */
  points: SweepPoint[];
  /** Present where it was stopped before its last value. */
  partial?: Unfinished;
}

/**
 * What a measure avoids in the long run can be a difference of under 1% between two averages, and a
 * policy's choices settle on its grid's nodes. So it takes the finer grid, where there is one.
 */
function needsFineGrid(request: ResolvedRequest, input: string): boolean {
  const isPair = worldOf(request).holdings.length === 2;
  return measureKind(input) !== undefined && isPair && yearlyBasisOf(request) === "long-run";
}

function sweepPoint(
  given: ResolvedRequest,
  settings: SweepSettings,
  value: number,
  context: AnalysisContext,
): SweepPoint {
  const { input, seed } = settings;
  const request = requestAt(given, settings, value);
  const fine = needsFineGrid(request, input);
  const solving = during(context, 0, 0.6);
  const { decide, table } = solvedStrategy(request, OPTIMAL, solving, fine ? { fine } : {});
  const outcome = outcomeOf(fine ? tableFor(request, during(context, 0.6, 0.7)) : table, request);
  const world = worldOf(request);
  const today = situationOf(world, request.state);
  const year = averageYear(world, decide, today, seed);
  const point = { value, ...outcome, ...rounded(yearlyFigures(world, year)) };
  if (!measureKind(input)) return point;
  const months = Math.min(TEN_YEARS, world.horizon);
  const isSame = yearlyBasisOf(request) === "ten-years" || months === world.horizon;
  const coming = isSame ? year : comingYear(world, decide, today, seed, months);
  return { ...point, comingYears: rounded(totalsOver(months, coming)) };
}

/** A measure's point, set against the one without it. */
function withEffect(
  request: ResolvedRequest,
  settings: SweepSettings,
  none: SweepPoint | undefined,
  point: SweepPoint,
): SweepPoint {
  if (!none?.comingYears || !point.comingYears || point === none) return point;
  const [before, after] = [none, point].map((year) => ({
    year,
    request: requestAt(request, settings, year.value),
  }));
  const effect = effectOf(none.comingYears, point.comingYears);
  return {
    ...point,
    ...rounded({ effect, abatement: abatementOf(settings.input, before, after) }),
  };
}

function assemble(
  request: ResolvedRequest,
  settings: SweepSettings,
  finished: SweepPoint[],
): Sweep | undefined {
  if (finished.length === 0) return undefined;
  const { values, ...about } = settings;
  const none = finished.find(({ value }) => value === 0);
  const others = measuresInForce(request).filter(({ input }) => input !== about.input);
  return {
    ...provenance(request),
    ...about,
    yearlyBasis: yearlyBasisOf(requestAt(request, settings, values[0])),
    ...(measureKind(about.input) && { otherMeasures: others }),
    points: finished
      .toSorted((a, b) => a.value - b.value)
      .map((point) => withEffect(request, settings, none, point)),
    ...(finished.length < values.length && {
      partial: { done: finished.length, of: values.length },
    }),
  };
}

export const sweepAnalysis = defineInParts({
  summary: "how the answer moves with one input",
  description:
    "Today's answer and the optimal policy's average year, at several values of one input. A credit, grant, tax or carbon price also gets its effect over the next ten years.",
  remedy: "Split the values over several requests",
  variesOutlook: true,
  options: sweepOptionsSchema,
  settle: settleSweep,
  work(given, settings) {
    const each = settings.values.map((value) => {
      const request = requestAt(given, settings, value);
      const fine = needsFineGrid(request, settings.input) ? solveWork(request, { fine: true }) : 0;
      return outcomeAnalysis.work(request) + fine;
    });
    return sum(each);
  },
  parts: (_, { values }) => values,
  runPart: sweepPoint,
  assemble,
});
