/** Strategies and inputs in words. */

import type { Scenario } from "#fleetmix/scenario";
import {
  displayOf,
  FLEET_INPUT_LABELS,
  FUEL_UNITS,
  MONTH_NAMES,
  nameOf,
  TECHNOLOGY_INPUT_LABELS,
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

export function inputLabel(scenario: Scenario, input: string): InputLabel {
  const filled = (label: string): string => label.replace("{fuel}", fuelLabel(scenario));
  if (Object.hasOwn(FLEET_INPUT_LABELS, input)) {
    const [label, unit] = FLEET_INPUT_LABELS[input];
    return { label: filled(label), unit };
  }
  const [head, id, ...rest] = input.split(".");
  if (head === "technologies" && Object.hasOwn(TECHNOLOGY_INPUT_LABELS, rest.join("."))) {
    const [label, unit] = TECHNOLOGY_INPUT_LABELS[rest.join(".")];
    return { label: `${nameOf(scenario, id)}: ${filled(label)}`, unit };
  }
  if (head === "fleet" || head === "wornFleet") {
    const vehicles = `${head === "fleet" ? "" : "worn "}${vehiclesOf(scenario, id)}`;
    return { label: `Today's ${vehicles}`, unit: "vehicles" };
  }
  if (id === "monthly") {
    return { label: `Demand in ${MONTH_NAMES[Number(rest[0]) - 1]}`, unit: "vehicles" };
  }
  return { label: input, unit: "number" };
}
