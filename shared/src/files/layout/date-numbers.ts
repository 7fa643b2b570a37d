/** Dates that look like numbers: 202403, 45352, 2024.25, 03-24 or 2024-13. */

import { dayFromCount, dayFromSerial, dayOf, dayOfWeekNumber, NO_YEAR } from "../calendar.ts";
import { fullYear } from "../cells/stamp.ts";
import { DATE, DAY, MONTH, WEEK } from "../cells/vocabulary.ts";
import type { Cell, Grid } from "../sheet.ts";
import { share } from "../statistics.ts";
import { type Axis, LONGER_PERIOD } from "./axis.ts";
import { evenness } from "./order.ts";
import { type Profile, plainNumber } from "./profile.ts";

interface Reading {
  read(cell: Cell): number;
  /** So usual that a heading is enough, however the dates are spaced. */
  usual?: boolean;
  undated?: boolean;
}

export function serialDay(cell: Cell, grid: Grid): number {
  const serial = plainNumber(cell);
  return serial >= 10_000 && serial < 80_000
    ? dayFromSerial(serial, grid.sheet.from1904 ?? false)
    : 0;
}

function daysOf(grid: Grid, column: number, read: Reading["read"]): Int32Array {
  return Int32Array.from({ length: grid.height }, (_, row) => read(grid.at(row, column)));
}

/** 2024-07, 202407 or 07/2024, in a column whose second numbers run past any month's. */
export function weekDates(grid: Grid, { column, heading, cells }: Profile): Axis | undefined {
  const parts = (cell: Cell): [number, number] => {
    const match = /^(\d{4})(?:[-/. ](\d\d?)|(\d\d))$|^(\d\d?)[-/.](\d{4})$/.exec(String(cell));
    return [Number(match?.[1] ?? match?.[5]), Number(match?.[2] ?? match?.[3] ?? match?.[4])];
  };
  const read = (cell: Cell): number => dayOfWeekNumber(...parts(cell));
  if (share(cells, read) < 0.95 || share(cells, (cell) => parts(cell)[1] > 13) < 0.3)
    return undefined;
  const days = daysOf(grid, column, read);
  const isWeekly = WEEK.test(heading) || evenness([...days.filter(Boolean)]) >= 0.9;
  return isWeekly ? { columns: [column], days, heading, weekly: true } : undefined;
}

/** Reads digits by a pattern whose groups are y, m and perhaps d. A number loses its first zero. */
function pattern(digits: number, shape: string): Reading {
  const whole = new RegExp(`^${shape}$`);
  const read = (cell: Cell): number => {
    const { y, m, d = 1 } = whole.exec(String(cell).padStart(digits, "0"))?.groups ?? {};
    return y ? dayOf(fullYear(Number(y)), Number(m), Number(d)) : 0;
  };
  return { read };
}

const PATTERNS = [
  pattern(0, "(?<m>\\d\\d?)[-/.](?<y>\\d\\d)"),
  pattern(0, "(?<y>\\d\\d)[-/.](?<m>\\d\\d?)"),
  pattern(6, "(?<y>\\d\\d)(?<m>\\d\\d)(?<d>\\d\\d)"),
  pattern(6, "(?<m>\\d\\d)(?<y>\\d{4})"),
  pattern(8, "(?<d>\\d\\d)(?<m>\\d\\d)(?<y>\\d{4})"),
  pattern(8, "(?<m>\\d\\d)(?<d>\\d\\d)(?<y>\\d{4})"),
];

/** Seconds or milliseconds since 1970. A whole hour late in the day is some zone's midnight. */
function unixDay(cell: Cell): number {
  const time = plainNumber(cell);
  const hours = time / (time > 1e11 ? 3_600_000 : 3600);
  const isMidnight = Number.isInteger(2 * hours) && hours % 24 > 12;
  return time > 1e8 ? dayFromCount(hours / 24 + Number(isMidnight)) : 0;
}

/** R writes February 2020 as 2020.083. */
function fractionalYear(cell: Cell): number {
  const months = 12 * plainNumber(cell);
  const month = Math.round(months);
  return Math.abs(months - month) < 0.07 ? dayOf(Math.floor(month / 12), (month % 12) + 1) : 0;
}

/** 1-01 to 3-12: three years with no name. */
function countedYear(cell: Cell): number {
  const parts = /^([1-9])-(\d\d)$/.exec(String(cell));
  return parts ? dayOf(NO_YEAR - 1 + Number(parts[1]), Number(parts[2])) : 0;
}

function readings(grid: Grid, { cells, stampOf }: Profile): Reading[] {
  // As a number, October 2020 loses its last zero.
  const padded = cells.some((cell) => /^\d{4}[.,]0\d$/.test(String(cell)));
  const compact = (cell: Cell): number => {
    const text = String(cell)
      .replace(",", ".")
      .replace(/(?<=^\d{6,8})\.0$/, "");
    const stamp = stampOf(padded ? text.replace(/(?<=^\d{4})\.1$/, ".10") : text);
    if (stamp?.kind === "day") return stamp.day;
    return stamp ? LONGER_PERIOD : 0;
  };
  return [
    { read: compact, usual: true },
    { read: (cell) => serialDay(cell, grid), usual: true },
    { read: countedYear, undated: true },
    ...PATTERNS,
    { read: unixDay },
    { read: fractionalYear },
  ];
}

export function headsDates(heading: string): boolean {
  return (
    DATE.test(heading) ||
    (!heading.includes(" ") && [DAY, WEEK, MONTH].some((word) => word.test(heading)))
  );
}

/** Any column of values might pass for these, so its heading or its spacing must agree. */
export function numberDates(grid: Grid, profile: Profile, given = false): Axis | undefined {
  const { column, heading } = profile;
  const cells = profile.cells.filter((cell) => /^[\d.,/-]+$/.test(String(cell)));
  if (cells.length < 2 || cells.length < 0.5 * profile.cells.length) return undefined;
  const headed = given || headsDates(heading);
  let uneven: Axis | undefined;
  for (const { read, usual, undated } of readings(grid, profile)) {
    const sample = cells.map(read);
    if (share(sample, Boolean) < 0.95 || share(sample, (day) => day > 0) < 0.6) continue;
    const steps = sample
      .filter((day) => day > 0)
      .map((day, i, all) => Math.sign(day - all[i - 1]))
      .filter(Boolean);
    const rising = share(steps, (step) => step > 0);
    const inOrder = Math.max(rising, 1 - rising) >= 0.9;
    if (steps.length === 0 || (!inOrder && !(headed && usual))) continue;
    const axis = { columns: [column], days: daysOf(grid, column, read), heading, undated };
    if (evenness([...axis.days.filter((day) => day > 0)]) >= 0.6) return axis;
    if (headed && usual) uneven ??= axis;
  }
  return uneven;
}
