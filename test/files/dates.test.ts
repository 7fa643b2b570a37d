import { describe, expect, test } from "vitest";
import { readSeries } from "#fleetmix/files";
import {
  dateCell,
  daysFrom,
  expectRead,
  lines,
  MONTHS,
  monthName,
  monthsFrom,
  pad,
  refusal,
  WEEKS,
  workbook,
} from "../calibrate/support.ts";

const file = (rows, date, heading = "Date") =>
  lines(
    `${heading};Diesel`,
    rows.map((row) => `${date(row)};${row.v}`),
  );
const ROMAN = "I II III IV V VI VII VIII IX X XI XII".split(" ");
const ordinal = (d) => d + (["th", "st", "nd", "rd"][d > 10 && d < 14 ? 0 : d % 10] ?? "th");

describe("months", () => {
  test.each(
    [
      ({ y, mm }) => `${y}-${mm}`,
      ({ y, m }) => `${y}/${m}`,
      ({ y, mm }) => `${y} - ${mm}`,
      ({ y, mm }) => `${y}M${mm}`,
      ({ y, m }) => `${y}m${m}`,
      ({ y, mm }) => `${y}-M${mm}`,
      ({ y, mm }) => `${y}MM${mm}`,
      ({ y, mm }) => `${y}${mm}`,
      ({ y, mm }) => `${y}.${mm}`,
      ({ y, mm }) => Number(`${y}.${mm}`),
      ({ y, mm }) => `${mm}/${y}`,
      ({ y, mm }) => `${mm}.${y}`,
      ({ yy, mm }) => `${mm}/${yy}`,
      ({ yy, mm }) => `${yy}-${mm}`,
      ({ y, m }) => `${monthName(m)} ${y}`,
      ({ yy, m }) => `${monthName(m)}-${yy}`,
      ({ yy, m }) => `${yy}-${monthName(m)}`,
      ({ yy, m }) => `${monthName(m)} '${yy}`,
      ({ yy, m }) => `${monthName(m, "pt")}/${yy}`,
      ({ y, m }) => `${monthName(m)}${y}`,
      ({ y, m }) => `${y} ${monthName(m).toUpperCase()}`,
      ({ y, m, i }) => `${y} ${monthName(m, "nl", "long")}${i > 33 ? "*" : ""}`,
      ({ y, m, i }) => `${monthName(m)} ${y}${[" (p)", " [r]", "¹", " 1)", " r", ""][i % 6]}`,
      ({ y, m }) => `${monthName(m, "es", "long")} de ${y}`,
      ({ y, m }) => `${ROMAN[m - 1]} ${y}`,
      ({ y, m }) => `${y}年${m}月`,
      ({ y, m }) => `令和${y === 2019 ? "元" : y - 2018}年${m}月`,
      ({ y, mm }) => `${y}년 ${mm}월`,
      ({ y, m }) => `Tháng ${m}/${y}`,
      ({ y, mm }) => `${y + 543}-${mm}`,
      ({ y, mm }) => `01/${mm}/${y}`,
      ({ y, mm }) => `${mm}/01/${y}`,
      ({ yy, m }) => `${m}/1/${yy}`,
      ({ y, m }) => (m === 1 ? `${y} Jan` : monthName(m)),
      ({ serial }) => serial,
    ].map((spell) => [spell(MONTHS[9]), spell]),
  )("%s", (_, spell) => expectRead(file(MONTHS, spell)));

  test.each(
    "de de-AT fr es it pt nl sv nb da fi pl cs sk hr hu ro tr el ru uk id et lt".split(" "),
  )("names in %s", async (locale) => {
    await expectRead(file(MONTHS, ({ y, m }) => `${monthName(m, locale, "long")} ${y}`));
    if (!/\d/.test(monthName(1, locale)))
      await expectRead(file(MONTHS, ({ y, m }) => `${monthName(m, locale)} ${y}`));
  });

  test("two-digit years run across the century", async () => {
    const rows = monthsFrom(1998, 48);
    await expectRead(
      file(rows, ({ yy, m }) => `${monthName(m)}-${yy}`),
      rows,
    );
  });

  test("2011-12 is December among months", async () => {
    const rows = monthsFrom(2008, 60);
    await expectRead(
      file(rows, ({ y, mm }) => `${y}-${mm}`),
      rows,
    );
  });
});

