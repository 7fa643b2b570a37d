/** Fleet managers' own sheets, judged by the monthly totals that come out. */
import { expect, test } from "vitest";
import { calibrateDemand } from "#fleetmix/calibrate";
import { daysFrom, lines, monthName, MONTHS as PRICES, workbook } from "./support.ts";

const counted = (row) => ({ ...row, v: Math.round(1000 * row.v) });
const MONTHS = PRICES.map(counted);
const YEAR = MONTHS.slice(0, 12);
const DAYS = daysFrom("2020-01-01", 366).map(counted);
const BY_MONTH = YEAR.map(({ m }) => DAYS.filter((day) => day.m === m));
const own = ({ v }) => v;
const sum = (rows, value = own) => rows.reduce((total, row) => total + value(row), 0);

async function expectTotals(input, totals, options = {}) {
  const fit = await calibrateDemand(input, options);
  expect(fit.months.map(({ value }) => value)).toEqual(
    totals.map((total) => expect.closeTo(total, 6)),
  );
  return fit;
}

test.each([
  [
    "a dated total after each month",
    lines(
      "Date,Customer,Cases",
      BY_MONTH.flatMap((days) => [
        ...days.map(({ iso, v, i }) => `${iso},Shop ${i % 9},${v}`),
        `${days.at(-1).iso},Total,${sum(days)}`,
      ]),
    ),
  ],
  [
    "a month's name beside its total",
    lines(
      "Date,Cases",
      BY_MONTH.flatMap((days) => [
        ...days.map(({ iso, v }) => `${iso},${v}`),
        `${monthName(days[0].m)} 2020,${sum(days)}`,
      ]),
    ),
  ],
  [
    "a total after each day",
    lines(
      "Date,Cases",
      DAYS.flatMap(({ iso, v }) => [`${iso},${v - 100}`, `${iso},100`, `${iso},${v}`]),
    ),
  ],
  [
    "a customer called Total",
    lines(
      "Date,Customer,Cases",
      DAYS.flatMap(({ iso, v, i }) => [
        `${iso},${i % 9 ? `Bar ${i % 9}` : "Total Wine"},${v - 100}`,
        `${iso},Shop ${i % 7},100`,
      ]),
    ),
  ],
  [
    "the date written once",
    lines(
      "Date,Cases",
      DAYS.flatMap(({ iso, v }) => [`${iso},${v - 100}`, ",60", ",40"]),
    ),
  ],
  [
    "the date as a title",
    lines(
      "Customer,Cases",
      DAYS.flatMap(({ iso, v, i }) => [iso, `Shop ${i % 7},${v - 100}`, `Bar ${i % 5},100`]),
    ),
  ],
  [
    "ditto marks",
    lines(
      "Date,Customer,Cases",
      DAYS.flatMap(({ iso, v, i }) => [`${iso},Shop ${i % 7},${v - 100}`, `"""",Bar ${i % 5},100`]),
    ),
  ],
  [
    "equal deliveries on one day",
    lines(
      "Date,Cases",
      DAYS.flatMap(({ iso, v }) => Array(4).fill(`${iso},${v / 4}`)),
    ),
  ],
  [
    "a route's number beside the load",
    lines(
      "Date,Route,Cases",
      DAYS.flatMap(({ iso, v, i }) => [
        `${iso},${i % 12},${v - 100}`,
        `${iso},${(i * 5) % 13},100`,
      ]),
    ),
  ],
])("a log with %s", (_, text) =>
  expectTotals(
    text,
    BY_MONTH.map((days) => sum(days)),
  ),
);

test.each([
  ["no numbers", "Date,Customer", (iso, n) => `${iso},Shop ${"ABCDEFG"[n % 7]}`],
  ["order numbers", "Order no,Date", (iso, n) => `${50_000 + n},${iso}`],
  ["trucks' numbers", "Date,Truck", (iso, n) => `${iso},${101 + (n % 7)}`],
])("the rows of a log with %s are counted", async (_, heading, row) => {
  const count = ({ i }) => 1 + (i % 3);
  const rows = DAYS.flatMap((day) =>
    Array.from({ length: count(day) }, (_, k) => row(day.iso, 3 * day.i + k)),
  );
  const fit = await expectTotals(
    lines(heading, rows),
    BY_MONTH.map((days) => sum(days, count)),
  );
  expect(fit.warnings.join()).toMatch(/counted as one delivery/);
});

test("vehicles in use are averaged over a month, unless the caller says otherwise", async () => {
  const text = lines(
    "Date,Vehicles in use",
    DAYS.map(({ iso }) => `${iso},40`),
  );
  expect((await expectTotals(text, Array(12).fill(40))).averaged).toBe(true);
  await expectTotals(
    text,
    BY_MONTH.map(({ length }) => 40 * length),
    { averaged: false },
  );
});

