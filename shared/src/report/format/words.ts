/** Figures as a sentence gives them. Everything returned is plain text. */
import {
  type ById,
  displayOf,
  listOf,
  MONTH_NAMES,
  nameOf,
  type Scenario,
  vehicleNoun,
} from "#fleetmix/scenario";
import { type Currency, currencyOf } from "./cells.ts";
import { formatMoney, formatNumber } from "./numbers.ts";

/** "$415,000", "$31.5 million". */
export function money(of: Currency, amount: number): string {
  return formatMoney(amount, currencyOf(of), { compact: "long" });
}

const PER_FUEL = {
  "us-gallon": "a US gallon",
  "imperial-gallon": "an imperial gallon",
  litre: "a litre",
};

export function perFuel(scenario: Pick<Scenario, "display">): string {
  return PER_FUEL[displayOf(scenario).fuelUnit];
}

/** "$4.10 a US gallon". */
export function fuelPriceText(scenario: Pick<Scenario, "display">, price: number): string {
  return `${formatMoney(price, currencyOf(scenario))} ${perFuel(scenario)}`;
}

/** "12 months", "10 years". */
export function span(months: number): string {
  if (months > 12 && months % 12 === 0) return `${months / 12} years`;
  return months === 1 ? "1 month" : `${months} months`;
}

/** "March 2028", from "2028-03". */
export function monthText(month: string): string {
  return `${MONTH_NAMES[Number(month.slice(5, 7)) - 1]} ${month.slice(0, 4)}`;
}

/** "47 hybrids", "1 worn diesel", "2.5 eCanter vehicles", from a technology's name. */
export function vehicleCount(count: number, name: string, worn = false): string {
  const digits = formatNumber(count, 1);
  const noun = `${worn ? "worn " : ""}${vehicleNoun(name, digits !== "1")}`;
  // "3 40-foot buses" would read as one number.
  return /^\d/.test(noun) ? `${digits} × ${noun}` : `${digits} ${noun}`;
}

export function wholeVehicles(scenario: Scenario, id: string, count: number): string {
  return vehicleCount(Math.round(count), nameOf(scenario, id));
}

/** "47 hybrids and 40 diesels". */
export function fleetWords(scenario: Scenario, fleet: ById): string {
  const held = Object.entries(fleet).filter(([, count]) => count >= 0.5);
  held.sort(([, a], [, b]) => b - a);
  return listOf(held.map(([id, count]) => wholeVehicles(scenario, id, count))) || "no vehicles";
}

/** "about 47 hybrids", for a fleet that is rounded from fractions. */
export function roughFleet(scenario: Scenario, fleet: ById): string {
  return fleetWords(scenario, fleet).replace(/^(?=\d)/, "about ");
}
