/** The limits year by year, and the ages at which a vehicle may be sold. */
import type { Life, LimitName, PlanLimits, ResolvedPlan } from "./request.ts";
import { roundHalfUp } from "./resolve.ts";

/** The limit in force in a year, or `null` for none. */
export function limitIn(
  { limits, years }: Pick<ResolvedPlan, "limits" | "years">,
  name: LimitName,
  year: number,
): number | null {
  const limit = limits[name] ?? null;
  if (!Array.isArray(limit)) return limit;
  const last = limit[Math.min(year, limit.length - 1)];
  if (name !== "budget" || last === null || year < Math.max(years, limit.length)) return last;
  // A list that ends in a lean year would otherwise starve all the years after it.
  const given = limit.filter((value) => value !== null);
  return Math.max(last, given.reduce((sum, value) => sum + value, 0) / given.length);
}

export function hasLimit(limits: PlanLimits, name: LimitName): boolean {
  return [limits[name] ?? null].flat().some((value) => value !== null);
}

/** Under a purchase mandate, early sales would let a fleet stock up on diesels before it bites. */
export function minAgeOf(life: Life, limits: PlanLimits): number {
  const wholeCycle = hasLimit(limits, "zeroEmissionPurchaseShare") && !life.zeroEmission;
  const usual = wholeCycle ? life.years : Math.ceil(life.years / 2);
  return life.minAge ?? Math.min(usual, life.maxAge ?? Infinity);
}

/** The first year in which one can be delivered; Infinity if it is not for sale. */
export function firstDeliveryOf({ forSale, leadTimeMonths }: Life): number {
  return forSale ? roundHalfUp(leadTimeMonths / 12) : Infinity;
}

/** Each limit as a sentence names it, after "the". */
export const LIMIT_WORDS: Record<LimitName, string> = {
  budget: "budget",
  zeroEmissionFleetShare: "zero-emission share of the fleet",
  zeroEmissionPurchaseShare: "zero-emission share of purchases",
  maxZeroEmissionVehicles: "depot's limit on zero-emission vehicles",
  co2Tonnes: "cap on CO₂",
};

/** With `budgetCarriesOver`: what is unspent at the end of a year. */
export function carriedOver(
  plan: ResolvedPlan,
  { years }: { years: { capital: number }[] },
  year: number,
): number {
  return years
    .slice(0, year + 1)
    .reduce(
      (left, { capital }, then) => left + (limitIn(plan, "budget", then) ?? capital) - capital,
      0,
    );
}
