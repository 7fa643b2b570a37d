import { expect, test } from "vitest";
import { createWorld } from "#fleetmix/model";
import { displayOf, parseNumber, priceFactor } from "#fleetmix/scenario";
import { findPreset } from "../../shared/src/scenario/presets/index.ts";
import {
  economyOf,
  fuelPerMonthOf,
  termsOf,
  withDistance,
  withRealElectricity,
  withTerms,
} from "../../shared/src/scenario/usage.ts";

const { scenario } = findPreset("parcel-vans");
const units = displayOf(scenario);
const [diesel, battery] = scenario.technologies;

test.each([
  // 1,800 miles on 180 US gallons.
  [{}, 180, 10],
  [{ economyUnit: "mpg-imperial" }, 180, 12.0095],
  [{ economyUnit: "l-per-100km" }, 180, 23.5215],
  // 2,000 km on 500 litres.
  [{ distanceUnit: "km", distancePerMonth: 2000, fuelUnit: "litre" }, 500, 9.4086],
  [{ economyUnit: "l-per-100km" }, 0, 0],
  [{}, 0, 0],
])("economy with %j", (changes, fuel, economy) => {
  expect(economyOf(fuel, { ...units, ...changes })).toBeCloseTo(economy, 3);
  expect(fuelPerMonthOf(economy, { ...units, ...changes })).toBeCloseTo(fuel, 2);
});

test("electricity that was only a label moves to its own inputs, at the same cost", () => {
  const terms = { economy: 0, kwhPerDistance: 0.63, maintenancePerDistance: 0.16 };
  const real = withRealElectricity(scenario);
  expect(real).toMatchObject({ electricityPrice: 0.14, co2TonnesPerKwh: 0.00035 });
  expect(real.technologies[1]).toMatchObject({ otherCostPerMonth: 288, kwhPerMonth: 1134 });
  expect(termsOf(battery, units)).toEqual(terms);
  expect(termsOf(real.technologies[1], displayOf(real))).toEqual(terms);
  const [before, after] = [scenario, real].map((one) => createWorld(one).holdings[1]);
  expect(after.otherCost).toBeCloseTo(before.otherCost, 9);
  expect(after.otherCo2).toBeCloseTo(before.otherCo2, 9);
  expect(withRealElectricity(real)).toEqual(real);
});

test("a worn vehicle stays dearer to run by the same amount", () => {
  const worn = { ratePerYear: 0.2, otherCostPerMonth: 568, salvageValue: 0 };
  const changed = withTerms({ ...diesel, worn }, units, { maintenancePerDistance: 0.5 });
  expect([changed.otherCostPerMonth, changed.worn.otherCostPerMonth]).toEqual([900, 1000]);
});

test("half the distance halves all that is driven, later values too", () => {
  const change = { field: "technologies.bev.otherCostPerMonth", value: 200, at: "2030-01" };
  const dated = { ...withRealElectricity(scenario), changes: [change] };
  expect(withDistance(dated, 900)).toMatchObject({
    technologies: [
      { fuelPerMonth: 64.75, otherCostPerMonth: 234, purchasePrice: 50000 },
      { otherCostPerMonth: 144, kwhPerMonth: 567 },
    ],
    rental: { fuelPerMonth: 64.75 },
    changes: [{ value: 100 }],
    display: { distancePerMonth: 900 },
  });
});

test("a file's price unit", () => {
  expect(141.46 * priceFactor({ fuelUnit: "litre", hundredths: true }, "litre")).toBeCloseTo(
    1.4146,
  );
  expect(1748.82 * priceFactor({ fuelUnit: "litre", quantity: 1000 }, "us-gallon")).toBeCloseTo(
    6.62,
  );
});

test.each([
  ["4,10", 4.1],
  ["9,99", 9.99],
  ["0,075", 0.075],
  ["0.010242", 0.010242],
  ["60,000", 60000],
  ["1.234,5", 1234.5],
  ["1,234.5", 1234.5],
  ["1.234.567", 1234567],
  ["1\u202f234,5", 1234.5],
  ["1’234.50", 1234.5],
  ["12,34,567", 1234567],
  [" $4.10 ", 4.1],
  ["4,10 €", 4.1],
  ["−0,5", -0.5],
  ["8e4", 80000],
  ["4,", 4],
  ...["", "-", ".", "1,2,3", "4 1", "12a", "0x10", "1e999", "1.2.3"].map((t) => [t, undefined]),
])("parseNumber(%j)", (text, value) => {
  expect(parseNumber(text)).toBe(value);
});
