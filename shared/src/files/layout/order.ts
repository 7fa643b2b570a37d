/** Day or month first, decided from a whole column. */

import type { FleetmixError } from "#fleetmix/scenario";
import { dayOf, dayText, gapsBetween } from "../calendar.ts";
import { fullYear } from "../cells/stamp.ts";
import { ambiguous, quoted, unreadable } from "../messages.ts";
import { type Grid, placeOf } from "../sheet.ts";
import type { DateOrder } from "../types.ts";

export interface UnorderedDate {
  row: number;
  parts: [number, number, number];
}

export interface Ordering {
  order: DateOrder;
  /** Thrown if a series on these dates is the one chosen. */
  refusal?: FleetmixError;
}

const ORDER_NAMES = { dmy: "day first", mdy: "month first", ymd: "year first" };
/** A few impossible dates are slips of the hand; more are a second way of writing. */
const SLIPS = 0.02;

export function dayIn(order: DateOrder, [a, b, c]: UnorderedDate["parts"]): number {
  if (order === "ymd") return c > 31 ? 0 : dayOf(fullYear(a), b, c);
  return order === "dmy" ? dayOf(fullYear(c), b, a) : dayOf(fullYear(c), a, b);
}

/** 1 for dates a day, a week, a month or a quarter apart with none missing, and near 0 for chance. */
export function evenness(days: number[]): number {
  const gaps = gapsBetween(Int32Array.from(days).sort());
  const span = gaps.reduce((sum, gap) => sum + gap, 0);
  // Each step's least and greatest length. A weekend does not break a daily series.
  const steps = [
    [1, 3],
    [7, 7],
    [14, 17],
    [28, 31],
    [89, 92],
  ];
  const covered = steps.map(([least, most]) =>
    gaps.reduce((sum, gap) => sum + (gap >= least && gap <= most ? gap : 0), 0),
  );
  return span > 0 ? Math.max(...covered) / span : 0;
}

/** One mistyped year, at either end, must not hide even spacing. */
function trimmedEvenness(days: number[]): number {
  return Math.max(
    evenness(days),
    days.length > 24 ? evenness(days.toSorted((a, b) => a - b).slice(1, -1)) : 0,
  );
}

/** The share of dates that follow the row before within five weeks, all one way. */
export function orderliness(days: number[]): number {
  const gaps = gapsBetween(days);
  const near = (way: number): number =>
    gaps.filter((gap) => way * gap > 0 && way * gap <= 35).length;
  return Math.max(near(1), near(-1)) / Math.max(1, gaps.length);
}

function orderInHeading(heading: string): DateOrder | undefined {
  if (/\b(dd|tt|jj|gg)\W?mm/.test(heading)) return "dmy";
  return /(?<!y\W?)\bmm\W?dd/.test(heading) ? "mdy" : undefined;
}

export function decideOrder(
  grid: Grid,
  column: number,
  dates: UnorderedDate[],
  heading: string,
  given?: DateOrder,
): Ordering {
  const citeDate = ({ row }: UnorderedDate): string =>
    `${quoted(grid.at(row, column))} (${placeOf(grid, row, column)})`;
  const all = (["dmy", "mdy", "ymd"] as const).map((order) => {
    const days = dates.map(({ parts }) => dayIn(order, parts));
    return { order, days, valid: days.filter(Boolean) };
  });
  const most = Math.max(...all.map(({ valid }) => valid.length));
  const possible = all.filter(({ valid }) => valid.length === most);
  const [dmy, mdy] = all;
  const onlyIn = (one: number[], other: number[]): UnorderedDate[] =>
    dates.filter((_, i) => one[i] && !other[i]);

  const chosen = all.find(({ order }) => order === given);
  if (chosen) {
    const misfits = onlyIn(possible[0].days, chosen.days);
    if (possible.includes(chosen) || misfits.length === 0) return { order: chosen.order };
    const message = `${citeDate(misfits[0])} is no date when read ${ORDER_NAMES[chosen.order]}. Read the dates ${ORDER_NAMES[possible[0].order]}, or correct that one.`;
    return { order: possible[0].order, refusal: unreadable(message) };
  }

  const [dayFirst, monthFirst] = [onlyIn(dmy.days, mdy.days), onlyIn(mdy.days, dmy.days)];
  const { order } = possible[0];
  if (order !== "ymd" && Math.min(dayFirst.length, monthFirst.length) > SLIPS * dates.length) {
    const message = `The dates are written in two ways: ${citeDate(dayFirst[0])} has the day first, and ${citeDate(monthFirst[0])} the month. Write them all one way, best as YYYY-MM-DD.`;
    return { order, refusal: unreadable(message) };
  }
  if (possible.length === 1) return { order };

  const stated = possible.find((one) => one.order === orderInHeading(heading));
  if (stated) return { order: stated.order };
  const ranked = possible
    .map((one) => ({ ...one, even: trimmedEvenness(one.valid), inOrder: orderliness(one.valid) }))
    .sort((a, b) => b.even - a.even);
  const isEvener = (one: { even: number }, other: { even: number }): boolean =>
    one.even >= 0.5 && other.even < 0.7 * one.even;
  // A two-digit year comes first too rarely to ask about, unless the spacing speaks for it.
  const usual = ranked.filter((one) => one.order !== "ymd");
  const yearFirst = ranked.find((one) => one.order === "ymd");
  if (
    yearFirst &&
    usual.every((one) => isEvener(yearFirst, one) || yearFirst.inOrder > one.inOrder + 0.5)
  )
    return { order: "ymd" };
  if (usual.length === 1 || isEvener(usual[0], usual[1])) return { order: usual[0].order };
  const differing = dates.findIndex((_, i) => dmy.days[i] !== mdy.days[i]);
  if (differing < 0) return { order };
  const [one, other] = [dmy, mdy].map(({ days }) => dayText(days[differing]));
  const message = `${citeDate(dates[differing])} could be ${one} (day first, dmy) or ${other} (month first, mdy), and no other date settles it. Say which.`;
  return { order, refusal: ambiguous("dateOrder", message, ["dmy", "mdy"]) };
}
