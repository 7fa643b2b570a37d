import { rollup } from "d3-array";
import {
  counted,
  monthFromText,
  monthText,
  type Observation,
  quoted,
  type Series,
  unreadable,
} from "#fleetmix/files";
import type { FitSummary, MonthValue, Window } from "./types.ts";

export function within(month: string, { from, to }: Window): boolean {
  return !(from && month < from) && !(to && month > to);
}

export function pointsIn(series: Series, window: Window): Observation[] {
  const { name, points, undated } = series;
  const inside = undated ? points : points.filter(({ date }) => within(date.slice(0, 7), window));
  if (inside.length > 0) return inside;
  const [first, last] = [points[0], points[points.length - 1]].map(({ date }) => date.slice(0, 7));
  throw unreadable(
    `${quoted(name)} has no values in the months chosen. Choose months from ${first} to ${last}.`,
  );
}

export function summaryOf(series: Series, window: Window, warnings: string[]): FitSummary {
  const points = pointsIn(series, window);
  const end = ({ date, value }: Observation): FitSummary["first"] => ({
    date: series.undated ? null : date,
    value,
  });
  return {
    series: series.name,
    observations: points.length,
    first: end(points[0]),
    last: end(points[points.length - 1]),
    frequency: series.frequency,
    columns: series.columns,
    rows: series.rows,
    leftOut: series.leftOut,
    looksLike: series.looksLike,
    warnings: [...series.warnings, ...warnings],
  };
}

/** Each month's values, for points in order. */
export function byMonth(points: Observation[]): Map<string, number[]> {
  return rollup(
    points,
    (some) => some.map(({ value }) => value),
    ({ date }) => date.slice(0, 7),
  );
}

/** "3 months have no value, first 2020-04", or nothing. */
export function missingMonths(months: MonthValue[]): string | undefined {
  const counts = months.map(({ month }) => monthFromText(month));
  const before = counts.findIndex((count, i) => counts[i + 1] > count + 1);
  if (before < 0) return undefined;
  const missing = counts[counts.length - 1] - counts[0] + 1 - counts.length;
  return `${counted(missing, "month has", "months have")} no value (${missing > 1 ? "first " : ""}${monthText(counts[before] + 1)})`;
}
