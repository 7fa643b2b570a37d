/** The columns that must be whole, in the order in which the search settles them. */
import { lowestPrice, type Pool } from "./pool.ts";
import type { Program } from "./program.ts";
import type { FleetColumns } from "./services.ts";

export function addWholes(
  program: Program,
  pools: Pool[],
  fleets: FleetColumns[],
  shown: number,
  hasFleetShare: (year: number) => boolean,
): number[] {
  const years = [...Array(shown).keys()];
  const totalOf = (columns: number[]): number => program.total(columns).column;
  // A dear vehicle is the hardest to fit into a budget, and cheap ones can then fill what is left.
  const dearestFirst = [...pools.keys()].sort(
    (a, b) => lowestPrice(pools[b]) - lowestPrice(pools[a]),
  );
  const each = (columnsOf: (fleet: FleetColumns, year: number) => number[]): number[] =>
    dearestFirst.flatMap((group) => years.flatMap((year) => columnsOf(fleets[group], year)));
  const boughtIn = ({ cohorts }: FleetColumns, year: number): number[] =>
    cohorts.flatMap(({ born, bought }) => (born === year && bought !== undefined ? bought : []));

  const zeroEmission = years.filter(hasFleetShare).map((year) => {
    const held = fleets.flatMap((fleet, group) =>
      fleet.held[year].filter((_, i) => pools[group].technologies[i].life.zeroEmission),
    );
    return totalOf(held);
  });
  // "By which year?" divides the plans evenly, where "in this year or not?" only moves a fraction along.
  let soFar: number[] = [];
  const boughtSoFar = each((fleet, year) => {
    soFar = [totalOf([...(year > 0 ? soFar : []), ...boughtIn(fleet, year)])];
    return pools.length === 1 ? [...soFar, ...boughtIn(fleet, year)] : soFar;
  });
  return [
    ...zeroEmission,
    ...boughtSoFar,
    ...each(boughtIn),
    ...each(({ held }, year) => held[year]),
    ...each(({ cohorts }, year) =>
      cohorts.flatMap(({ first, sales }) => sales[year - first] ?? []),
    ),
  ];
}
