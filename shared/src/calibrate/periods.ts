/** Values that each cover a run of days, spread over those days. */

import { group, pairs } from "d3-array";
import {
  dayCount,
  dayFromCount,
  dayFromText,
  daysInMonth,
  median,
  monthFromText,
  monthOfDay,
  monthText,
  type Observation,
  type Series,
  share,
  unreadable,
} from "#fleetmix/files";
import { mean } from "./statistics.ts";
import type { MonthValue } from "./types.ts";
import { byMonth } from "./window.ts";

export interface Period {
  /** Days since 1970. */
  start: number;
  length: number;
  value: number;
}

export interface Totals {
  months: MonthValue[];
  /** Months that the file covers only in part. */
  partial: string[];
  /** True where every month was scaled to the same length. */
  evenMonths: boolean;
}

const MEAN_MONTH = 365.25 / 12;
/** A month needs this many days under known periods. */
const ENOUGH_DAYS = 20;
const LONGEST = 400;

export const countOf = (date: string): number => dayCount(dayFromText(date));

/** A month is the mean of its known days, so one with five Mondays gains nothing. */
export function spread(periods: Period[]): Totals {
  const daily = new Map<number, number>();
  for (const { start, length, value } of periods)
    for (let day = start; day < start + length; day++)
      daily.set(day, (daily.get(day) ?? 0) + value / length);
  const all = [...group(daily, ([day]) => monthOfDay(dayFromCount(day)))]
    .filter(([month]) => month > 0)
    .sort((a, b) => a[0] - b[0]);
  return {
    months: all
      .filter(([, days]) => days.length >= ENOUGH_DAYS)
      .map(([month, days]) => ({
        month: monthText(month),
        value: mean(days.map(([, value]) => value)) * MEAN_MONTH,
      })),
    partial: all.filter(([, days]) => days.length < ENOUGH_DAYS).map(([month]) => monthText(month)),
    evenMonths: true,
  };
}

/** Periods with both ends in the file, unless they are the calendar's own months. */
export function statedPeriods({ points, periods: spans }: Series): Period[] | undefined {
  const known = spans?.filter((span) => span !== undefined) ?? [];
  if (known.length === 0) return undefined;
  const lengthOf = ([first, last]: string[]): number => countOf(last) - countOf(first);
  const wrong = known.find((span) => lengthOf(span) < 0 || lengthOf(span) > LONGEST);
  if (wrong)
    throw unreadable(
      `The period from ${wrong[0]} ends on ${wrong[1]}. Correct that, or leave the row out.`,
    );
  const usual = Math.round(median(known.map(lengthOf)));
  // An end date may be the next period's first day.
  const firsts = new Set(known.map(([first]) => first));
  const lastDay = Number(usual === 0 || share(known, ([, last]) => firsts.has(last)) <= 0.5);
  const isMonth = (span: string[]): boolean =>
    span[0].endsWith("-01") && lengthOf(span) + lastDay === daysInMonth(monthFromText(span[0]));
  if (known.every(isMonth)) return undefined;
  return points.map(({ date, value }, i) => {
    const span = spans?.[i];
    return {
      start: countOf(span?.[0] ?? date),
      length: Math.max(1, (span ? lengthOf(span) : usual) + lastDay),
      value,
    };
  });
}

/** The usual length of periods that run from each date to the next, if the dates are of that kind. */
function usualLength(
  points: Observation[],
  gaps: number[],
  { frequency, datesMark }: Series,
): number | undefined {
  if (frequency === "weekly") return 7;
  if (byMonth(points).size === points.length && share(gaps, (gap) => gap === 28) < 0.7)
    return undefined;
  const inWeeks = [[14], [28, 35]].find(
    (lengths) => share(gaps, (gap) => lengths.includes(gap)) >= 0.7,
  );
  const usual = Math.round(median(gaps));
  const isSaid =
    datesMark && usual > 7 && share(gaps, (gap) => Math.abs(gap / usual - 1) < 0.6) >= 0.7;
  return inWeeks?.[0] ?? (isSaid ? usual : undefined);
}

/** Weeks, fortnights, four weeks, a trading calendar's four and five, or whatever the heading calls periods. */
export function impliedPeriods(points: Observation[], series: Series): Period[] | undefined {
  const counts = points.map(({ date }) => countOf(date));
  const gaps = pairs(counts, (a, b) => b - a);
  const usual = usualLength(points, gaps, series);
  if (usual === undefined) return undefined;
  const closes = series.datesMark === "end";
  // Lengths repeat each year of thirteen periods, or each quarter of three, which gives those at the ends.
  const cycle = Math.abs(counts[13] - counts[0] - 365) < 3 ? 13 : 3;
  return points.map(({ value }, i) => {
    const around = [i, i - cycle, i + cycle].map((at) => gaps[closes ? at - 1 : at]);
    // A gap of twice the usual length holds a missing period. Weeks never stretch.
    const length = usual === 7 ? 7 : (around.find((gap) => gap < 1.75 * usual) ?? usual);
    return { start: counts[i] - (closes ? length - 1 : 0), length, value };
  });
}
