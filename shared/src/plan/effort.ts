/** How long the search goes on when it cannot prove its aim. */

/** The search ends as soon as its gap is proven to be this small. */
export const AIM = 0.001;
/** For a fleet below this size, a proven gap of `enough` leaves only a tenth of the work. */
const SMALL_FLEET = { below: 500, enough: 0.003 };

/** The plan itself; two for plans to compare it with; and one for whether the limits can be met at all. */
const WORK = { best: 5e7, good: 6e6, rough: 1e6, feasible: 8e6 };
export type Effort = keyof typeof WORK;

export function searchWork(effort: Effort, vehicles: number, gap: number): number {
  return WORK[effort] / (vehicles < SMALL_FLEET.below && gap <= SMALL_FLEET.enough ? 10 : 1);
}
