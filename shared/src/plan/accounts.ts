/** What a set of decisions comes to, year by year: vehicles, cash by kind, fuel and CO2. */
import { type Cash, COST_KINDS, Ledger, termsAt, type World, worldOf } from "#fleetmix/model";
import { monthIndex, yearMonth } from "#fleetmix/scenario";
import { overdueCost, resaleOf } from "./ageing.ts";
import type { Batch, GroupYear, Miss, PlanYear, Schedule } from "./answer.ts";
import { limitIn } from "./limits.ts";
import { type Cohort, type Pool, priceIn } from "./pool.ts";
import { billBand } from "./prices.ts";
import type { ResolvedPlan } from "./request.ts";

/** What one group does. */
export interface Decisions {
  /** `sold` is by year, with the final sale last. */
  cohorts: (Cohort & { sold: number[] })[];
  /** By year and month: the vehicles that each source runs, and last the work left undone. */
  runs: number[][][];
}

export interface Accounts extends Schedule<GroupYear[]> {
  /** In the years shown and the later ones. */
  missed: Miss[];
}

/** A year's sums over the groups. Counts are of vehicles. */
const SUMS = [
  "capital",
  "held",
  "cleanHeld",
  "bought",
  "cleanBought",
  "overdue",
  "ages",
  "overdueCost",
  "rented",
  "undone",
  "fuel",
  "kwh",
  "co2",
  "low",
  "high",
  "presentCost",
  "presentOverdue",
] as const;
type Sums = Record<(typeof SUMS)[number], number>;

const zeros = <Key extends string>(keys: readonly Key[]) =>
  Object.fromEntries(keys.map((key) => [key, 0])) as Record<Key, number>;

/** Adds one group's year to `sums` and `cash`. */
function bookYear(
  pool: Pool,
  world: World,
  { cohorts, runs }: Decisions,
  year: number,
  sums: Sums,
  cash: Cash,
): GroupYear {
  const { months, discounted } = pool.years[year];
  const [first, { discount }] = [termsAt(world, 12 * year), months[0]];
  const ledger = new Ledger(first);
  const [held, arrived] = [0, 1].map(() => pool.technologies.map(() => 0));
  const retire: Batch[] = [];
  let [upkeep, overdue] = [0, 0];

  for (const cohort of cohorts) {
    const { technology, born, listed, sold } = cohort;
    const { id, life } = pool.technologies[technology];
    const age = year - born;
    if (age < 0) continue;
    if (sold[year] > 0) {
      ledger.sell(first, technology, sold[year], resaleOf(pool, cohort, year));
      // One on order and one bought for the same year are alike from then on.
      const equal = retire.find((one) => one.technology === id && one.age === age);
      if (equal) equal.count += sold[year];
      else retire.push({ technology: id, age, count: sold[year] });
    }
    const count = sold.slice(0, year + 1).reduce((left, gone) => left - gone, cohort.count);
    const clean = life.zeroEmission ? count : 0;
    if (age === 0 && !listed) {
      ledger.buy(first, technology, count);
      sums.capital += count * priceIn(pool, technology, year);
      sums.bought += count;
      sums.cleanBought += clean;
    } else if (age === 0 && year > 0) arrived[technology] += count;
    held[technology] += count;
    upkeep += count * life.upkeepRisePerYear * age;
    overdue += count * overdueCost(life, age);
    sums.held += count;
    sums.cleanHeld += clean;
    sums.ages += count * age;
    if (age >= life.years) sums.overdue += count;
  }

  sums.presentCost += discount * ledger.cost() + discounted * (upkeep + overdue);
  const fuel = months.map(({ price, discount }, month) => {
    const terms = termsAt(world, 12 * year + month);
    const [run, cost, burnt] = [runs[year][month], ledger.cost(), ledger.fuel];
    for (let i = 0; i < held.length; i++) ledger.use(terms, price, i, held[i], run[i]);
    ledger.rent(terms, price, run[held.length]);
    sums.undone += run[held.length + 1];
    sums.presentCost += discount * (ledger.cost() - cost);
    return ledger.fuel - burnt;
  });
  // Every group's fuel is taken to move together, so the groups' bands add up.
  const [low, high] = billBand(
    first.price.pull,
    months.map(({ forecast }) => forecast),
    fuel,
  );
  sums.low += low;
  sums.high += high;
  sums.presentOverdue += discounted * overdue;
  sums.overdueCost += 12 * overdue;
  for (const key of ["rented", "fuel", "kwh", "co2"] as const) sums[key] += ledger[key];
  const booked = ledger.cash();
  for (const kind of COST_KINDS) cash[kind] += booked[kind];
  cash.upkeep += 12 * upkeep;

  const byId = (counts: ArrayLike<number>) =>
    Object.fromEntries(pool.technologies.map(({ id }, i) => [id, counts[i]]));
  retire.sort((a, b) => b.age - a.age || (a.technology < b.technology ? -1 : 1));
  return { buy: byId(ledger.bought), arrive: byId(arrived), fleet: byId(held), retire, early: [] };
}