const byYears = (heads, months = MONTHS) =>
  lines(
    `Month,${heads}`,
    months
      .slice(0, 12)
      .map(({ m }, i) => [monthName(m), ...heads.map((_, year) => months[12 * year + i].v)].join()),
  );

test.each([
  [
    "three years with no year",
    lines(
      "Month,Sales",
      MONTHS.map(({ m, v }) => `${monthName(m)},${v}`),
    ),
  ],
  [
    "1-01 to 3-12",
    lines(
      "Month,Sales",
      MONTHS.map(({ y, mm, v }) => `${y - 2018}-${mm},${v}`),
    ),
  ],
  ["Year 1 to Year 3", byYears(["Year 1", "Year 2", "Year 3"])],
  [
    "the year in each sheet's title",
    workbook(
      Object.fromEntries(
        [2019, 2020, 2021].map((year, i) => [
          `Sheet${i}`,
          [
            [`Deliveries ${year}`],
            ["Month", "Pallets"],
            ...MONTHS.filter(({ y }) => y === year).map(({ m, v }) => [monthName(m), v]),
          ],
        ]),
      ),
    ),
  ],
  [
    "running totals",
    lines(
      "Month,Cases YTD",
      MONTHS.map(
        ({ iso, y, m }) => `${iso},${sum(MONTHS.filter((one) => one.y === y && one.m <= m))}`,
      ),
    ),
  ],
  [
    "zeros for the months to come",
    lines(
      "Month,Cases",
      MONTHS.map(({ iso, v }) => `${iso},${v}`),
      "2022-01-01,0",
      "2022-02-01,0",
    ),
  ],
  [
    "1.36k",
    lines(
      "Month,Parcels",
      MONTHS.map(({ iso, v }) => `${iso},${v > 1300 ? `${v / 1000}k` : v}`),
    ),
  ],
])("months with %s", (_, input) => expectTotals(input, MONTHS.map(own)));

test.each([
  [["19/20", "20/21"], 0],
  [["FY20", "FY21"], 1],
])("financial years %s", async (heads, doubts) => {
  const months = MONTHS.slice(6, 30);
  const fit = await expectTotals(byYears(heads, months), months.map(own));
  expect(fit.months[0].month).toMatch(/-07$/);
  expect(fit.warnings.filter((text) => text.startsWith("The fiscal years start"))).toHaveLength(
    doubts,
  );
});

test("depots side by side can be added", () =>
  expectTotals(
    lines(
      "Month,North,South",
      MONTHS.map(({ iso, v, i }) => `${iso},${v - 500 - i},${500 + i}`),
    ),
    MONTHS.map(own),
    { series: "all columns together" },
  ));

test("periods of four and five weeks, and numbered weeks, make even months", async () => {
  const starts = daysFrom("2019-01-06", 156, 7).filter(({ i }) => [0, 4, 8].includes(i % 13));
  const weeks = Array.from({ length: 52 }, (_, i) => i + 1);
  for (const [text, months] of [
    [
      lines(
        "Period start,Cases",
        starts.map(({ iso, i }) => `${iso},${i % 13 === 8 ? 3500 : 2800}`),
      ),
      36,
    ],
    [
      lines(
        "Week,Cases",
        weeks.map((week) => `${week},700`),
      ),
      12,
    ],
    [
      lines(
        "Week,2021,2022",
        weeks.map((week) => `${week},700,700`),
      ),
      24,
    ],
  ])
    await expectTotals(text, Array(months).fill(3043.75));
});

test.each([
  ["in brackets", `[${YEAR.map(own).join(", ")}]`],
  [
    "with thousands marks and commas between",
    YEAR.map(({ v }) => v.toLocaleString("en-US")).join(", "),
  ],
  ["above their total", lines("Cases", YEAR.map(own), sum(YEAR))],
  ["named on one line", YEAR.map(({ m, v }) => `${monthName(m)} ${v}`).join(", ")],
  ["with equals signs", lines(YEAR.map(({ m, v }) => `${monthName(m)}=${v}`))],
])("twelve values %s", (_, text) => expectTotals(text, YEAR.map(own)));

test("numbered periods are taken for months, and that is said", async () => {
  const fit = await expectTotals(
    lines(
      "Period,Cases",
      YEAR.map(({ m, v }) => `P${m},${v}`),
    ),
    YEAR.map(own),
  );
  expect(fit.warnings.join()).toMatch(/Periods 1 to 12 were read as January/);
});
