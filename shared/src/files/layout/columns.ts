/** Sorts a table's columns into values and labels. */

import { isGap, isNumber, isText } from "../cells/number.ts";
import {
  CODE,
  DAY,
  DIESEL,
  fold,
  MONTH,
  OTHER_FUEL,
  PRICE,
  QUARTER,
  WEEK,
  YEAR,
} from "../cells/vocabulary.ts";
import { type Cell, type Grid, samplePlaces } from "../sheet.ts";
import { share } from "../statistics.ts";
import { plainNumber } from "./profile.ts";
import type { Table } from "./types.ts";

export interface Columns {
  values: number[];
  labels: number[];
}

/** Cells from all along the column, or its first few where it is nearly empty. */
export function sampleCells(grid: Grid, rows: number[], column: number): Cell[] {
  const filled = (cell: Cell): boolean => !isGap(cell) || /^[A-Z]$/.test(String(cell));
  const sample = samplePlaces(rows.length)
    .map((place) => grid.at(rows[place], column))
    .filter(filled);
  if (sample.length >= 8 || rows.length <= 240) return sample;
  const first: Cell[] = [];
  for (let i = 0; i < rows.length && first.length < 100; i++) {
    const cell = grid.at(rows[i], column);
    if (filled(cell)) first.push(cell);
  }
  return first;
}

export function sortColumns({ grid, columns }: Table, rows: number[]): Columns {
  const sorted: Columns = { values: [], labels: [] };
  for (const column of columns) {
    const cells = sampleCells(grid, rows, column);
    const numbers = cells.filter(isNumber).length;
    // Single letters among numbers mark withheld values.
    const words = cells.filter(isText);
    // "Not available" may fill most of a column.
    const isSparse = new Set(words).size <= 2 && new Set(cells).size >= 6 && numbers >= 4;
    if (numbers > words.length || isSparse) sorted.values.push(column);
    else if (cells.length > 0 && share(cells, (cell) => /^\d\d?:\d\d/.test(String(cell))) < 0.5)
      sorted.labels.push(column);
  }
  return sorted;
}

/** Row numbers, codes, and the month or week spelt out beside a date. */
export function isBookkeeping(name: string, cells: Cell[], groups: number): boolean {
  const heading = fold(name);
  if (DIESEL.test(heading) || OTHER_FUEL.test(heading) || PRICE.test(heading)) return false;
  const numbers = cells.map(plainNumber);
  const within = (least: number, most: number): boolean =>
    numbers.every((value) => Number.isInteger(value) && value >= least && value <= most);
  const isCode = CODE.test(heading) && !/ (of|de|di) /.test(heading);
  const short = isCode || !heading.includes(" ");
  if (short && YEAR.test(heading) && within(1850, 2150)) return true;
  if (short && [MONTH, WEEK, DAY, QUARTER].some((word) => word.test(heading)) && within(0, 53))
    return true;
  const steps = numbers.slice(1).map((value, i) => value - numbers[i]);
  if (isCode) return new Set(cells).size <= groups || share(steps, (step) => step > 0) > 0.95;
  return (
    /^(column \w+|index|x|n|)$/.test(heading) && share(steps, (step) => Math.abs(step) === 1) > 0.85
  );
}
