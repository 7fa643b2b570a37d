import { formatMoney } from "#fleetmix/report";
import type { Scenario } from "#fleetmix/scenario";
import { displayOf } from "#fleetmix/scenario";

/** "a gallon", "an imperial gallon" or "a litre". */
export function perFuel(scenario: Scenario): string {
  const { fuelUnit } = displayOf(scenario);
  return { "us-gallon": "a gallon", "imperial-gallon": "an imperial gallon", litre: "a litre" }[
    fuelUnit
  ];
}

/** "$4.10 a gallon". */
export function fuelPriceText(scenario: Scenario, price: number): string {
  return `${formatMoney(price, displayOf(scenario).currency)} ${perFuel(scenario)}`;
}
