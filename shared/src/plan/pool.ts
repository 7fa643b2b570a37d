/** A group as the plan sees it: its months at their expected prices, and its vehicles by age. */
import { meanDemand, rentalRate, runningRate, type Terms, termsAt, worldOf } from "#fleetmix/model";
import type { ResolvedRequest } from "#fleetmix/scenario";
import { firstDeliveryOf, minAgeOf } from "./limits.ts";
import { type Forecast, forecasts, type Outlook, power, priceUnder } from "./prices.ts";
import type { Life, ResolvedGroup, ResolvedPlan } from "./request.ts";
import { LATER_YEARS } from "./schema.ts";

/** A way to do a month's work: a technology's own vehicles, or rented ones. */
export interface Source {
  /** For one vehicle that runs all month. */
  cost: number;
  co2: number;
  /** The most vehicles' work that it may do. */
  limit: number;
}

export interface Month {
  terms: Terms;
  /** Of fuel, before tax. */
  price: number;
  forecast: Forecast;
  discount: number;
  demand: number;
  /** The technologies, then renting. */
  sources: Source[];
}

export interface PoolYear {
  months: Month[];
  /** The most vehicles that may be held. */
  cap: number;
  /** The present value of 1 paid in each of its months. */
  discounted: number;
}

/** Vehicles of one technology that are age 0 in the year `born`. */
export interface Cohort {
  technology: number;
  born: number;
  /** Whether the request lists them. If not, the plan buys them in the year `born`. */
  listed: boolean;
  count: number;
}

export interface Pool {
  /** In the order of the terms' holdings. */
  technologies: { id: string; life: Life; minAge: number; firstDelivery: number }[];
  /** Those shown and the later ones. */
  years: PoolYear[];
  listed: Cohort[];
  maxRentedShare: number | undefined;
  /** For the final sale. */
  lastDiscount: number;
}

/** A group on the plan's first day, as the rest of the package takes a scenario. */
export function requestOf(
  { start }: ResolvedPlan,
  { scenario, price }: ResolvedGroup,
): ResolvedRequest {
  const [year, month] = start.split("-").map(Number);
  return { scenario, state: { year, month, price, fleet: {} } };
}

/** The listed vehicles with equal ones merged, in an order that the list's own does not change. */
export function cohortsOf({ vehicles }: ResolvedGroup, ids: string[]): Cohort[] {
  const cohorts = new Map<number, Cohort>();
  for (const { technology: id, age, count } of vehicles) {
    const technology = ids.indexOf(id);
    const key = 1000 * technology - age;
    const cohort = cohorts.get(key) ?? { technology, born: 0 - age, listed: true, count: 0 };
    cohort.count += count;
    if (count > 0) cohorts.set(key, cohort);
  }
  return [...cohorts].sort(([a], [b]) => a - b).map(([, cohort]) => cohort);
}

export function poolOf(
  plan: ResolvedPlan,
  group: ResolvedGroup,
  outlook: Outlook = "expected",
): Pool {
  const request = requestOf(plan, group);
  const world = worldOf(request);
  const { maxRentedShare } = group;
  const horizon = plan.years + LATER_YEARS;
  const ahead = forecasts(world.price, group.price, 12 * horizon);
  const discounts = [1];
  while (discounts.length <= 12 * horizon)
    discounts.push(discounts[discounts.length - 1] * world.discount);
  const ids = world.holdings.map(({ id }) => id);
  const listed = cohortsOf(group, ids);

  let cap = listed.reduce((sum, { count }) => sum + count, 0);
  const years = Array.from({ length: horizon }, (_, index): PoolYear => {
    const months = Array.from({ length: 12 }, (_, i): Month => {
      const elapsed = 12 * index + i;
      const terms = termsAt(world, elapsed);
      const forecast = ahead[elapsed];
      const price = priceUnder(forecast, outlook);
      const demand = meanDemand(terms.demand, request.state.month - 1 + i, price);
      const sources = terms.holdings.map((holding) => ({
        cost: runningRate(terms, holding, price),
        co2: holding.fuel * terms.co2PerFuel + holding.otherCo2,
        limit: holding.maxShare * demand,
      }));
      return { terms, price, forecast, discount: discounts[elapsed], demand, sources };
    });
    const lowest = Math.min(...months.map(({ demand }) => demand));
    for (const { terms, price, demand, sources } of months) {
      const limit = maxRentedShare === undefined ? demand - lowest : maxRentedShare * demand;
      sources.push({
        cost: rentalRate(terms, price),
        co2: terms.rentalFuel * terms.co2PerFuel,
        limit,
      });
      cap = Math.max(cap, Math.ceil(demand - 1e-9));
    }
    return { months, cap, discounted: months.reduce((sum, { discount }) => sum + discount, 0) };
  });

  const technologies = ids.map((id) => {
    const life = group.lives[id];
    return { id, life, minAge: minAgeOf(life, plan.limits), firstDelivery: firstDeliveryOf(life) };
  });
  return {
    technologies,
    years,
    listed,
    maxRentedShare,
    lastDiscount: discounts[12 * horizon],
  };
}

export function discountIn(pool: Pool, year: number): number {
  return pool.years[year]?.months[0].discount ?? pool.lastDiscount;
}

/** Until this year a listed vehicle may stay past its `maxAge`, as nothing could replace it. */
export function graceYears({ technologies }: Pick<Pool, "technologies">): number {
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
  const { netPrice } = pool.years[listed ? 0 : born].months[0].terms.holdings[technology];
  const { resaleDropPerYear } = pool.technologies[technology].life;
  return netPrice * power(1 - resaleDropPerYear, Math.max(1, sold - born));
}

/** What one costs to buy in a year: its net price and its charger. */
export function priceIn(pool: Pool, technology: number, year: number): number {
  return pool.years[year].months[0].terms.holdings[technology].price;
}

export function lowestPrice(pool: Pool): number {
  return Math.min(...pool.technologies.map((_, technology) => priceIn(pool, technology, 0)));
}

/** The present value of a year's fixed costs for one vehicle. */
export function fixedCostIn(pool: Pool, technology: number, year: number): number {
  return pool.years[year].months.reduce(
    (sum, { discount, terms }) => sum + discount * terms.holdings[technology].fixedCost,
    0,
  );
}

/** What each source runs, cheapest first, and last the work left undone. A tonne costs `carbon` more. */
export function cheapestRuns(
  { demand, sources }: Month,
  held: ArrayLike<number>,
  carbon = 0,
): number[] {
  const rate = (i: number): number => sources[i].cost + carbon * sources[i].co2;
  const runs = sources.map(() => 0);
  let left = demand;
  for (const i of [...sources.keys()].sort((a, b) => rate(a) - rate(b))) {
    runs[i] = Math.max(0, Math.min(left, sources[i].limit, held[i] ?? Infinity));
    left -= runs[i];
  }
  return [...runs, left < 1e-9 ? 0 : left];
}

export function overdueCost(life: Life, age: number): number {
  return age >= life.years ? life.overdueCostPerMonth : 0;
}

/** A month's cost that comes of age alone: the rise in upkeep, and being overdue. */
export function ageCost(life: Life, age: number): number {
  return life.upkeepRisePerYear * age + overdueCost(life, age);
}
