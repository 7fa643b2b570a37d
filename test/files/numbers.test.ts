import { expect, test } from "vitest";
import { readSeries } from "#fleetmix/files";
import { comma, expectRead, lines, MONTHS, refusal } from "../calibrate/support.ts";

const file = (cells, separator = "\t", heading = "Value") =>
  lines(
    `Month${separator}${heading}`,
    cells.map(
      (cell, i) =>
        `${MONTHS[i].iso}${separator}${separator === "," && cell.includes(",") ? `"${cell}"` : cell}`,
    ),
  );
const values = async (text, purpose = "fuel-price", options = {}) =>
  (await readSeries(text, purpose, options)).points.map(({ value }) => value);

test.each([
  ["9,99", 9.99],
  ["1.234,5", 1234.5],
  ["1,234.5", 1234.5],
  ["1 234,5", 1234.5],
  ["1\u00a0234,5", 1234.5],
  ["1\u202f234.5", 1234.5],
  ["1'234.50", 1234.5],
  ["1’234.50", 1234.5],
  ["12,34,567", 1234567],
  ["1.234.567", 1234567],
  ["0,999", 0.999],
  ["1234,567", 1234.567],
  ["$3.49", 3.49],
  ["US$ 3.49", 3.49],
  ["R$ 5,89", 5.89],
  ["1,45 €", 1.45],
  ["EUR 1,45", 1.45],
  ["1,45 €/l", 1.45],
  ["141.46p", 141.46],
  ["Rs. 89.62", 89.62],
  ["₹89.62", 89.62],
  ["kr 21,50", 21.5],
  ["21,-", 21],
  ["6,45 zł", 6.45],
  ["152円", 152],
  ["１５２．５", 152.5],
  ["123.4 p", 123.4],
  ["123.4 (e)", 123.4],
  ["123.4[r]", 123.4],
  ["123.4*", 123.4],
  ["123.4²", 123.4],
  ["123,4 1)", 123.4],
  ["1.5E+03", 1500],
  ["1,5e3", 1500],
  [".95", 0.95],
  ['="3.49"', 3.49],
])("%s is %d", async (cell, value) => {
  expect(await values(file([cell, cell, cell]))).toEqual([value, value, value]);
});

test.each([
  "",
  ".",
  "..",
  "...",
  ":",
  ": c",
  "-",
  "–",
  "n/a",
  "N.A.",
  "NA",
  "NaN",
  "null",
  "#N/A",
  "#DIV/0!",
  "x",
  "[x]",
  "W",
  "n.d.",
])("%j is a gap", async (gap) => {
  const series = await readSeries(file(["1.5", gap, "1.7", "1.8"]), "fuel-price");
  expect(series.points.map(({ value }) => value)).toEqual([1.5, 1.7, 1.8]);
  expect(series.leftOut).toEqual([
    { reason: "no value", count: 1, examples: [{ where: "line 3, column B", text: gap }] },
  ]);
  expect(series.warnings).toEqual([]);
});

test.each([
  ["another value", ["1,459", "1,46", "1,471"], "\t", "Value", "fuel-price", [1.459, 1.46, 1.471]],
  [
    "a smaller whole number",
    ["987", "1.023", "1.051"],
    ";",
    "Value",
    "fuel-price",
    [987, 1023, 1051],
  ],
  ["a round price", ["1,998", "2", "2,013"], ",", "Value", "fuel-price", [1.998, 2, 2.013]],
  ["semicolons", ["1,459", "1,462"], ";", "Value", "fuel-price", [1.459, 1.462]],
  ["commas between cells", ["3.499", "3.567"], ",", "Value", "fuel-price", [3.499, 3.567]],
  ["a unit of one litre", ["1,459", "1,462"], ",", "EUR/l", "fuel-price", [1.459, 1.462]],
  ["a unit of 1,000 litres", ["1,459", "1,462"], ",", "EUR per 1000 l", "fuel-price", [1459, 1462]],
  ["a small currency", ["9.250", "9.310"], ";", "Pesos por galón", "fuel-price", [9250, 9310]],
  ["counts with commas", ["12,345", "13,100"], ",", "Cases", "demand", [12345, 13100]],
  ["counts with points", ["12.345", "13.100"], ";", "Kisten", "demand", [12345, 13100]],
  ["small counts beside large", ["5", "12", "1,200"], "\t", "Cases", "demand", [5, 12, 1200]],
  [
    "the size, where marks are mixed",
    ["1,45", "1.462", "1,47", "1.48"],
    ";",
    "Value",
    "fuel-price",
    [1.45, 1.462, 1.47, 1.48],
  ],
])(
  "three digits after a mark are settled by %s",
  async (_, cells, separator, heading, purpose, expected) => {
    expect(await values(file(cells, separator, heading), purpose)).toEqual(expected);
  },
);

test("or by the next column", async () => {
  expect(await values(file(["1,459\t1,61", "1,462\t1,62"], "\t", "Diesel\tPetrol"))).toEqual([
    1.459, 1.462,
  ]);
});

test("or else asked", async () => {
  const text = file(["1,459", "1,462"]);
  const error = await refusal(values(text));
  expect(error).toMatchObject({
    code: "ambiguous",
    choices: [".", ","],
    errors: [{ path: "decimalMark" }],
  });
  expect(error.message).toContain("line 2, column B");
  expect(await values(text, "fuel-price", { decimalMark: "," })).toEqual([1.459, 1.462]);
  expect(await values(text, "fuel-price", { decimalMark: "." })).toEqual([1459, 1462]);
});

test("a reading that rests on custom alone says so", async () => {
  expect((await readSeries(file(["12.345", "13.100"], ";"), "demand")).warnings[0]).toMatch(
    /was read as 12345/,
  );
});

test("a decimal comma that splits a cell in two is refused", async () => {
  const error = await refusal(
    values(
      lines(
        "Date,Price",
        MONTHS.map(({ iso, v }) => `${iso},${comma(v.toFixed(2))}`),
      ),
    ),
  );
  expect(error.message).toMatch(/^Line 2, column [BC]: .*in quotes/);
});

test("a mistyped value and a zero price are left out and named", async () => {
  const cells = MONTHS.map(({ v, i }) => ({ 4: "1.3.9", 9: "0" })[i] ?? String(v));
  const { warnings } = await expectRead(
    file(cells),
    MONTHS.filter(({ i }) => i !== 4 && i !== 9),
  );
  expect(warnings).toEqual([
    'Left out 1 row with a value that is not a number (line 6, column B: "1.3.9").',
    'Left out 1 row with a price of zero (line 11, column B: "0").',
  ]);
});

test("a negative price is refused, and a return of goods is not", async () => {
  const text = file(["15", "(2)", "−3", "4-"]);
  expect((await refusal(values(text))).message).toMatch(/^Line 3, column B: "\(2\)" is negative/);
  expect(await values(text, "demand")).toEqual([15, -2, -3, -4]);
});
