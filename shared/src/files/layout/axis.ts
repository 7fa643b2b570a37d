import type { FleetmixError } from "#fleetmix/scenario";
import { dayCount, dayOf, dayOfWeekNumber, monthOfDay, NO_YEAR } from "../calendar.ts";
import type { DateOrder } from "../types.ts";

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
  order?: DateOrder;
  /** Thrown if a series on these dates is the one chosen. */
  refusal?: FleetmixError;
  warning?: string;
}

export function distinctDays({ days }: Axis): number {
  return new Set(days.filter((day) => day > 0)).size;
}

/** An undated axis, moved into a year. */
export function inYear(axis: Axis, year: number): Axis {
  const days = axis.days.map((day) => {
    if (day <= 0) return day;
    if (!axis.weekly) return dayOf(year, Math.floor(day / 100) % 100, day % 100);
    return dayOfWeekNumber(year, (dayCount(day) - dayCount(dayOf(NO_YEAR, 1))) / 7 + 1);
  });
  return { ...axis, days, undated: false };
}

/** Months with no year that go round more than once run on into the next year. */
export function rollYears({ days, undated }: Axis, rows: number[]): void {
  if (!undated || rows.length <= 12 || rows.length > 1200) return;
  const first = monthOfDay(days[rows[0]]);
  if (rows.some((row, i) => (monthOfDay(days[row]) - first - i) % 12 !== 0)) return;
  for (const [i, row] of rows.entries())
    days[row] = dayOf(Math.floor((first + i) / 12), ((first + i) % 12) + 1);
}

export function financialYearWarning(first: number): string {
  return `The years run from month ${first}, and each was taken to be named after the calendar year in which it starts.`;
}
