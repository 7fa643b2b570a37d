/**
 * A group's vehicles in the program. Each column is one service: a delivery and a sale, with every
 * cost that depends on age. Vehicles held are then a flow from year to year:
 * `held[t] = held[t - 1] + delivered[t] - sold[t]`.
 */

import { ageCost, discountIn, resaleOf, saleYears } from "./ageing.ts";
import { type Cohort, type Pool, priceIn } from "./pool.ts";
import type { Program } from "./program.ts";

export interface CohortColumns extends Cohort {
  /** The column of how many are bought. Listed vehicles have their `count` instead. */
  bought?: number;
  /** The first year of sale that is allowed, and the column for it and for each later one. */
  first: number;
  sales: number[];
}

export interface FleetColumns {
  /** By year and technology. */
  held: number[][];
  cohorts: CohortColumns[];
  /** The rows that tie those together. */
  flowRows: number[];
}

/** Sales from the end of the cycle until this many years later are in the solver from the outset. */
const LIKELY_DELAY = { listed: 5, bought: 1 };

function addCohort(program: Program, pool: Pool, cohort: Cohort, flow: number[]): CohortColumns {
  const { technology, born, listed, count } = cohort;
  const { life } = pool.technologies[technology];
  const from = Math.max(0, born);
  const [first, last] = saleYears(pool, cohort);
  const due = Math.min(last, Math.max(first, born + life.years));
  const latest = due + (listed ? LIKELY_DELAY.listed : LIKELY_DELAY.bought);
  const source = program.row(count, count);
  const bought = listed
    ? undefined
    : program.column(discountIn(pool, born) * priceIn(pool, technology, born));
  if (bought !== undefined) program.enter(source, bought, -1);

  const sales: number[] = [];
  let keeping = 0;
  for (let sold = from; sold <= last; sold++) {
    if (sold > from) keeping += pool.years[sold - 1].discounted * ageCost(life, sold - 1 - born);
    if (sold < first) continue;
    const column = program.column(keeping - discountIn(pool, sold) * resaleOf(pool, cohort, sold));
    program.enter(source, column, 1);
    if (sold > from) {
      program.enter(flow[from], column, -1);
      program.enter(flow[sold], column, 1);
    }
    // Selling the listed vehicles at once keeps the hard limits within reach.
    if ((sold < due || sold > latest) && !(listed && sold === first)) program.unlikely.add(column);
    sales.push(column);
  }
  return { ...cohort, bought, first, sales };
}

export function addFleet(program: Program, pool: Pool): FleetColumns {
  const fleet: FleetColumns = { held: pool.years.map(() => []), cohorts: [], flowRows: [] };
  for (const [technology, { firstDelivery }] of pool.technologies.entries()) {
    const flow = pool.years.map(() => program.row(0, 0));
    for (const year of pool.years.keys()) {
      const held = program.column(pool.years[year].fixedCosts[technology]);
      program.enter(flow[year], held, 1);
      program.enter(flow[year + 1], held, -1);
      fleet.held[year][technology] = held;
    }
    const cohorts = pool.listed.filter((one) => one.technology === technology);
    for (let born = firstDelivery; born < pool.years.length; born++) {
      cohorts.push({ technology, born, listed: false, count: 0 });
    }
    fleet.cohorts.push(...cohorts.map((cohort) => addCohort(program, pool, cohort, flow)));
    fleet.flowRows.push(...flow);
  }
  return fleet;
}
