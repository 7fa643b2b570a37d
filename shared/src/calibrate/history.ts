/** The months of a demand history that count, and what was done to get them. */

import { counted, fold, HEADCOUNT, monthFromText, RUNNING, type Series } from "#fleetmix/files";
import { monthlyTotals, type Totals } from "./totals.ts";
import type { DemandOptions, MonthValue } from "./types.ts";

export interface History extends Totals {
  averaged: boolean;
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

/** Each month's own part, if the values only ever fall once a year, to start again. */
function fromRunningTotals(months: MonthValue[]): MonthValue[] | undefined {
  const falls = months.filter(({ value }, i) => value < months[i - 1]?.value);
  const whole = months.every(
    ({ month }, i) => monthFromText(month) === monthFromText(months[0].month) + i,
  );
  if (!whole || new Set(falls.map(({ month }) => month.slice(5))).size > 1) return undefined;
  const own = months.map(({ month, value }, i) => {
    const before = months[i - 1]?.value ?? 0;
    return { month, value: value < before ? value : value - before };
  });
  // The first holds earlier months too, unless it starts a year.
  return own.slice(falls.length === 0 || falls[0].month.slice(5) === own[0].month.slice(5) ? 0 : 1);
}

export function historyOf(series: Series, options: DemandOptions): History {
  const name = fold(series.name);
  const isMonthly = series.frequency === "monthly";
  const { averaged = !isMonthly && HEADCOUNT.test(name) } = options;
  const totals = monthlyTotals(series, averaged);
  const notes: string[] = [];
  if (averaged && options.averaged === undefined)
    notes.push(
      "The heading names vehicles or drivers, so each month is the mean of its dates, not their sum.",
    );
  const kept = withoutEmptyEnds(totals.months);
  if (kept.length < totals.months.length)
    notes.push(
      `Left out ${counted(totals.months.length - kept.length, "month")} of zero before the first demand or after the last.`,
    );
  const own = RUNNING.test(name) ? fromRunningTotals(kept) : undefined;
  if (own)
    notes.push("The values are running totals, so each month is the rise since the one before.");
  return { ...totals, months: own ?? kept, averaged, notes };
}
