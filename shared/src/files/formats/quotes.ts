/** Joins the lines of a quoted cell, unless its quote was left open by mistake. */

import Papa from "papaparse";
import { isNumber } from "../cells/number.ts";
import { share } from "../statistics.ts";
import { isDate } from "./typed.ts";

export function parseLine(text: string, delimiter: string): Papa.ParseResult<string[]> {
  return Papa.parse<string[]>(text, { delimiter, newline: "\n" });
}

/** A row's text, which may span lines. */
export interface TextRow {
  text: string;
  /** From 1. */
  line: number;
}

/** No heading or note runs over more lines than this. */
const MOST_LINES = 200;

/** Whether a cell's quote is open at the end of the line. A quote inside a cell, as in 12", opens nothing. */
function endsOpen(line: string, separator: string, wasOpen: boolean): boolean {
  let open = wasOpen;
  for (let at = line.indexOf('"'); at >= 0; at = line.indexOf('"', at + 1)) {
    if (!open)
      open =
        at === 0 ||
        line[at - 1] === separator ||
        (line[at - 1] === " " && line[at - 2] === separator);
    else if (line[at + 1] === '"') at++;
    else open = false;
  }
  return open;
}

/** Lines with as many cells as the one that opened the quote, and a figure among them, are rows. */
function areRows(first: string, swallowed: string[], separator: string): boolean {
  const width = first.slice(0, first.lastIndexOf('"')).split(separator).length;
  const isRow = (line: string): boolean => {
    const cells = line.split(separator).map((cell) => cell.trim());
    return (
      cells.length >= Math.max(2, width - 1) &&
      cells.some((cell) => isDate(cell) || (cells.length > 2 && isNumber(cell)))
    );
  };
  // The last line of a true cell carries the rest of its row, so there only a date at the start counts.
  const last = swallowed[swallowed.length - 1].split(separator);
  return share(swallowed.slice(0, -1), isRow) >= 0.5 || (last.length > 1 && isDate(last[0].trim()));
}

/** `strays` are the lines whose quote is never closed, or only by chance. */
export function textRows(
  lines: string[],
  separator: string,
): { rows: TextRow[]; strays: number[] } {
  const rows: TextRow[] = [];
  const strays: number[] = [];
  for (let at = 0; at < lines.length; at++) {
    const row = { text: lines[at], line: at + 1 };
    if (row.text !== "") rows.push(row);
    if (/^[ \n]/.test(separator) || !endsOpen(row.text, separator, false)) continue;
    const ahead = lines.slice(at + 1, at + MOST_LINES);
    const swallowed = ahead.slice(
      0,
      ahead.findIndex((line) => !endsOpen(line, separator, true)) + 1,
    );
    const joined = [row.text, ...swallowed].join("\n");
    if (
      swallowed.length === 0 ||
      areRows(row.text, swallowed, separator) ||
      parseLine(joined, separator).errors.length > 0
    ) {
      strays.push(row.line);
      continue;
    }
    row.text = joined;
    at += swallowed.length;
  }
  return { rows, strays };
}
