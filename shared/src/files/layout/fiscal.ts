/** Turns the years of a firm's accounts into the calendar's. */

import { min } from "d3-array";
import { capitalised, MONTH_NAMES } from "#fleetmix/scenario";
import { dayCount, dayFromCount, dayOf, dayText, monthOfDay, NO_YEAR } from "../calendar.ts";
import { monthNamed } from "../cells/months.ts";
import { FISCAL, fold } from "../cells/vocabulary.ts";
import { ambiguous, unreadable } from "../messages.ts";
import { type Cell, type Grid, placeOf, type YearParts } from "../sheet.ts";
import { share } from "../statistics.ts";
import type { ReadOptions } from "../types.ts";
import type { Axis } from "./axis.ts";
import type { Profile } from "./profile.ts";

/** Fiscal years that start this late mostly take the name of the year in which they end. */
const LATE_START = 7;
const UNIT_NAMES = {
  "month-name": "month",
  "month-number": "month",
  week: "week",
  "four-weeks": "period",
};

/** From 10, "10" or "October". */
export function monthNumber(month: number | string): number {
  return Number(month) || monthNamed(fold(String(month)));
}

function withoutStart(grid: Grid, axis: Axis, parts: YearParts): Axis {
  const { unit, fiscal, split, periods } = parts;
  const first = axis.days.findIndex((day) => day > 0);
  const place = capitalised(placeOf(grid, first, axis.columns.at(-1) ?? 0));
  const noun = periods ? "period" : UNIT_NAMES[unit];
  if (
    unit !== "month-name" &&
    (fiscal === "parts" || split || (fiscal && periods) || unit === "four-weeks")
  ) {
    const found =
      unit === "four-weeks"
        ? "there are 13 periods a year, of four weeks each"
        : `these are fiscal ${noun}s`;
    const message = `${place}: ${found}, and the file does not say when its fiscal year starts. Say in which calendar month fiscal ${noun} 1 falls, or give each row a date.`;
    return {
      ...axis,
      refusal: axis.refusal ?? ambiguous("fiscalYearStart", message, [...MONTH_NAMES]),
    };
  }
  const remedy = "If not, give the month in which the fiscal year starts.";
  if (fiscal || split)
    return {
      ...axis,
      warning: `The years are fiscal years. Each was taken to start in January, as ${noun} 1. ${remedy}`,
    };
  return periods
    ? { ...axis, warning: `Periods 1 to 12 were read as January to December. ${remedy}` }
    : axis;
}

/** The axis in calendar dates, or with the question or warning that its fiscal years call for. */
export function inCalendar(grid: Grid, axis: Axis, options: ReadOptions): Axis {
  if (!axis.yearParts) return axis;
  const titles = grid.sheet.rows.slice(0, 5).flatMap((cells) => (cells.length === 1 ? cells : []));
  const titled =
    axis.yearParts.unit === "month-name" || axis.columns.length === 1
      ? undefined
      : fiscalMark(titles, "");
  const parts = { ...axis.yearParts, fiscal: axis.yearParts.fiscal ?? titled };
  const { unit, firstMonth, split, fiscal } = parts;
  const start = monthNumber(options.fiscalYearStart ?? firstMonth);
  if (options.fiscalYearStart === undefined && start === 1)
    return withoutStart(
      grid,
      {
        ...axis,
        fiscalYear: fiscal || split || parts.periods ? { start } : undefined,
      },
      parts,
    );
  const isCounted = unit !== "month-name" && firstMonth === 1;
  const usual = (fiscal || isCounted) && start >= LATE_START ? "end" : "start";
  const namedBy = split || axis.undated ? "start" : (options.fiscalYearNamedBy ?? usual);
  const back = Number(namedBy === "end" && start > 1);
  const offset = dayCount(dayOf(NO_YEAR - back, start)) - dayCount(dayOf(NO_YEAR, 1));
  const days = axis.days.map((day) => {
    if (day <= 0) return day;
    if (unit === "week") return dayFromCount(dayCount(day) + 7 * Math.round(offset / 7));
    if (unit === "four-weeks") return dayFromCount(dayCount(day) + offset);
    const own = (monthOfDay(day) % 12) + 1;
    const label = Math.floor(day / 10_000) - Number(own < firstMonth);
    const month = isCounted ? ((own + start - 2) % 12) + 1 : own;
    return dayOf(label - back + Number(month < start), month, day % 100);
  });
  const isPlain = start === 1 || split || axis.undated;
  const first = dayText(min(days, (day) => (day > 0 ? day : undefined)) ?? 0).slice(0, 7);
  const warning = `The fiscal years start in ${MONTH_NAMES[start - 1]}. Each was taken to be named after the calendar year in which it ${namedBy}s, so the file begins in ${first}. If not, say that they are named by their ${namedBy === "end" ? "start" : "end"}.`;
  return {
    ...axis,
    days,
    fiscalYear: { start, namedBy: isPlain ? undefined : namedBy },
    warning: isPlain || options.fiscalYearNamedBy ? axis.warning : warning,
  };
}

/** Whether the text over the years, or over their parts, or the years' own, says that they are fiscal. */
export function fiscalMark(years: Cell[], partsHeading: string): YearParts["fiscal"] {
  if (FISCAL.test(partsHeading)) return "parts";
  return years.some((cell) => FISCAL.test(fold(String(cell)))) ? "years" : undefined;
}

/** For one column of dates that are a year and a number, as 2021-03 or 2021 P3. */
export function numberedParts({ heading, cells }: Profile, axis: Axis): YearParts | undefined {
  const isNumbered = (cell: Cell): boolean =>
    /^(fy.*\d|\d{4}\W?\p{L}?\d\d?|\p{L}?\d{1,3}\W\d{4})$/iu.test(String(cell));
  if (share(cells, isNumbered) < 0.9) return undefined;
  const periods = share(cells, (cell) => /p\d/i.test(String(cell))) > 0.9;
  const hasThirteen = periods && cells.some((cell) => /p13/i.test(String(cell)));
  if (hasThirteen)
    axis.refusal = unreadable(
      "There are 13 periods a year, which are no months. Give each row the date on which its period starts, or put the year and the period in columns of their own.",
    );
  return {
    unit: axis.weekly ? "week" : "month-number",
    firstMonth: 1,
    periods,
    fiscal: fiscalMark([], `${heading} ${fold(String(cells[0]))}`),
  };
}
