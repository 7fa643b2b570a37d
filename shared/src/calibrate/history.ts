/** The months of a demand history that count, and what was done to get them. */

import { counted, fold, HEADCOUNT, type Series } from "#fleetmix/files";
import { spread, statedPeriods, type Totals } from "./periods.ts";
import { risesOf, runningVerdict } from "./running-totals.ts";
import { byDate, monthlyTotals } from "./totals.ts";
import type { DemandOptions, MonthValue } from "./types.ts";

export interface History extends Totals {
  averaged: boolean;
  runningTotal: boolean;
  notes: string[];
}

/** Sheets are laid out ahead, with zeros for the months to come, or for those before the start. */
function withoutEmptyEnds(months: MonthValue[]): MonthValue[] {
  const used = ({ value }: MonthValue): boolean => value !== 0;
  const busy = new Set(months.filter(used).map(({ month }) => month.slice(5)));
  const isBusyMonth = ({ month }: MonthValue): boolean => busy.has(month.slice(5));
  const [first, end] = [months.findIndex(used), months.findLastIndex(used) + 1];
  if (first < 0) return months;
  return months.slice(
    months.slice(0, first).every(isBusyMonth) ? first : 0,
    months.slice(end).every(isBusyMonth) ? end : months.length,
  );
}

export function historyOf(series: Series, options: DemandOptions): History {
  const points = byDate(series.points);
  const { running, note } = runningVerdict(points, series, options.runningTotal);
  const {
    averaged = !running && series.frequency !== "monthly" && HEADCOUNT.test(fold(series.name)),
  } = options;
  const stated = averaged ? undefined : statedPeriods(series);
  const totals = running
    ? risesOf(points, series)
    : stated
      ? spread(stated)
      : monthlyTotals(points, series, averaged);
  const notes = note ? [note] : [];
  if (averaged && options.averaged === undefined)
    notes.push(
      "The heading names vehicles or drivers, so each month is the mean of its dates, not their sum.",
    );
  const kept = withoutEmptyEnds(totals.months);
  if (kept.length < totals.months.length)
    notes.push(
      `Left out ${counted(totals.months.length - kept.length, "month")} of zero before the first demand or after the last.`,
    );
  return { ...totals, months: kept, averaged, runningTotal: running, notes };
}
