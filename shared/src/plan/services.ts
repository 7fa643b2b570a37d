/**
 * A group's vehicles in the program. Each column is one service: a delivery and a sale, with every
 * cost that depends on age. Vehicles held are then a flow from year to year:
 * `held[t] = held[t - 1] + delivered[t] - sold[t]`.
 */
import {
  ageCost,
  discountIn,
  type Pool,
  priceIn,
  resaleOf,
  type Service,
  saleYears,
} from "./pool.ts";
import type { Program } from "./program.ts";

export interface FleetColumns {
  /** `[year][technology]`. There is no `bought` column before a delivery is possible. */
  held: number[][];
  bought: (number | undefined)[][];
  services: (Service & { column: number })[];
}

/** Sales this many years or fewer from the end of the cycle are in the solver from the outset. */
const LIKELY_WITHIN = 1;

export function addFleet(program: Program, pool: Pool, shown: number): FleetColumns {
  const horizon = pool.years.length;
  const fleet: FleetColumns = {
    held: pool.years.map(() => []),
    bought: pool.years.map(() => []),
    services: [],
  };
  const mustBeWhole = (column: number, year: number, rank: number): void => {
    const size = Math.min(
      ...pool.years[Math.min(year, shown)].months[0].terms.holdings.map(({ price }) => price),
    );
    if (year < shown) program.wholes.push({ column, rank, year, size });
  };

  for (const [technology, { life, firstDelivery }] of pool.technologies.entries()) {
    const flow = pool.years.map(() => program.row(0, 0));
    for (const [year, { months, cap }] of pool.years.entries()) {
      const fixed = months.reduce(
        (sum, { discount, terms }) => sum + discount * terms.holdings[technology].fixedCost,
        0,
      );
      const held = program.column(fixed, cap);
      program.enter(flow[year], held, 1);
      program.enter(flow[year + 1], held, -1);
      fleet.held[year][technology] = held;
      mustBeWhole(held, year, 2);
    }

    /** One column for each year in which vehicles delivered in `born` may be sold. */
    const addServices = (born: number, listed: boolean, source: number, most: number): void => {
      const from = Math.max(0, born);
      const [first, last] = saleYears(pool, technology, born, listed);
      const due = Math.min(last, Math.max(first, born + life.years));
      let keeping = 0;
      for (let sold = from; sold <= last; sold++) {
        if (sold >= first) {
          const service = { technology, born, listed, sold };
          const resale = discountIn(pool, sold) * resaleOf(pool, service);
          const column = program.column(keeping - resale, most);
          program.enter(source, column, 1);
          if (sold > from) {
            program.enter(flow[from], column, -1);
            program.enter(flow[sold], column, 1);
          }
          // Selling the listed vehicles at once keeps the hard limits within reach.
          const likely = Math.abs(sold - due) <= LIKELY_WITHIN || (listed && sold === first);
          if (!likely) program.unlikely.add(column);
          mustBeWhole(column, sold, 3);
          fleet.services.push({ ...service, column });
        }
        if (sold < horizon) keeping += pool.years[sold].discounted * ageCost(life, sold - born);
      }
    };

    for (const { born, count } of pool.listed.filter((one) => one.technology === technology)) {
      addServices(born, true, program.row(count, count), count);
    }
    for (let year = firstDelivery; year < horizon; year++) {
      const { cap } = pool.years[year];
      const bought = program.column(discountIn(pool, year) * priceIn(pool, technology, year), cap);
      const source = program.row(0, 0);
      program.enter(source, bought, -1);
      fleet.bought[year][technology] = bought;
      mustBeWhole(bought, year, 1);
      addServices(year, false, source, cap);
    }
  }
  let before: number | undefined;
  for (let year = 0; year < shown; year++) {
    const [row, total] = [program.row(0, 0), program.column()];
    program.enter(row, total, -1);
    for (const column of [before, ...fleet.bought[year]])
      if (column !== undefined) program.enter(row, column, 1);
    mustBeWhole(total, year, 0);
    before = total;
  }
  return fleet;
}
