/** Meter readings and totals so far, as what each month added. */

import { pairs, range } from "d3-array";
import {
  COUNTED,
  daysInMonth,
  fold,
  METER,
  monthFromText,
  type Observation,
  quoted,
  RUNNING,
  roughness,
  type Series,
  share,
} from "#fleetmix/files";
import { invalid } from "#fleetmix/scenario";
import { countOf, spread, type Totals } from "./periods.ts";
import { monthlyTotals } from "./totals.ts";

/** Fewer values than this may rise by chance. */
const ENOUGH = 12;

const fallsIn = (points: Observation[]): number[] =>
  range(1, points.length).filter((i) => points[i].value < points[i - 1].value);

/** Never falls, or only to start again from little in the same month of each year. */
function keepsRising(points: Observation[], startsBelow: number): boolean {
  const falls = fallsIn(points);
  return (
    new Set(falls.map((i) => points[i].date.slice(5, 7))).size <= 1 &&
    falls.length <= new Set(points.map(({ date }) => date.slice(0, 4))).size &&
    falls.every((i) => points[i].value < startsBelow * points[i - 1].value)
  );
}

/** Whether to read the values as running totals, and what to say of it. `points` have one value a date. */
export function runningVerdict(
  points: Observation[],
  series: Series,
  given?: boolean,
): { running: boolean; note?: string } {
  const subject = `${quoted(series.name)} (${series.source})`;
  const name = fold(series.name);
  const isNamed = RUNNING.test(name) || METER.test(name);
  const falls = fallsIn(points);
  const [fall] = falls;
  if (given && !keepsRising(points, 1))
    throw invalid(
      "runningTotal",
      `${subject} falls on ${points[fall].date}, which a running total cannot.`,
    );
  if (given !== undefined) return { running: given };
  const restarts = fall !== undefined && points.length > ENOUGH && keepsRising(points, 0.25);
  if (restarts || (isNamed && keepsRising(points, 1)))
    return { running: true, note: `${subject} is a running total, so each month is its rise.` };
  if (isNamed)
    return {
      running: false,
      note: `${subject} is headed like a running total, but falls on ${points[fall].date}, so it was read as it stands. If several meters are mixed in it, choose one.`,
    };
  const rises =
    // A meter may be misread or replaced once.
    points.length >= ENOUGH * (1 + falls.length) &&
    falls.length <= 1 &&
    share(pairs(points), ([a, b]) => b.value > a.value) > 0.8;
  // A count may simply grow. Its total so far would start small.
  const grows = COUNTED.test(name) && points[points.length - 1].value < 5 * points[0].value;
  // Growth on paper is smooth, and a meter's is not.
  if (!rises || grows || roughness(pairs(points, (a, b) => b.value - a.value)) < 0.02)
    return { running: false };
  return {
    running: false,
    note: `${subject} ${fall ? `falls only on ${points[fall].date}` : "never falls"}, like a running total. It was read as it stands: say that it is a running total to use its rises.`,
  };
}

/** A meter's rise belongs to the days since it was last read. A total so far includes its own date. */
export function risesOf(points: Observation[], series: Series): Totals {
  const falls = fallsIn(points);
  const rises = points.map(({ date, value }, i) => ({
    date,
    value: falls.includes(i) ? value : value - (points[i - 1]?.value ?? 0),
  }));
  const isTotal = RUNNING.test(fold(series.name)) || falls.length > 0;
  const isWhole =
    series.frequency === "monthly" &&
    pairs(points).every(([a, b]) => monthFromText(b.date) === monthFromText(a.date) + 1);
  const onFirsts = points.every(({ date }) => date.endsWith("-01"));
  if (isWhole && (isTotal || !series.namesDays)) {
    // The first holds earlier months too, unless it starts a year or is no larger than the rest.
    const isOwn =
      falls.length > 0
        ? points[falls[0]].date.slice(5, 7) === points[0].date.slice(5, 7)
        : rises.slice(1).some(({ value }) => 1.5 * value >= rises[0].value && rises[0].value > 0);
    return monthlyTotals(rises.slice(isOwn ? 0 : 1), series, false);
  }
  if (isWhole && onFirsts)
    return monthlyTotals(
      pairs(rises, ({ date }, { value }) => ({ date, value })),
      series,
      false,
    );
  const startOf = (date: string): number =>
    onFirsts && (isTotal || !series.namesDays)
      ? countOf(date) + daysInMonth(monthFromText(date))
      : countOf(date) + Number(!onFirsts);
  return spread(
    pairs(rises, (before, { date, value }) => ({
      start: startOf(before.date),
      length: startOf(date) - startOf(before.date),
      value,
    })),
  );
}
