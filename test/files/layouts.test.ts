import { describe, expect, test } from "vitest";
import { readSeries } from "#fleetmix/files";
import {
  comma,
  dateCell,
  daysFrom,
  expectRead,
  lines,
  MONTHS,
  monthName,
  pointsOf,
  refusal,
  WEEKS,
  workbook,
  YEARS,
} from "../calibrate/support.ts";

const price = (input, options) => readSeries(input, "fuel-price", options);
const demand = (input, options) => readSeries(input, "demand", options);
const plain = MONTHS.map(({ iso, v }) => `${iso},${v}`);
const NAMES = YEARS[0].months.map(({ m }) => monthName(m));

describe("one series", () => {
  test.each([
    ["no headings", lines(plain)],
    [
      "the value before the date",
      lines(
        "Report",
        "Price,Date",
        MONTHS.map(({ iso, v }) => `${v},${iso}`),
      ),
    ],
    [
      "rows in no order",
      lines(
        "Date,Price",
        plain.map((_, i) => plain[(i * 7) % 36]),
      ),
    ],
    [
      "a dated title and notes with numbers",
      lines("2022-02-03", "Table,4", "Date,Price", plain, "", "Source: page 12", "Average,1.35"),
    ],
    [
      "headings repeated on each page",
      lines(
        YEARS.flatMap((_, k) => [
          "Date,Price",
          ...plain.slice(12 * k, 12 * k + 12),
          `Page ${k + 1}`,
        ]),
      ),
    ],
    [
      "a column of row numbers",
      lines(
        ",Date,Value",
        plain.map((row, i) => `${i},${row}`),
      ),
    ],
    [
      "no heading over the row names",
      lines(
        '"Date","Value"',
        plain.map((row, i) => `"${i + 1}",${row}`),
      ),
    ],
    [
      "the year written once",
      lines(
        "Year,Month,Price",
        MONTHS.map(({ y, m, v }) => `${m === 1 ? y : ""},${monthName(m)},${v}`),
      ),
    ],
    [
      "the year as a row of its own",
      lines(
        "Period,Price",
        YEARS.flatMap(({ year, months }) => [
          `${year},`,
          ...months.map(({ m, v }) => `${monthName(m)},${v}`),
        ]),
      ),
    ],
    [
      "a total after each year",
      lines(
        "Year,Month,Price",
        MONTHS.flatMap(({ y, m, v }) => [`${y},${m},${v}`, ...(m < 12 ? [] : [`${y},Total,99`])]),
      ),
    ],
    [
      "month before year, in numbers",
      lines(
        "mes;año;precio",
        MONTHS.map(({ y, m, v }) => `${m};${y};${comma(v)}`),
      ),
    ],
    [
      "year and month under unknown names",
      lines(
        "mwaka,mwezi,bei",
        MONTHS.map(({ y, m, v }) => `${y},${m},${v}`),
      ),
    ],
    [
      "years formatted as numbers",
      lines(
        "Year\tMonth\tPrice",
        MONTHS.map(({ y, m, v }) => `${y.toLocaleString("en")}\t${m}\t${v}`),
      ),
    ],
    [
      "a year and month beside the date",
      lines(
        "Date,Year,Month,Value",
        MONTHS.map(({ iso, y, m, v }) => `${iso},${y},${m},${v}`),
      ),
    ],
    [
      "dates across",
      lines(`,${MONTHS.map(({ iso }) => iso)}`, `Diesel,${MONTHS.map(({ v }) => v)}`),
    ],
    [
      "years by numbered months",
      lines(
        "Year,1,2,3,4,5,6,7,8,9,10,11,12",
        YEARS.map(({ year, months }) => `${year},${months.map(({ v }) => v)}`),
      ),
    ],
    [
      "months by years",
      lines(
        "Month,2019,2020,2021,Average",
        NAMES.map((name, m) => `${name},${YEARS.map(({ months }) => months[m].v)},9`),
        "Total,9,9,9,9",
      ),
    ],
    [
      "months by named years",
      lines(
        "Month,Price 2019,Price 2020,Price 2021",
        NAMES.map((name, m) => `${name},${YEARS.map(({ months }) => months[m].v)}`),
      ),
    ],
    [
      "years side by side, each with its dates",
      lines(
        "Date,Price,,Date,Price,,Date,Price",
        NAMES.map((_, m) => [0, 12, 24].map((k) => plain[k + m]).join(",,")),
      ),
    ],
    [
      "a sheet a year",
      workbook(
        Object.fromEntries(
          YEARS.map(({ year, months }) => [
            year,
            [["Date", "Price"], ...months.map(({ serial, v }) => [dateCell(serial), v])],
          ]),
        ),
      ),
    ],
    [
      "a sheet a year, named only on the tab",
      workbook(
        Object.fromEntries(
          YEARS.map(({ year, months }) => [
            year,
            [["Month", "Price"], ...months.map(({ m, v }) => [monthName(m), v])],
          ]),
        ),
      ),
    ],
    [
      "words apart by spaces",
      lines(
        "Month Price",
        MONTHS.map(({ y, m, v }) => `${monthName(m)} ${y} ${comma(v)}`),
      ),
    ],
    [
      "a Markdown table",
      lines(
        "| Date | Price |",
        "| --- | ---: |",
        MONTHS.map(({ iso, v }) => `| ${iso} | ${v} |`),
      ),
    ],
  ])("%s", (_, input) => expectRead(input));

  test("year, month and day columns", () =>
    expectRead(
      lines(
        "Year,Month,Day,Price",
        WEEKS.map(({ y, m, d, v }) => `${y},${m},${d},${v}`),
      ),
      WEEKS,
    ));

  test("year and week columns", () =>
    expectRead(
      lines(
        "Year,Week,Price",
        WEEKS.map(({ i, v }) => `${i < 51 ? `2019,${i + 2}` : `2020,${i - 50}`},${v}`),
      ),
      WEEKS,
    ));

  test("values that look like years, months or serial numbers stay values", async () => {
    for (const value of [
      ({ i }) => 1990 + (i % 9),
      ({ i }) => 43000 + 30 * i,
      ({ i }) => 201901 + (i % 12),
      ({ i }) => 1900.01 + i,
    ]) {
      const series = await demand(
        lines(
          "Month,Cases",
          MONTHS.map((row) => `${row.iso},${value(row)}`),
        ),
      );
      expect(series.points).toEqual(pointsOf(MONTHS, value));
    }
  });

  test("rows pasted twice count once", async () => {
    const series = await expectRead(
      lines("Date,Cases", plain, plain.slice(30)),
      MONTHS,
      {},
      "demand",
    );
    expect(series.leftOut).toMatchObject([
      { reason: "the same date and value as another row", count: 6 },
    ]);
  });
});

