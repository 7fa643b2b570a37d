/** Names a table's columns from the rows above its first date. */

import { capitalised } from "#fleetmix/scenario";
import { isGap, isNumber } from "../cells/number.ts";
import { readStamp } from "../cells/stamp.ts";
import {
  CANCELLED,
  CODE,
  DATE,
  DIESEL,
  fold,
  MONTH,
  NUMBERED,
  OTHER_FUEL,
  STATUS,
} from "../cells/vocabulary.ts";
import { cellText } from "../messages.ts";
import { share } from "../statistics.ts";
import type { Block, Table } from "./types.ts";

export const NAME_JOIN = " · ";

export interface Heading {
  name: string;
  /** Everything written above the column. */
  context: string;
}

export function isCode(text: string): boolean {
  return !text.includes(" ") && /[\d_]/.test(text);
}

export function namesFuel(text: string): boolean {
  const folded = fold(text);
  return DIESEL.test(folded) || OTHER_FUEL.test(folded);
}

export function headsStatus(heading: string): boolean {
  return [STATUS, CANCELLED].some((words) => words.test(fold(heading)));
}

/** "Truck" or "Order no", as against "Truck loads" or "Passenger number". Takes folded text. */
export function numbersThings(heading: string): boolean {
  const [last, before = ""] = heading.split(" ").toReversed();
  if (/^(number|num|numero)$/.test(last)) return NUMBERED.test(before) || CODE.test(before);
  return CODE.test(last) || (before === "" && NUMBERED.test(last));
}

/** R writes no heading over its first column, so each heading stands one place to the left. */
function headingShift({ grid, axis }: Table, { headingRows, rows }: Block): number {
  const last = headingRows.at(-1);
  if (
    last === undefined ||
    headingRows.length > 1 ||
    !grid.upright ||
    grid.sheet.separator === undefined
  )
    return 0;
  const short = grid.sheet.rows[last].length + 1;
  const over = fold(String(grid.at(last, axis.columns[0])));
  const headsDates = DATE.test(over) || MONTH.test(over) || over === "";
  const fits = rows.slice(0, 50).every((row) => grid.sheet.rows[row].length === short);
  const isRowName = axis.columns[0] === 1 && DATE.test(fold(String(grid.at(last, 0))));
  return fits && !headsDates && (isRowName || short === 2) ? 1 : 0;
}

/** Each heading row's text over each of `columns`. An upper one spreads right, as if merged. */
function headingTexts(table: Table, block: Block, columns: number[]): string[][] {
  const { grid, axis } = table;
  const shift = headingShift(table, block);
  const filled = (row: number): boolean =>
    columns.some((column) => column >= shift && grid.at(row, column - shift) !== "");
  const lowest = block.headingRows.findLast(filled);
  const wanted = new Set(columns);
  return block.headingRows.map((row) => {
    // In a row that is nearly full, a blank is a blank.
    const spreads =
      row !== lowest &&
      (columns.length < 8 || share(columns, (column) => grid.at(row, column) === "") > 0.3);
    const texts: string[] = [];
    let carried = "";
    for (const column of table.columns) {
      const own = column >= shift ? grid.at(row, column - shift) : "";
      if (own !== "" || !spreads)
        carried = isGap(own) && !/^\p{L}$/u.test(String(own)) ? "" : cellText(own);
      // Left of the dates, a lone text is the table's title.
      if (spreads && column === 0 && grid.at(row, 1) === "") carried = "";
      if (wanted.has(column)) texts.push(carried);
      else if (column < axis.columns[0] || grid.upright || own === "") carried = "";
    }
    return texts;
  });
}

/** How well a row of headings would serve as names by itself. */
function rowScore(texts: string[], corner: string, isLowest: boolean): number {
  const some = texts.slice(0, 50).filter(Boolean);
  if (some.length === 0) return Number.NEGATIVE_INFINITY;
  const words = some.filter(
    (text) =>
      !isCode(text) &&
      !isNumber(text) &&
      /\p{L}/u.test(text) &&
      !/\d/.test(readStamp(text) ? text : ""),
  );
  const length = Math.min(40, words.join("").length / some.length);
  return (
    (words.length > 0 ? 100 : 0) +
    (DATE.test(corner) || MONTH.test(corner) ? 45 : 0) +
    (isLowest ? 10 : 0) +
    length
  );
}

function joinRows(texts: string[][], used: Set<number>, at: number): string {
  const parts = texts.flatMap((row, i) => (used.has(i) && row[at] ? [row[at]] : []));
  return [...new Set(parts)].join(NAME_JOIN);
}

/** The most telling row, and whichever others name a fuel or tell the columns apart. */
export function nameColumns(table: Table, block: Block, columns: number[]): Heading[] {
  const { grid, axis } = table;
  const texts = headingTexts(table, block, columns);
  const scores = texts.map((row, i) => {
    const corner = fold(String(grid.at(block.headingRows[i], axis.columns[0])));
    return rowScore(row, corner, i === texts.length - 1);
  });
  const byScore = [...scores.keys()]
    .filter((i) => Number.isFinite(scores[i]))
    .sort((a, b) => scores[b] - scores[a]);
  const used = new Set(byScore.slice(0, 1));
  const distinct = (rows: Set<number>): number =>
    new Set(columns.map((_, at) => joinRows(texts, rows, at)).filter(Boolean)).size;
  const hasFuel = (i: number): boolean => texts[i].slice(0, 200).some(namesFuel);
  for (const i of byScore.slice(1)) {
    const addsFuel = hasFuel(i) && ![...used].some(hasFuel);
    if (addsFuel || distinct(new Set([...used, i])) > distinct(used)) used.add(i);
  }
  const everyRow = new Set(texts.keys());
  return columns.map((column, at) => ({
    name: joinRows(texts, used, at) || capitalised(grid.describe(column)),
    context: joinRows(texts, everyRow, at),
  }));
}

/** The text nearest above a column. */
export function headingOver(table: Table, block: Block, column: number): string {
  const at = column - headingShift(table, block);
  const texts = block.headingRows.map((row) => (at < 0 ? "" : cellText(table.grid.at(row, at))));
  return texts.findLast(Boolean) ?? "";
}

/** What stands above the table and to the left of its values. */
export function titleOf({ grid, axis }: Table, { headingRows }: Block): string {
  const leads = [...new Set([0, axis.columns[0]])];
  const titles = headingRows.flatMap((row) =>
    leads.map((column) => cellText(grid.at(row, column))),
  );
  return titles.filter(Boolean).join(NAME_JOIN);
}
