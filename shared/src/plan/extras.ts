/** Further solves: what each limit costs, what a budget buys, and which purchases any outlook makes. */
import type { SolvedPlan } from "./answer.ts";
import { attempt, levelBudgetFor, roundedUp, summaryOf, totalOf, withLimits } from "./attempt.ts";
import { firstDeliveryOf, hasLimit } from "./limits.ts";
import type { Solver } from "./optimise.ts";
import { LIMIT_NAMES, type PlanExtras, type ResolvedPlan } from "./request.ts";

export type Extras = Pick<SolvedPlan, keyof PlanExtras>;

/** Of the mean yearly spending. */
const BUDGET_SHARES = [0.5, 0.75, 1, 1.25, 1.5, 2];
/** The search for the budget that clears the backlog ends within this share of it. */
const BACKLOG_PRECISION = 0.02;
const BACKLOG_SOLVES = 6;

const limitsOf = ({ limits }: ResolvedPlan) => LIMIT_NAMES.filter((name) => hasLimit(limits, name));

/** About how many solves they take. */
export function solvesFor(
  plan: ResolvedPlan,
  { limitCosts, budgets, outlooks }: PlanExtras,
): number {
  const levels = Array.isArray(budgets) ? budgets.length : BUDGET_SHARES.length;
  return (
    (limitCosts ? limitsOf(plan).length : 0) +
    (budgets ? levels + BACKLOG_SOLVES : 0) +
    (outlooks ? 2 : 0)
  );
}

function limitCosts(solver: Solver, plan: ResolvedPlan, solved: SolvedPlan): Extras["limitCosts"] {
  return limitsOf(plan).map((limit) => {
    const found = attempt(solver, withLimits(plan, { [limit]: undefined }), "good");
    // A plan that meets every limit is also a plan without one of them.
    const isNoBetter =
      found.cost > solved.cost && solved.missed.length + solved.missedLater.length === 0;
    const without = summaryOf(isNoBetter ? { ...solved, gap: found.gap } : found);
    return { limit, cost: solved.cost - without.cost, without };
  });
}

function budgets(
  solver: Solver,
  plan: ResolvedPlan,
  solved: SolvedPlan,
  given: true | number[],
): Extras["budgets"] {
  const usual =
    Math.max(totalOf(solved, "capital"), totalOf(solved.baseline, "capital")) / plan.years;
  const own = typeof plan.limits.budget === "number" ? [plan.limits.budget] : [];
  const amounts =
    given === true ? [...own, ...BUDGET_SHARES.map((share) => roundedUp(share * usual, 2))] : given;
  const planAt = (budget: number) =>
    budget === plan.limits.budget ? solved : attempt(solver, withLimits(plan, { budget }), "rough");
  const tried = [...new Set(amounts)]
    .sort((a, b) => a - b)
    .map((budget) => ({ budget, found: planAt(budget) }));
  const levels = tried.map(({ budget, found }) => ({ budget, ...summaryOf(found) }));

  const free = hasLimit(plan.limits, "budget")
    ? attempt(solver, withLimits(plan, { budget: undefined }), "rough")
    : solved;
  // Selling the backlog and leaving its work undone does not clear it.
  const clears = (found: Parameters<typeof summaryOf>[0]): boolean =>
    summaryOf(found).overdue === 0 &&
    totalOf(found, "workUndone") <= totalOf(free, "workUndone") + 1e-4;
  const clearing = tried.find(({ found }) => clears(found))?.budget;
  if (clearing === undefined && !clears(free)) return { levels, clearsBacklog: null };
  let high = clearing ?? levelBudgetFor(free, plan.limits.budgetCarriesOver);
  let low = tried.findLast(({ budget }) => budget < high)?.budget ?? 0;
  if (low === 0 && clears(planAt(0))) return { levels, clearsBacklog: 0 };
  while (high - low > BACKLOG_PRECISION * high) {
    const middle = roundedUp((low + high) / 2);
    if (middle >= high) break;
    if (clears(planAt(middle))) high = middle;
    else low = middle;
  }
  return { levels, clearsBacklog: high };
}

function outlooks(solver: Solver, plan: ResolvedPlan, solved: SolvedPlan): Extras["outlooks"] {
  const [low, high] = (["low", "high"] as const).map((outlook) =>
    attempt(solver, plan, "good", { outlook }),
  );
  const purchases = plan.groups.flatMap(({ lives }, group) =>
    Object.keys(solved.years[0].groups[group].buy).flatMap((technology) => {
      const year = firstDeliveryOf(lives[technology]);
      const counts = [solved, low, high].map(
        ({ years }) => years[year]?.groups[group].buy[technology] ?? 0,
      );
      const [planned, atLow, atHigh] = counts;
      const firm = Math.min(...counts);
      return counts.some(Boolean)
        ? [{ group, technology, year, planned, low: atLow, high: atHigh, firm }]
        : [];
    }),
  );
  return { low: summaryOf(low), high: summaryOf(high), purchases };
}

export function extrasOf(
  solver: Solver,
  plan: ResolvedPlan,
  solved: SolvedPlan,
  include: PlanExtras,
): Extras {
  return {
    ...(include.limitCosts && { limitCosts: limitCosts(solver, plan, solved) }),
    ...(include.budgets && { budgets: budgets(solver, plan, solved, include.budgets) }),
    ...(include.outlooks && { outlooks: outlooks(solver, plan, solved) }),
  };
}
