/** What replaces each vehicle that retires, and why some go early. */
import type { Batch, EarlyReason, GroupYear, Miss } from "./answer.ts";
import type { Optimum } from "./optimise.ts";
import { type Pool, priceIn } from "./pool.ts";

export type Replacement = Batch & { replacedBy: string | null };

/** The oldest retirements get the year's deliveries, and among those like goes with like first. */
export function replacementsIn({ retire, buy, arrive }: GroupYear): Replacement[] {
  const deliveries = new Map(Object.keys(buy).map((id) => [id, buy[id] + arrive[id]]));
  let unclaimed = [...deliveries.values()].reduce((sum, count) => sum + count, 0);
  const claims = retire.map((batch) => {
    const open = Math.min(batch.count, unclaimed);
    unclaimed -= open;
    return { batch, open, unreplaced: batch.count - open, paired: [] as Replacement[] };
  });
  const pair = (claim: (typeof claims)[number], replacedBy: string): void => {
    const left = deliveries.get(replacedBy) ?? 0;
    const count = Math.min(claim.open, left);
    deliveries.set(replacedBy, left - count);
    claim.open -= count;
    claim.paired.push({ ...claim.batch, count, replacedBy });
  };
  for (const claim of claims) pair(claim, claim.batch.technology);
  for (const claim of claims) for (const id of deliveries.keys()) pair(claim, id);
  return claims
    .flatMap(({ batch, unreplaced, paired }) => [
      ...paired,
      { ...batch, count: unreplaced, replacedBy: null },
    ])
    .filter(({ count }) => count > 0);
}

export interface Pressures extends Pick<Optimum, "shadowPrices"> {
  missed: Miss[];
  /** Whether, in a year, one more zero-emission purchase lets the plan buy more with emissions. */
  licensesOthers(year: number): boolean;
}

function reasonFor(
  pool: Pool,
  year: number,
  going: Replacement,
  pressures: Pressures,
): EarlyReason {
  const [old, next] = [going.technology, going.replacedBy].map((id) =>
    pool.technologies.findIndex((one) => one.id === id),
  );
  const { life } = pool.technologies[old];
  if (going.age >= (life.maxAge ?? Infinity)) return "maxAge";

  const due = Math.min(year + life.years - going.age, pool.years.length - 1);
  const { shadowPrices, missed } = pressures;
  const presses = (limit: "co2Tonnes" | "zeroEmissionFleetShare"): boolean =>
    shadowPrices[limit].slice(year, due).some((price) => price > 0) ||
    missed.some((miss) => miss.limit === limit && miss.year >= year && miss.year < due);
  if (next < 0) return "surplus";
  const { months, fixedCosts, discounted } = pool.years[year];
  const [{ sources }] = months;
  const { zeroEmission } = pool.technologies[next].life;
  if (zeroEmission && !life.zeroEmission && presses("zeroEmissionFleetShare")) return "emissions";
  if (zeroEmission && pressures.licensesOthers(year)) return "purchaseShare";
  if (sources[next].co2 < sources[old].co2 && presses("co2Tonnes")) return "emissions";
  if (priceIn(pool, next, due) > priceIn(pool, next, year)) return "price";
  if (shadowPrices.budget[due] > shadowPrices.budget[year]) return "budget";
  const monthly = (i: number): number => sources[i].cost + fixedCosts[i] / discounted;
  return monthly(next) < monthly(old) ? "running" : "resale";
}

export function earlyIn(
  pool: Pool,
  year: number,
  group: GroupYear,
  pressures: Pressures,
): GroupYear["early"] {
  const early: GroupYear["early"] = [];
  for (const going of replacementsIn(group)) {
    const { technology, age, count } = going;
    if (pool.technologies.some(({ id, life }) => id === technology && age >= life.years)) continue;
    const reason = reasonFor(pool, year, going, pressures);
    const last = early.at(-1);
    if (last?.technology === technology && last.age === age && last.reason === reason)
      last.count += count;
    else early.push({ technology, age, count, reason });
  }
  return early;
}
