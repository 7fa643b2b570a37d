/** Like-for-like replacement: what a fleet does without a plan. */
import type { Decisions } from "./accounts.ts";
import { saleYears } from "./ageing.ts";
import { cheapestRuns } from "./dispatch.ts";
import { type Cohort, type Pool, poolOf, priceIn } from "./pool.ts";
import type { ResolvedPlan } from "./request.ts";

function heldIn(pool: Pool, cohorts: (Cohort & { sold?: number })[], year: number): number[] {
  const held = pool.technologies.map(() => 0);
  for (const { technology, born, sold = Infinity, count } of cohorts) {
    if (born <= year && year < sold) held[technology] += count;
  }
  return held;
}

export function likeForLike(pool: Pool): Decisions {
  const horizon = pool.years.length;
  const cohorts = pool.listed.map((cohort) => ({ ...cohort, sold: horizon }));
  const runs = pool.years.map(({ months }, year) => {
    const buy = (technology: number, count: number): void => {
      const equal = cohorts.find(
        (one) => !one.listed && one.born === year && one.technology === technology,
      );
      if (equal) equal.count += count;
      else cohorts.push({ technology, born: year, count, listed: false, sold: horizon });
    };
    const onSale = [...pool.technologies.keys()]
      .filter((i) => pool.technologies[i].firstDelivery <= year)
      .sort((a, b) => priceIn(pool, a, year) - priceIn(pool, b, year));

    for (const cohort of cohorts.filter(({ sold }) => sold > year)) {
      const { technology, born, count } = cohort;
      const { life } = pool.technologies[technology];
      const [, lastYear] = saleYears(pool, cohort);
      const isTooOld = year >= lastYear;
      const successor =
        life.forSale && (!isTooOld || onSale.includes(technology)) ? technology : onSale[0];
      const canReplace = onSale.includes(successor);
      if (!isTooOld && !(canReplace && year - born >= life.years)) continue;
      cohort.sold = year;
      if (canReplace) buy(successor, count);
    }

    // Growth. Once a technology has reached its share of the work, more of it does not help.
    for (const technology of onSale) {
      const held = heldIn(pool, cohorts, year);
      const useful = months.map((month) => {
        const undone = cheapestRuns(month, held)[held.length + 1];
        return Math.min(undone, month.sources[technology].limit - held[technology]);
      });
      const count = Math.ceil(Math.max(...useful) - 1e-9);
      if (count > 0) buy(technology, count);
    }
    const held = heldIn(pool, cohorts, year);
    return months.map((month) => cheapestRuns(month, held));
  });
  const inYear = ({ sold, count }: Cohort & { sold: number }): number[] =>
    Array.from({ length: horizon + 1 }, (_, year) => (year === sold ? count : 0));
  return { cohorts: cohorts.map((one) => ({ ...one, sold: inYear(one) })), runs };
}

/** Tonnes of CO2 in year 0 if nothing is bought or sold: what a cut "from today" is measured from. */
export function co2Today(plan: ResolvedPlan): number {
  let tonnes = 0;
  for (const group of plan.groups) {
    const pool = poolOf({ ...plan, years: 1 }, group);
    const held = heldIn(pool, pool.listed, 0);
    for (const month of pool.years[0].months) {
      const runs = cheapestRuns(month, held);
      tonnes += month.sources.reduce((sum, { co2 }, i) => sum + co2 * runs[i], 0);
    }
  }
  return tonnes;
}
