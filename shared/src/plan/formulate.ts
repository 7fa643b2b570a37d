/** The whole program: every group's vehicles and work, tied together by the shared limits. */

import { saleYears } from "./ageing.ts";
import { sharesMeetSeasonalRent } from "./blocks.ts";
import { addBudgetCuts } from "./budget-cuts.ts";
import { limitIn } from "./limits.ts";
import { tooMuchWork } from "./meter.ts";
import { type Pool, type PoolYear, priceIn } from "./pool.ts";
import { Program } from "./program.ts";
import type { LimitName, ResolvedPlan } from "./request.ts";
import { addFleet, type FleetColumns } from "./services.ts";
import { addWholes } from "./wholes.ts";
import { addWork, type Layer } from "./work.ts";

export interface Formulation {
  plan: ResolvedPlan;
  pools: Pool[];
  program: Program;
  /** The columns that must be whole. */
  wholes: number[];
  groups: (FleetColumns & { work: Layer[][]; layersShares: boolean })[];
  /** Each limit's row by year, where it has one. */
  limitRows: Record<LimitName, (number | undefined)[]>;
  /** Rows that hold only because vehicles are whole. */
  cuts: number[];
  /** With `findBudget`: the column of the level budget. */
  budgetColumn?: number;
  /** About what the dearest vehicle costs to buy and run for a year: the scale of all money. */
  money: number;
  /** Likewise, the CO2 of the dirtiest vehicle's year. */
  tonnes: number;
}

/** By limit and year: what one more unit of room saves where vehicles are divisible. */
export type ShadowPrices = Record<LimitName, number[]>;

interface Variant {
  /** Makes the budget one unknown for all years, and drops the later years' other limits. */
  findBudget?: boolean;
  mayLayerShares?: boolean;
  maxColumns: number;
}

/** An unknown budget outweighs any cost that it saves, and yields to every goal. */
const BUDGET_WEIGHT = 100;

/** The listed zero-emission vehicles that cannot have been sold by a year. */
function unsellable(pools: Pool[], year: number): number {
  let total = 0;
  for (const pool of pools) {
    for (const cohort of pool.listed) {
      const held = cohort.born <= year && year < saleYears(pool, cohort)[0];
      if (held && pool.technologies[cohort.technology].life.zeroEmission) total += cohort.count;
    }
  }
  return total;
}

export function formulate(plan: ResolvedPlan, pools: Pool[], variant: Variant): Formulation {
  const { findBudget = false, mayLayerShares = true, maxColumns } = variant;
  const program = new Program();
  const largest = (read: (year: PoolYear) => number[]): number =>
    Math.max(...pools.map(({ years }) => Math.max(...years.flatMap(read)))) || 1;
  const money = largest(({ prices, months }) =>
    prices.map((price, i) => price + 12 * Math.abs(months[0].sources[i].cost)),
  );
  const tonnes = largest(({ months }) => months[0].sources.map(({ co2 }) => 12 * co2));

  const years = [...pools[0].years.keys()];
  const limit = (name: LimitName, year: number): number | null =>
    findBudget && year >= plan.years ? null : limitIn(plan, name, year);
  const rowsOf = (name: LimitName, add: (value: number, year: number) => number | undefined) =>
    years.map((year) => {
      const value = limit(name, year);
      return value === null ? undefined : add(value, year);
    });
  /** A row that may be missed, at a price in its goal. */
  const soft = (year: number, upper: number, goal: "shares" | "co2", unit: number): number => {
    const row = program.row(-Infinity, upper);
    const miss = program.column();
    program.enter(row, miss, -unit);
    program.count(year < plan.years ? goal : "later", miss, 1);
    return row;
  };
  const shareRow = (share: number, year: number) =>
    share > 0 ? soft(year, 0, "shares", 1) : undefined;

  const limitRows: Formulation["limitRows"] = {
    budget: findBudget
      ? years.slice(0, plan.years).map(() => program.row(-Infinity, 0))
      : rowsOf("budget", (budget) => program.row(-Infinity, budget)),
    zeroEmissionFleetShare: rowsOf("zeroEmissionFleetShare", shareRow),
    zeroEmissionPurchaseShare: rowsOf("zeroEmissionPurchaseShare", shareRow),
    maxZeroEmissionVehicles: rowsOf("maxZeroEmissionVehicles", (most, year) =>
      program.row(
        -Infinity,
        Math.max(year < plan.years ? Math.floor(most) : most, unsellable(pools, year)),
      ),
    ),
    co2Tonnes: rowsOf("co2Tonnes", (most, year) => soft(year, most, "co2", tonnes)),
  };

  const budgetRows = limitRows.budget.filter((row) => row !== undefined);
  const budgetColumn = findBudget ? program.column(BUDGET_WEIGHT * money) : undefined;
  for (const [index, row] of budgetRows.entries()) {
    if (budgetColumn !== undefined) program.enter(row, budgetColumn, -money);
    if (!plan.limits.budgetCarriesOver) continue;
    const unspent = program.column();
    program.enter(row, unspent, money);
    program.enter(budgetRows[index + 1], unspent, -money);
  }

  const groups = pools.map((pool) =>
    program.part(() => {
      const fleet = addFleet(program, pool);
      const cleanOf = (technology: number): number =>
        Number(pool.technologies[technology].life.zeroEmission);
      const enterShare = (
        name: LimitName,
        year: number,
        column: number,
        technology: number,
      ): void =>
        program.enter(
          limitRows[name][year],
          column,
          (limit(name, year) ?? 0) - cleanOf(technology),
        );
      for (const { technology, born, bought } of fleet.cohorts) {
        if (bought === undefined) continue;
        enterShare("zeroEmissionPurchaseShare", born, bought, technology);
        program.enter(limitRows.budget[born], bought, priceIn(pool, technology, born));
      }
      const work = pool.years.map((poolYear, year) => {
        for (const [technology, held] of fleet.held[year].entries()) {
          enterShare("zeroEmissionFleetShare", year, held, technology);
          program.enter(limitRows.maxZeroEmissionVehicles[year], held, cleanOf(technology));
        }
        return addWork(program, pool, poolYear, {
          held: fleet.held[year],
          co2Row: limitRows.co2Tonnes[year],
          isShown: year < plan.years,
          mayLayerShares,
        });
      });
      if (program.cost.length - program.unlikely.size > maxColumns) throw tooMuchWork();
      return { ...fleet, work, layersShares: mayLayerShares && sharesMeetSeasonalRent(pool) };
    }),
  );
  const wholes = addWholes(
    program,
    pools,
    groups,
    plan.years,
    (year) => limitRows.zeroEmissionFleetShare[year] !== undefined,
  );
  const cuts = findBudget ? [] : addBudgetCuts(program, plan, pools, groups);
  return { cuts, plan, pools, program, groups, wholes, limitRows, budgetColumn, money, tonnes };
}
