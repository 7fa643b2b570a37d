/** Vehicles and inputs in words. */

import { COMPOUNDS } from "#fleetmix/analysis";
import type { Scenario } from "#fleetmix/scenario";
import {
  displayOf,
  FUEL_UNITS,
  fieldOf,
  labelOf,
  nameOf,
  QUANTITIES,
  type Quantity,
  vehicleNoun,
} from "#fleetmix/scenario";
import type { Unit } from "../format/index.ts";

/** "hybrids". */
export function vehiclesOf(scenario: Scenario, id: string): string {
  return vehicleNoun(nameOf(scenario, id));
}

export function fuelLabel(scenario: Scenario): string {
  return FUEL_UNITS[displayOf(scenario).fuelUnit].many;
}

export interface InputLabel {
  label: string;
  unit: Unit;
}

function unitOf(quantity: Quantity): Unit {
  const { range, money, whole } = QUANTITIES[quantity];
  if (money === 1) return quantity === "money" ? "money" : "price";
  if (quantity === "demand" || quantity === "fleet") return "vehicles";
  if (range.rate || quantity === "factor") return "share";
  return whole ? "amount" : "number";
}

export function inputLabel(scenario: Scenario, input: string): InputLabel {
  const compound = COMPOUNDS.get(input);
  if (compound) return { label: compound.label, unit: "share" };
  const quantity = fieldOf(input, scenario)?.quantity;
  const named = { fuelAmount: fuelLabel(scenario), kwh: "kWh", horizonMonths: "months" };
  const [, unit] = Object.entries(named).find(([one]) => one === quantity) ?? [];
  const label = labelOf(scenario, input) + (unit ? `, ${unit}` : "");
  return { label, unit: quantity ? unitOf(quantity) : "number" };
}
