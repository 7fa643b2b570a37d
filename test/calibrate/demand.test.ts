import { describe, expect, test } from "vitest";
import { applyDemand, calibrateDemand, fitDemand } from "#fleetmix/calibrate";
import { resolveRequest } from "../../shared/src/scenario/resolve.ts";
import { daysFrom, lines, monthsFrom, normals, pointsOf, refusal, seriesOf } from "./support.ts";

const SEASON = [0.6, 0.65, 0.8, 0.95, 1.1, 1.25, 1.4, 1.35, 1.15, 1, 0.85, 0.9];
const FLAT = Array(12).fill(1);
const worst = (index, truth = SEASON) =>
  Math.max(...index.map((value, month) => Math.abs(value - truth[month])));
const mean = (values) => values.reduce((sum, value) => sum + value) / values.length;

function history(
  months,
  { season = SEASON, growth = 0, noise = 0, normal = normals(1), start = 1 } = {},
) {
  return seriesOf(
    pointsOf(
      monthsFrom(2000, months, start),
      ({ m, i }) => 1000 * season[m - 1] * (1 + growth) ** (i / 12) * (1 + noise * normal()),
    ),
  );
}

test.each([14, 18, 24, 31, 48, 49, 100])(
  "growth of a quarter a year is taken out of %d months",
  (months) => {
    const fit = fitDemand(history(months, { growth: 0.25, start: 5 }));
    if (months < 18) {
      expect(fit).toMatchObject({ trendPerYear: null, noise: null });
      expect(fit.warnings.join()).toMatch(/cannot be told from the seasons/);
    } else {
      expect(worst(fit.seasonalIndex)).toBeLessThan(0.01);
      expect(fit.trendPerYear).toBeCloseTo(0.25, 2);
      expect(fit.noise).toBeLessThan(0.005);
    }
    expect(mean(fit.seasonalIndex)).toBeCloseTo(1, 12);
  },
);

test("missing months do not shift the seasons", () => {
  const { points } = history(96, { growth: 0.1 });
  const fit = fitDemand(seriesOf(points.filter((_, i) => i % 7 !== 3 && (i < 40 || i > 50))));
  expect(worst(fit.seasonalIndex)).toBeLessThan(0.01);
  expect(fit.warnings.join()).toMatch(/months have no value/);
});

test.each([24, 36, 120])("the scatter of %d months is recovered", (months) => {
  const normal = normals(months);
  const variances = Array.from(
    { length: 60 },
    () => fitDemand(history(months, { growth: 0.05, noise: 0.08, normal })).noise ** 2,
  );
  expect(Math.abs(Math.sqrt(mean(variances)) / 0.08 - 1)).toBeLessThan(0.06);
});

test.each([24, 120])(
  "chance over %d months is seldom called a season, and a season is seen",
  (months) => {
    const normal = normals(7);
    const fits = Array.from({ length: 100 }, () =>
      fitDemand(history(months, { season: FLAT, growth: 0.1, noise: 0.1, normal })),
    );
    expect(fits.filter(({ seasonal }) => seasonal).length).toBeLessThanOrEqual(5);
    expect(fits.find(({ seasonal }) => !seasonal).warnings.join()).toMatch(/no seasonality/);
    expect(fitDemand(history(months, { noise: 0.1 })).seasonal).toBe(true);
  },
);

test.each([24, 72])("a month with no demand in any of %d months is zero", (months) => {
  const season = SEASON.with(0, 0).with(1, 1.25);
  const fit = fitDemand(history(months, { season }), { peakVehicles: 14 });
  expect(worst(fit.seasonalIndex, season)).toBeLessThan(1e-6);
  expect(fit.demand.monthly[0]).toBe(0);
  expect(fit.noise).toBeLessThan(1e-6);
});

