/** Deliveries by day, by week or by month, as totals for whole months. */

import { rollup, sum } from "d3-array";
import {
  dayCount,
  dayFromCount,
  dayFromText,
  daysInMonth,
  type Frequency,
  gapsBetween,
  monthFromText,
  monthOfDay,
  monthText,
  type Observation,
  type Series,
} from "#fleetmix/files";
import { mean } from "./statistics.ts";
import type { MonthValue } from "./types.ts";
import { byMonth } from "./window.ts";

export interface Totals {
  months: MonthValue[];
  /** Months that the file covers only in part. */
  partial: string[];
  /** True where every month was scaled to the same length. */
  evenMonths: boolean;
}

const MEAN_MONTH = 365.25 / 12;
/** A month needs this many days under known weeks. */
const ENOUGH_DAYS = 20;

function byDate(points: Observation[]): Observation[] {
  const totals = rollup(
    points,
    (some) => sum(some, ({ value }) => value),
    ({ date }) => date,
  );
  return [...totals].map(([date, value]) => ({ date, value }));
}

/** Each period is spread over its days, so that a month with five Mondays gains nothing. */
function fromPeriods(points: Observation[], lengths: number[], weekEnding: boolean): Totals {
  const daily = new Map<number, number[]>();
  const counts = points.map(({ date }) => dayCount(dayFromText(date)));
  for (const [i, { value }] of points.entries()) {
    // A trading calendar repeats every three periods, which gives the length of those at its ends.
    const gaps = [i, i - 3, i + 3].map((at) =>
      Math.abs(counts[weekEnding ? at - 1 : at + 1] - counts[at]),
    );
    const length = gaps.find((gap) => lengths.includes(gap)) ?? lengths[0];
    const start = counts[i] - (weekEnding ? length - 1 : 0);
    for (let day = start; day < start + length; day++) {
      const month = monthOfDay(dayFromCount(day));
      if (!daily.get(month)?.push(value / length)) daily.set(month, [value / length]);
    }
  }
  const all = [...daily].filter(([month]) => month > 0);
  return {
    months: all
      .filter(([, days]) => days.length >= ENOUGH_DAYS)
      .map(([month, days]) => ({ month: monthText(month), value: mean(days) * MEAN_MONTH })),
    partial: all.filter(([, days]) => days.length < ENOUGH_DAYS).map(([month]) => monthText(month)),
    evenMonths: true,
  };
}

/** A log's first and last months count only if it reaches as near their ends as its usual pause. */
function partialEnds(points: Observation[]): string[] {
  const days = points.map(({ date }) => dayFromText(date));
  const gaps = gapsBetween(days).sort((a, b) => a - b);
  const pause = gaps[Math.floor(0.95 * gaps.length)] ?? 0;
  const [first, last] = [points[0].date, points[points.length - 1].date];
  const missed = [
    Number(first.slice(8)) - 1,
    daysInMonth(monthFromText(last)) - Number(last.slice(8)),
  ];
  // One more day, for a holiday such as 1 January.
  return [first, last].filter((_, i) => missed[i] > pause).map((date) => date.slice(0, 7));
}

/** Weeks, fortnights, four weeks, or the four and five weeks of a trading calendar. */
function periodLengths(points: Observation[], frequency: Frequency): number[] | undefined {
  if (frequency === "weekly") return [7];
  const gaps = gapsBetween(points.map(({ date }) => dayFromText(date)));
  const skipsMonths = byMonth(points).size < points.length;
  return [[14], [28], ...(skipsMonths ? [[28, 35]] : [])].find(
    (lengths) => gaps.filter((gap) => lengths.includes(gap)).length > 0.85 * gaps.length,
  );
}

/** `averaged`: each value is a level, such as vehicles on the road, so a month is their mean. */
export function monthlyTotals(
  { points: all, frequency, weekEnding }: Series,
  averaged: boolean,
): Totals {
  const points = byDate(all);
  const lengths = averaged ? undefined : periodLengths(points, frequency);
  if (lengths) return fromPeriods(points, lengths, weekEnding);
  const partial = frequency === "monthly" || averaged ? [] : [...new Set(partialEnds(points))];
  const months = [...byMonth(points)]
    .filter(([month]) => !partial.includes(month))
    .map(([month, values]) => ({ month, value: (averaged ? mean : sum)(values) }));
  return { months, partial, evenMonths: averaged };
}
