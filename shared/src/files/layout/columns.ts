/** Sorts a table's columns into values and labels. */

import { isGap, isNumber, isText } from "../cells/number.ts";
import { type Cell, type Grid, samplePlaces } from "../sheet.ts";
import { share } from "../statistics.ts";
import type { Table } from "./types.ts";

export interface SortedColumns {
  values: number[];
  labels: number[];
}

/** Cells from all along the column, or its first few where it is nearly empty. */
export function sampleCells(grid: Grid, rows: number[], column: number): Cell[] {
  const filled = (cell: Cell): boolean => !isGap(cell) || /^[A-Zxtl]$/.test(String(cell));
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

export function sortColumns({ grid, columns }: Table, rows: number[]): SortedColumns {
  const sorted: SortedColumns = { values: [], labels: [] };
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
