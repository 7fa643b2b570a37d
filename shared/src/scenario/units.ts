/** The model has no units. `display` names them, and these functions change them. */
import { priceBounds } from "./derived.ts";
import { invalid } from "./error.ts";
import { mapValues } from "./inputs.ts";
import { QUANTITIES } from "./quantities.ts";
import type { Display, ResolvedRequest, Scenario } from "./types.ts";

export type Units = Required<Display>;
export type FuelUnit = Units["fuelUnit"];

export const FUEL_UNITS = {
  "us-gallon": { litres: 3.785411784, one: "US gallon", many: "US gallons", short: "gal" },
  "imperial-gallon": {
    litres: 4.54609,
    one: "imperial gallon",
    many: "imperial gallons",
    short: "imp gal",
  },
  litre: { litres: 1, one: "litre", many: "litres", short: "L" },
} as const;

export const DISTANCE_UNITS = {
  mile: { km: 1.609344, one: "mile", many: "miles", short: "mi" },
  km: { km: 1, one: "kilometre", many: "kilometres", short: "km" },
} as const;

export const ECONOMY_UNITS = {
  "mpg-us": { name: "miles per US gallon", short: "US mpg", fuelUnit: "us-gallon" },
  "mpg-imperial": {
    name: "miles per imperial gallon",
    short: "UK mpg",
    fuelUnit: "imperial-gallon",
  },
  "l-per-100km": { name: "litres per 100 km", short: "L/100 km", fuelUnit: "litre" },
} as const;

const USUAL_ECONOMY = {
  "us-gallon": "mpg-us",
  "imperial-gallon": "mpg-imperial",
  litre: "l-per-100km",
} as const;

/** A scenario's labels, with US ones where it gives none. */
export function displayOf(
  scenario: Pick<Scenario, "display" | "electricityPrice" | "co2TonnesPerKwh">,
): Units {
  const { display = {}, electricityPrice = 0.14, co2TonnesPerKwh = 0.00035 } = scenario;
  const { distanceUnit = "mile", fuelUnit = "us-gallon" } = display;
  return {
    currency: display.currency ?? "$",
    distanceUnit,
    fuelUnit,
    economyUnit: display.economyUnit ?? USUAL_ECONOMY[fuelUnit],
    distancePerMonth: display.distancePerMonth ?? (distanceUnit === "mile" ? 1500 : 2400),
    electricityPrice: display.electricityPrice ?? electricityPrice,
    gridCo2KgPerKwh: display.gridCo2KgPerKwh ?? tidy(1000 * co2TonnesPerKwh),
  };
}

/** Twelve digits, or nine where they say the same: converting back then restores what was typed. */
export function tidy(value: number): number {
  const short = Number(value.toPrecision(9));
  return Math.abs(short - value) <= 5e-11 * Math.abs(value) ? short : Number(value.toPrecision(12));
}

export interface UnitChanges
  extends Pick<Display, "currency" | "distanceUnit" | "fuelUnit" | "economyUnit"> {
  /** Units of the new currency for one of the old. Left out, `currency` changes the label alone. */
  exchangeRate?: number;
}

/** A caller in plain JavaScript can pass anything, and a misspelt name must not be ignored. */
function checkNames(changes: object, allowed: Record<string, object | null>): void {
  for (const [key, value] of Object.entries(changes)) {
    if (!Object.hasOwn(allowed, key)) {
      throw invalid(key, `Unknown field. Allowed here: ${Object.keys(allowed).join(", ")}.`);
    }
    const names = allowed[key];
    if (names && value !== undefined && !Object.hasOwn(names, value)) {
      throw invalid(key, `Must be one of: ${Object.keys(names).join(", ")}.`);
    }
  }
}

/** The same fleet in other units, so with the same plan. */
export function convertUnits(request: ResolvedRequest, changes: UnitChanges): ResolvedRequest {
  checkNames(changes, {
    currency: null,
    exchangeRate: null,
    distanceUnit: DISTANCE_UNITS,
    fuelUnit: FUEL_UNITS,
    economyUnit: ECONOMY_UNITS,
  });
  const { scenario, state } = request;
  const from = displayOf(scenario);
  const { currency = from.currency, economyUnit = from.economyUnit } = changes;
  const { distanceUnit = from.distanceUnit, fuelUnit = from.fuelUnit } = changes;
  const money = changes.exchangeRate ?? 1;
  if (!(money > 0 && money < Infinity)) throw invalid("exchangeRate", "Must be a number above 0.");
  const fuel = FUEL_UNITS[from.fuelUnit].litres / FUEL_UNITS[fuelUnit].litres;
  const distance = DISTANCE_UNITS[from.distanceUnit].km / DISTANCE_UNITS[distanceUnit].km;
  const convert = (fuelPrice: Scenario["fuelPrice"]): ResolvedRequest => {
    const { electricityPrice, gridCo2KgPerKwh, ...units } = from;
    // Labels would go stale beside real inputs.
    const labels = scenario.electricityPrice === undefined && { electricityPrice, gridCo2KgPerKwh };
    const named = { currency, distanceUnit, fuelUnit, economyUnit };
    const display = { ...scenario.display, ...units, ...labels, ...named };
    return mapValues({ scenario: { ...scenario, fuelPrice, display }, state }, (value, field) => {
      const powers = QUANTITIES[field.quantity];
      const factor =
        money ** (powers.money ?? 0) *
        fuel ** (powers.fuel ?? 0) *
        distance ** (powers.distance ?? 0);
      return factor === 1 ? value : tidy(value * factor);
    });
  };
  const converted = convert(scenario.fuelPrice);
  const { min, max } = priceBounds(converted.scenario.fuelPrice);
  // Default bounds are rounded, so a price that stood on one can land just outside it.
  const isInside = converted.state.price >= min && converted.state.price <= max;
  return isInside
    ? converted
    : convert({ ...scenario.fuelPrice, ...priceBounds(scenario.fuelPrice) });
}

/** How a file quotes its prices. Pence a litre is `{ fuelUnit: "litre", hundredths: true }`. */
export interface PriceUnit {
  fuelUnit: FuelUnit;
  /** The price is for this many units, such as 1,000 litres. Default 1. */
  quantity?: number;
  /** Cents or pence. */
  hundredths?: boolean;
}

/** Multiply a quoted price by this for whole currency units per one `to`. */
export function priceFactor(from: PriceUnit, to: FuelUnit): number {
  const { fuelUnit = to, quantity = 1, hundredths } = from;
  checkNames({ fuelUnit }, { fuelUnit: FUEL_UNITS });
  const litres = FUEL_UNITS[fuelUnit].litres * quantity;
  return FUEL_UNITS[to].litres / litres / (hundredths ? 100 : 1);
}
