/** The year of each row, where it stands apart from the month and perhaps only once. */

import { pairs } from "d3-array";
import { fullYear } from "../cells/stamp.ts";
import type { Cell, Grid } from "../sheet.ts";
import { share } from "../statistics.ts";
import { type Profile, plainNumber, yearOf } from "./profile.ts";
import { yearAndLabel } from "./unfold.ts";

/** A column of years that was formatted as numbers reads 2,019. */
export function ungrouped(cell: Cell): Cell {
  return typeof cell === "string"
    ? cell.replace(/^([12])[,.'’\s](\d{3})(?:[.,]0+)?$/, "$1$2")
    : cell;
}

/** A year is often written once, beside or above its first month. */
export function carriedYears(
  grid: Grid,
  source: Profile,
  ownColumn: boolean,
): { years: Int32Array; split: boolean } {
  const years = new Int32Array(grid.height);
  let [year, split, previous]: [number, boolean, Cell] = [0, false, ""];
  for (let row = 0; row < grid.height; row++) {
    const cell = grid.at(row, source.column);
    if (cell !== "" && cell !== previous) {
      const [named, stamp] = [yearOf(ungrouped(cell)), source.stampOf(cell)];
      split ||= named?.split ?? false;
      if (named) year = named.year;
      else if (stamp?.kind === "day") year = Math.floor(stamp.day / 10_000);
      else if (ownColumn) year = plainNumber(cell) < 100 ? fullYear(plainNumber(cell)) : 0;
      // A title such as "Deliveries 2019".
      else if (!stamp) year = yearAndLabel(cell)?.[0] ?? year;
      previous = cell;
    }
    years[row] = year;
  }
  return { years, split };
}

/** The month in which the year's label changes: April, for a financial year from April to March. */
export function firstMonthOfYear(years: Int32Array, months: Int32Array, isFiscal: boolean): number {
  const rows = [...months.keys()].filter((row) => months[row] > 0 && years[row] > 0);
  const follows = ([a, b]: number[]): boolean => months[b] === (months[a] % 12) + 1;
  if (isFiscal && share(pairs(rows.toReversed()), follows) > 0.5) rows.reverse();
  const steps = pairs(rows).filter(follows);
  const wraps = steps.some(([a, b]) => years[a] === years[b] && months[b] === 1);
  const change = steps.find(([a, b]) => Math.abs(years[b] - years[a]) === 1);
  return (isFiscal ? wraps || change : wraps && change) ? months[change?.[1] ?? rows[0]] : 1;
}

/**
 * Where the months follow one another without a break, each year can be counted from any label,
 * wherever in its year that stands. Undefined unless the count agrees with every label.
 */
export function countedYears(
  years: Int32Array,
  months: Int32Array,
  lone: boolean,
): Int32Array | undefined {
  const rows = [...months.keys()].filter((row) => months[row] > 0);
  const step = (months[rows[1]] - months[rows[0]] + 12) % 12 === 1 ? 1 : -1;
  const since = (i: number): number => months[rows[0]] - 1 + step * i;
  if (rows.some((row, i) => (since(i) - months[row] + 1) % 12 !== 0)) return undefined;
  const firstYears = rows.flatMap((row, i) =>
    years[row] > 0 && years[row] !== years[rows[i - 1]]
      ? [years[row] - Math.floor(since(i) / 12)]
      : [],
  );
  // Under a single label, a second round of months may be another depot's.
  const isSure = firstYears.length > 1 || (lone && rows[rows.length - 1] - rows[0] < rows.length);
  if (!isSure || new Set(firstYears).size !== 1) return undefined;
  const counted = new Int32Array(years.length);
  for (const [i, row] of rows.entries()) counted[row] = firstYears[0] + Math.floor(since(i) / 12);
  return counted;
}
