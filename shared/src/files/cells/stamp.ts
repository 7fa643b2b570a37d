/** What one cell says about time, before the rest of its column is known. */

import { dayOf, dayOfWeekNumber, isYear } from "../calendar.ts";
import type { Cell } from "../sheet.ts";
import { type MonthNamer, monthNamed, ROMAN } from "./months.ts";
import { fold, TOTAL, terms, WEEK, YEAR } from "./vocabulary.ts";

export type Stamp =
  | { kind: "day"; day: number }
  /** 03/04/2020 or 03/04/20: the column decides which number is which. */
  | { kind: "unordered"; parts: [number, number, number] }
  /** A month with no year, and perhaps a day of it. */
  | { kind: "month"; month: number; dayOfMonth?: number }
  /** `split` marks 2019-20, a year that starts after January. */
  | { kind: "year"; year: number; split?: boolean }
  /** A quarter, a half-year or a year's average. */
  | { kind: "longer" };

/** PX-Web tables head a column with its measure and its month: "Price per litre 2020M01". */
export const MEASURE_AND_MONTH = /(?:(?<=\s)|^(?=\w+\s\p{L}))(\d{4})M(\d\d)\b/u;

const LONGER: Stamp = { kind: "longer" };
const MAX_LENGTH = 64;
const ISO = /^(\d{4})-(\d\d)(?:-(\d\d))?$/;
const TIME =
  /(?:t|[\s,_]+|^)(?:at )?\d{1,2}[:h]\d\d(?!\d).*$|(?<=^\d{8})t?\d{4,6}z?$|(?<=\d)(z|\+\d\d:?\d\d)$/;
const FOOTNOTE = /\[[^\]]*\]|\((?:\D*|\d)\)|(?<=\s)\d\)$/g;
const RANGE = /\s(?:-|–|—|to|bis|au|al|a|t\/m)\s|[~〜–]|(?<=\d[./]\d{2,4}\.?)-(?=\d\d?[./]\d)/;
const ERAS: Record<string, number> = {
  令和: 2018,
  r: 2018,
  平成: 1988,
  h: 1988,
  昭和: 1925,
  s: 1925,
  民國: 1911,
};
const ERA = /^(令和|平成|昭和|民國|[rhs](?=\d+[./]\d+[./]))\s?(\d{1,3}|元)/;
/** Words that may stand in a date and say nothing: "1st of May", "2020 г.", a provisional "p". */
const FILLER =
  /^(st|nd|rd|th|er|o|of|de|del|d|г|года|р|року|r|p|e|m|mm|monat|month|mes|thang|nam|prov\p{L}*|[年月日년월일])$/u;
const LONGER_WORD = terms(
  "q t k h s kv jj qtr quarter quartal trim* kwartaal kvartal sem semestre half 年度 四半期",
);

/** Two-digit years run from 1946 to 2045. */
export function fullYear(year: number): number {
  if (year < 100) return year + (year > 45 ? 1900 : 2000);
  // Thailand counts from 543 BC.
  return year >= 2500 && year < 2650 ? year - 543 : year;
}

function dated(day: number): Stamp | undefined {
  return day ? { kind: "day", day } : undefined;
}

function yearAndMonth(year: number, month: number): Stamp | undefined {
  if (!isYear(year)) return undefined;
  if (month >= 1 && month <= 12) return dated(dayOf(year, month));
  if (month === (year + 1) % 100 || month === year + 1) return { kind: "year", year, split: true };
  // Agencies number a year's average as month 13 or 00.
  return month === 13 || month === 0 ? LONGER : undefined;
}

function fromDigits(digits: string[]): Stamp | undefined {
  const [a, b, c] = digits.map(Number);
  const [first, second, third] = digits.map(({ length }) => length);
  if (digits.length === 1) {
    if (first === 4) return isYear(fullYear(a)) ? { kind: "year", year: fullYear(a) } : undefined;
    if (first === 6) return yearAndMonth(Math.floor(a / 100), a % 100);
    if (first !== 8) return undefined;
    return dated(dayOf(Math.floor(a / 10_000), Math.floor(a / 100) % 100, a % 100));
  }
  if (digits.length === 2) {
    if (first === 4 && second !== 3) return yearAndMonth(fullYear(a), b);
    return second === 4 && (first <= 2 || digits[0][0] === "0")
      ? dated(dayOf(fullYear(b), a))
      : undefined;
  }
  if (digits.length > 3 || second > 2) return undefined;
  if (first === 4) return third <= 2 ? dated(dayOf(fullYear(a), b, c)) : undefined;
  // Taiwan counts from 1912.
  if (first === 3) return a <= 140 && third === 2 ? dated(dayOf(a + 1911, b, c)) : undefined;
  const plausible = first <= 2 && (third === 2 || (third === 4 && isYear(fullYear(c))));
  return plausible ? { kind: "unordered", parts: [a, b, c] } : undefined;
}

