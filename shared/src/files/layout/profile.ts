/** A first look at a column: its heading, and a sample of what stands below. */

import { isYear } from "../calendar.ts";
import { type MonthNamer, monthNamerFor } from "../cells/months.ts";
import { isGap, isNumber } from "../cells/number.ts";
import { fullYear, readStamp, type Stamp } from "../cells/stamp.ts";
import { fold } from "../cells/vocabulary.ts";
import { remembered } from "../remembered.ts";
import { type Cell, type Grid, samplePlaces } from "../sheet.ts";
import { share } from "../statistics.ts";

export interface Profile {
  column: number;
  /** Folded. */
  heading: string;
  cells: Cell[];
  stamps: (Stamp | undefined)[];
  /** The cells that are plain numbers. */
  numbers: number[];
  /** Reads any cell of the column, in the column's language. */
  stampOf(cell: Cell): Stamp | undefined;
}

const MAX_HEADING_ROWS = 200;
const CLOCK = /[ T]\d\d?:\d\d(?::\d\d)?$/;

export function plainNumber(cell: Cell): number {
  if (typeof cell === "number") return cell;
  return /^\d+([.,]\d+)?(e\+?\d\d?)?$/i.test(cell) ? Number(cell.replace(",", ".")) : Number.NaN;
}

/** The year that a cell names alone. Of "2019-20", the first: `split` then says so. */
export function yearOf(cell: Cell): { year: number; split: boolean } | undefined {
  const pair = /^(?:fy ?)?(\d{4}) ?[-–/] ?(\d\d|\d{4})(?!\d)\W*\w?\W*$/i.exec(
    String(cell).slice(0, 30),
  );
  const year = Number(pair?.[1]);
  if (pair && isYear(year) && Number(pair[2]) % 100 === (year + 1) % 100)
    return { year, split: true };
  const short = /^(?:fy ?'?)?(\d\d)[-/](\d\d)$/i.exec(String(cell));
  if (short && Number(short[2]) === (Number(short[1]) + 1) % 100)
    return { year: fullYear(Number(short[1])), split: true };
  const fiscal = /^(?:fy|gj|af) ?'?(\d\d|\d{4})$/i.exec(String(cell));
  if (fiscal) return { year: fullYear(Number(fiscal[1])), split: false };
  const stamp = readStamp(Number.isInteger(plainNumber(cell)) ? plainNumber(cell) : cell);
  return stamp?.kind === "year" ? { year: stamp.year, split: false } : undefined;
}

function cached(named: MonthNamer): Profile["stampOf"] {
  const read = remembered((cell: Cell) => readStamp(cell, named));
  // A log's dates repeat once their times are off.
  return (cell) => read(typeof cell === "string" ? cell.replace(CLOCK, "") : cell);
}

/** The heading is the last text above the first two values in a row. */
function findHeading(grid: Grid, column: number): { heading: string; top: number } {
  let [heading, top, run] = ["", 0, 0];
  for (let row = 0; row < Math.min(grid.height, MAX_HEADING_ROWS) && run < 2; row++) {
    const cell = grid.at(row, column);
    if (isGap(cell)) continue;
    if (isNumber(cell) || readStamp(cell) || /^\p{L}{1,2} ?\d\d?$/u.test(String(cell))) run++;
    else [heading, top, run] = [fold(String(cell)), row + 1, 0];
  }
  return run > 0 ? { heading, top } : { heading: "", top: 0 };
}

export function profileOf(grid: Grid, column: number): Profile {
  const { heading, top } = findHeading(grid, column);
  const cells = samplePlaces(grid.height - top)
    .map((place) => grid.at(top + place, column))
    .filter((cell) => !isGap(cell));
  const texts = [...new Set(cells)].filter(
    (cell) => typeof cell === "string" && /\p{L}{3}/u.test(cell),
  );
  const stampOf = cached(
    monthNamerFor(texts.flatMap((cell) => fold(String(cell)).match(/\p{L}+/gu) ?? [])),
  );
  const numbers = cells.map(plainNumber).filter(Number.isFinite);
  return { column, heading, cells, stamps: cells.map(stampOf), numbers, stampOf };
}

/** Whether the column holds whole numbers from `least` to `most`, and little else. */
export function counts({ cells, numbers }: Profile, least: number, most: number): boolean {
  const inRange = share(
    numbers,
    (value) => Number.isInteger(value) && value >= least && value <= most,
  );
  return numbers.length >= 0.6 * cells.length && inRange >= 0.95;
}
