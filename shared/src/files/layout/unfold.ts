/** Tables of years by months, and twelve bare numbers, as one dated value a row. */

import { sum } from "d3-array";
import { dayOf, dayText, isYear, NO_YEAR } from "../calendar.ts";
import { monthNamerFor } from "../cells/months.ts";
import { isGap, isNumber, isText, readNumber } from "../cells/number.ts";
import { readStamp } from "../cells/stamp.ts";
import { DERIVED, fold, MONTH, PERIOD, TOTAL, YEAR } from "../cells/vocabulary.ts";
import { type Cell, type Grid, rowCells, samplePlaces, type YearParts } from "../sheet.ts";
import { fiscalMark } from "./fiscal.ts";
import { plainNumber, yearOf } from "./profile.ts";

const MAX_TITLE_ROWS = 60;
const MAX_WIDTH = 80;
const NUMBERED = "1,2,3,4,5,6,7,8,9,10,11,12";
const INITIALS = /^[jeg]fmam[jg][jl]asond$/i;
const COUNTED_YEAR = /^(?:year|yr|y) ?([1-9])$/i;

interface MonthColumn {
  column: number;
  month: number;
  /** 1 once a financial year has run past December. */
  carry: number;
}

function monthColumns(cells: Cell[]): MonthColumn[] {
  const named = monthNamerFor(cells.map((cell) => fold(String(cell))));
  let found = cells.flatMap((cell, column) => {
    const stamp = readStamp(cell, named);
    return stamp?.kind === "month" && !stamp.dayOfMonth ? [{ column, month: stamp.month }] : [];
  });
  if (found.length === 0) {
    const start = cells.findIndex((_, at) => {
      const twelve = cells.slice(at, at + 12);
      return twelve.map(plainNumber).join() === NUMBERED || INITIALS.test(twelve.join(""));
    });
    if (start > 0 && plainNumber(cells[start + 12] ?? "") !== 13) {
      found = Array.from({ length: 12 }, (_, i) => ({ column: start + i, month: i + 1 }));
    }
  }
  if (found.length < 6 || new Set(found.map(({ month }) => month)).size < found.length) return [];
  const inTurn = found.every(({ month }, i) => i === 0 || month === (found[i - 1].month % 12) + 1);
  return found.map((one) => ({ ...one, carry: Number(inTurn && one.month < found[0].month) }));
}

/** The year in "2019", "2019-20" or "Cases 2019", and the words beside it. */
export function yearAndLabel(cell: Cell): [number, string] | undefined {
  const alone = yearOf(cell);
  if (alone) return [alone.year, ""];
  const counted = COUNTED_YEAR.exec(String(cell));
  if (counted) return [NO_YEAR - 1 + Number(counted[1]), ""];
  const parts = /^(\D{0,60})(\d{4})(\D{0,60})$/.exec(String(cell));
  const label = `${parts?.[1]} ${parts?.[3]}`.trim();
  const isSummary = TOTAL.test(fold(label)) || DERIVED.test(fold(label));
  return parts && isYear(Number(parts[2])) && !isSummary ? [Number(parts[2]), label] : undefined;
}

interface Source {
  row: number;
  /** 0 for a row that names no year. */
  year: number;
  labels: Cell[];
}

function sourceRows(grid: Grid, top: number, months: MonthColumn[], yearColumn: number): Source[] {
  const sources: Source[] = [];
  let [year, section]: [number, Cell] = [0, ""];
  for (let row = 0; row < grid.height; row++) {
    const lead = rowCells(grid, row).slice(0, months[0].column);
    const cell = lead[yearColumn];
    const named = yearAndLabel(cell);
    const others = lead.toSpliced(yearColumn, 1);
    const values = months.map(({ column }) => grid.at(row, column));
    if (row > top && cell !== "") year = named?.[0] ?? 0;
    const isHeading = values.every((value, i) => value === grid.at(top, months[i].column));
    if (row > top && !isHeading && values.some(isNumber)) {
      const dated = named || others.some((label) => label !== "");
      sources.push({ row, year: dated ? year : 0, labels: [section, named?.[1] ?? "", ...others] });
    } else if (!isHeading && !named) section = [...lead, ...values].find(isText) ?? section;
  }
  return sources;
}

