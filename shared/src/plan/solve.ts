/** From a checked request to its plan, in numbers alone. */
import type { Highs } from "highs";
import { tenDigits } from "#fleetmix/policy";
import { FleetmixError } from "#fleetmix/scenario";
import { accountsOf } from "./accounts.ts";
import type { BindingLimit, SolvedPlan } from "./answer.ts";
import { type Attempt, attempt, totalOf } from "./attempt.ts";
import { likeForLike } from "./baseline.ts";
import { type Extras, extrasOf, solvesFor } from "./extras.ts";
import { limitIn } from "./limits.ts";
import { Meter } from "./meter.ts";
import type { Solver } from "./optimise.ts";
import { remedyFor } from "./remedy.ts";
import { LIMIT_NAMES, type PlanExtras, type ResolvedPlan } from "./request.ts";
import { earlyIn } from "./retirements.ts";
import { LATER_YEARS } from "./schema.ts";

/** Under the 30 seconds of a Durable Object, on a slow processor. */
export const WORKER_MAX_WORK = 2.5e8;
/** Under a bound on work, memory is bounded too: HiGHS takes up to 87 MiB for this many columns. */
const MAX_COLUMNS = 54_000;

export interface PlanOptions {
  /** Takes the share of the work that is done. To cancel, throw from it. */
  onProgress?: (share: number) => void;
  /** Takes the first whole plan, to show while the search goes on. It has no `remedy` yet. */
  onDraft?: (draft: SolvedPlan) => void;
  /**
   * A bound on work, in the units of `planWork`. Past it the best plan so far is returned with
   * `cutShort`; if there is none yet, the request is refused as too large. Default: no bound.
   */
  maxWork?: number;
}

/** A rough count of the work that a request takes, known without solving it. */
export function planWork(plan: ResolvedPlan, include = plan.include): number {
  const columnsAYear = plan.groups.reduce((sum, { scenario: { technologies, demand } }) => {
    const isSeasonal = new Set(demand.monthly).size > 1;
    return sum + technologies.length * (isSeasonal ? 18 : 8);
  }, 0);
  const columns = columnsAYear * (plan.years + LATER_YEARS);
  return (1 + solvesFor(plan, include)) * (1e7 + columns ** 2 / 25);
}

/** The digits past the tenth are the solver's noise. */
function withTenDigits<T>(figures: T): T {
  const rounded = (_: string, value: unknown) =>
    typeof value === "number" && !Number.isInteger(value) ? tenDigits(value) : value;
  return JSON.parse(JSON.stringify(figures, rounded));
}

function solverFor(highs: Highs, expected: number, { onProgress, maxWork }: PlanOptions): Solver {
  // The work is not known beforehand, so the share nears 1 without reaching it.
  const meter = new Meter(maxWork ?? Infinity, (spent) =>
    onProgress?.(spent / (spent + expected / 2)),
  );
  return { highs, meter, maxColumns: maxWork === undefined ? Infinity : MAX_COLUMNS };
}

function bindingIn(plan: ResolvedPlan, { shadowPrices }: Attempt): BindingLimit[] {
  return LIMIT_NAMES.flatMap((limit) => {
    const years = [...Array(plan.years).keys()].filter((year) => shadowPrices[limit][year] > 0);
    return years.length > 0
      ? [{ limit, years, shadowPrices: years.map((year) => shadowPrices[limit][year]) }]
      : [];
  });
}

function described(plan: ResolvedPlan, found: Attempt): SolvedPlan {
  const { pools, cost, overdueCost, gap, years, missed, missedLater, shadowPrices } = found;
  const pressures = {
    shadowPrices,
    missed: [...missed, ...missedLater],
    licensesOthers: (year: number) =>
      shadowPrices.zeroEmissionPurchaseShare[year] > 0 &&
      limitIn(plan, "zeroEmissionPurchaseShare", year) !== 1,
  };
  for (const [year, { groups }] of years.entries()) {
    for (const [i, group] of groups.entries())
      group.early = earlyIn(pools[i], year, group, pressures);
  }
  const { missed: _, ...baseline } = accountsOf(plan, pools, pools.map(likeForLike));
  return {
    cost,
    overdueCost,
    gap,
    cutShort: false,
    years,
    baseline,
    saving: {
      cost: baseline.cost - cost,
      overdueCost: baseline.overdueCost - overdueCost,
      cash: totalOf(baseline, "totalCash") - totalOf(found, "totalCash"),
      co2Tonnes: totalOf(baseline, "co2Tonnes") - totalOf(found, "co2Tonnes"),
    },
    missed,
    missedLater,
    binding: bindingIn(plan, found),
  };
}

/** The plan, with the further solves that `plan.include` asks for. `planAnswer` gives it its names. */
export function solvePlan(highs: Highs, plan: ResolvedPlan, options: PlanOptions = {}): SolvedPlan {
  const solver = solverFor(highs, planWork(plan), options);
  const { onDraft } = options;
  const found = attempt(solver, plan, "best", {
    onDraft: onDraft && ((draft) => onDraft(withTenDigits(described(plan, draft)))),
  });
  const solved = described(plan, found);
  try {
    if (found.missed.length > 0) solved.remedy = remedyFor(solver, plan, found);
    for (const name of ["limitCosts", "outlooks", "budgets"] as const) {
      Object.assign(solved, extrasOf(solver, plan, solved, { [name]: plan.include[name] }));
    }
  } catch (error) {
    // The plan stands without the further solves that there was no work left for.
    if (!(error instanceof FleetmixError && solver.meter.isSpent)) throw error;
  }
  options.onProgress?.(1);
  return withTenDigits({ ...solved, cutShort: solver.meter.isSpent });
}

/** The further solves on their own, for a page that shows the plan first. Spread them over `solved`. */
export function planExtras(
  highs: Highs,
  plan: ResolvedPlan,
  solved: SolvedPlan,
  include: PlanExtras,
  options: PlanOptions = {},
): Extras {
  const extras = extrasOf(
    solverFor(highs, planWork(plan, include), options),
    plan,
    solved,
    include,
  );
  options.onProgress?.(1);
  return withTenDigits(extras);
}
