/**
 * A group's work in the program: who runs in each month of a year.
 *
 * Months that fill their demand from the sources in the same order share one block. Its demand is
 * cut into layers, as on a load-duration curve: the lowest is needed in all its months, and the
 * highest in the busiest only. That is exact, and needs a row for each layer and each technology
 * where the months apart would need one for each pair.
 */
import type { Month, Pool, PoolYear } from "./pool.ts";
import type { Program } from "./program.ts";

/** For each month, the columns that add up to what each source runs; last, to the work left undone. */
export type WorkColumns = number[][][];

export interface WorkSetting {
  /** The columns of the vehicles held, by technology. */
  held: number[];
  /** The year's cap on CO2, if it has one. */
  co2Row: number | undefined;
  isShown: boolean;
  /** Layers overstate the work left undone where a technology's share meets seasonal renting. */
  mayLayerShares: boolean;
}

/** In the later years, work left undone counts this many times a vehicle short of a share. */
const LATER_WORK_WEIGHT = 10;

export function sharesMeetSeasonalRent({ maxRentedShare, years }: Pool): boolean {
  const meet = ({ sources, terms }: Month): boolean =>
    sources[sources.length - 1].limit > 0 && terms.holdings.some(({ maxShare }) => maxShare < 1);
  return maxRentedShare === undefined && years.some(({ months }) => months.some(meet));
}

/** Months with the same key can share a block. */
function blockKey(pool: Pool, year: PoolYear, month: Month, setting: WorkSetting): string {
  const { sources, terms, demand } = month;
  const rental = sources.length - 1;
  const shares = terms.holdings.map(({ maxShare }) => maxShare);
  const order = [...sources.keys()]
    .filter((i) => (i < rental ? shares[i] > 0 : pool.maxRentedShare !== 0))
    .sort((a, b) => sources[a].cost - sources[b].cost || sources[a].co2 - sources[b].co2);
  // Where the cheaper source is the dirtier, a cap on CO2 may reorder them in some months only.
  const disputed = order.some(
    (i, rank) => rank > 0 && sources[i].co2 < sources[order[rank - 1]].co2,
  );
  if (disputed && setting.co2Row !== undefined) return `month ${year.months.indexOf(month)}`;

  // In layers, no source may run less when demand is higher, nor make up for an earlier limit.
  const lastLimited = order.findLastIndex((i) => shares[i] < 1);
  const rentsInLayers =
    pool.maxRentedShare === undefined
      ? lastLimited < 0 || (setting.mayLayerShares && order.at(-1) === rental)
      : Number.isInteger(pool.maxRentedShare);
  return `${order} ${shares} ${lastLimited <= 0 && rentsInLayers ? "" : demand}`;
}

/** With no spare vehicle, no rental and no share, every vehicle held runs all year. */
function isFullyUsed({ months, cap }: PoolYear): boolean {
  return months.every(
    ({ demand, sources }) =>
      demand === cap &&
      sources.every(({ limit }, i) => limit === (i < sources.length - 1 ? cap : 0)),
  );
}

/**
 * Whole vehicles cover a fractional need only by rounding it up. Saying so leaves every whole plan
 * as it is, and brings the divisible bound much closer to them.
 */
function roundUpNeed(program: Program, year: PoolYear, held: number[], work: WorkColumns): void {
  const unlimited = [...held.keys()].filter((i) =>
    year.months.every(({ sources, demand }) => sources[i].limit >= demand),
  );
  for (const covering of unlimited.length < held.length
    ? [[...held.keys()], unlimited]
    : [unlimited]) {
    const needs = year.months.map(({ demand, sources }) =>
      sources.reduce((left, { limit }, i) => (covering.includes(i) ? left : left - limit), demand),
    );
    const need = Math.max(...needs);
    const fraction = need - Math.floor(need);
    if (need <= 0 || fraction < 1e-3 || fraction > 1 - 1e-6) continue;
    const row = program.row(Math.ceil(need), Infinity);
    for (const i of covering) program.enter(row, held[i], 1);
    for (const undone of work[needs.indexOf(need)][held.length + 1]) {
      program.enter(row, undone, 1 / fraction);
    }
  }
}

export function addWork(
  program: Program,
  pool: Pool,
  year: PoolYear,
  setting: WorkSetting,
): WorkColumns {
  const { held, co2Row, isShown } = setting;
  const work: WorkColumns = year.months.map(({ sources }) => [...sources.map(() => []), []]);

  /** `column` vehicles of a source run in each of `months`, towards the demand of `row`. */
  const run = (column: number, source: number, months: number[], row: number): void => {
    let co2 = 0;
    for (const index of months) {
      const { discount, sources } = year.months[index];
      program.cost[column] += discount * (sources[source]?.cost ?? 0);
      co2 += sources[source]?.co2 ?? 0;
      work[index][source].push(column);
    }
    program.enter(row, column, 1);
    program.enter(co2Row, column, co2);
  };
  const addLayer = (months: number[], height: number): number => {
    const row = program.row(height, height);
    const undone = program.column(0, height);
    run(undone, held.length + 1, months, row);
    const weight = (months.length / 12) * (isShown ? 1 : LATER_WORK_WEIGHT);
    program.count(isShown ? "work" : "later", undone, weight);
    return row;
  };

  const all = [...year.months.keys()];
  if (isFullyUsed(year)) {
    const row = addLayer(all, year.cap);
    for (const [source, column] of held.entries()) run(column, source, all, row);
    return work;
  }

  const capRow = program.row(-Infinity, year.cap);
  for (const column of held) program.enter(capRow, column, 1);
  const blocks = new Map<string, number[]>();
  for (const index of all.sort((a, b) => year.months[a].demand - year.months[b].demand)) {
    const key = blockKey(pool, year, year.months[index], setting);
    blocks.set(key, [...(blocks.get(key) ?? []), index]);
  }
  for (const block of blocks.values()) {
    const capacity = held.map((column) => {
      const row = program.row(-Infinity, 0);
      program.enter(row, column, -1);
      return row;
    });
    for (const [rank, index] of block.entries()) {
      const [month, below] = [
        year.months[index],
        year.months[block[rank - 1]] as Month | undefined,
      ];
      const height = month.demand - (below?.demand ?? 0);
      if (height <= 0) continue;
      const row = addLayer(block.slice(rank), height);
      for (const [source, { limit }] of month.sources.entries()) {
        const most = limit - (below?.sources[source].limit ?? 0);
        if (most <= 0) continue;
        const column = program.column(0, most);
        run(column, source, block.slice(rank), row);
        program.enter(capacity[source], column, 1);
      }
    }
  }
  if (isShown) roundUpNeed(program, year, held, work);
  return work;
}
