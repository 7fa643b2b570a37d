/** A group as the plan sees it: its months at their expected prices, and its vehicles by age. */
import { meanDemand, rentalRate, runningRate, termsAt, worldOf } from "#fleetmix/model";
import type { ResolvedRequest } from "#fleetmix/scenario";
import { firstDeliveryOf, minAgeOf } from "./limits.ts";
import { type Forecast, forecasts, type Outlook, priceUnder } from "./prices.ts";
import type { Life, ResolvedGroup, ResolvedPlan } from "./request.ts";
import { LATER_YEARS } from "./schema.ts";

/** A way to do a month's work: a technology's own vehicles, or rented ones. */
export interface Source {
  /** For one vehicle that runs all month. */
  cost: number;
  co2: number;
  /** The most vehicles' work that it may do. */
  limit: number;
  /** A technology's `maxShareOfWork`; 1 for renting. */
  share: number;
}

export interface Month {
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
  /** By technology: one's price with its charger, its net price, and the present value of its fixed costs. */
  prices: number[];
  netPrices: number[];
  fixedCosts: number[];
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
  /** For its terms, which take too much memory to keep. */
  request: ResolvedRequest;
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
    const terms = Array.from({ length: 12 }, (_, i) => termsAt(world, 12 * index + i));
    const months = terms.map((now, i): Month => {
      const elapsed = 12 * index + i;
      const price = priceUnder(ahead[elapsed], outlook);
      const demand = meanDemand(now.demand, request.state.month - 1 + i, price);
      const sources = now.holdings.map((holding) => ({
        cost: runningRate(now, holding, price),
        co2: holding.fuel * now.co2PerFuel + holding.otherCo2,
        limit: holding.maxShare * demand,
        share: holding.maxShare,
      }));
      sources.push({
        cost: rentalRate(now, price),
        co2: now.rentalFuel * now.co2PerFuel,
        limit: 0,
        share: 1,
      });
      return { price, forecast: ahead[elapsed], discount: discounts[elapsed], demand, sources };
    });
    const lowest = Math.min(...months.map(({ demand }) => demand));
    for (const { demand, sources } of months) {
      sources[ids.length].limit =
        maxRentedShare === undefined ? demand - lowest : maxRentedShare * demand;
      cap = Math.max(cap, Math.ceil(demand - 1e-9));
    }
    const present = (amount: (month: number) => number): number =>
      months.reduce((sum, { discount }, i) => sum + discount * amount(i), 0);
    const { holdings } = terms[0];
    return {
      months,
      cap,
      discounted: present(() => 1),
      prices: holdings.map(({ price }) => price),
      netPrices: holdings.map(({ netPrice }) => netPrice),
      fixedCosts: holdings.map((_, k) => present((i) => terms[i].holdings[k].fixedCost)),
    };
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
    request,
    lastDiscount: discounts[12 * horizon],
  };
}

/** What one costs to buy in a year: its net price and its charger. */
export function priceIn(pool: Pool, technology: number, year: number): number {
  return pool.years[year].prices[technology];
}

export function lowestPrice(pool: Pool): number {
  return Math.min(...pool.years[0].prices);
}
