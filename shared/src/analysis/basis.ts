/** What yearly figures are averages over. */
import type { World } from "#fleetmix/model";
import { monthsOfChange, type ResolvedRequest, todayOf } from "#fleetmix/scenario";

/** `ten-years` where dated changes lie ahead, since the coming years are then unlike the long run. */
export type YearlyBasis = "long-run" | "horizon" | "ten-years";

export const TEN_YEARS = 120;

export function yearlyBasisIn({
  horizon,
  changeMonths,
}: Pick<World, "horizon" | "changeMonths">): YearlyBasis {
  if (horizon < Infinity) return "horizon";
  return changeMonths > 0 ? "ten-years" : "long-run";
}

export function yearlyBasisOf({ scenario, state }: ResolvedRequest): YearlyBasis {
  const changeMonths = monthsOfChange(scenario, todayOf(state) ?? 0);
  return yearlyBasisIn({ horizon: scenario.horizonMonths ?? Infinity, changeMonths });
}
