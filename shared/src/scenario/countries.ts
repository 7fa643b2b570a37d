/** Where a fleet is: its units, and rough local figures to start from. */
import type { ResolvedRequest } from "./types.ts";
import { convertUnits, type UnitChanges } from "./units.ts";
import { withRealElectricity } from "./usage.ts";

export interface Country {
  id: string;
  name: string;
  /** The exchange rate is to one US dollar. */
  units: Required<UnitChanges>;
  /** In its own currency and units. Absent: the example's US figures, converted. */
  energy?: { fuelPrice: number; electricityPrice: number; co2TonnesPerKwh: number };
}

const METRIC = { distanceUnit: "km", fuelUnit: "litre", economyUnit: "l-per-100km" } as const;
const US = { distanceUnit: "mile", fuelUnit: "us-gallon", economyUnit: "mpg-us" } as const;
const UK = { distanceUnit: "mile", fuelUnit: "litre", economyUnit: "mpg-imperial" } as const;

/** Assumptions, in round figures for 2025: exchange rate, a litre at the pump, a kWh, and its CO2. */
const ABROAD = [
  ["gb", "United Kingdom", "£", 0.75, 1.4, 0.25, 0.00018],
  ["eu", "Euro area", "€", 0.88, 1.6, 0.22, 0.00022],
  ["ca", "Canada", "C$", 1.37, 1.5, 0.14, 0.00011],
  ["au", "Australia", "A$", 1.55, 1.8, 0.3, 0.00062],
  ["br", "Brazil", "R$", 5.6, 6.1, 0.85, 0.0001],
  ["in", "India", "₹", 86, 90, 9, 0.0007],
  ["mx", "Mexico", "MX$", 19, 25, 3, 0.00044],
  ["ch", "Switzerland", "CHF", 0.82, 1.8, 0.28, 0.0001],
] as const;

export const COUNTRIES: readonly Country[] = [
  { id: "us", name: "United States", units: { ...US, currency: "$", exchangeRate: 1 } },
  ...ABROAD.map(
    ([id, name, currency, exchangeRate, fuelPrice, electricityPrice, co2TonnesPerKwh]) => ({
      id,
      name,
      units: { ...(id === "gb" ? UK : METRIC), currency, exchangeRate },
      energy: { fuelPrice, electricityPrice, co2TonnesPerKwh },
    }),
  ),
  {
    id: "other",
    name: "Elsewhere (metric, US$)",
    units: { ...METRIC, currency: "$", exchangeRate: 1 },
  },
];

/** A US example in a country's units, at its prices for fuel and electricity. */
export function inCountry(
  example: ResolvedRequest,
  { id, units, energy }: Country,
): ResolvedRequest {
  if (id === "us") return example;
  const real = { ...example, scenario: withRealElectricity(example.scenario) };
  const { scenario, state } = convertUnits(real, units);
  if (!energy) return { scenario, state };
  const { fuelPrice: price, ...electricity } = energy;
  const fuelPrice = { ...scenario.fuelPrice, reference: price, longRun: price };
  return { scenario: { ...scenario, ...electricity, fuelPrice }, state: { ...state, price } };
}