describe("days and weeks", () => {
  const file = (heading, rows, value) =>
    lines(
      `${heading},Cases`,
      rows.map((row) => `${row.iso},${value(row)}`),
    );

  test("five-week months gain nothing", async () => {
    const fit = await calibrateDemand(file("Week", daysFrom("2020-01-06", 156, 7), () => 700));
    expect(worst(fit.seasonalIndex, FLAT)).toBeLessThan(1e-9);
    expect(fit).toMatchObject({ seasonal: false, level: expect.closeTo(100 * 30.4375, 6) });
  });

  test.each([14, 28])("nor do months with an extra %d-day period", async (days) => {
    const fit = await calibrateDemand(
      file("From", daysFrom("2020-01-06", 1092 / days, days), () => 700),
    );
    expect(worst(fit.seasonalIndex, FLAT)).toBeLessThan(1e-9);
  });

  test("a week that ends on its date counts for the days before it", async () => {
    const weeks = daysFrom("2021-01-03", 105, 7);
    const value = ({ iso }) => (iso === "2021-08-01" ? 1400 : 700);
    const months = async (heading) =>
      (await calibrateDemand(file(heading, weeks, value))).months
        .filter((one) => one.value > 3400)
        .map(({ month }) => month);
    expect(await months("Week ending")).toEqual(["2021-07"]);
    expect(await months("Week of")).toEqual(["2021-08"]);
  });

  test("deliveries add up, and months covered in part are left out", async () => {
    const days = daysFrom("2020-01-20", 750).filter(({ i }) => i % 7 < 5);
    const rows = days.flatMap(({ iso, m }) => [
      `${iso},${100 * SEASON[m - 1]}`,
      `${iso},${50 * SEASON[m - 1]}`,
    ]);
    const fit = await calibrateDemand(lines("Date,Cases", rows));
    expect(fit.observations).toBe(rows.length);
    expect(fit.months[0]).toMatchObject({
      month: "2020-02",
      value: expect.closeTo(20 * 150 * 0.65, 6),
    });
    expect(fit.months.at(-1).month).toBe("2022-01");
    expect(fit.warnings.join()).toMatch(/only in part: 2020-01, 2022-02/);
  });

  test("a year of working days is whole, though it starts on 4 January", async () => {
    const days = daysFrom("2021-01-04", 362).filter(({ i }) => i % 7 < 5);
    expect((await calibrateDemand(file("Date", days, () => 10))).months).toHaveLength(12);
  });

  test("the same load every day is no season", async () => {
    const fit = await calibrateDemand(file("Date", daysFrom("2021-01-01", 1095), () => 10));
    expect(fit.seasonal).toBe(false);
    expect(fit.warnings.join()).toMatch(/their lengths/);
  });
});

describe("vehicles", () => {
  test("by a load, at the latest year's level", () => {
    const series = seriesOf(
      pointsOf(monthsFrom(2000, 36), ({ m, y }) => SEASON[m - 1] * (y < 2002 ? 900 : 1000)),
    );
    const { level, demand } = fitDemand(series, { loadPerVehicle: 20 });
    expect(level).toBeCloseTo(1000, 6);
    expect(mean(demand.monthly)).toBeCloseTo(50, 1);
  });

  test("by a peak, from twelve numbers", async () => {
    const fit = await calibrateDemand(SEASON.map((value) => value * 300).join("\n"), {
      peakVehicles: 70,
    });
    expect(fit.demand).toEqual({ monthly: SEASON.map((value) => expect.closeTo(value * 50, 6)) });
    expect(fit).toMatchObject({
      observations: 12,
      first: { date: null, value: 180 },
      noise: null,
      warnings: [],
    });
  });

  test("the scatter becomes the scenario's noise", () => {
    const fit = fitDemand(history(120, { noise: 0.1 }), { peakVehicles: 8.8 });
    const before = resolveRequest({
      scenario: { preset: "cce-2013", demand: { noise: 0.5 } },
      state: { demand: 90 },
    });
    const { scenario, state } = applyDemand(before, fit.demand);
    expect(scenario.demand.noise).toBeCloseTo(fit.noise, 4);
    expect(Math.max(...scenario.demand.monthly)).toBe(8.8);
    expect(scenario.demand.perPriceUnit).toBe(0);
    expect(state.demand).toBeUndefined();
  });
});

test.each([
  [history(9), {}, /nothing for October, November, December/],
  [history(24, { season: SEASON.with(3, -1) }), {}, /in 2000-04. Demand cannot be negative/],
  [history(24, { season: Array(12).fill(0) }), {}, /zero in every month/],
  [history(24), { loadPerVehicle: 0.0001 }, /^loadPerVehicle: .*vehicles at the peak/],
  [history(24), { loadPerVehicle: 5, peakVehicles: 5 }, /not both/],
])("refusal %#", async (series, options, message) => {
  expect((await refusal(() => fitDemand(series, options))).message).toMatch(message);
});