describe("several series", () => {
  const table = (headings, cells) =>
    lines(
      `Date,${headings}`,
      MONTHS.map((row) => `${row.iso},${cells(row)}`),
    );

  test.each([
    ["Petrol,Diesel", ({ v, other }) => [other, v]],
    ["Diesel excl. VAT,VAT,Diesel incl. VAT", ({ v, other }) => [other, other, v]],
    ["Gasolio riscaldamento,Gasolio auto", ({ v, other }) => [other, v]],
    ["Diesel,Diesel change %", ({ v, i }) => [v, (i % 3) - 1]],
  ])("diesel at the pump is plainly the one in %s", async (headings, cells) => {
    expect((await expectRead(table(headings, cells))).warnings[0]).toMatch(/^Read ".*", and not "/);
  });

  test.each([
    "North,South",
    "Petrol price,LPG",
    "Diesel North,Diesel South",
    "Diesel,Premium diesel",
    "North price,South",
  ])("%s is asked", async (headings) => {
    const text = table(headings, ({ v, other }) => [other, v]);
    const error = await refusal(price(text));
    expect(error).toMatchObject({
      code: "ambiguous",
      choices: headings.split(","),
      errors: [{ path: "series" }],
    });
    await expectRead(text, MONTHS, { series: error.choices[1] });
  });

  test("namesakes get names that tell them apart", async () => {
    const text = table("Price,Price", ({ v, other }) => [other, v]);
    await expectRead(text, MONTHS, { series: (await refusal(price(text))).choices[1] });
  });

  test("a name that is not there is met with those that are", async () => {
    const error = await refusal(
      price(
        table("North,South", ({ v, other }) => [other, v]),
        { series: "East" },
      ),
    );
    expect(error).toMatchObject({ code: "invalid", choices: ["North", "South"] });
  });

  test("merged headings belong to every column under them", async () => {
    const rows = [
      [null, "Petrol", null, "Diesel", null],
      ["Date", "North", "South", "North", "South"],
      ...MONTHS.map(({ iso, v, other }) => [iso, other, other, other, v]),
    ];
    for (const input of [
      workbook({ A: rows }, { merges: ["B1:C1", "D1:E1"] }),
      lines(rows.map(String)),
    ]) {
      expect((await expectRead(input, MONTHS, { series: "diesel south" })).choices).toEqual([
        "Petrol · North",
        "Petrol · South",
        "Diesel · North",
        "Diesel · South",
      ]);
    }
  });

  test.each([
    [
      "one table below another",
      lines(
        "Date,Petrol",
        MONTHS.map(({ iso, other }) => `${iso},${other}`),
        "",
        "Date,Diesel",
        plain,
      ),
    ],
    [
      "titles between the rows",
      lines(
        "Date,Price",
        "Petrol",
        MONTHS.map(({ iso, other }) => `${iso},${other}`),
        "Diesel",
        plain,
      ),
    ],
    [
      "the label written once",
      lines(
        "Fuel,Date,Price",
        MONTHS.map(({ iso, other, i }) => `${i ? "" : "Petrol"},${iso},${other}`),
        plain.map((row, i) => `${i ? "" : "Diesel"},${row}`),
      ),
    ],
    [
      "the date written once",
      lines(
        "Date,Fuel,Price",
        MONTHS.flatMap(({ iso, v, other }) => [`${iso},Petrol,${other}`, `,Diesel,${v}`]),
      ),
    ],
    [
      "fuels that never share a date",
      lines(
        "Date,Fuel,Price",
        MONTHS.flatMap(({ iso, v, other }) => [
          `${iso},Diesel,${v}`,
          `${iso.slice(0, 8)}17,Unleaded,${other}`,
        ]),
      ),
    ],
    [
      "a sheet a fuel",
      workbook({
        Petrol: [["Date", "Price"], ...MONTHS.map(({ iso, other }) => [iso, other])],
        Diesel: [["Date", "Price"], ...MONTHS.map(({ iso, v }) => [iso, v])],
      }),
    ],
    [
      "tables side by side on different dates",
      lines(
        "Date,Petrol,,Date,Diesel",
        WEEKS.map(({ iso, other }, i) => `${iso},${other},,${plain[i] ?? ""}`),
      ),
    ],
    [
      "a grid a fuel",
      lines(
        [
          ["Petrol", "other"],
          ["Diesel", "v"],
        ].flatMap(([fuel, key]) => [
          fuel,
          `Year,${NAMES}`,
          ...YEARS.map(({ year, months }) => `${year},${months.map((row) => row[key])}`),
        ]),
      ),
    ],
    [
      "months by years, with a row a fuel",
      lines(
        "Month,Fuel,2019,2020,2021",
        NAMES.flatMap((name, m) =>
          [
            ["Petrol", "other"],
            ["Diesel", "v"],
          ].map(([fuel, key]) => `${name},${fuel},${YEARS.map(({ months }) => months[m][key])}`),
        ),
      ),
    ],
  ])("two fuels are never merged: %s", (_, input) => expectRead(input));

  test("series stacked by a number", async () => {
    const text = lines(
      "Depot,Date,Cases",
      [7, 12].flatMap((depot) =>
        MONTHS.map(({ iso, v, other }) => `${depot},${iso},${depot === 12 ? v : other}`),
      ),
    );
    expect((await refusal(demand(text))).choices).toEqual([
      "Cases · Depot 7",
      "Cases · Depot 12",
      "Cases · all rows together",
    ]);
    await expectRead(text, MONTHS, { series: "Depot 12" }, "demand");
  });

  test("a log of deliveries is one series, which a depot can narrow", async () => {
    const rows = daysFrom("2021-01-01", 90).flatMap(({ iso, i }) =>
      [0, 1, 2].map(
        (k) =>
          `${9000 + 3 * i + k},${iso} ${8 + k}:30,Customer ${(7 * i + 11 * k) % 83},${k ? "North" : "South"},${10 + k}`,
      ),
    );
    const text = lines("Order no,Delivered,Customer,Depot,Cases", rows);
    const all = await demand(text);
    expect(all).toMatchObject({ name: "Cases", frequency: "daily", points: { length: 270 } });
    expect(all.warnings.join()).toMatch(/"Depot" has "North" \(180\) and "South" \(90\)/);
    expect((await demand(text, { series: "North" })).points).toHaveLength(180);
  });

  test("names carry no control characters", async () => {
    expect((await expectRead(lines('Date,"Die\u001b[2Jsel\u202e\nprice"', plain))).name).toBe(
      "Die [2Jsel price",
    );
  });
});

describe("twelve values", () => {
  const twelve = [34.8, 35.5, 45.2, 58.6, 68.4, 73.9, 88, 86.7, 75.7, 65.2, 56.3, 44.2];
  const named = NAMES.map((name, m) => `${name},${twelve[m]}`);
  test.each([
    ["in a column", lines(twelve)],
    ["under a heading, with decimal commas", lines("Fahrzeuge", twelve.map(comma))],
    ["in a row", twelve.join()],
    ["with commas and spaces", twelve.join(", ")],
    ["with spaces", twelve.map(comma).join(" ")],
    ["with semicolons", twelve.map(comma).join(";")],
    ["pasted with a label", `Trucks\t${twelve.join("\t")}`],
    ["beside month names, with a total", lines("Month,Trucks", named, "Total,732.5")],
    ["from July", lines(named.slice(6), named.slice(0, 6))],
    ["beside month numbers", lines(twelve.map((value, m) => `${m + 1},${value}`))],
    ["under month names", lines(NAMES.join(), twelve.join())],
  ])("%s", async (_, text) => {
    const series = await demand(text);
    expect(series.undated).toBe(true);
    expect(series.points.map(({ value }) => value)).toEqual(twelve);
  });

  test("eleven are refused", async () => {
    expect((await refusal(demand(lines(twelve.slice(1))))).message).toMatch(
      /11 numbers, and only exactly twelve/,
    );
  });
});

test.each([
  ["", /empty/],
  ["Date,Price\n", /^Line 1, column A: .*no cell holds a number/],
  [
    lines("When,Price", "soon,1.2", "later,1.3"),
    /^Line 2, column A: "soon" is not a date.*such as/,
  ],
  [
    lines("Date,Price", "2020-01-01,cheap", "2020-02-01,dear"),
    /^Line 2, column B: "cheap" is not a number/,
  ],
  [
    lines("Year,Price", "2018,1.2", "2019,1.3", "2020,1.1"),
    /^Line 2, column A: "2018" is a year or a quarter. Use monthly/,
  ],
  [
    lines("Quarter,Price", "2020-Q1,1.2", "2020-Q2,1.3"),
    /^Line 2, column A: "2020-Q1" is a year or a quarter/,
  ],
  ["%PDF-1.7\n", /PDF/],
  ['{"prices": [1, 2]}', /JSON/],
  ["<!DOCTYPE html><html><body>Not found</body></html>", /web page/],
  [Uint8Array.from({ length: 600 }, (_, i) => (i * 37) % 251), /not a text file/],
])("refusal %#: names the place and the remedy", async (input, message) => {
  const error = await refusal(price(input));
  expect(error.code).toBe("unreadable");
  expect(error.message).toMatch(message);
});
