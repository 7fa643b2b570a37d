/** What age means for a cohort: when it may be sold, what it fetches, and what it costs to keep. */
import type { Cohort, Pool } from "./pool.ts";
import { power } from "./prices.ts";
import type { Life } from "./request.ts";

export function discountIn(pool: Pool, year: number): number {
  return pool.years[year]?.months[0].discount ?? pool.lastDiscount;
}

/** Until this year a listed vehicle may stay past its `maxAge`, as nothing could replace it. */
function graceYears({ technologies }: Pool): number {
  const first = Math.min(...technologies.map(({ firstDelivery }) => firstDelivery));
  return Number.isFinite(first) ? first : 0;
}

/** The first and the last year in which a vehicle may be sold. */
export function saleYears(pool: Pool, { technology, born, listed }: Cohort): [number, number] {
  const { life, minAge } = pool.technologies[technology];
  const horizon = pool.years.length;
  // One that is delivered stays for that year at least, or it could count towards a share unused.
  const first = Math.max(listed && born <= 0 ? 0 : born + 1, born + minAge);
  const last = Math.max(born + (life.maxAge ?? Infinity), listed ? graceYears(pool) : 0);
  return [Math.min(first, horizon), Math.min(last, horizon)];
}

export function resaleOf(pool: Pool, { technology, born, listed }: Cohort, sold: number): number {
  const netPrice = pool.years[listed ? 0 : born].netPrices[technology];
  const { resaleDropPerYear } = pool.technologies[technology].life;
  return netPrice * power(1 - resaleDropPerYear, Math.max(1, sold - born));
}

export function overdueCost(life: Life, age: number): number {
  return age >= life.years ? life.overdueCostPerMonth : 0;
}

/** A month's cost that comes of age alone: the rise in upkeep, and being overdue. */
export function ageCost(life: Life, age: number): number {
  return life.upkeepRisePerYear * age + overdueCost(life, age);
}
