/** A group's work in the program: who runs in each layer of a year's demand. */
import { type BlockSetting, blocksOf, isFullyUsed } from "./blocks.ts";
import type { Month, Pool, PoolYear } from "./pool.ts";
import type { Program } from "./program.ts";

/** A slice of demand that some months have in common. */
export interface Layer {
  months: number[];
  height: number;
  /** What each technology runs of it, if it can run any. The rest is rented, or left undone. */
  columns: (number | undefined)[];
  undone?: number;
}

interface WorkSetting extends BlockSetting {
  /** The columns of the vehicles held, by technology. */
  held: number[];
  isShown: boolean;
}

/** In the later years, work left undone counts this many times a vehicle short of a share. */
const LATER_WORK_WEIGHT = 10;

/**
 * Whole vehicles cover a fractional need only by rounding it up. Saying so leaves every whole plan
 * as it is, and brings the divisible bound much closer to them.
 */
function roundUpNeed(program: Program, year: PoolYear, held: number[], layers: Layer[]): void {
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
    for (const { undone } of layers.filter(({ months }) => months.includes(needs.indexOf(need)))) {
      if (undone !== undefined) program.enter(row, undone, 1 / fraction);
    }
  }
}

/** Adds a layer's row and costs. Renting may do `rentable` of it. */
function addLayer(
  program: Program,
  year: PoolYear,
  setting: WorkSetting,
  layer: Layer,
  rentable: number,
): Layer {
  const { months, height } = layer;
  const rental = setting.held.length;
  const ratesOf = (source: number): [cost: number, co2: number] => {
    let [cost, co2] = [0, 0];
    for (const index of months) {
      const { discount, sources } = year.months[index];
      cost += discount * sources[source].cost;
      co2 += sources[source].co2;
    }
    return [cost, co2];
  };
  // Where all of it may be rented, that is the row's slack, and own vehicles count by what they save.
  const isRentable = rentable >= height * (1 - 1e-9);
  const row = program.row(isRentable ? -Infinity : height, height);
  const [baseCost, baseCo2] = isRentable ? ratesOf(rental) : [0, 0];
  program.addConstant(height * baseCost, setting.co2Row, height * baseCo2);
  const columns = [...layer.columns];
  if (!isRentable && rentable > 0) columns.push(program.column(0, rentable));
  for (const [source, column] of columns.entries()) {
    if (column === undefined) continue;
    const [cost, co2] = ratesOf(source);
    program.cost[column] += cost - baseCost;
    program.enter(row, column, 1);
    program.enter(setting.co2Row, column, co2 - baseCo2);
  }
  if (isRentable) return layer;

  const undone = program.column(0, height);
  program.enter(row, undone, 1);
  const weight = (months.length / 12) * (setting.isShown ? 1 : LATER_WORK_WEIGHT);
  program.count(setting.isShown ? "work" : "later", undone, weight);
  return { ...layer, undone };
}

export function addWork(
  program: Program,
  pool: Pool,
  year: PoolYear,
  setting: WorkSetting,
): Layer[] {
  const { held, isShown } = setting;
  const all = [...year.months.keys()];
  if (isFullyUsed(year))
    return [addLayer(program, year, setting, { months: all, height: year.cap, columns: held }, 0)];

  const capRow = program.row(-Infinity, year.cap);
  for (const column of held) program.enter(capRow, column, 1);
  const layers = blocksOf(pool, year, setting).flatMap((block) => {
    const capacity = held.map((column) => {
      const row = program.row(-Infinity, 0);
      program.enter(row, column, -1);
      return row;
    });
    return block.flatMap((index, rank) => {
      const month = year.months[index];
      const below: Month | undefined = year.months[block[rank - 1]];
      const height = month.demand - (below?.demand ?? 0);
      if (height <= 0) return [];
      const most = month.sources.map(({ limit }, i) => limit - (below?.sources[i].limit ?? 0));
      const columns = capacity.map((row, i) => {
        if (most[i] <= 0) return undefined;
        const column = program.column(0, most[i]);
        program.enter(row, column, 1);
        return column;
      });
      return addLayer(
        program,
        year,
        setting,
        { months: block.slice(rank), height, columns },
        most[held.length],
      );
    });
  });
  if (isShown) roundUpNeed(program, year, held, layers);
  return layers;
}

/** By month: the vehicles that each source runs, and last the work left undone. */
export function runsIn({ months }: PoolYear, layers: Layer[], values: Float64Array): number[][] {
  const rental = months[0].sources.length - 1;
  const runs = months.map(() => Array<number>(rental + 2).fill(0));
  const amountOf = (column?: number): number =>
    column === undefined ? 0 : Math.max(0, values[column]);
  for (const { months, height, columns, undone } of layers) {
    const own = columns.map(amountOf);
    const rented = own.reduce((left, run) => left - run, height - amountOf(undone));
    for (const [source, run] of [...own, rented, amountOf(undone)].entries()) {
      if (run > 1e-9) for (const month of months) runs[month][source] += run;
    }
  }
  return runs;
}
