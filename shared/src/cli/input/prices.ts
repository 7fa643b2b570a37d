import type { Scenario } from "#fleetmix/scenario";
import { displayOf, type FuelUnit, priceFactor } from "#fleetmix/scenario";

export interface PriceFlags {
  per?: FuelUnit | "1000-litres";
  hundredths?: boolean;
}

/** What turns a file's prices into the scenario's unit: 1 with neither flag. */
export function factorOf({ per, hundredths }: PriceFlags, scenario: Scenario): number {
  const { fuelUnit } = displayOf(scenario);
  if (per === "1000-litres")
    return priceFactor({ fuelUnit: "litre", quantity: 1000, hundredths }, fuelUnit);
  return priceFactor({ fuelUnit: per ?? fuelUnit, hundredths }, fuelUnit);
}
