/** A vehicle's year: from a column, a date, a description, its VIN or its plate. */
import { type Cell, dayFromCount, fullYear, readStamp } from "#fleetmix/files";

/** A year column's cell: 2015, "2015/16", "MY2015", "98". */
export function yearIn(cell: Cell): number | undefined {
  const text = String(cell).trim();
  if (/^('?\d\d|[1-9])$/.test(text)) return fullYear(Number(text.slice(-2)));
  if (/^\d\d\/\d\d$/.test(text)) {
    // "13/14" is a year of making and a model year, and "03/14" a month.
    const [first, second] = text.split("/").map(Number);
    return fullYear(second - first === 1 ? first : second);
  }
  const digits = /^\D{0,4}(\d)[., ]?(\d{3})(?:[.,]0+|\s*[/-]\s*\d{2,4})?$/.exec(text);
  return digits ? Number(digits[1] + digits[2]) : yearOfDate(cell);
}

/** Days from a spreadsheet's day 0 to 1970. */
const SERIAL_1970 = 25_569;

/** The order of day and month does not matter here. Two digits of a year come last. */
export function yearOfDate(cell: Cell): number | undefined {
  if (/^[1-5]\d{4}(\.\d+)?$/.test(String(cell))) {
    return Math.floor(dayFromCount(Number(cell) - SERIAL_1970) / 10_000);
  }
  const stamp = readStamp(cell);
  if (stamp?.kind === "day") return Math.floor(stamp.day / 10_000);
  if (stamp?.kind === "year") return stamp.year;
  // "Mar-19": a day with no year would be of no use in a list of vehicles.
  if (stamp?.kind === "month") return stamp.dayOfMonth && fullYear(stamp.dayOfMonth);
  if (stamp?.kind !== "unordered") return undefined;
  return fullYear(stamp.parts[0] > 31 ? stamp.parts[0] : stamp.parts[2]);
}

const LEADING_YEAR = /^(?:((?:19[4-9]|20[0-4])\d)|['’](\d\d))(?![\d.,])[\s,-]*(?=\p{L}|$)/u;
const LATER_YEAR = /(?<!peugeot)[\s,-]+\(?((?:199|20[0-3])\d)\)?(?=[\s,]|$)/i;
const MEASURE = /^\s*(?:lb|kg|gal|l\b|lit|cc|psi|gpm|w\b|watt)/i;

/** "2015 Ford Focus" and "Ford Focus (2015)" give 2015 and "Ford Focus". */
export function splitYear(description: string): [year: number | undefined, rest: string] {
  const found = LEADING_YEAR.exec(description) ?? LATER_YEAR.exec(description);
  const after = description.slice((found?.index ?? 0) + (found?.[0].length ?? 0));
  if (!found || MEASURE.test(after)) return [undefined, description];
  return [fullYear(Number(found[1] ?? found[2])), description.slice(0, found.index) + after];
}

/** A British plate such as AB16 CDE is from 2016, and so is AB66 CDE. */
export function yearOfPlate(cell: Cell): number | undefined {
  const digits = /^[A-Z]{2}(\d\d) ?[A-Z]{3}$/i.exec(String(cell).trim())?.[1];
  return digits ? 2000 + (Number(digits) % 50) : undefined;
}

export function isVin(cell: Cell): boolean {
  return /^(?=.*[A-Z])[A-HJ-NPR-Z\d]{17}$/i.test(String(cell).trim());
}

const YEAR_CODES = "ABCDEFGHJKLMNPRSTVWXY123456789";
const WEIGHTS = [8, 7, 6, 5, 4, 3, 2, 10, 0, 9, 8, 7, 6, 5, 4, 3, 2];
/** A character counts as its place here, less any tens. */
const VALUES = "0123456789.ABCDEFGH..JKLMN.P.R..STUVWXYZ";

/**
 * Only a VIN made for North America must hold a year: one built there, or one whose check digit is
 * right. The codes repeat every 30 years, so this takes the latest year that is not after `latest`,
 * unless a digit in seventh place marks a light vehicle, which would be nearly new, as 30 years older.
 */
export function yearOfVin(cell: Cell, latest: number, isLight: boolean): number | undefined {
  const vin = String(cell).trim().toUpperCase();
  const place = YEAR_CODES.indexOf(vin[9]);
  if (!isVin(vin) || place < 0) return undefined;
  const sum = WEIGHTS.reduce(
    (total, weight, i) => total + weight * (VALUES.indexOf(vin[i]) % 10),
    0,
  );
  if (!/^[1-5]/.test(vin) && vin[8] !== "0123456789X"[sum % 11]) return undefined;
  const year = 1980 + place;
  if (isLight && /\d/.test(vin[6]) && year + 30 > latest - 5) return year;
  return year + 30 * Math.max(0, Math.floor((latest - year) / 30));
}