function fromName(month: number, digits: string[], text: string): Stamp | undefined {
  const [a, b] = digits.map(Number);
  if (digits.length === 0) return { kind: "month", month };
  if (digits.length === 1) {
    if (digits[0].length === 4) return dated(dayOf(fullYear(a), month));
    if (digits[0].length > 2) return undefined;
    // "Jan-20" is a month of 2020 or a day of January, and only "Jan '20" says which.
    if (a > 31 || a === 0 || /['’]\d/.test(text)) return dated(dayOf(fullYear(a), month));
    return { kind: "month", month, dayOfMonth: a };
  }
  if (digits.length > 2) return undefined;
  if (digits[0].length !== 4) return dated(dayOf(fullYear(b), month, a));
  return /^\d/.test(text) ? dated(dayOf(a, month, b)) : undefined;
}

function fromWords(text: string, named: MonthNamer): Stamp | undefined {
  const digits: string[] = text.match(/\d+/g) ?? [];
  const all = /[^\d\s./-]/.test(text) ? (fold(text).match(/[\p{L}\p{M}]+/gu) ?? []) : [];
  if (all.length === 0) return digits.length > 0 ? fromDigits(digits) : undefined;
  const words = all.filter((word) => !FILLER.test(word));
  const phrase = words.join(" ");
  const year = Number(digits.find(({ length }) => length === 4));
  const other = Number(digits.find(({ length }) => length <= 2));
  if (TOTAL.test(phrase)) return isYear(year) ? LONGER : undefined;
  // The last name, since a weekday may look like one: "mar. 5 ene. 2021".
  const month = words.map(named).findLast(Boolean) ?? 0;
  if (month > 0) {
    const whole = digits.length === 2 && words.length <= 4;
    if (whole || words.length === 1) return fromName(month, digits, text);
    return words.every(named) && isYear(year) ? LONGER : undefined;
  }
  if (words.length === 0) {
    const monthOnly =
      digits.length === 1 && other >= 1 && /^(m|month|monat|thang) ?\d|\d ?[月월]/.test(fold(text));
    if (monthOnly) return other <= 12 ? { kind: "month", month: other } : LONGER;
    return fromDigits(digits);
  }
  const isWeek = /^[wuv]$/.test(phrase) || (words.length === 1 && WEEK.test(phrase));
  if (isWeek && isYear(year) && (digits.length === 2 || phrase === "w")) {
    // Dutch statistics write quarters as 2020KW01.
    return /^\d{4}kw0[1-4]$/.test(text) ? LONGER : dated(dayOfWeekNumber(year, other));
  }
  if (digits.length === 3 && words.length <= 3) return fromDigits(digits);
  if (!isYear(year)) return undefined;
  if (LONGER_WORD.test(phrase)) return LONGER;
  if (ROMAN.includes(phrase)) return fromName(ROMAN.indexOf(phrase) + 1, digits, text);
  return words.length === 1 && YEAR.test(phrase) && digits.length === 1
    ? { kind: "year", year }
    : undefined;
}

export function readStamp(cell: Cell, named: MonthNamer = monthNamed): Stamp | undefined {
  if (typeof cell === "number")
    return Number.isInteger(cell) && cell > 0 ? fromDigits([String(cell)]) : undefined;
  const coded = cell.length > 8 && cell.length < 400 ? MEASURE_AND_MONTH.exec(cell) : null;
  if (coded) return fromDigits(coded.slice(1));
  if (cell === "" || cell.length > MAX_LENGTH) return undefined;
  const iso = ISO.exec(cell);
  if (iso) return fromDigits(iso[3] ? iso.slice(1) : iso.slice(1, 3));
  const text = cell
    .replace(/[¹²³⁰-⁹*†‡]/g, "")
    .normalize("NFKC")
    .toLowerCase()
    .replace(FOOTNOTE, " ")
    .replace(ERA, (_, era: string, year: string) => String(ERAS[era] + (Number(year) || 1)))
    .replace(/^\d\d(?=[년年] ?\d+[월月])/, (year) => String(fullYear(Number(year))))
    // The weeks of a month are dated its 1st, 8th and so on.
    .replace(/(?<=[월月]) ?第?([1-5])[주週周]$/, (_, week: string) => String(7 * Number(week) - 6))
    .replace(
      /^fy ?(\d\d|\d{4})\W*(?:p|m|period) ?(?=\d\d?$)/,
      (_, year: string) => `${fullYear(Number(year))}p`,
    )
    // R puts an X before a heading that starts with a digit.
    .replace(/^x(?=\d{4}[._]\d)/, "")
    .replace(/^(\d\d?) ?[-–] ?\d\d?(?= \p{L}{3,}\.? \d{4}$)/u, "$1")
    // A time in the middle, as in "Mon Jan 06 00:00:00 CET 2020".
    .replace(/ \d\d:\d\d:\d\d(?: [a-z]{3,4})?(?= \d{4}$)/, "")
    .replace(TIME, "")
    .trim();
  if (/^[-+]|[%\p{Sc}]|^\d+,\d+$|^[\d.,]+e[-+]?\d+$/u.test(text)) return undefined;
  const yearless = /^(\d\d?)\.(\d\d?)\.$/.exec(text)?.map(Number);
  if (yearless && dayOf(2000, yearless[2], yearless[1]))
    return { kind: "month", month: yearless[2], dayOfMonth: yearless[1] };
  const ends = text.split(RANGE);
  if (ends.length !== 2) return fromWords(text, named);
  // A period is dated by its start, where that is written in full.
  const [start, end] = ends.map((part) => fromWords(part, named));
  if (start?.kind === "day" || start?.kind === "unordered") return start;
  if (start?.kind === "month" && !start.dayOfMonth && end) return LONGER;
  return start?.kind === "year" ? fromWords(text, named) : end;
}
