/** Limits as a manager says them, and the lists by year that they mean. */
import * as z from "zod";
import type { PlanLimits, ResolvedPlan } from "./request.ts";
import { LATER_YEARS } from "./schema.ts";

const share = z.number().min(0).max(1);
/** A plan's year goes by the calendar year in which it starts. */
const year = z.int().min(1900).max(2300);
const target = z.strictObject({ share, year, evenSteps: z.boolean().optional() }).optional();

export const goalsSchema = z.strictObject({
  /** "6.5 million a year, growing 3%". Without `amount`, it starts from the suggested budget. */
  budget: z
    .strictObject({
      amount: z.number().min(0).optional(),
      growth: z.number().min(-0.5).max(0.5).optional(),
      carriesOver: z.boolean().optional(),
    })
    .optional(),
  /** "All purchases zero-emission from 2029". */
  purchases: target,
  /** "Half the fleet zero-emission by 2032". */
  fleet: target,
  /** "40% less CO2 by 2037". */
  co2: target,
  /** "The depot can charge 30 vehicles, until it is upgraded in 2031". */
  depot: z.strictObject({ vehicles: z.int().min(0), until: year.optional() }).optional(),
});
export type Goals = z.infer<typeof goalsSchema>;
export type Target = NonNullable<Goals["co2"]>;

/** What goals are measured from. */
export interface StartingPoint {
  suggestedBudget: number;
  /** A year of the listed fleet. */
  co2Tonnes: number;
}

function zeroEmissionShare({ groups }: ResolvedPlan): number {
  let [zero, all] = [0, 0];
  for (const { vehicles, lives } of groups) {
    for (const { technology, count } of vehicles) {
      all += count;
      if (lives[technology].zeroEmission) zero += count;
    }
  }
  return all && zero / all;
}

/** The plan's own limits, with each goal in place of the one that it speaks of. */
export function limitsOfGoals(plan: ResolvedPlan, goals: Goals, today: StartingPoint): PlanLimits {
  const { budget, purchases, fleet, co2, depot } = goals;
  const firstYear = Number.parseInt(plan.start, 10);
  const byYear = (value: (index: number) => number | null): (number | null)[] =>
    Array.from({ length: plan.years + LATER_YEARS }, (_, index) => value(index));
  /** Reaches `to` in the target's year and holds it. Even steps start from `from` in year 0. */
  const towards = (goal: Target, from: number, to: number): (number | null)[] => {
    const due = goal.year - firstYear;
    return byYear((index) => {
      if (index >= due) return to;
      return goal.evenSteps && index > 0 ? from + ((to - from) * index) / due : null;
    });
  };

  const limits = { ...plan.limits };
  if (budget) {
    const { amount = today.suggestedBudget, growth, carriesOver } = budget;
    limits.budget = growth ? byYear((index) => Math.round(amount * (1 + growth) ** index)) : amount;
    limits.budgetCarriesOver = carriesOver;
  }
  if (purchases) limits.zeroEmissionPurchaseShare = towards(purchases, 0, purchases.share);
  if (fleet) {
    const from = Math.min(fleet.share, zeroEmissionShare(plan));
    limits.zeroEmissionFleetShare = towards(fleet, from, fleet.share);
  }
  if (co2) limits.co2Tonnes = towards(co2, today.co2Tonnes, today.co2Tonnes * (1 - co2.share));
  if (depot) {
    const { vehicles, until = Infinity } = depot;
    limits.maxZeroEmissionVehicles = byYear((index) =>
      firstYear + index < until ? vehicles : null,
    );
  }
  return limits;
}
