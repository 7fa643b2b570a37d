/** Dates and values as programs mangle them, and as people copy and type them. */
import { expect, test } from "vitest";
import { readSeries } from "#fleetmix/files";
import {
  dateCell,
  daysFrom,
  expectRead,
  lines,
  MONTHS,
  monthName,
  pad,
  refusal,
  WEEKS,
  workbook,
  YEARS,
} from "../calibrate/support.ts";

const ROMAN = "I II III IV V VI VII VIII IX X XI XII".split(" ");
const DAYS = daysFrom("2020-01-01", 400);
const NUMBERED = daysFrom("2018-12-31", 104, 7).map((row) => ({
  ...row,
  year: 2019 + Math.floor(row.i / 52),
  week: pad((row.i % 52) + 1),
}));
const file = (heading, rows, cell) =>
  lines(
    `${heading};Diesel`,
    rows.map((row) => `${cell(row)};${row.v}`),
  );
const grid = (heads) =>
  lines(
    `Year;${heads.join(";")}`,
    YEARS.map(({ year, months }) => `${year};${months.map(({ v }) => v).join(";")}`),
  );
const serial = (...parts) => Date.UTC(...parts) / 864e5 + 25569;

test.each([
  ["fractions of a year", "time", MONTHS, ({ y, m }) => Number((y + (m - 1) / 12).toFixed(3))],
  ["X2019.01", "Month", MONTHS, ({ y, mm }) => `X${y}.${mm}`],
  ["012019", "Month", MONTHS, ({ y, mm }) => mm + y],
  ["001.2019", "Period", MONTHS, ({ y, mm }) => `0${mm}.${y}`],
  ["190101", "Date", MONTHS, ({ yy, mm }) => `${yy}${mm}01`],
  ["01/02/19, monthly", "Date", MONTHS, ({ yy, mm }) => `01/${mm}/${yy}`],
  ["20-01-31, daily", "Date", DAYS, ({ yy, mm, dd }) => `${yy}-${mm}-${dd}`],
  ["07012019", "Date", WEEKS, ({ y, mm, dd }) => dd + mm + y],
  ["a range with a hyphen", "Week", WEEKS, ({ y, mm, dd }) => `${dd}.${mm}.${y}-28.${mm}.${y}`],
  ["1-15 Jan 2019", "Period", MONTHS, ({ y, m }) => `1-15 ${monthName(m)} ${y}`],
  ["weeks as 201953", "Week", NUMBERED, ({ year, week }) => `${year}${week}`],
  ["weeks as 53/2019", "KW", NUMBERED, ({ year, week }) => `${week}/${year}`],
  ["the week of a month", "구분", MONTHS, ({ yy, mm }) => `${yy}년${mm}월1주`],
  ["Thai", "วันที่", MONTHS, ({ y, m }) => `1 ${monthName(m, "th")} ${y + 543}`],
  [
    "Arabic digits",
    "التاريخ",
    MONTHS,
    ({ iso }) => iso.replace(/\d/g, (digit) => "٠١٢٣٤٥٦٧٨٩"[digit]),
  ],
  ["Roman months", "Rok;Miesiąc", MONTHS, ({ y, m }) => `${y};${ROMAN[m - 1]}`],
  ["02-Feb beside a year", "Year;Month", MONTHS, ({ y, m, mm }) => `${y};${mm}-${monthName(m)}`],
  ["07.01. beside a year", "Jahr;Datum", WEEKS, ({ y, mm, dd }) => `${y};${dd}.${mm}.`],
  ["a release date first", "Released;Month", MONTHS, ({ y, mm }) => `${y + 1}-${mm}-15;${y}-${mm}`],
  [
    "a week's code before its date",
    "Week;Date",
    daysFrom("2019-01-04", 40, 7),
    ({ iso, i }) => `2019w${pad(i + 1)};${iso}`,
  ],
])("%s", (_, heading, rows, cell) => expectRead(file(heading, rows, cell), rows));

test.each([
  [
    "day and month swapped in every date",
    file("Date", MONTHS, ({ y, mm }) => `${y}-01-${mm}`),
    MONTHS,
  ],
  [
    "swapped wherever that was possible",
    file("Date", DAYS, ({ y, mm, dd, d, iso }) => (d > 12 ? iso : `${y}-${dd}-${mm}`)),
    DAYS,
  ],
  [
    "Jan-19 taken for a day",
    workbook({
      A: MONTHS.map(({ y, m, v }) => [dateCell(serial(2024, m - 1, y - 2000), "d-mmm"), v]),
    }),
    MONTHS,
  ],
  [
    "midnight written in UTC",
    file("Date", MONTHS, ({ iso }) => new Date(Date.parse(iso) - 36e5).toISOString()),
    MONTHS,
  ],
])("%s is put right, and said", async (_, input, rows) => {
  expect((await expectRead(input, rows)).warnings).toHaveLength(1);
});

