import { utils, write } from "@e965/xlsx";
import { uniformFloat64 } from "pure-rand/distribution/uniformFloat64";
import { xoroshiro128plus } from "pure-rand/generator/xoroshiro128plus";
import { expect } from "vitest";
import { readSeries } from "#fleetmix/files";
import { FleetmixError } from "../../shared/src/scenario/error.ts";

export const pad = (number) => String(number).padStart(2, "0");
export const lines = (...parts) => `${parts.flat().join("\n")}\n`;
export const comma = (value) => String(value).replace(".", ",");
export const utf8 = (text) => new TextEncoder().encode(text);

export function monthName(month, locale = "en", style = "short") {
  const format = new Intl.DateTimeFormat(locale, {
    month: style,
    calendar: "gregory",
    timeZone: "UTC",
  });
  return format.format(Date.UTC(2020, month - 1, 15));
}

function row(time, i) {
  const date = new Date(time);
  const [y, m, d] = [date.getUTCFullYear(), date.getUTCMonth() + 1, date.getUTCDate()];
  const iso = date.toISOString().slice(0, 10);
  const v = Number((1.3 + 0.2 * Math.sin(i / 4) + 0.01 * (i % 5)).toFixed(2));
  const other = Number((v + 0.21).toFixed(2));
  return {
    y,
    m,
    d,
    mm: pad(m),
    dd: pad(d),
    yy: pad(y % 100),
    iso,
    v,
    other,
    i,
    serial: time / 864e5 + 25569,
  };
}

export const monthsFrom = (year, count, month = 1) =>
  Array.from({ length: count }, (_, i) => row(Date.UTC(year, month - 1 + i), i));
export const daysFrom = (iso, count, step = 1) =>
  Array.from({ length: count }, (_, i) => row(Date.parse(iso) + i * step * 864e5, i));

/** The series that the fixtures spell in their many ways: `v` is diesel, `other` something else. */
export const MONTHS = monthsFrom(2019, 36);
export const WEEKS = daysFrom("2019-01-07", 60, 7);
export const YEARS = [2019, 2020, 2021].map((year) => ({
  year,
  months: MONTHS.filter(({ y }) => y === year),
}));

export const pointsOf = (rows, value = ({ v }) => v) =>
  rows.map((one) => ({ date: one.iso, value: value(one) }));

export async function expectRead(input, rows = MONTHS, options = {}, purpose = "fuel-price") {
  const series = await readSeries(input, purpose, options);
  expect(series.points).toEqual(pointsOf(rows));
  return series;
}

export async function refusal(work) {
  const error = await (async () => (typeof work === "function" ? work() : work))().then(
    () => undefined,
    (thrown) => thrown,
  );
  expect(error).toBeInstanceOf(FleetmixError);
  return error;
}

export const dateCell = (serial, z = "yyyy-mm-dd") => ({ t: "n", v: serial, z });

export function workbook(sheets, { bookType = "xlsx", date1904 = false, merges } = {}) {
  const book = utils.book_new();
  for (const [name, rows] of Object.entries(sheets)) {
    const sheet = utils.aoa_to_sheet(rows);
    if (merges) sheet["!merges"] = merges.map(utils.decode_range);
    utils.book_append_sheet(book, sheet, name);
  }
  book.Workbook = { WBProps: { date1904 } };
  return new Uint8Array(write(book, { type: "array", bookType, compression: true }));
}

/** Text in a legacy encoding, by running its decoder backwards. */
export function encode(text, label) {
  const decoder = new TextDecoder(label);
  const missing = new Set([...text].filter((char) => char > "\x7f"));
  const codes = new Map();
  for (
    let code = 0x80;
    code < 0x10000 && missing.size > 0;
    code = code === 0xff ? 0x8140 : code + 1
  ) {
    const bytes = code < 0x100 ? [code] : [code >> 8, code & 0xff];
    const char = decoder.decode(Uint8Array.from(bytes), { stream: true }) + decoder.decode();
    if (missing.delete(char)) codes.set(char, bytes);
  }
  expect([...missing]).toEqual([]);
  return Uint8Array.from([...text].flatMap((char) => codes.get(char) ?? char.charCodeAt(0)));
}

export function normals(seed) {
  const generator = xoroshiro128plus(seed);
  const uniform = () => uniformFloat64(generator);
  return () => Math.sqrt(-2 * Math.log(1 - uniform())) * Math.cos(2 * Math.PI * uniform());
}

export function seriesOf(points, frequency = "monthly") {
  return {
    name: "Test",
    choices: ["Test"],
    points,
    frequency,
    undated: false,
    source: "column B",
    context: "",
    columns: [],
    rows: points.length,
    leftOut: [],
    warnings: [],
  };
}