describe("days", () => {
  const long =
    (locale, options) =>
    ({ iso }) =>
      new Date(iso).toLocaleDateString(locale, { timeZone: "UTC", ...options });
  test.each(
    [
      ({ iso }) => `${iso} 00:00:00`,
      ({ iso }) => `${iso}T23:30:00.000-05:00`,
      ({ iso }) => `${iso}T00:00Z`,
      ({ iso }) => `${iso}+01:00`,
      ({ y, m, d }) => `${m}/${d}/${y} 12:00:00 AM`,
      ({ y, mm, dd }) => `${dd}.${mm}.${y}, 08:15 Uhr`,
      ({ y, m, d }) => `${d}. ${m}. ${y}`,
      ({ y, mm, dd }) => `${y}. ${mm}. ${dd}.`,
      ({ yy, mm, dd }) => `${dd}/${mm}/${yy}`,
      ({ yy, mm, dd }) => `${mm}-${dd}-${yy}`,
      ({ yy, mm, dd }) => `${yy}/${mm}/${dd}`,
      ({ y, mm, dd }) => `${y}${mm}${dd}`,
      ({ y, mm, dd }) => `Mo, ${dd}.${mm}.${y}`,
      ({ yy, m, dd }) => `${dd}-${monthName(m)}-${yy}`,
      ({ y, m, dd }) => `${dd}${monthName(m).toUpperCase()}${y}`,
      ({ y, m, d }) => `${ordinal(d)} ${monthName(m, "en", "long")} ${y}`,
      ({ y, m, dd }) => `Mon ${monthName(m)} ${dd} 00:00:00 CET ${y}`,
      ({ y, m, dd }) => `Mon ${monthName(m)} ${dd} ${y} 00:00:00 GMT+0100 (CET)`,
      ({ y, m, d }) => `${y}年${m}月${d}日`,
      ({ y, m, d }) => `H${y - 1988}.${m}.${d}`,
      ({ y, mm, dd }) => `${y - 1911}/${mm}/${dd}`,
      ({ iso, i }) => `${iso} to ${daysFrom("2019-01-13", 60, 7)[i].iso}`,
      ({ i }) => (i < 51 ? `2019-W${pad(i + 2)}` : `2020-W${pad(i - 50)}`),
      ({ i }) => (i < 51 ? `KW ${i + 2}/2019` : `KW ${i - 50}/2020`),
      ({ serial }) => serial + 0.25,
      ({ iso }) => Date.parse(iso) / 1000,
      ({ iso }) => Date.parse(iso),
      ...["en-US", "en-GB", "fr", "es", "pt", "de", "pl", "ru", "fi", "hu", "th"].map((locale) =>
        long(locale, { dateStyle: "full" }),
      ),
    ].map((spell) => [spell(WEEKS[3]), spell]),
  )("%s", (_, spell) => expectRead(file(WEEKS, spell), WEEKS));

  test("serial numbers with no heading", () =>
    expectRead(lines(WEEKS.map(({ serial, v }) => `${serial},${v}`)), WEEKS));

  test("a column that changes its spelling", () =>
    expectRead(
      file(
        WEEKS,
        ({ iso, i, y, mm, dd, serial }) => [iso, `${dd}/${mm}/${y}`, serial][Math.floor(i / 25)],
      ),
      WEEKS,
    ));

  test("dates that a spreadsheet half converted are put right", async () => {
    const cell = ({ y, m, d, mm, dd }) =>
      d > 12 ? `${dd}/${mm}/${y}` : dateCell(Date.UTC(y, d - 1, m) / 864e5 + 25569);
    const series = await expectRead(
      workbook({ A: [["Date", "Diesel"], ...WEEKS.map((row) => [cell(row), row.v])] }),
      WEEKS,
    );
    expect(series.warnings.join()).toMatch(/swapped/);
  });
});

describe("day or month first", () => {
  const dayFirst = ({ y, mm, dd }) => `${dd}/${mm}/${y}`;
  const oneYear = MONTHS.slice(0, 12);

  test("even spacing wins, even with months missing", async () => {
    const rows = MONTHS.filter(({ i }) => i % 7 !== 3);
    expect((await expectRead(file(rows, dayFirst), rows)).dateOrder).toBe("dmy");
  });

  test("one telling date at the very end settles it", async () => {
    const rows = [...daysFrom("2020-03-01", 12), ...daysFrom("2020-03-13", 1)];
    await expectRead(
      file(rows, ({ y, m, d }) => `${m}/${d}/${y}`),
      rows,
    );
  });

  test("is asked when both readings are even, and the answer is followed", async () => {
    const text = file(oneYear, dayFirst);
    const error = await refusal(readSeries(text, "fuel-price"));
    expect(error).toMatchObject({
      code: "ambiguous",
      choices: ["dmy", "mdy"],
      errors: [{ path: "dateOrder" }],
    });
    expect(error.message).toContain('"01/02/2019" (line 3, column A)');
    await expectRead(text, oneYear, { dateOrder: "dmy" });
    expect((await readSeries(text, "fuel-price", { dateOrder: "mdy" })).points[11].date).toBe(
      "2019-01-12",
    );
  });

  test("is asked when neither reading is even", async () => {
    const text = lines(
      "Date,Price",
      "03/01/2020,1.2",
      "07/02/2020,1.3",
      "11/04/2020,1.4",
      "02/09/2020,1.2",
      "05/11/2021,1.5",
    );
    expect((await refusal(readSeries(text, "fuel-price"))).code).toBe("ambiguous");
  });

  test("a heading may say", () =>
    expectRead(file(oneYear, dayFirst, "Date (dd/mm/yyyy)"), oneYear));

  test("an answer that the file contradicts is refused", async () => {
    const error = await refusal(
      readSeries(file(WEEKS, dayFirst), "fuel-price", { dateOrder: "mdy" }),
    );
    expect(error.message).toMatch(
      /"14\/01\/2019" \(line 3, column A\) is no date when read month first/,
    );
  });

  test("a column written both ways is refused, naming both", async () => {
    const text = file(WEEKS, (row) =>
      row.i < 30 ? dayFirst(row) : `${row.mm}/${row.dd}/${row.y}`,
    );
    expect((await refusal(readSeries(text, "fuel-price"))).message).toMatch(
      /two ways.*line 3,.*line 34,/,
    );
  });

  test("an impossible date is left out and named", async () => {
    const text = file(WEEKS, (row) => (row.i === 7 ? "30/02/2019" : dayFirst(row)));
    const series = await expectRead(text, WEEKS.toSpliced(7, 1));
    expect(series.warnings).toEqual([
      'Left out 1 row with no date that can be read (line 9, column A: "30/02/2019").',
    ]);
  });
});
