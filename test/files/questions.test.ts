/** Every choice offered works. */
import * as fc from "fast-check";
import { expect, test } from "vitest";
import { fitDemand, fitFuelPrice } from "#fleetmix/calibrate";
import { inspectSeries, openFile } from "#fleetmix/files";
import { lines, MONTHS } from "../calibrate/support.ts";

const volume = ({ i }) => 4000 + ((i * 617) % 2100);
const CELLS = [
  ({ v }) => v,
  volume,
  (row) => (row.v * volume(row)).toFixed(2),
  (row) => (volume(row) / 1000).toFixed(3),
];
/** Columns that cannot be fitted, and so must not be offered. */
const UNFIT = [
  ["Margin", ({ i }) => (i % 5) - 2],
  ["South", ({ i, v }) => (i > 32 ? v : "")],
];
const HEADINGS =
  "Diesel|diesel|Diesel (gallons)|Diesel cost ($)|Diesel (2)|Price|Price per litre|Petrol|Litres|Total|Change %|Cases|North|Order no|".split(
    "|",
  );
const DATES = [
  ["Month", ({ iso }) => iso],
  ["Date", ({ y, mm }) => `${1 + ((5 * mm + y) % 12)}/${mm}/${y}`],
  ["Fiscal year;Fiscal month", ({ y, m }) => `${y};${m}`],
];

const column = fc.tuple(fc.constantFrom(...HEADINGS), fc.constantFrom(...CELLS));
const files = fc
  .record({
    dates: fc.constantFrom(...DATES),
    first: column,
    others: fc.array(fc.oneof(column, column, fc.constantFrom(...UNFIT)), { maxLength: 3 }),
    labels: fc.constantFrom(
      [""],
      [""],
      ["North", "north "],
      ["Diesel", "Petrol"],
      ["Actual", "Budget"],
    ),
    purpose: fc.constantFrom("fuel-price", "demand"),
  })
  .map(({ dates: [heading, date], first, others, labels, purpose }) => ({
    purpose,
    text: lines(
      [heading, "Kind", ...[first, ...others].map(([name]) => name)].join(";"),
      labels.flatMap((label, k) =>
        MONTHS.map((row) =>
          [
            date(row),
            label,
            ...[first, ...others].map(([, cell]) => cell({ ...row, i: row.i + k })),
          ].join(";"),
        ),
      ),
    ),
  }));

/** Answers each question in every way, and counts the fits that come of it. */
function fitsFrom(sheets, purpose, options) {
  const { series, refusal } = inspectSeries(sheets, purpose, options);
  if (series) {
    if (options.series) expect(series.name).toBe(options.series);
    (purpose === "demand" ? fitDemand : fitFuelPrice)(series);
    return 1;
  }
  if (refusal.code !== "ambiguous") throw refusal;
  const {
    choices,
    errors: [{ path }],
  } = refusal;
  expect(options).not.toHaveProperty(path);
  expect(new Set(choices).size).toBe(choices.length);
  const tried = path === "series" ? choices : [choices[0], choices.at(-1)];
  return tried.reduce(
    (fits, choice) => fits + fitsFrom(sheets, purpose, { ...options, [path]: choice }),
    0,
  );
}

test("choices are distinct, and each leads to a fit or to a different question", async () => {
  let fits = 0;
  const property = fc.asyncProperty(files, async ({ text, purpose }) => {
    const sheets = await openFile(text);
    if (inspectSeries(sheets, purpose).refusal?.code === "ambiguous")
      fits += fitsFrom(sheets, purpose, {});
  });
  await fc.assert(property, {
    seed: Number(process.env.FUZZ_SEED ?? 14),
    numRuns: Number(process.env.FUZZ_RUNS ?? 40),
    endOnFailure: true,
  });
  expect(fits).toBeGreaterThan(50);
});
