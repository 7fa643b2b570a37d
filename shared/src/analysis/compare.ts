/** The optimal policy beside each technology alone and the NPV rule. */
import { worldOf } from "#fleetmix/model";
import type { ResolvedRequest } from "#fleetmix/scenario";
import { type YearlyBasis, yearlyBasisOf } from "./basis.ts";
import { type Books, type Breakdown, breakdownOf, extraOver, shareOf, within } from "./books.ts";
import { type Provenance, provenance, rounded } from "./context.ts";
import { defineInParts } from "./define.ts";
import { presentMonths } from "./engine/present-cost.ts";
import { sum } from "./engine/totals.ts";
import { type YearlyFigures, yearlyMonths } from "./engine/yearly.ts";
import { type Evaluation, evaluateStrategy, type Move } from "./evaluate.ts";
import { compareOptionsSchema } from "./options.ts";
import { NPV_RULE, OPTIMAL, strategyIds } from "./strategy-ids.ts";
import { strategyWork } from "./work.ts";

export interface StrategyResult extends Move, YearlyFigures {
  /** `optimal`, `only-<technology id>` or `npv-rule`. */
  id: string;
  /** The expected present value of all costs. */
  expectedCost: number;
  /** The solver's error in that cost, as a share. Absent for the NPV rule, which is simulated. */
  errorEstimate?: number;
  /** Over the optimal policy's cost. Negative only with a warning. */
  extraCost: number;
  /** The same, as a share of that cost's size. */
  extraShare: number;
  /** It adds up to `expectedCost`, but for `books.unexplained`. */
  breakdown: Breakdown;
  /** The present value of the credits and grants that `breakdown.purchases` is net of. */
  subsidies: number;
  /** The solver's cost and the simulated one, before any adjustment. */
  books: Books;
  /** Where `expectedCost` comes from. */
  costSource: "solver" | "simulation";
  /** False when the solver stopped at its cap. */
  converged: boolean;
}

export interface Comparison extends Provenance {
  /** The same seed gives the same result. */
  seed: number;
  /** What the yearly figures are averages over. */
  yearlyBasis: YearlyBasis;
  /** The optimal policy, each technology alone, then the NPV rule. */
  strategies: StrategyResult[];
  /** Figures that disagree by more than their errors allow. */
  warnings: string[];
}

const costOf = ({ solved, simulated }: Evaluation): number =>
  solved?.expectedCost ?? simulated.cost;

function against(all: Evaluation[], one: Evaluation): StrategyResult {
  const [optimal] = all;
  const { id, move, solved, simulated, year, converged } = one;
  const best = costOf(optimal);
  const costErrors = (optimal.solved?.error ?? 0) + (solved ?? simulated).error;
  const extraCost = extraOver(best, costOf(one), costErrors);
  const expectedCost = extraCost === 0 ? best : costOf(one);
  // An estimate, whose later digits differ between runtimes.
  const tolerance = Number(((solved?.error ?? 0) + simulated.error).toPrecision(3));
  const gap = costOf(one) - simulated.cost;
  const unexplained = gap - within(tolerance, gap);
  const ledgers = all.map(({ simulated }) => simulated.cash);
  return {
    id,
    ...move,
    expectedCost,
    ...(solved && { errorEstimate: solved.errorEstimate }),
    extraCost,
    extraShare: shareOf(extraCost, best),
    breakdown: breakdownOf(simulated.cash, ledgers, expectedCost - unexplained - simulated.cost),
    subsidies: -simulated.cash.grants,
    books: {
      solver: solved?.expectedCost ?? null,
      simulated: simulated.cost,
      tolerance,
      unexplained,
    },
    ...year,
    costSource: solved ? "solver" : "simulation",
    converged,
  };
}

function warningsOf({ id, expectedCost, extraCost, extraShare, books }: StrategyResult): string[] {
  const percent = (share: number): string => `${Number((100 * Math.abs(share)).toPrecision(2))}%`;
  const gap = shareOf((books.solver ?? 0) - books.simulated, expectedCost);
  return [
    books.unexplained !== 0 &&
      `The simulated cost of "${id}" is ${percent(gap)} ${gap > 0 ? "below" : "above"} the solver's, which is more than their errors explain. Its breakdown does not add up to its cost.`,
    extraCost < 0 &&
      `"${id}" costs ${percent(extraShare)} less than the optimal policy, which is more than their errors explain. Trust neither cost to better than that.`,
  ].filter((warning) => warning !== false);
}

/** From every strategy's evaluation, in the order of `strategyIds`. */
function assembleComparison(
  request: ResolvedRequest,
  seed: number,
  evaluations: Evaluation[],
): Comparison {
  const strategies = rounded(evaluations.map((one) => against(evaluations, one)));
  const warnings = strategies.flatMap(warningsOf);
  return {
    ...provenance(request),
    seed,
    yearlyBasis: yearlyBasisOf(request),
    strategies,
    warnings,
  };
}

export const compareAnalysis = defineInParts({
  summary: "the optimal policy against each technology alone and the NPV rule",
  description: "Each strategy's fleet today, its expected cost by kind, and its average year.",
  remedy: "Use fewer technologies or extensions",
  options: compareOptionsSchema,
  settle: ({ scenario }, { seed }) => ({ seed, ids: strategyIds(scenario) }),
  work(request, { ids }) {
    const world = worldOf(request);
    return sum(
      ids.map((id) => strategyWork(request, id, yearlyMonths(world) + presentMonths(world, id))),
    );
  },
  // With one technology, buying only that one is the optimal policy.
  parts: ({ scenario }, { ids }) => (scenario.technologies.length > 1 ? ids : [OPTIMAL, NPV_RULE]),
  runPart: (request, { seed }, id: string, context) => evaluateStrategy(request, id, seed, context),
  assemble(request, { ids, seed }, pieces: Evaluation[]): Comparison | undefined {
    const found = new Map(pieces.map((one) => [one.id, one]));
    const optimal = found.get(OPTIMAL);
    if (optimal && ids.length === 3) found.set(ids[1], { ...optimal, id: ids[1] });
    const ordered = ids.flatMap((id) => found.get(id) ?? []);
    return ordered.length < ids.length ? undefined : assembleComparison(request, seed, ordered);
  },
});
