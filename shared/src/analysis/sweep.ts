/** The optimal policy at several values of one input. The points can be shared among workers. */
import type { ResolvedRequest } from "#fleetmix/scenario";
import { type Abatement, abatementOf, needsFineGrid } from "./abatement.ts";
import {
  type AnalysisContext,
  mapWithProgress,
  type Provenance,
  provenance,
  rounded,
} from "./context.ts";
import type { YearlyFigures } from "./engine/yearly.ts";
import { withInput } from "./inputs.ts";
import type { SweepOptions } from "./options.ts";
import { type Outcome, outcomeWithYear } from "./outcome.ts";
import { planSweep, type SweepPlan } from "./sweep-plan.ts";

export interface SweepPoint extends Outcome, YearlyFigures {
  value: number;
  /** In credit and tax sweeps, at every value but 0. */
  abatement?: Abatement;
}

export interface Sweep extends Provenance, Omit<SweepPlan, "values"> {
  /** By rising value. */
  points: SweepPoint[];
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
  { input, current, seed }: SweepPlan,
  finished: SweepPoint[],
): Sweep {
  const baseline = finished.find(({ value }) => value === 0);
  const points = finished
    .toSorted((a, b) => a.value - b.value)
    .map((point) => {
      const abatement = baseline && abatementOf(request.scenario, input, baseline, point);
      return abatement ? { ...point, abatement: rounded(abatement) } : point;
    });
  return { ...provenance(request), input, current, seed, points };
}

export function sweep(
  request: ResolvedRequest,
  options: SweepOptions,
  context: AnalysisContext = {},
): Sweep {
  const plan = planSweep(request, options);
  const points = mapWithProgress(plan.values, context, (value, part) =>
    sweepPoint(request, plan, value, part),
  );
  return assembleSweep(request, plan, points);
}
