/** Puts cells back under their headings, where splitting text has moved them. */

import { isNumber, isText } from "../cells/number.ts";
import { readStamp } from "../cells/stamp.ts";
import { DIESEL, fold, NOTE, OTHER_FUEL } from "../cells/vocabulary.ts";
import type { Cell, Sheet } from "../sheet.ts";
import type { TextRow } from "./quotes.ts";
import { isDate } from "./typed.ts";

/** "5 March 2024 1.45" has two cells. */
function withWholeDate(cells: Cell[]): Cell[] {
  const length = [4, 3, 2].find((count) => {
    const text = cells.slice(0, count).join(" ");
    return count < cells.length && /\p{L}/u.test(text) && !/ \d+[.,]\d/.test(text) && isDate(text);
  });
  return length ? [cells.slice(0, length).join(" "), ...cells.slice(length)] : cells;
}

/** Split at spaces, headings and values fall out of step. Headings that stay so become a title. */
export function joinWords(sheet: Sheet): void {
  const first = sheet.rows.findIndex(
    (cells) => cells.length > 1 && isNumber(cells[cells.length - 1]),
  );
  const heading = sheet.rows[first - 1];
  if (first < 0 || heading?.length === sheet.rows[first].length) return;
  const whole = withWholeDate(sheet.rows[first]);
  const joins = whole !== sheet.rows[first];
  if (joins)
    sheet.rows = sheet.rows.map((cells, row) => (row < first ? cells : withWholeDate(cells)));
  // R leaves out the first heading.
  const fits = heading?.length === whole.length || (!joins && heading?.length === whole.length - 1);
  for (let row = 0; row < first - Number(fits); row++)
    sheet.rows[row] = [sheet.rows[row].join(" ")];
}

function spansOf(cells: Cell[], line: string): [number, number][] {
  let end = 0;
  return cells.map((cell) => {
    const start = line.indexOf(String(cell), end);
    end = start + String(cell).length;
    return [start, end];
  });
}

/** In columns made with spaces, an empty cell leaves only its place in the line. */
export function restoreBlanks({ rows, lines: numbers }: Sheet, lines: string[]): void {
  const widest = rows.reduce(
    (best, cells, row) => (cells.length >= rows[best].length ? row : best),
    0,
  );
  if (!(rows[widest]?.length <= 200)) return;
  const columns = spansOf(rows[widest], lines[numbers[widest] - 1]);
  for (const [row, cells] of rows.entries()) {
    const line = lines[numbers[row] - 1];
    if (cells.length === columns.length || cells.length < 2 || !line.includes("   ")) continue;
    const places = spansOf(cells, line).map(([start, end]) =>
      columns.findIndex(([from, to]) => start < to && end > from),
    );
    if (places.every((place, i) => place > (places[i - 1] ?? -1)))
      rows[row] = Array.from(
        { length: places[places.length - 1] + 1 },
        (_, column) => cells[places.indexOf(column)] ?? "",
      );
  }
}

/** Copying often trims the empty cell that a table's first line starts with. */
export function restoreCorner({ rows }: Sheet): void {
  const [heading, ...below] = rows.slice(0, 30);
  const width = Math.max(...below.map(({ length }) => length));
  if (!heading || heading.length < 2 || heading.length !== width - 1) return;
  const first = fold(String(heading[0]));
  const isFuel =
    heading.every(isText) && first.length < 20 && (DIESEL.test(first) || OTHER_FUEL.test(first));
  const full = below.filter((cells) => cells.length === width && isNumber(cells[width - 1]));
  if (full.length >= below.length / 2 && (isFuel || heading.every((cell) => readStamp(cell))))
    heading.unshift("");
}

/** The piece after a comma that belongs to a heading: ", $/gal", or the rest of a bracket. */
function continuesHeading(before: string, piece: string): boolean {
  const isOpen = before.split(/[([]/).length > before.split(/[)\]]/).length;
  return isOpen || piece.startsWith(" ");
}

/**
 * Headings with commas and no quotes fall into more cells than the rows below have. Joins them in
 * place where the text shows how, and otherwise says so.
 */
export function joinHeadings(split: string[][], rows: TextRow[]): string[] {
  const first = split
    .slice(0, 50)
    .findIndex((cells) => cells.length > 1 && cells.some((cell) => isNumber(cell.trim())));
  const [pieces, width] = [split[first - 1], split[first]?.length];
  const filled = (pieces?.findLastIndex((piece) => piece.trim() !== "") ?? 0) + 1;
  if (!(filled > width) || split.slice(first).some(({ length }) => length > width)) return [];
  const joined: string[] = [];
  for (const piece of pieces.slice(0, filled)) {
    const before = joined.at(-1);
    if (before !== undefined && continuesHeading(before, piece))
      joined[joined.length - 1] += `,${piece}`;
    else joined.push(piece);
  }
  if (joined.length === width) split[first - 1] = joined;
  // A last column of notes may be empty all the way down.
  if (
    joined.length === width ||
    pieces.slice(width, filled).every((piece) => NOTE.test(fold(piece)))
  )
    return [];
  return [
    `Line ${rows[first - 1].line} has ${filled} headings over rows of ${width} cells. If a heading holds a comma, those after it stand over the wrong columns: put it in quotes.`,
  ];
}
