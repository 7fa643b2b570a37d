/** Deliveries by day, by week or by month, as totals for whole months. */

import { rollup, sum } from "d3-array";
import {
  dayFromText,
  daysInMonth,
  gapsBetween,
  monthFromText,
  type Observation,
  type Series,
} from "#fleetmix/files";
import { impliedPeriods, spread, type Totals } from "./periods.ts";
import { mean } from "./statistics.ts";
import { byMonth } from "./window.ts";

export function byDate(points: Observation[]): Observation[] {
  const totals = rollup(
    points,
    (some) => sum(some, ({ value }) => value),
    ({ date }) => date,
  );
  return [...totals].map(([date, value]) => ({ date, value }));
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

/** `averaged`: each value is a level, such as vehicles on the road, so a month is their mean. */
export function monthlyTotals(points: Observation[], series: Series, averaged: boolean): Totals {
  const periods = averaged ? undefined : impliedPeriods(points, series);
  if (periods) return spread(periods);
  const { frequency } = series;
  const partial = frequency === "monthly" || averaged ? [] : [...new Set(partialEnds(points))];
  const months = [...byMonth(points)]
    .filter(([month]) => !partial.includes(month))
    .map(([month, values]) => ({ month, value: (averaged ? mean : sum)(values) }));
  return { months, partial, evenMonths: averaged };
}
