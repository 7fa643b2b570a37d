/**
 * What the later years cost, as far as the years shown decide it. That cost is convex in the vehicles
 * that they hand on, and each solve gives one plane below it (a Benders cut).
 */
import type { Formulation } from "./formulate.ts";
import { priceIn } from "./pool.ts";
import type { Point, Relaxation } from "./relaxation.ts";
import type { CohortColumns } from "./services.ts";

/** For one more vehicle of a cohort. */
interface Slope {
  /** If it is still held when the years shown end: its best service, with what that does to the later years. */
  kept: number;
  /** If it is bought: the budget that is then not carried over. */
  bought: number;
}

export function slopesAt(
  { plan, pools, groups, limitRows }: Formulation,
  lp: Relaxation,
  { duals }: Point,
): (group: number, cohort: CohortColumns) => Slope {
  const prices = duals.slice();
  for (const { flowRows } of groups) for (const row of flowRows) prices[row] = 0;
  const holding = groups.map(({ held }) =>
    held.map((columns) => columns.map((j) => lp.reducedCost(j, prices))),
  );
  const laterBudget = limitRows.budget.slice(plan.years).find((row) => row !== undefined);
  const carried =
    plan.limits.budgetCarriesOver && laterBudget !== undefined ? -duals[laterBudget] : 0;

  return (group, { technology, born, listed, first, sales }) => {
    let [kept, holdings] = [Infinity, 0];
    for (let sold = Math.max(born, plan.years); sold < first + sales.length; sold++) {
      if (sold >= first) kept = Math.min(kept, lp.cost[sales[sold - first]] + holdings);
      holdings += holding[group][sold]?.[technology] ?? 0;
    }
    const isBudgeted = !listed && limitRows.budget[born] !== undefined;
    return { kept, bought: isBudgeted ? carried * priceIn(pools[group], technology, born) : 0 };
  };
}
