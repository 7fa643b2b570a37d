/** Damaged files end in a finite fit or a FleetmixError, and in nothing else. */
import * as fc from "fast-check";
import { unzipSync, zipSync } from "fflate";
import { expect, test } from "vitest";
import {
  applyDemand,
  applyFuelPrice,
  calibrateDemand,
  calibrateFuelPrice,
  fitDemand,
} from "#fleetmix/calibrate";
import { FleetmixError } from "../../shared/src/scenario/error.ts";
import { resolveRequest } from "../../shared/src/scenario/resolve.ts";
import {
  comma,
  dateCell,
  lines,
  MONTHS,
  monthName,
  monthsFrom,
  pointsOf,
  seriesOf,
  utf8,
  WEEKS,
  workbook,
  YEARS,
} from "./support.ts";

const RUNS = Number(process.env.FUZZ_RUNS ?? 30);
const SEED = Number(process.env.FUZZ_SEED ?? 5);
const REQUEST = resolveRequest();
const SHEET = {
  Data: [["Date", "Diesel"], ...MONTHS.map(({ serial, v }) => [dateCell(serial), v])],
};
const TEXTS = {
  weekly: lines(
    "Title",
    "Datum;Benzin;Diesel",
    WEEKS.map(({ y, mm, dd, v, other }) => `${dd}.${mm}.${y};${comma(other)};${comma(v)}`),
  ),
  stacked: lines(
    "year,month,fuel,price",
    MONTHS.flatMap(({ y, m, v }) => [`${y},${m},"Diesel",${v}`, `${y},${m},Petrol,${v}`]),
  ),
  grid: lines(
    `Year\t${YEARS[0].months.map(({ m }) => monthName(m)).join("\t")}`,
    YEARS.map(({ year, months }) => `${year}\t${months.map(({ v }) => v).join("\t")}`),
  ),
  across: lines(`geo,${MONTHS.map(({ y, mm }) => `${y}M${mm}`)}`, `DE,${MONTHS.map(({ v }) => v)}`),
  twelve: lines(MONTHS.slice(0, 12).map(({ v }) => v)),
  html: `<table>${MONTHS.map(({ iso, v }) => `<tr><td colspan="1">${iso}</td><td rowspan="1">${v}</td></tr>`).join("")}</table>`,
};
const PIECES = [
  '"',
  ",",
  ";",
  "\t",
  "\n",
  "\r",
  "-",
  ".",
  "0",
  "999999999",
  "1e308",
  "1e-320",
  "Total",
  "Mar",
  "2020",
  "\n\n2150-12-31,",
  "__proto__",
  "\0",
  "\ufeff",
  "€",
  "<",
  ">",
].map(utf8);

const edits = fc.array(
  fc.record(
    {
      at: fc.nat(),
      cut: fc.oneof(fc.nat(3), fc.nat(60)),
      put: fc.oneof(fc.constantFrom(...PIECES), fc.uint8Array({ maxLength: 4 })),
    },
    { noNullPrototype: true },
  ),
  { minLength: 1, maxLength: 6 },
);

/** In place keeps a binary file's offsets, so that the damage reaches past its first check. */
function mutated(bytes, changes, inPlace) {
  return Uint8Array.from(
    changes.reduce(
      (all, { at, cut, put }) =>
        all.toSpliced(at % (all.length + 1), inPlace ? put.length : cut, ...put),
      [...bytes],
    ),
  );
}

function expectFinite(result) {
  JSON.stringify(result, (key, value) => {
    if (typeof value === "number" && !Number.isFinite(value)) throw new Error(`${key} is ${value}`);
    return value;
  });
  expect(result.warnings.join()).not.toMatch(/NaN|undefined|∞/);
}

function expectRefusal(error) {
  if (!(error instanceof FleetmixError)) throw error;
  expect(error.message).not.toMatch(/NaN|undefined/);
}

async function survives(bytes) {
  await calibrateFuelPrice(bytes).then((fit) => {
    expectFinite(fit);
    applyFuelPrice(REQUEST, fit.fuelPrice);
  }, expectRefusal);
  await calibrateDemand(bytes, { peakVehicles: 50 }).then((fit) => {
    expectFinite(fit);
    applyDemand(REQUEST, fit.demand);
  }, expectRefusal);
}

const check = (make) =>
  fc.assert(
    fc.asyncProperty(edits, (changes) => survives(make(changes))),
    { seed: SEED, numRuns: RUNS, endOnFailure: true },
  );

test.each(Object.keys(TEXTS))("%s text", (name) =>
  check((changes) => mutated(utf8(TEXTS[name]), changes)),
);

test.each(["xlsx", "biff8"])("%s bytes", (bookType) => {
  const bytes = workbook(SHEET, { bookType });
  return check((changes) => mutated(bytes, changes, true));
});

test.each([
  ["xlsx", "xl/worksheets/sheet1.xml"],
  ["ods", "content.xml"],
])("the XML inside %s", (bookType, part) => {
  const parts = unzipSync(workbook(SHEET, { bookType }));
  return check((changes) =>
    zipSync({ ...parts, [part]: mutated(parts[part], changes) }, { level: 0 }),
  );
});

test("any monthly values give a finite demand", () => {
  const value = fc.oneof(
    fc.constant(0),
    fc.constant(null),
    fc.double({ min: 0, max: 1e15, noNaN: true }),
    fc.nat(100),
    fc.nat(100),
  );
  const property = fc.property(
    fc.array(value, { minLength: 12, maxLength: 80, size: "max" }),
    (values) => {
      const points = pointsOf(monthsFrom(2000, values.length), ({ i }) => values[i]).filter(
        (point) => point.value !== null,
      );
      try {
        if (points.length > 0) expectFinite(fitDemand(seriesOf(points), { peakVehicles: 50 }));
      } catch (error) {
        expectRefusal(error);
      }
    },
  );
  return fc.assert(property, { seed: SEED, numRuns: 3 * RUNS, endOnFailure: true });
});
