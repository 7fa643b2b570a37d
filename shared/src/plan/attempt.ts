/** One solve of a request, or of a variation on it, with its accounts. */
import { type Accounts, accountsOf } from "./accounts.ts";
import type { Miss, PlanSummary, PlanYear, SolvedPlan } from "./answer.ts";
import { type Optimum, optimise, type Solver, type Task } from "./optimise.ts";
import { type Pool, poolOf } from "./pool.ts";
import type { Outlook } from "./prices.ts";
import type { PlanLimits, ResolvedPlan } from "./request.ts";

export interface Attempt extends Accounts, Pick<Optimum, "shadowPrices"> {
  pools: Pool[];
  gap: number;
  missedLater: Miss[];
}

function accountFor(
  plan: ResolvedPlan,
  pools: Pool[],
  { decisions, bound, shadowPrices }: Optimum,
): Attempt {
  const { missed, ...schedule } = accountsOf(plan, pools, decisions);
  const above = schedule.cost - bound;
  const size = Math.abs(schedule.cost) || Math.abs(bound);
  return {
    ...schedule,
    pools,
    shadowPrices,
    gap: above > 1e-9 * size ? above / size : 0,
    missed: missed.filter(({ year }) => year < plan.years),
    missedLater: missed.filter(({ year }) => year >= plan.years),
  };
}

export function attempt(
  solver: Solver,
  plan: ResolvedPlan,
  effort: Task["effort"],
  { outlook, onDraft }: { outlook?: Outlook; onDraft?: (draft: Attempt) => void } = {},
): Attempt {
  const pools = plan.groups.map((group) => poolOf(plan, group, outlook));
  const task = {
    effort,
    onDraft: onDraft && ((draft: Optimum) => onDraft(accountFor(plan, pools, draft))),
  };
  return accountFor(plan, pools, optimise(solver, plan, pools, task));
}

export function withLimits(plan: ResolvedPlan, changes: PlanLimits): ResolvedPlan {
  return { ...plan, limits: { ...plan.limits, ...changes } };
}

export function totalOf(
  { years }: { years: PlanYear<unknown>[] },
  figure: "capital" | "totalCash" | "co2Tonnes" | "workUndone",
): number {
  return years.reduce((sum, year) => sum + year[figure], 0);
}

export function summaryOf(
  plan: Pick<SolvedPlan, "cost" | "gap" | "years" | "missed">,
): PlanSummary {
  return {
    cost: plan.cost,
    gap: plan.gap,
    capital: totalOf(plan, "capital"),
    totalCash: totalOf(plan, "totalCash"),
    co2Tonnes: totalOf(plan, "co2Tonnes"),
    overdue: plan.years[plan.years.length - 1].overdue,
    missed: [...new Set(plan.missed.map(({ limit }) => limit))],
  };
}

/** Up to three significant digits, as a budget is written. */
export function roundedUp(amount: number, digits = 3): number {
  if (amount <= 0) return 0;
  const step = 10 ** (Math.floor(Math.log10(amount)) + 1 - digits);
  return Number((step * Math.ceil(amount / step - 1e-9)).toPrecision(digits));
}

/** The lowest level budget that pays for a plan's purchases. */
export function levelBudgetFor({ years }: Pick<SolvedPlan, "years">, carriesOver = false): number {
  const needs = years.map(({ capital }, i) =>
    carriesOver ? totalOf({ years: years.slice(0, i + 1) }, "capital") / (i + 1) : capital,
  );
  return roundedUp(Math.max(...needs));
}
