/** A day is the number yyyymmdd, which sorts; a month is the number of months since year 0. */
const DAY_MS = 86_400_000;

const FIRST_YEAR = 1850;
const LAST_YEAR = 2150;
/** Stands in for the year of twelve values that name none. */
export const NO_YEAR = 2001;

export function isYear(value: number): boolean {
  return Number.isInteger(value) && value >= FIRST_YEAR && value <= LAST_YEAR;
}

export function daysInMonth(month: number): number {
  const year = Math.floor(month / 12);
  const leap = year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0);
  return [31, leap ? 29 : 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31][month % 12];
}

/** 0 where there is no such day. `month` is 1 to 12. */
export function dayOf(year: number, month: number, day = 1): number {
  if (!isYear(year) || !(month >= 1 && month <= 12 && day >= 1)) return 0;
  return day <= daysInMonth(year * 12 + month - 1) ? year * 10_000 + month * 100 + day : 0;
}

export function monthOfDay(day: number): number {
  return Math.floor(day / 10_000) * 12 + (Math.floor(day / 100) % 100) - 1;
}

/** Days since 1970. */
export function dayCount(day: number): number {
  return Date.UTC(Math.floor(day / 10_000), (Math.floor(day / 100) % 100) - 1, day % 100) / DAY_MS;
}

export function dayFromCount(count: number): number {
  const date = new Date(Math.floor(count) * DAY_MS);
  return dayOf(date.getUTCFullYear(), date.getUTCMonth() + 1, date.getUTCDate());
}

/** A spreadsheet's serial number. Half a second is added, for midnights stored a hair short. */
export function dayFromSerial(serial: number, from1904: boolean): number {
  return dayFromCount(serial + 6e-6 - (from1904 ? 24_107 : 25_569));
}

/** The Monday of an ISO week: week 1 holds 4 January. */
export function dayOfWeekNumber(year: number, week: number): number {
  if (!isYear(year) || !(week >= 1 && week <= 53)) return 0;
  const fourth = dayCount(dayOf(year, 1, 4));
  const sinceMonday = (((fourth + 3) % 7) + 7) % 7;
  return dayFromCount(fourth - sinceMonday + 7 * (week - 1));
}

export function dayText(day: number): string {
  const digits = String(day);
  return `${digits.slice(0, 4)}-${digits.slice(4, 6)}-${digits.slice(6)}`;
}

export function dayFromText(date: string): number {
  return Number(date.slice(0, 4) + date.slice(5, 7) + date.slice(8, 10));
}

export function monthText(month: number): string {
  return `${Math.floor(month / 12)}-${String((month % 12) + 1).padStart(2, "0")}`;
}

/** From YYYY-MM, or from a date. */
export function monthFromText(text: string): number {
  return Number(text.slice(0, 4)) * 12 + Number(text.slice(5, 7)) - 1;
}

/** The days between one date and the next, for dates in order. Repeats count once. */
export function gapsBetween(days: ArrayLike<number>): number[] {
  const gaps: number[] = [];
  for (let i = 1; i < days.length; i++) {
    if (days[i] !== days[i - 1]) gaps.push(dayCount(days[i]) - dayCount(days[i - 1]));
  }
  return gaps;
}