function missesIn(plan: ResolvedPlan, year: number, sums: Sums): Miss[] {
  const short = (name: Exclude<Miss["limit"], "work">, by: (limit: number) => number): Miss => {
    const limit = limitIn(plan, name, year);
    return { limit: name, year, by: limit === null ? 0 : by(limit) };
  };
  const misses: Miss[] = [
    { limit: "work", year, by: sums.undone },
    short("zeroEmissionFleetShare", (share) => share * sums.held - sums.cleanHeld),
    short("zeroEmissionPurchaseShare", (share) => share * sums.bought - sums.cleanBought),
    short("maxZeroEmissionVehicles", (most) => sums.cleanHeld - most),
    short("co2Tonnes", (most) => sums.co2 - most),
  ];
  // Less than this is the solver's tolerance.
  return misses
    .filter(({ by }) => by > 1e-4)
    .map((miss) => ({ ...miss, by: Number(miss.by.toPrecision(9)) }));
}

export function accountsOf(plan: ResolvedPlan, pools: Pool[], decisions: Decisions[]): Accounts {
  const accounts: Accounts = { cost: 0, overdueCost: 0, years: [], missed: [] };
  const totals = pools[0].years.map(() => ({
    sums: zeros(SUMS),
    cash: zeros(COST_KINDS),
    groups: [] as GroupYear[],
  }));
  for (const [i, pool] of pools.entries()) {
    const world = worldOf(pool.request);
    for (const [year, { sums, cash, groups }] of totals.entries()) {
      groups.push(bookYear(pool, world, decisions[i], year, sums, cash));
    }
    for (const cohort of decisions[i].cohorts) {
      accounts.cost -=
        pool.lastDiscount * cohort.sold[totals.length] * resaleOf(pool, cohort, totals.length);
    }
  }
  for (const [year, { sums, cash, groups }] of totals.entries()) {
    accounts.cost += sums.presentCost;
    accounts.overdueCost += sums.presentOverdue;
    accounts.missed.push(...missesIn(plan, year, sums));
    if (year >= plan.years) continue;
    const totalCash = COST_KINDS.reduce((sum, kind) => sum + cash[kind], 0);
    accounts.years.push({
      start: yearMonth(monthIndex(plan.start) + 12 * year),
      capital: sums.capital,
      cash,
      totalCash,
      cashBand: { low: totalCash + sums.low, high: totalCash + sums.high },
      overdueCost: sums.overdueCost,
      vehicles: sums.held,
      overdue: sums.overdue,
      averageAge: sums.held && sums.ages / sums.held,
      zeroEmissionShare: sums.held && sums.cleanHeld / sums.held,
      rented: sums.rented,
      workUndone: sums.undone,
      fuel: sums.fuel,
      kwh: sums.kwh,
      co2Tonnes: sums.co2,
      groups,
    } satisfies PlanYear<GroupYear[]>);
  }
  return accounts;
}
