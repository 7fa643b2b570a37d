import { checkCells } from "./limits.ts";
import { quoted } from "./messages.ts";

/** Trimmed text, or a workbook's number. A workbook's date is its ISO text. Empty is "". */
export type Cell = string | number;

/** The rows of a file or a worksheet that hold something. */
export interface Sheet {
  /** Empty where the file has no sheets. */
  name: string;
  rows: Cell[][];
  /** Each row's line in the file, from 1. */
  lines: number[];
  /** What the cells were split at. Absent for a worksheet. */
  separator?: string;
  from1904?: boolean;
  /** The lines that a workbook hides. */
  hidden?: Set<number>;
  /** And its columns, from 0. */
  hiddenColumns?: Set<number>;
  /** By line and column, the units that numbers' formats show. */
  units?: Map<number, string[]>;
  /** Some cell is `BARE_FORMULA`. */
  hasBareFormulas?: boolean;
  /** What had to be mended to split the text. */
  warnings?: string[];
}

/** Stands in the cell of a formula that has no saved value. */
export const BARE_FORMULA = "#UNSAVED!";

/** A file's only sheet has no name. */
export function sheetNames(sheets: Sheet[]): string[] {
  return sheets.map(({ name }) => name).filter(Boolean);
}

/** A sheet as it lies, or turned or unfolded so that its dates run down the rows. */
export interface Grid {
  sheet: Sheet;
  height: number;
  width: number;
  at(row: number, column: number): Cell;
  /** The cell's row and column in the sheet. */
  origin(row: number, column: number): [number, number];
  /** Where a column's values stand in the sheet: "column B", or "line 7" once turned. */
  describe(column: number): string;
  /** False once turned or unfolded. */
  upright: boolean;
  /** Set by unfolding, where its years are only counted. */
  undated?: boolean;
  yearParts?: YearParts;
}

/** Dates that are a year and a part of it. They are held as if each year were named by its start. */
export interface YearParts {
  unit: "month-name" | "month-number" | "week" | "four-weeks";
  /** The month in which the year's label changes. */
  firstMonth: number;
  /** The years are written 2019-20. */
  split?: boolean;
  /** The parts are called periods. */
  periods?: boolean;
  /** Which of the two is called fiscal. */
  fiscal?: "years" | "parts";
}

export function columnLetter(column: number): string {
  const letter = String.fromCharCode(65 + (column % 26));
  return column < 26 ? letter : columnLetter(Math.floor(column / 26) - 1) + letter;
}

export function gridOf(sheet: Sheet): Grid {
  const { rows } = sheet;
  const width = rows.reduce((widest, row) => Math.max(widest, row.length), 0);
  checkCells(width * rows.length);
  return {
    sheet,
    height: rows.length,
    width,
    at: (row, column) => rows[row][column] ?? "",
    origin: (row, column) => [row, column],
    describe: (column) => `column ${columnLetter(column)}`,
    upright: true,
  };
}

/** The rows from `top` up to `bottom`, with rows and columns swapped. */
export function turned(grid: Grid, top = 0, bottom = grid.height): Grid {
  return {
    sheet: grid.sheet,
    height: grid.width,
    width: bottom - top,
    at: (row, column) => grid.at(top + column, row),
    origin: (row, column) => grid.origin(top + column, row),
    describe: (column) => `line ${grid.sheet.lines[top + column]}`,
    upright: false,
  };
}

export function inSheet({ name }: Sheet, place: string): string {
  return name ? `sheet ${quoted(name)}, ${place}` : place;
}

/** "line 12, column B", as the user's editor or spreadsheet counts them. */
export function placeOf(grid: Grid, row: number, column: number): string {
  const [sheetRow, sheetColumn] = grid.origin(row, column);
  const line = grid.sheet.lines[sheetRow];
  return inSheet(grid.sheet, `line ${line}, column ${columnLetter(sheetColumn)}`);
}

export function rowCells(grid: Grid, row: number): Cell[] {
  return Array.from({ length: grid.width }, (_, column) => grid.at(row, column));
}

/** Adds a row, less its trailing empty cells, unless nothing is left. */
export function addRow(sheet: Sheet, cells: Cell[], line: number): void {
  let length = cells.length;
  while (length > 0 && (cells[length - 1] ?? "") === "") length--;
  if (length === 0) return;
  cells.length = length;
  sheet.rows.push(cells);
  sheet.lines.push(line);
}

/** Up to about `size` of `length` places, in runs of neighbours spread from first to last. */
export function samplePlaces(length: number, size = 240): number[] {
  if (length <= size) return Array.from({ length }, (_, place) => place);
  const run = Math.floor(size / 8);
  return Array.from({ length: run * 8 }, (_, i) => {
    const start = Math.floor((Math.floor(i / run) * (length - run)) / 7);
    return start + (i % run);
  });
}
