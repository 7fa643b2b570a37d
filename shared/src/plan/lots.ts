/** The parts of a draft: each group's cohorts, and its fleet in each year shown. */
import type { Constraints, Entries } from "./constraints.ts";
import { cheapestRuns } from "./dispatch.ts";
import type { Formulation } from "./formulate.ts";
import type { Pool } from "./pool.ts";
import type { Relaxation } from "./relaxation.ts";
import type { CohortColumns } from "./services.ts";

/** A cohort that is listed, or bought in the years shown. A sale in the year after them means "kept". */
export interface Lot {
  columns: CohortColumns;
  group: Group;
  technology: number;
  born: number;
  listed: boolean;
  /** The years in which it may be sold. */
  first: number;
  last: number;
  /** By year of sale: the vehicles, and one's cost. The cost of one that is kept is in the slopes. */
  counts: Float64Array;
  costs: Float64Array;
  entries: Entries;
  /** For each plane under the later years' cost. */
  keptSlopes: number[];
  boughtSlopes: number[];
}

/** What a group's fleet comes to in a year, in the units of the constraints. */
export interface Usage {
  cost: number;
  co2: number;
  undone: number;
  overCap: number;
}

/** One group in one year. */
export interface Cell {
  year: number;
  /** By technology. */
  held: Float64Array;
  entries: Entries[];
  usage: Usage;
  usageOf(held: Float64Array): Usage;
  known: Map<number, Usage>;
  isStale: boolean;
}

export interface Group {
  lots: Lot[];
  /** The lots that can be bought, by year and technology. */
  onSale: (Lot | undefined)[][];
  cells: Cell[];
}

/** `carbon` is what a tonne weighs when choosing who runs. */
function usageIn(
  { money, tonnes }: Formulation,
  pool: Pool,
  year: number,
  carbon: number,
): Cell["usageOf"] {
  const { months, cap, fixedCosts } = pool.years[year];
  return (held) => {
    let [cost, co2, undone, overCap] = [0, 0, 0, -cap];
    for (let i = 0; i < held.length; i++) {
      cost += held[i] * fixedCosts[i];
      overCap += held[i];
    }
    for (const month of months) {
      const { sources, discount } = month;
      const runs = cheapestRuns(month, held, carbon / discount);
      for (let i = 0; i < sources.length; i++) {
        cost += discount * sources[i].cost * runs[i];
        co2 += sources[i].co2 * runs[i];
      }
      undone += runs[sources.length];
    }
    return {
      cost: cost / money,
      co2: co2 / tonnes,
      undone: undone / 12,
      overCap: Math.max(0, overCap),
    };
  };
}

export function emptyGroups(
  formulation: Formulation,
  lp: Relaxation,
  { first, prices, entriesOf }: Constraints,
): Group[] {
  const { plan, pools, money, tonnes } = formulation;
  const shown = plan.years;
  return formulation.groups.map(({ held, cohorts }, index) => {
    const cells = held.slice(0, shown).map(
      (columns, year): Cell => ({
        year,
        held: new Float64Array(columns.length),
        entries: columns.map(entriesOf),
        usage: { cost: 0, co2: 0, undone: 0, overCap: 0 },
        usageOf: usageIn(
          formulation,
          pools[index],
          year,
          (prices[first.co2Tonnes + year] * money) / tonnes,
        ),
        known: new Map(),
        isStale: true,
      }),
    );
    const group: Group = { lots: [], onSale: cells.map(() => []), cells };
    for (const columns of cohorts.filter(({ born, listed }) => listed || born < shown)) {
      const { technology, born, listed, bought, first, sales } = columns;
      const counts = new Float64Array(shown + 1);
      const price = bought === undefined ? 0 : lp.cost[bought];
      const lot: Lot = {
        columns,
        group,
        technology,
        born,
        listed,
        first: Math.min(first, shown),
        last: Math.min(first + sales.length - 1, shown),
        counts,
        costs: counts.map(
          (_, sold) => price + (sold < shown ? (lp.cost[sales[sold - first]] ?? 0) : 0),
        ),
        entries: bought === undefined ? [] : entriesOf(bought),
        keptSlopes: [],
        boughtSlopes: [],
      };
      group.lots.push(lot);
      if (!listed) group.onSale[born][technology] = lot;
    }
    return group;
  });
}
