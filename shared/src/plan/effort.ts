/** How long the search goes on when it cannot prove its aim. */

/** The search ends as soon as its gap is proven to be this small. */
export const AIM = 0.001;
/**
 * For a fleet below this size, a proven gap of `enough` leaves only a tenth of the work. Where the
 * gap stays `wide`, a budget buys one or two vehicles a year, and better plans come late.
 */
const SMALL_FLEET = { below: 500, enough: 0.003, wide: 0.02 };

/** The plan itself; two for plans to compare it with; and one for whether the limits can be met at all. */
const WORK = { best: 5e7, good: 6e6, rough: 1e6, feasible: 8e6 };
export type Effort = keyof typeof WORK;

export function searchWork(effort: Effort, vehicles: number, gap: number, misses: boolean): number {
  if (vehicles >= SMALL_FLEET.below) return WORK[effort];
  if (gap <= SMALL_FLEET.enough) return WORK[effort] / 10;
  return WORK[effort] * (effort === "best" && gap > SMALL_FLEET.wide && !misses ? 3 : 1);
}
