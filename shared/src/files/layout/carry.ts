/** Gives a date that is written once to the rows that it stands for. */

import { isNumber } from "../cells/number.ts";
import { isTotal } from "../cells/vocabulary.ts";
import type { Cell } from "../sheet.ts";
import type { SortedColumns } from "./columns.ts";
import type { Table } from "./types.ts";

const DITTO = /^(["“”„〃]|''|ditto|do\.?|dto\.?|idem|)$/i;

/** A row with neither date nor label may be a subtotal, unless there are too many for that. */
export function carryDates({ grid, axis }: Table, { values, labels }: SortedColumns): void {
  const [labelled, bare]: [number, number][][] = [[], []];
  let [day, dated] = [0, 0];
  for (let row = 0; row < grid.height; row++) {
    const own = axis.days[row];
    if (own !== 0 || axis.columns.some((column) => !DITTO.test(String(grid.at(row, column))))) {
      day = own;
      dated++;
    } else if (day > 0 && values.some((column) => isNumber(grid.at(row, column)))) {
      const words = labels.map((column) => grid.at(row, column));
      if (!words.some(isTotal))
        (words.some((word) => word !== "") ? labelled : bare).push([row, day]);
    }
  }
  const carried = labels.length === 0 && bare.length > dated ? bare : labelled;
  if (carried.length >= 0.2 * dated) for (const [row, value] of carried) axis.days[row] = value;
}

/** Where each date has a row to itself, as a title, it moves to the rows of values below. */
export function carrySectionDates({ grid, axis, columns }: Table): boolean {
  let day = 0;
  const days = axis.days.map((own, row) => {
    day = own || day;
    const cells = (among: number[]): Cell[] => among.slice(0, 60).map((one) => grid.at(row, one));
    const isEntry = own === 0 && day > 0 && cells(columns).some(isNumber);
    return isEntry && !cells([...axis.columns, ...columns]).some(isTotal) ? day : 0;
  });
  const count = (all: Int32Array): number => all.filter((one) => one > 0).length;
  if (count(days) < count(axis.days)) return false;
  axis.days.set(days);
  return true;
}
