/** Public files that the project may not redistribute, read from beside the checkout. */
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { calibrateDemand, calibrateFuelPrice } from "#fleetmix/calibrate";
import { guessPriceUnit, readSeries } from "#fleetmix/files";
import { refusal } from "./support.ts";

const FOLDER = process.env.REAL_FILES ?? join(import.meta.dirname, "../../../shared/data");
const file = (name) => readFileSync(join(FOLDER, name));

describe.skipIf(!existsSync(FOLDER))("real files (skipped without the folder REAL_FILES)", () => {
  test.each([
    ["us_eia_diesel_monthly.csv", undefined, 374, "1994-04-01", 1.107, "2025-05-01", 3.499],
    ["us_fred_GASREGW_dot_gaps.csv", undefined, 1741, "1990-08-20", 1.191, "2024-02-05", 3.136],
    ["us_eia_gas_diesel_weekly.xls", "No 2 Diesel", 1499, "1994-03-21", 1.106, "2022-12-05", 4.967],
    ["uk_desnz_weekly_2018_2026.csv", undefined, 425, "2018-01-01", 123.51, "2026-02-16", 141.46],
    [
      "uk_desnz_weekly_2018_2026.csv",
      "ULSD pump price",
      425,
      "2018-01-01",
      123.51,
      "2026-02-16",
      141.46,
    ],
    ["it_mase_gasolio_monthly.csv", undefined, 328, "1996-01-01", 728.52, "2023-04-01", 1748.82],
    [
      "demand_us_ttb_beer_taxed.csv",
      "In bottles and cans",
      144,
      "2008-01-01",
      13222104,
      "2019-12-01",
      11669254,
    ],
    ["demand_au_beer_monthly.csv", undefined, 476, "1956-01-01", 93.2, "1995-08-01", 153],
  ])("%s %s", async (name, series, observations, from, first, to, last) => {
    const calibrate = name.startsWith("demand") ? calibrateDemand : calibrateFuelPrice;
    expect(await calibrate(file(name), { series })).toMatchObject({
      observations,
      first: { date: from, value: first },
      last: { date: to, value: last },
    });
  });

  test.each([
    ["2009-01", "2012-04", 0.276, 0.127, 6.14],
    ["2009-01", "2012-12", 0.451, 0.128, 4.49],
    ["2005-01", "2025-05", 0.405, 0.172, 3.56],
    [undefined, undefined, 0.083, 0.16, 4.26],
  ])("US diesel from %s to %s", async (from, to, reversion, volatility, longRun) => {
    const { fuelPrice, warnings } = await calibrateFuelPrice(file("us_eia_diesel_monthly.csv"), {
      from,
      to,
    });
    expect(fuelPrice.reversion).toBeCloseTo(reversion, 3);
    expect(fuelPrice.volatility).toBeCloseTo(volatility, 3);
    expect(fuelPrice.longRun).toBeCloseTo(longRun, 2);
    expect(warnings.join()).toMatch(/The window decides/);
  });

  test("three kinds of diesel are a question", async () => {
    const { choices } = await refusal(
      readSeries(file("us_eia_gas_diesel_weekly.xls"), "fuel-price"),
    );
    expect(choices.map((name) => name.includes("Diesel"))).toEqual([
      true,
      true,
      true,
      ...Array(12).fill(false),
    ]);
  });

  test("beer peaks in each hemisphere's summer", async () => {
    // Ratios to each calendar year's mean, which leave about 0.005 of trend in January.
    const expected = [
      0.908, 0.88, 1.017, 1.024, 1.117, 1.131, 1.096, 1.095, 1.003, 0.967, 0.878, 0.883,
    ];
    const us = await calibrateDemand(file("demand_us_ttb_beer_taxed.csv"), { series: "bottles" });
    for (const [month, value] of us.seasonalIndex.entries())
      expect(Math.abs(value - expected[month])).toBeLessThan(0.007);
    const { seasonalIndex } = await calibrateDemand(file("demand_au_beer_monthly.csv"));
    expect(seasonalIndex.indexOf(Math.max(...seasonalIndex))).toBe(11);
  });

  test("pence a litre are recognised", async () => {
    expect(
      guessPriceUnit(await readSeries(file("uk_desnz_weekly_2018_2026.csv"), "fuel-price")),
    ).toEqual({ currency: "£", unit: { fuelUnit: "litre", quantity: 1, hundredths: true } });
  });
});
