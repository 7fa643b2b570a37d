import { capitalised, validate } from "#fleetmix/scenario";
import { isGap, isNumber } from "../cells/number.ts";
import { readStamp } from "../cells/stamp.ts";
import { openFile } from "../formats/open.ts";
import { findCandidates } from "../layout/gather.ts";
import { findTables } from "../layout/tables.ts";
import { counted, quoted, unreadable } from "../messages.ts";
import { gridOf, placeOf, type Sheet } from "../sheet.ts";
import type { Purpose, ReadOptions, Series } from "../types.ts";
import { choose, namesOf } from "./choose.ts";
import { extract } from "./extract.ts";
import { readOptions } from "./options.ts";

const DATES = "Give each value a date such as 2024-03-31 or Mar 2024, or a year and a month.";

/** Why a sheet holds no series, with the first cell that shows it. */
function diagnose(sheet: Sheet): string {
  const [table] = findTables(sheet);
  if (table) {
    const { grid, axis, columns } = table;
    const row = axis.days.findIndex((day) => day > 0);
    const column = columns.findLast((one) => !isGap(grid.at(row, one)));
    if (column === undefined)
      return `${capitalised(placeOf(grid, row, axis.columns[0]))}: there are dates, but no values. Put a number beside each date.`;
    return `${capitalised(placeOf(grid, row, column))}: ${quoted(grid.at(row, column))} is not a number, and no other column holds numbers. Put a number beside each date.`;
  }
  const grid = gridOf(sheet);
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

/** The series in sheets that are already open, so that a question costs no second parse. */
export function findSeries(sheets: Sheet[], purpose: Purpose, options: ReadOptions = {}): Series {
  validate(readOptions, options);
  const all = findCandidates(sheets, purpose, options.dateOrder);
  if (all.length === 0) {
    throw unreadable(
      diagnose(sheets.reduce((best, one) => (one.rows.length > best.rows.length ? one : best))),
    );
  }
  const { chosen, warning } = choose(all, purpose, options.series);
  const series = extract(chosen, purpose, options);
  return {
    ...series,
    choices: namesOf(all),
    warnings: [...(warning ? [warning] : []), ...series.warnings],
  };
}

/**
 * One dated series from a file's bytes or from pasted text.
 *
 * @example
 * const series = await readSeries(bytes, "fuel-price", { series: "Diesel" });
 */
export async function readSeries(
  input: Uint8Array | string,
  purpose: Purpose,
  options: ReadOptions = {},
): Promise<Series> {
  validate(readOptions, options);
  return findSeries(await openFile(input, options.encoding), purpose, options);
}
