import { range } from "d3-array";
import { capitalised } from "#fleetmix/scenario";
import { isGap, isNumber } from "../cells/number.ts";
import { readStamp } from "../cells/stamp.ts";
import { findTables } from "../layout/tables.ts";
import { counted, quoted } from "../messages.ts";
import { gridOf, placeOf, type Sheet } from "../sheet.ts";
import { formulaWarnings } from "../table/formulas.ts";
import { columnsOf } from "../table/roles.ts";
import type { ReadOptions } from "../types.ts";

const DATES = "Give each value a date such as 2024-03-31 or Mar 2024, or a year and a month.";

/** Why a sheet holds no series, with the first cell that shows it. */
export function diagnose(sheet: Sheet, options: ReadOptions): string {
  const grid = gridOf(sheet);
  const [formulas] = formulaWarnings({
    grid,
    columns: columnsOf(
      grid,
      range(grid.width).map((index) => [index, ""]),
    ),
  });
  if (formulas) return formulas;
  const [table] = findTables(sheet, options);
  if (table) {
    const { grid, axis, columns } = table;
    const row = axis.days.findIndex((day) => day > 0);
    const column = columns.findLast((one) => !isGap(grid.at(row, one)));
    if (column === undefined)
      return `${capitalised(placeOf(grid, row, axis.columns[0]))}: there are dates, but no values. Put a number beside each date.`;
    return `${capitalised(placeOf(grid, row, column))}: ${quoted(grid.at(row, column))} is not a number, and no other column holds numbers. Put a number beside each date.`;
  }
  if (!sheet.rows.some((cells) => cells.some(isNumber))) {
    return `${capitalised(placeOf(grid, grid.height - 1, 0))}: the file ends here, and no cell holds a number. It needs a row for each date, with a value beside it.`;
  }
  const withNumber = sheet.rows.findIndex((cells) => cells.length > 1 && cells.some(isNumber));
  const row = withNumber >= 0 ? withNumber : Math.min(1, grid.height - 1);
  const column = sheet.rows[row].findIndex((cell) => cell !== "");
  const cell = grid.at(row, column);
  const cited = `${capitalised(placeOf(grid, row, column))}: ${quoted(cell)}`;
  const kind = readStamp(cell)?.kind;
  const numbers = sheet.rows.slice(0, 1000).flat().filter(isNumber).length;
  if (kind === "year" || kind === "longer")
    return `${cited} is a year or a quarter. Use monthly, weekly or daily values.`;
  if (kind) return `${cited} is the only date. Add the rest of the history, one date a row.`;
  if (!isNumber(cell)) return `${cited} is not a date, and no other column holds dates. ${DATES}`;
  const count =
    grid.height <= 1000 && (grid.width === 1 || grid.height <= 2)
      ? ` There are ${counted(numbers, "number")}, and only exactly twelve can stand for January to December.`
      : "";
  return `${cited} has no date.${count} ${DATES}`;
}
