/** The roles of a history's columns. */

import { group, pairs } from "d3-array";
import { dayCount, monthOfDay } from "../calendar.ts";
import { readStamp } from "../cells/stamp.ts";
import { unitNamed } from "../cells/units.ts";
import {
  CANCELLED,
  CODE,
  DAY,
  FORECAST,
  fold,
  MONTH,
  NOTE,
  PARTY,
  PRICE,
  QUARTER,
  STATUS,
  TAX,
  WEEK,
  YEAR,
} from "../cells/vocabulary.ts";
import { type Cell, type Grid, samplePlaces } from "../sheet.ts";
import { share } from "../statistics.ts";
import { type Column, IGNORED, type Role } from "../table/roles.ts";
import type { Purpose } from "../types.ts";
import { sampleCells } from "./columns.ts";
import { headsStatus, isCode, namesFuel, numbersThings } from "./headings.ts";
import { plainNumber } from "./profile.ts";
import type { Table } from "./types.ts";

const ROLES: Role[] = [
  { name: "date", label: "Date" },
  { name: "endDate", label: "End date" },
  { name: "value", label: "Value" },
  { name: "quantity", label: "Quantity" },
  { name: "bill", label: "Bill" },
  { name: "unit", label: "Unit", several: true },
  { name: "label", label: "Label or status", several: true },
  { name: "id", label: "Id", several: true },
];

/** Only a price can be a bill over a quantity. */
export function seriesRoles(purpose: Purpose): Role[] {
  return ROLES.filter(
    ({ name }) => purpose === "fuel-price" || !["quantity", "bill"].includes(name),
  );
}

/** Weekdays, months' names and quarters spell the date out again. */
function followsCalendar(grid: Grid, days: Int32Array, rows: number[], column: number): boolean {
  const sample = samplePlaces(rows.length).map((place) => rows[place]);
  const textsBy = (key: (day: number) => number): number[] =>
    [...group(sample, (row) => key(days[row])).values()].map(
      (some) => new Set(some.map((row) => grid.at(row, column))).size,
    );
  const texts = new Set(sample.map((row) => grid.at(row, column)));
  const keys = [(day: number) => dayCount(day) % 7, (day: number) => monthOfDay(day) % 12];
  const recurs = (sizes: number[]): boolean =>
    sizes.length <= sample.length / 2 && sizes.every((size) => size === 1);
  return (
    share([...texts], (text) => readStamp(text)) > 0.9 ||
    (texts.size > 3 && keys.map(textsBy).some(recurs))
  );
}

/** For a column of words. */
export function textRole(
  { grid, axis }: Table,
  rows: number[],
  { index, heading }: Column,
): string {
  const cells = sampleCells(grid, rows, index);
  const texts = [...new Set(cells.map(String))];
  const units = texts.filter((text) => unitNamed(text));
  if (units.length >= texts.length / 2 && units.some(({ length }) => length > 1)) return "unit";
  if (headsStatus(heading)) return "label";
  if (TAX.test(fold(heading)) || followsCalendar(grid, axis.days, rows, index)) return IGNORED;
  if (PARTY.test(fold(heading)) && !/ (type|class)/.test(fold(heading))) return "id";
  const isDistinct = cells.length >= 6 && texts.length > 0.9 * cells.length;
  return isDistinct && (CODE.test(fold(heading)) || share(texts, isCode) > 0.9) ? "id" : "label";
}

/** For a column of numbers, in a table of `groups` stacked series. */
export function numberRole(name: string, cells: Cell[], groups: number): string {
  const heading = fold(name);
  if (namesFuel(heading) || PRICE.test(heading)) return "value";
  const numbers = cells.map(plainNumber);
  const within = (least: number, most: number): boolean =>
    numbers.every((value) => Number.isInteger(value) && value >= least && value <= most);
  const isCoded = CODE.test(heading) && !/ (of|de|di) /.test(heading);
  const short = isCoded || !heading.includes(" ");
  if (short && YEAR.test(heading) && within(1850, 2150)) return IGNORED;
  if (short && [MONTH, WEEK, DAY, QUARTER].some((word) => word.test(heading)) && within(0, 53))
    return IGNORED;
  const steps = pairs(numbers, (a, b) => b - a);
  const byOnes = share(steps, (step) => Math.abs(step) === 1) > 0.85;
  if (/^(column \w+|index|x|n|row|unnamed.*)$/.test(heading) && byOnes) return IGNORED;
  const isFlag = (CANCELLED.test(heading) || FORECAST.test(heading)) && within(0, 1);
  const mostCodes = STATUS.test(heading) && within(0, 999) ? 12 : isCoded ? groups : 0;
  if (isFlag || new Set(cells).size <= mostCodes) return "label";
  // "Passenger number" may rise every month, but not by ones.
  const isReference = numbersThings(heading) && share(steps, (step) => step > 0) > 0.95;
  return isReference || (byOnes && (isCoded || NOTE.test(heading))) ? "id" : "value";
}
