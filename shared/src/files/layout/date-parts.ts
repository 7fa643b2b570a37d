/** Dates that are spread over columns for the year, the month, the week or the day. */

import { range } from "d3-array";
import { dayCount, dayFromCount, dayOf, dayOfWeekNumber, NO_YEAR } from "../calendar.ts";
import { isNumber } from "../cells/number.ts";
import { DAY, FISCAL, fold, MONTH, PERIOD, QUARTER, WEEK, YEAR } from "../cells/vocabulary.ts";
import type { Cell, Grid, YearParts } from "../sheet.ts";
import { isSumOrMean, share } from "../statistics.ts";
import { type Axis, LONGER_PERIOD } from "./axis.ts";
import { fiscalMark } from "./fiscal.ts";
import { counts, type Profile, plainNumber, yearOf } from "./profile.ts";
import { carriedYears, countedYears, firstMonthOfYear, ungrouped } from "./years.ts";

/** What stands before a period's number. */
const P = /^p([eé]r\p{L}*\.?)? ?(?=\d)/iu;

function hasMonthNames({ stamps }: Profile): boolean {
  const months = stamps.flatMap((stamp) => (stamp?.kind === "month" ? [stamp.month] : []));
  return new Set(months).size >= 2 && months.length >= 0.4 * stamps.length;
}

function hasYears(profile: Profile): boolean {
  if (YEAR.test(profile.heading) && share(profile.cells.map(ungrouped), yearOf) >= 0.3) return true;
  if (YEAR.test(profile.heading) && counts(profile, 0, 99)) return true;
  if (share(profile.cells, yearOf) < 0.6) return false;
  // Values may lie between 1850 and 2150 too, but years come in runs.
  const years = profile.cells.flatMap((cell) => yearOf(cell)?.year ?? []);
  const steady = share(
    years,
    (year) =>
      years.includes(year + 1) ||
      years.includes(year - 1) ||
      years.indexOf(year) !== years.lastIndexOf(year),
  );
  return years.length === 1 || (steady >= 0.8 && Math.max(...years) - Math.min(...years) < 120);
}

function monthColumn(profiles: Profile[], year?: Profile): Profile | undefined {
  const numbered = profiles.filter(
    (one) => one !== year && counts(one, 1, 13) && new Set(one.numbers).size > 1,
  );
  const isOther = ({ heading }: Profile): boolean =>
    [WEEK, DAY, QUARTER].some((word) => word.test(heading));
  const inTurn = ({ numbers }: Profile): boolean =>
    new Set(numbers).size >= 12 &&
    share([...numbers.keys()], (i) => [0, 1, 11].includes(Math.abs(numbers[i] - numbers[i - 1]))) >
      0.8;
  return (
    profiles.find(hasMonthNames) ??
    profiles.find(
      (one) =>
        hasPeriods(one) &&
        one.cells.some((cell) => P.test(String(cell))) &&
        one.cells.map(periodIn).includes(12),
    ) ??
    numbered.find((one) => MONTH.test(one.heading) && !isOther(one)) ??
    numbered.find((one) => !isOther(one) && inTurn(one))
  );
}

function monthIn({ stampOf }: Profile, cell: Cell): number {
  const number = plainNumber(typeof cell === "string" ? cell.replace(P, "") : cell);
  if (Number.isInteger(number) && number <= 13)
    return number >= 1 && number <= 12 ? number : LONGER_PERIOD;
  const stamp = stampOf(cell);
  if (stamp?.kind === "day") return Math.floor(stamp.day / 100) % 100;
  if (stamp?.kind === "month") return stamp.month;
  return stamp ? LONGER_PERIOD : 0;
}

/** Accounts number their periods from any month, and some have thirteen. */
function hasPeriods({ heading, cells }: Profile): boolean {
  const isHeaded = PERIOD.test(heading);
  return share(cells, (cell) => periodIn(cell) >= 0 && (isHeaded || P.test(String(cell)))) >= 0.9;
}

const periodIn = (cell: Cell): number => Number(/^\d\d?$/.exec(String(cell).replace(P, ""))?.[0]);

/** Agencies number a year's mean or sum 13. Otherwise it is the last of thirteen periods of four weeks. */
function hasThirteenPeriods(grid: Grid, profiles: Profile[], month: Profile): boolean {
  const rows = range(12, Math.min(grid.height, 2000)).filter(
    (row) => periodIn(grid.at(row, month.column)) === 13,
  );
  if (
    rows.length === 0 ||
    (MONTH.test(month.heading) && !PERIOD.test(month.heading) && !FISCAL.test(month.heading))
  )
    return false;
  const sumsUp = ({ column, cells }: Profile): boolean =>
    new Set(cells).size > cells.length / 4 &&
    rows.every((row) => {
      const [own, ...year] = range(13).map((back) => plainNumber(grid.at(row - back, column)));
      return isSumOrMean(own, year);
    });
  return !profiles.some((one) => one !== month && sumsUp(one));
}

