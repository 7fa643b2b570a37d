/** The measures that assumptions come in, and how each converts from US units to the user's. */
import {
  DISTANCE_UNITS,
  displayOf,
  ECONOMY_UNITS,
  economyOf,
  FUEL_UNITS,
  fuelPerMonthOf,
  type Range,
} from "#fleetmix/scenario";
import type { Settings } from "./settings.ts";

type Units = Settings["units"];

export interface Measure extends Range {
  /** A share is a fraction, to be shown as a percentage. A switch is 0 or 1. */
  unit: "amount" | "rate" | "whole" | "share" | "switch";
  prefix?: string;
  suffix?: string;
  toUser(value: number): number;
  toUs(value: number): number;
}

function linear(
  unit: Measure["unit"],
  factor: number,
  [min, max]: number[],
  suffix?: string,
  prefix?: string,
): Measure {
  const [toUser, toUs] = [(value: number) => value * factor, (value: number) => value / factor];
  return {
    unit,
    prefix,
    suffix,
    toUser,
    toUs,
    min: Number(toUser(min).toPrecision(1)),
    max: Number(toUser(max).toPrecision(1)),
  };
}

export function measuresOf({ currency, exchangeRate, distanceUnit, fuelUnit, economyUnit }: Units) {
  const [distance, fuel] = [DISTANCE_UNITS[distanceUnit], FUEL_UNITS[fuelUnit]];
  const inMile = DISTANCE_UNITS.mile.km / distance.km;
  const inGallon = FUEL_UNITS["us-gallon"].litres / fuel.litres;
  const [us, own] = [displayOf({}), displayOf({ display: { economyUnit } })];
  const economy: Measure = {
    ...linear("rate", 1, [0.5, 500], ECONOMY_UNITS[economyUnit].short),
    toUser: (mpg) => economyOf(fuelPerMonthOf(mpg, us), own),
    toUs: (value) => economyOf(fuelPerMonthOf(value, own), us),
  };
  return {
    price: linear("amount", exchangeRate, [100, 1e7], undefined, currency),
    money: linear("amount", exchangeRate, [0, 1e7], undefined, currency),
    fuelPrice: linear("rate", exchangeRate / inGallon, [0.05, 50], `/${fuel.short}`, currency),
    perKwh: linear("rate", exchangeRate, [0, 3], "/kWh", currency),
    perTonne: linear("amount", exchangeRate, [0, 5000], "/tonne", currency),
    perDistance: linear("rate", exchangeRate / inMile, [0, 50], `/${distance.short}`, currency),
    distance: linear("amount", inMile, [100, 300_000], distance.many),
    kwhPerDistance: linear("rate", 1 / inMile, [0.01, 20], `kWh/${distance.short}`),
    kgPerKwh: linear("rate", 1, [0, 2], "kg/kWh"),
    economy,
    years: linear("whole", 1, [1, 30], "years"),
    months: linear("whole", 1, [0, 60], "months"),
    share: linear("share", 1, [0, 1], "%"),
    discount: linear("share", 1, [0.005, 0.5], "% a year"),
    switch: linear("switch", 1, [0, 1]),
  };
}

export type MeasureName = keyof ReturnType<typeof measuresOf>;