export function unfolded(grid: Grid): Grid | undefined {
  if (grid.width > MAX_WIDTH || grid.width < 7) return undefined;
  const tops = Array.from({ length: Math.min(grid.height, MAX_TITLE_ROWS) }, (_, row) =>
    monthColumns(rowCells(grid, row)),
  );
  const top = tops.findIndex(({ length }) => length > 0);
  const months = tops[top];
  if (!months || months[0].column === 0) return undefined;
  const below = samplePlaces(grid.height - top - 1).map((place) => top + 1 + place);
  const yearCounts = Array.from(
    { length: months[0].column },
    (_, column) =>
      below.filter(
        (row) =>
          yearAndLabel(grid.at(row, column)) &&
          months.some((one) => isNumber(grid.at(row, one.column))),
      ).length,
  );
  if (Math.max(...yearCounts) === 0) return undefined;
  const yearColumn = yearCounts.indexOf(Math.max(...yearCounts));
  const sources = sourceRows(grid, top, months, yearColumn);
  // A row with no year is reported once, not once a month.
  const cells = sources.flatMap((source) =>
    (source.year ? months : months.slice(0, 1)).map((month) => ({ source, month })),
  );
  const years = sources.map(({ row }) => String(grid.at(row, yearColumn)));
  const corner = rowCells(grid, top)
    .slice(0, months[0].column)
    .map((cell) => fold(String(cell)));
  const yearParts: YearParts = {
    unit: isNumber(grid.at(top, months[0].column)) ? "month-number" : "month-name",
    firstMonth: months.some(({ carry }) => carry) ? months[0].month : 1,
    split: years.some((year) => /\d[-–/]\d/.test(year)),
    periods: corner.some((text) => PERIOD.test(text)),
    fiscal: fiscalMark([...corner, ...years], corner.find((text) => MONTH.test(text)) ?? ""),
  };
  const width = months[0].column + 3;
  const title = (top > 0 ? rowCells(grid, 0) : [grid.at(0, 0)]).find(
    (cell) =>
      isText(cell) &&
      ((cell.includes(" ") && !/^(fiscal|financial) \w+$/i.test(cell)) ||
        ![YEAR, MONTH].some((word) => word.test(fold(cell)))),
  );
  return {
    sheet: grid.sheet,
    height: cells.length + 1,
    width,
    upright: false,
    undated: years.some((year) => COUNTED_YEAR.test(year)),
    yearParts,
    at(row, column) {
      if (row === 0) return column === width - 1 ? (title ?? "Values") : "";
      const { source, month } = cells[row - 1];
      if (column === width - 1) return grid.at(source.row, month.column);
      if (column > 0) return source.labels[column - 1];
      if (!source.year) return grid.at(source.row, yearColumn) || "?";
      // A mark on the year, such as "(forecast)", holds for its months.
      const mark = / ?\(\D+\)$/.exec(String(grid.at(source.row, yearColumn)))?.[0] ?? "";
      return dayText(dayOf(source.year + month.carry, month.month)).slice(0, 7) + mark;
    },
    origin: (row, column) =>
      row === 0
        ? grid.origin(top, 0)
        : grid.origin(
            cells[row - 1].source.row,
            column === width - 1 ? cells[row - 1].month.column : yearColumn,
          ),
    describe: (column) =>
      column === width - 1
        ? "the table of years by months"
        : column === 0
          ? "month"
          : `label ${column}`,
  };
}

/** Exactly twelve numbers, in a row, a column or a block, are January to December. */
export function twelveNumbers(grid: Grid): Grid | undefined {
  if (grid.height * grid.width > 200) return undefined;
  const places = Array.from({ length: grid.height * grid.width }, (_, i): [number, number] => [
    Math.floor(i / grid.width),
    i % grid.width,
  ]);
  const numbers = places.filter((place) => isNumber(grid.at(...place)));
  const values = numbers.map((place) => readNumber(grid.at(...place), "."));
  if (numbers.length === 13 && Math.abs(sum(values) / values[12] - 2) < 1e-3) numbers.pop();
  // Six years and a value for each are no twelve months.
  const leads = numbers
    .filter(([, column]) => column === 0)
    .map((place) => yearOf(grid.at(...place))?.year ?? 0);
  if (leads.length > 1 && leads.every((year, i) => i === 0 || Math.abs(year - leads[i - 1]) === 1))
    return undefined;
  const isLine = [0, 1].some((side) => new Set(numbers.map((place) => place[side])).size === 1);
  const words = places
    .map((place) => grid.at(...place))
    .filter((cell) => !isNumber(cell) && !isGap(cell));
  if (numbers.length !== 12 || (!isLine && words.length > 0) || words.length > 4) return undefined;
  return {
    sheet: grid.sheet,
    height: 13,
    width: 2,
    upright: false,
    at: (row, column) => {
      if (row === 0) return column === 0 ? "Month" : (words.at(-1) ?? "Values");
      return column === 0 ? `M${row}` : grid.at(...numbers[row - 1]);
    },
    origin: (row) => grid.origin(...numbers[Math.max(0, row - 1)]),
    describe: (column) => (column === 0 ? "month" : "twelve numbers, January first"),
    yearParts: { unit: "month-number", firstMonth: 1 },
  };
}