test.each([
  ["a grid of Roman months", grid(ROMAN)],
  ["a grid of initials", grid([..."JFMAMJJASOND"])],
  [
    "a grid under dates that show their month",
    workbook({
      A: [
        ["Year", ...YEARS[0].months.map((row) => dateCell(row.serial, "mmm"))],
        ...YEARS.map(({ year, months }) => [year, ...months.map(({ v }) => v)]),
      ],
    }),
  ],
  [
    "the year in a title",
    lines(
      YEARS.flatMap(({ year, months }) => [
        `Prices ${year}`,
        "Month,Petrol,Diesel",
        ...months.map(({ m, v, other }) => `${monthName(m)},${other},${v}`),
      ]),
    ),
  ],
  [
    "the year in the corner",
    lines(
      YEARS.flatMap(({ year, months }) => [
        `${year},Petrol,Diesel`,
        ...months.map(({ m, v, other }) => `${monthName(m)},${other},${v}`),
      ]),
    ),
  ],
  [
    "text from a PDF",
    lines(
      "Month Petrol Diesel",
      MONTHS.map(({ y, m, v, other }) => `${monthName(m, "en", "long")} ${y} ${other} ${v}`),
    ),
  ],
  [
    "a line for each cell",
    lines(
      "Month",
      "Petrol",
      "Diesel",
      MONTHS.flatMap(({ y, m, v, other }) => [`${monthName(m)} ${y}`, other, v]),
    ),
  ],
  [
    "a change beside each price",
    lines(
      "Date,Diesel",
      MONTHS.map(({ iso, v, i }) => `${iso},${v} ${i % 2 ? "(+0.02)" : "▲"}`),
    ),
  ],
  [
    "sheets that share a month",
    workbook({
      A: MONTHS.slice(0, 19).map(({ iso, v }) => [iso, v]),
      B: MONTHS.slice(18).map(({ iso, v }) => [iso, v]),
    }),
  ],
  [
    "a stray cell far to the right",
    workbook({
      A: MONTHS.map(({ iso, v, i }) => Object.assign([iso, v], i === 20 && { 3000: "x" })),
    }),
  ],
])("%s", (_, input) => expectRead(input));

test("headings of several words, split at spaces, name nothing", async () => {
  const text = lines(
    "Week ending Diesel Petrol",
    WEEKS.map(({ iso, v, other }) => `${iso} ${v} ${other}`),
  );
  expect((await refusal(readSeries(text, "fuel-price"))).choices).toEqual(["Column B", "Column C"]);
});

test("rows of nines are no prices, and a slipped decimal point is pointed out", async () => {
  const odd = { 5: -999, 9: 9999, 20: 13.1 };
  const { points, leftOut, warnings } = await readSeries(
    lines(
      "Date,Diesel",
      DAYS.map(({ iso, v, i }) => `${iso},${odd[i] ?? v}`),
    ),
    "fuel-price",
  );
  expect(points).toHaveLength(DAYS.length - 2);
  expect(leftOut).toMatchObject([{ reason: expect.stringContaining("nines"), count: 2 }]);
  expect(warnings.at(-1)).toMatch(/^Line 22, column B: "13.1" is far from/);
});

test.each([
  ["2019-4", file("Period", MONTHS, ({ i }) => `${2010 + (i >> 2)}-${(i % 4) + 1}`), /quarters/],
  [
    "year and period",
    file("Year;Period", MONTHS, ({ i }) => `${2010 + (i >> 2)};${(i % 4) + 1}`),
    /quarters/,
  ],
  ["twelve years", lines(MONTHS.slice(0, 12).map(({ i }) => `${2010 + i},${130 + i}`)), /a year/],
  ["six years", lines(MONTHS.slice(0, 6).map(({ i }) => `${2010 + i},${130 + i}`)), /a year/],
])("%s are no months", async (_, text, message) => {
  expect((await refusal(readSeries(text, "demand"))).message).toMatch(message);
});

const across = (cell, rows = MONTHS) => rows.map(cell).join("\t");

test.each([
  [
    "over fuels",
    lines(
      "Petrol\tDiesel",
      MONTHS.map(({ iso, v, other }) => `${iso}\t${other}\t${v}`),
    ),
  ],
  [
    "over years",
    lines(
      "2019\t2020\t2021",
      YEARS[0].months.map(
        ({ m }) => `${monthName(m)}\t${across(({ months }) => months[m - 1].v, YEARS)}`,
      ),
    ),
  ],
  [
    "over months",
    lines(
      across(({ m }) => monthName(m), YEARS[0].months),
      YEARS.map(({ year, months }) => `${year}\t${across(({ v }) => v, months)}`),
    ),
  ],
  [
    "over dates",
    lines(
      across(({ iso }) => iso),
      `Diesel\t${across(({ v }) => v)}`,
    ),
  ],
])("a paste that lost its empty corner %s", (_, text) => expectRead(text));

test("a blank in columns of spaces moves no value", () => {
  const rows = MONTHS.map(
    ({ iso, v, other, i }) =>
      `${iso}    ${(i % 5 === 2 ? "" : String(v)).padStart(6)}    ${String(other).padStart(6)}`,
  );
  return expectRead(
    lines("Date          Diesel    Petrol", rows),
    MONTHS.filter(({ i }) => i % 5 !== 2),
  );
});

test.each([
  ["beside January, newest first", MONTHS.toReversed(), ({ m }) => m === 1],
  ["beside June", MONTHS, ({ m }) => m === 6],
  ["on the first row alone", MONTHS, ({ i }) => i === 0],
])("the year %s", (_, rows, shown) =>
  expectRead(file("Year;Month", rows, (row) => `${shown(row) ? row.y : ""};${monthName(row.m)}`)),
);

test("invoice numbers are no serial dates", () =>
  expectRead(file("Invoice;Date", MONTHS, (row) => `${43_000 + row.i};${row.serial}`)));

test.each([[(i) => i + 1], [() => 50], [(i) => 40_000 + 30 * i]])(
  "twelve numbers %s are no dates",
  async (value) => {
    const values = Array.from({ length: 12 }, (_, i) => value(i));
    for (const separator of [" ", "\n"])
      expect(
        (await readSeries(values.join(separator), "demand")).points.map((point) => point.value),
      ).toEqual(values);
  },
);