function partsOf(unit: YearParts["unit"], part: Profile, year?: Profile): YearParts {
  const years = year ? [year.heading, ...year.cells.slice(0, 3)] : [];
  const split = year?.cells.some((cell) => yearOf(cell)?.split);
  return {
    unit,
    firstMonth: 1,
    split,
    periods: hasPeriods(part),
    fiscal: fiscalMark(years, part.heading),
  };
}

/** Weeks, or periods of four. */
function byWeeks(grid: Grid, unit: "week" | "four-weeks", part: Profile, year?: Profile): Axis {
  const years = year
    ? carriedYears(grid, year, true).years
    : new Int32Array(grid.height).fill(NO_YEAR);
  const days = years.map((value, row) => {
    const number = weekNumber(grid.at(row, part.column));
    if (unit === "week") return dayOfWeekNumber(value, number);
    return value > 0 && number >= 1 && number <= 13
      ? dayFromCount(dayCount(dayOf(value, 1)) + 28 * (number - 1))
      : 0;
  });
  const columns = year ? [year.column, part.column] : [part.column];
  return {
    columns,
    days,
    heading: "",
    weekly: unit === "week",
    undated: !year,
    yearParts: partsOf(unit, part, year),
  };
}

function byMonth(grid: Grid, profiles: Profile[], month: Profile, year?: Profile): Axis {
  if (hasThirteenPeriods(grid, profiles, month)) return byWeeks(grid, "four-weeks", month, year);
  const beside = (one: Profile): boolean => one.heading === "" && one.column === month.column - 1;
  const day =
    year &&
    profiles.find(
      (one) =>
        one !== month &&
        one !== year &&
        counts(one, 1, 31) &&
        (beside(one) || (DAY.test(one.heading) && !one.heading.includes(" "))),
    );
  const { years, split } = carriedYears(grid, year ?? month, year !== undefined);
  const months = Int32Array.from(years, (_, row) => monthIn(month, grid.at(row, month.column)));
  const undated = !months.some((value, row) => value > 0 && years[row] > 0);
  const isNamed = month.cells.some((cell) => /\p{L}{3}/u.test(String(cell)) && month.stampOf(cell));
  const parts = partsOf(isNamed ? "month-name" : "month-number", month, year);
  const isFiscal = split || parts.fiscal !== undefined;
  const first = firstMonthOfYear(years, months, isFiscal);
  const lone = profiles.every((one) => one === month || one === year || one.cells.every(isNumber));
  const counted = isFiscal ? undefined : countedYears(years, months, lone);
  // "02-Feb" numbers the month, and names no day.
  const named = month.stamps.filter((stamp) => stamp?.kind === "month");
  const hasDays = named.some((stamp) => stamp.dayOfMonth && stamp.dayOfMonth !== stamp.month);
  let carried = 0;
  const days = months.map((own, row) => {
    const cell = grid.at(row, month.column);
    const value = day && cell === "" ? carried : own;
    carried = value;
    const isWholeYear = cell === "" || (value === 0 && YEAR.test(fold(String(cell))));
    if (value === 0 && isWholeYear && year && yearOf(grid.at(row, year.column)))
      return LONGER_PERIOD;
    if (value <= 0) return value;
    const stamp = month.stampOf(cell);
    const dayOfMonth = day
      ? plainNumber(grid.at(row, day.column))
      : hasDays && stamp?.kind === "month"
        ? stamp.dayOfMonth
        : 1;
    return dayOf(
      undated ? NO_YEAR : counted?.[row] || years[row] + Number(value < first),
      value,
      dayOfMonth,
    );
  });
  const columns = [year, day, month].flatMap((one) => one?.column ?? []);
  const yearParts: YearParts = {
    ...parts,
    split,
    ...((day || hasDays) && { unit: "month-name" }),
    firstMonth: undated ? 1 : first,
  };
  return { columns, days, heading: month.heading, undated, yearParts };
}

function weekNumber(cell: Cell): number {
  return Number(/^(?:\p{L}{1,13}\.? ?)?(\d\d?)$/u.exec(String(cell))?.[1]);
}

export function splitDates(grid: Grid, profiles: Profile[], alone: boolean): Axis[] {
  const years = profiles.filter(hasYears);
  const named = years.find(({ heading }) => YEAR.test(heading));
  const month = monthColumn(profiles, named);
  const near = years.find(
    (one) =>
      one !== month &&
      month &&
      Math.abs(one.column - month.column) <= 2 &&
      (one.column < month.column || new Set(one.cells).size <= one.cells.length / 4),
  );
  const year = named === month ? near : (named ?? near);
  const week = profiles.find(
    (one) =>
      one !== year &&
      WEEK.test(one.heading) &&
      share(one.cells, (cell) => weekNumber(cell) <= 53) > 0.9 &&
      (!one.heading.includes(" ") || / n[our]/.test(one.heading) || FISCAL.test(one.heading)),
  );
  // With no year, weeks must go round once and no more, and nothing else may date the rows.
  const isOneYear = alone && week && new Set(week.cells).size >= Math.max(48, week.cells.length);
  return [
    ...(month ? [byMonth(grid, profiles, month, year)] : []),
    ...(week && (year || isOneYear) ? [byWeeks(grid, "week", week, year)] : []),
  ];
}
