/** Workbooks, and the HTML and XML that is saved under their names, through SheetJS. */

import { type CellObject, type Range, read, SSF, type WorkSheet } from "@e965/xlsx";
import { dayFromSerial, dayText } from "../calendar.ts";
import { westernDigits } from "../cells/number.ts";
import { unitNamed } from "../cells/units.ts";
import { checkCells, checkRows } from "../limits.ts";
import { remembered } from "../remembered.ts";
import { addRow, BARE_FORMULA, type Cell, type Sheet } from "../sheet.ts";
import type { Hiding } from "./parts.ts";

/** Built-in date formats of East Asian editions, which a file names by number alone. */
const LOCAL_DATE = /[年月日]/;

/** Marks, until the whole sheet is read, a date of which only the month is shown. */
const MONTH_ONLY = "\u0000";

/** As much of the date as its format shows, where that is only the year or only the month. */
function dateCell(serial: number, format: string, from1904: boolean): Cell {
  const codes = format.replace(/"[^"]*"|\[[^\]]*\]|\\./g, "").toLowerCase();
  const day = dayFromSerial(serial, from1904);
  // A time of day, or a plain number in a cell that was once a date.
  if (day === 0 || serial < 3000 || (/[hs]/.test(codes) && !/[yd]/.test(codes))) return serial;
  const text = dayText(day);
  if (/^y+$/.test(codes)) return text.slice(0, 4);
  if (/^m+$/.test(codes)) return `${text}${MONTH_ONLY}`;
  return text;
}

function plainCell(
  cell: CellObject | undefined,
  from1904: boolean,
  isDate: (format: string) => boolean,
): Cell {
  if (cell?.t === "e") return "#N/A";
  if (cell?.v === undefined || cell.v === null) return "";
  if (cell.v instanceof Date) return cell.v.toJSON()?.slice(0, 10) ?? "";
  if (typeof cell.v !== "number") return westernDigits(String(cell.v)).trim();
  if (!Number.isFinite(cell.v)) return "#N/A";
  return typeof cell.z === "string" && isDate(cell.z) ? dateCell(cell.v, cell.z, from1904) : cell.v;
}

/** A merged heading or date belongs to every cell under it. A merged number counts once. */
function fillMerges(rows: Map<number, Cell[]>, merges: Range[]): void {
  let area = 0;
  for (const { s: start, e: end } of merges) {
    const value = rows.get(start.r)?.[start.c] ?? "";
    const isTitle = start.c === 0 && rows.get(start.r)?.filter((cell) => cell !== "").length === 1;
    if (value === "" || typeof value === "number" || isTitle) continue;
    area += (end.r - start.r + 1) * (end.c + 1);
    checkCells(area);
    for (let r = start.r; r <= end.r; r++) {
      const row = rows.get(r);
      for (let c = start.c; row && c <= end.c; c++) row[c] ||= value;
    }
  }
}

/** Dates that show only their month, and share one year, stand for the month in any year. */
function settleMonths(rows: Cell[][]): void {
  const isMarked = (cell: Cell): cell is string =>
    typeof cell === "string" && cell.endsWith(MONTH_ONLY);
  const some = rows.filter((cells) => cells.some(isMarked));
  const dates = some.flatMap((cells) => cells.filter(isMarked));
  const yearless = dates.every(
    (date) => date.startsWith(dates[0].slice(0, 4)) && date.slice(8, 10) === "01",
  );
  for (const cells of some) {
    for (const [column, cell] of cells.entries())
      if (isMarked(cell)) cells[column] = yearless ? `M${cell.slice(5, 7)}` : cell.slice(0, -1);
  }
}

/** The "kg" of 0 "kg", or the "€" of [$€-407]0.00. */
function formatUnit(format: string): string | undefined {
  const text = format
    .split(";")[0]
    .replace(/\[\$([^\]-]*)[^\]]*\]|\[[^\]]*\]|[_*].|[\\"#0?.,]/g, "$1")
    .trim();
  return unitNamed(text) && text;
}

function hiddenIn(lines: { hidden?: boolean }[] | undefined, first: number): Set<number> {
  return new Set(
    Object.entries(lines ?? []).flatMap(([index, line]) =>
      line?.hidden ? Number(index) + first : [],
    ),
  );
}

function sheetOf(name: string, worksheet: WorkSheet, from1904: boolean): Sheet {
  const isDate = remembered((format: string) => SSF.is_date(format) || LOCAL_DATE.test(format));
  const unitIn = remembered(formatUnit);
  const units = new Map<number, string[]>();
  const rows = new Map<number, Cell[]>();
  let area = 0;
  // By key, since one stray cell may sit a million rows down.
  for (const [index, cells] of Object.entries<CellObject[]>(worksheet["!data"] ?? [])) {
    area += cells?.length ?? 0;
    checkCells(area);
    rows.set(
      Number(index),
      Array.from(cells ?? [], (cell) => plainCell(cell, from1904, isDate)),
    );
    cells?.forEach((cell, column) => {
      const unit = cell?.t === "n" && unitIn(String(cell.z));
      if (unit)
        units.set(
          Number(index) + 1,
          Object.assign(units.get(Number(index) + 1) ?? [], { [column]: unit }),
        );
    });
  }
  settleMonths([...rows.values()]);
  fillMerges(rows, worksheet["!merges"] ?? []);
  const [hidden, hiddenColumns] = [
    hiddenIn(worksheet["!rows"], 1),
    hiddenIn(worksheet["!cols"], 0),
  ];
  const hasBareFormulas = [...rows.values()].some((cells) => cells.includes(BARE_FORMULA));
  const sheet: Sheet = {
    name,
    rows: [],
    lines: [],
    from1904,
    hidden,
    hiddenColumns,
    units,
    hasBareFormulas,
  };
  for (const [index, cells] of rows) addRow(sheet, cells, index + 1);
  return sheet;
}

export function readWorkbook(source: Uint8Array | string, { styles, hidden }: Hiding): Sheet[] {
  const book = read(source, {
    type: typeof source === "string" ? "string" : "array",
    dense: true,
    // Text stays text: SheetJS would read 1,459 and 03/04/2020 the American way.
    raw: true,
    cellNF: true,
    cellStyles: styles,
    cellText: false,
    cellHTML: false,
    cellFormula: false,
  });
  const from1904 = Boolean(book.Workbook?.WBProps?.date1904);
  const sheets = book.SheetNames.map((name, i) => {
    // SheetJS passes over a sheet that it cannot read.
    if (!book.Sheets[name]) throw new Error("A sheet is damaged.");
    const sheet = sheetOf(name, book.Sheets[name], from1904);
    return { ...sheet, hidden: hidden?.[i] ?? sheet.hidden };
  });
  checkRows(sheets.reduce((sum, { rows }) => sum + rows.length, 0));
  return sheets;
}
