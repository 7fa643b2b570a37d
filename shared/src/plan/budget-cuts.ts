/**
 * A budget that buys 1.7 trucks buys only one. These rows say so (mixed-integer rounding cuts): every
 * whole plan keeps them, and they bring the divisible program nearer to whole plans.
 */
import { limitIn } from "./limits.ts";
import { type Pool, priceIn } from "./pool.ts";
import type { Program } from "./program.ts";
import type { ResolvedPlan } from "./request.ts";
import type { FleetColumns } from "./services.ts";

interface Buying {
  column: number;
  price: number;
}

/** A budget that buys more than this many of a kind loses little by rounding. */
const FEW = 5;
const CUTS_A_BUDGET = 6;

function addCuts(program: Program, budget: number, purchases: Buying[]): number[] {
  const prices = new Set(purchases.map(({ price }) => price));
  const dear = [...prices]
    .filter((price) => price <= budget && budget < FEW * price)
    .sort((a, b) => b - a);
  const step = Math.ceil(dear.length / CUTS_A_BUDGET);
  const cuts = dear
    .filter((_, i) => (dear.length - 1 - i) % step === 0)
    .flatMap((unit) => {
      const over = (budget / unit) % 1;
      if (over < 0.05 || over > 1 - 1e-6) return [];
      const row = program.row(-Infinity, Math.floor(budget / unit));
      for (const { column, price } of purchases) {
        const size = price / unit;
        program.enter(
          row,
          column,
          Math.floor(size) + Math.max(0, ((size % 1) - over) / (1 - over)),
        );
      }
      return row;
    });
  const tooDear = purchases.filter(({ price }) => price > budget * (1 + 1e-12));
  if (tooDear.length === 0) return cuts;
  const none = program.row(-Infinity, 0);
  for (const { column } of tooDear) program.enter(none, column, 1);
  return [...cuts, none];
}

/** Returns the rows that it adds. A budget that carries over limits all purchases so far. */
export function addBudgetCuts(
  program: Program,
  plan: ResolvedPlan,
  pools: Pool[],
  fleets: FleetColumns[],
): number[] {
  let [budget, purchases] = [0, [] as Buying[]];
  return [...Array(plan.years).keys()].flatMap((year) => {
    const amount = limitIn(plan, "budget", year);
    if (amount === null) return [];
    if (!plan.limits.budgetCarriesOver) [budget, purchases] = [0, []];
    budget += amount;
    for (const [group, { cohorts }] of fleets.entries()) {
      for (const { technology, born, bought: column } of cohorts) {
        if (born === year && column !== undefined)
          purchases.push({ column, price: priceIn(pools[group], technology, year) });
      }
    }
    return addCuts(program, budget, purchases);
  });
}
