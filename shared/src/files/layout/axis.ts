import { pairs } from "d3-array";
import type { FleetmixError } from "#fleetmix/scenario";
import { dayCount, dayOf, dayOfWeekNumber, monthOfDay, NO_YEAR } from "../calendar.ts";
import { FISCAL, fold } from "../cells/vocabulary.ts";
import type { YearParts } from "../sheet.ts";
import type { DateOrder, FiscalYear } from "../types.ts";

/** In `days`: a row for a year, a quarter or another period longer than a month. */
export const LONGER_PERIOD = -1;

/** The date of each row of a grid. */
export interface Axis {
  /** The columns that spell the dates. The last is the one to cite. */
  columns: number[];
  /** A day, 0 for none, or `LONGER_PERIOD`. */
  days: Int32Array;
  /** Folded. */
  heading: string;
  /** The dates name months of no particular year. */
  undated?: boolean;
  /** The dates are the Mondays of numbered weeks. */
  weekly?: boolean;
  yearParts?: YearParts;
  fiscalYear?: FiscalYear;
  order?: DateOrder;
  /** Thrown if a series on these dates is the one chosen. */
  refusal?: FleetmixError;
  warning?: string;
}

export function distinctDays({ days }: Axis): number {
  return new Set(days.filter((day) => day > 0)).size;
}

/** An undated axis, moved into the year that `label` names. */
export function inYear(axis: Axis, year: number, label: string): Axis {
  const months = [...axis.days].filter((day) => day > 0).map((day) => (monthOfDay(day) % 12) + 1);
  const wraps = months.length <= 12 && pairs(months).some(([a, b]) => a === 12 && b === 1);
  const firstMonth = wraps ? months[0] : 1;
  const days = axis.days.map((day) => {
    if (day <= 0) return day;
    const month = (monthOfDay(day) % 12) + 1;
    if (!axis.weekly) return dayOf(year + Number(month < firstMonth), month, day % 100);
    return dayOfWeekNumber(year, (dayCount(day) - dayCount(dayOf(NO_YEAR, 1))) / 7 + 1);
  });
  const fiscal = axis.yearParts?.fiscal ?? (FISCAL.test(fold(label)) ? "years" : undefined);
  const yearParts = axis.yearParts && {
    ...axis.yearParts,
    firstMonth,
    fiscal,
    split: /\d[-–/]\d/.test(label),
  };
  return { ...axis, days, yearParts, undated: false };
}

/** Months with no year that go round more than once run on into the next year. */
export function rollYears({ days, undated }: Axis, rows: number[]): void {
  if (!undated || rows.length <= 12 || rows.length > 1200) return;
  const first = monthOfDay(days[rows[0]]);
  if (rows.some((row, i) => (monthOfDay(days[row]) - first - i) % 12 !== 0)) return;
  for (const [i, row] of rows.entries())
    days[row] = dayOf(Math.floor((first + i) / 12), ((first + i) % 12) + 1);
}
