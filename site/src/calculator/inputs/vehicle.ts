/** One technology's inputs, in a fleet manager's terms. */

import type { ResolvedRequest, Technology, WornCondition } from "#fleetmix/scenario";
import {
  DISTANCE_UNITS,
  displayOf,
  ECONOMY_UNITS,
  RANGES,
  termsOf,
  tidy,
  type Units,
  type VehicleTerms,
  withTerms,
} from "#fleetmix/scenario";
import { technologyTone } from "../../charts/palette.ts";
import { type InputSpec, withTechnology } from "./spec.ts";

const PER_DISTANCE = { min: 0, max: 1e5 };

/** A vehicle that burns nothing has an empty box, since "0 mpg" would say the opposite. */
export function economyInput(
  { economyUnit }: Units,
  { name: path, value, set }: Pick<InputSpec, "name" | "value" | "set">,
): InputSpec {
  const { name, short } = ECONOMY_UNITS[economyUnit];
  return {
    label: economyUnit === "l-per-100km" ? "Fuel use" : "Fuel economy",
    help: `In ${name}. Leave it empty for a vehicle that burns no fuel.`,
    name: path,
    value: value || undefined,
    set,
    clear: () => set(0),
    placeholder: "no fuel",
    suffix: value ? short : undefined,
    measure: true,
    range: PER_DISTANCE,
    slider: { reach: 40 },
  };
}

function maintenanceTerms({ currency, distanceUnit }: Units) {
  return {
    prefix: currency,
    suffix: `/${DISTANCE_UNITS[distanceUnit].short}`,
    range: PER_DISTANCE,
  };
}

function owned(inputs: ResolvedRequest, { id, name }: Technology, specs: InputSpec[]): InputSpec[] {
  const tone = technologyTone(inputs.scenario.technologies, id);
  return specs.map((spec) => ({
    ...spec,
    name: `technologies.${id}.${spec.name}`,
    context: name,
    tone,
  }));
}

export function vehicleInputs(inputs: ResolvedRequest, technology: Technology): InputSpec[] {
  const units = displayOf(inputs.scenario);
  const terms = termsOf(technology, units);
  const money = { prefix: units.currency, range: RANGES.money };
  const decay = {
    percent: true,
    suffix: "% a year",
    range: RANGES.decay,
    slider: { max: 0.3, step: 0.005 },
  };
  const field = (name: "purchasePrice" | "salvageValue" | "ageingPerYear" | "wearPerYear") => ({
    name,
    value: technology[name],
    set: (value: number) => withTechnology(inputs, { ...technology, [name]: value }),
  });
  const term = (key: keyof VehicleTerms, name: string) => ({
    name,
    value: terms[key],
    set: (value: number) => withTechnology(inputs, withTerms(technology, units, { [key]: value })),
  });
  return owned(inputs, technology, [
    {
      ...field("purchasePrice"),
      ...money,
      label: "Purchase price",
      help: "For one new vehicle, with anything that it needs later, such as a replacement battery or a charger.",
      slider: { reach: 1e5 },
    },
    {
      ...field("salvageValue"),
      ...money,
      label: "Resale value",
      help: "What you get for one that you sell. At most its purchase price.",
      slider: { max: technology.purchasePrice || 1 },
    },
    economyInput(units, term("economy", "fuelPerMonth")),
    {
      ...term("kwhPerDistance", "display.kwhPerMonth"),
      label: "Electricity use",
      help: "Drawn from the grid, charging losses included. 0 for a vehicle that is never plugged in.",
      suffix: `kWh/${DISTANCE_UNITS[units.distanceUnit].short}`,
      measure: true,
      range: PER_DISTANCE,
      slider: { max: 4, step: 0.01 },
    },
    {
      ...term("maintenancePerDistance", "otherCostPerMonth"),
      ...maintenanceTerms(units),
      label: "Maintenance",
      help: "Repairs, tyres and other costs that you pay only when it is driven.",
    },
    {
      ...field("wearPerYear"),
      ...decay,
      label: "Wear from use",
      help: "The share of these vehicles that a year of full use wears out. At 7%, 100 busy vehicles need 7 replacements a year.",
    },
    {
      ...field("ageingPerYear"),
      ...decay,
      label: "Ageing",
      help: "The share lost each year whether they are driven or parked. It comes on top of wear.",
    },
  ]);
}

export function arrivalInputs(inputs: ResolvedRequest, technology: Technology): InputSpec[] {
  if (technology.arrivalChancePerMonth === undefined) return [];
  return owned(inputs, technology, [
    {
      name: "arrivalChancePerMonth",
      label: "Chance of arriving",
      help: "The chance, each month, that it goes on sale. At 4% the wait averages about two years.",
      value: technology.arrivalChancePerMonth,
      percent: true,
      suffix: "% a month",
      range: RANGES.share,
      slider: { max: 0.25, step: 0.005 },
      set: (arrivalChancePerMonth) =>
        withTechnology(inputs, { ...technology, arrivalChancePerMonth }),
    },
  ]);
}

export function wornInputs(inputs: ResolvedRequest, technology: Technology): InputSpec[] {
  const { worn } = technology;
  if (!worn) return [];
  const units = displayOf(inputs.scenario);
  const electricity = (technology.display?.kwhPerMonth ?? 0) * units.electricityPrice;
  const set = (changes: Partial<WornCondition>): ResolvedRequest =>
    withTechnology(inputs, { ...technology, worn: { ...worn, ...changes } });
  return owned(inputs, technology, [
    {
      name: "worn.ratePerYear",
      label: "Turning worn",
      help: "The share of sound vehicles that a year of full use turns into worn ones.",
      value: worn.ratePerYear,
      percent: true,
      suffix: "% a year",
      range: RANGES.wornRate,
      slider: { max: 1, step: 0.01 },
      set: (ratePerYear) => set({ ratePerYear }),
    },
    {
      ...maintenanceTerms(units),
      name: "worn.otherCostPerMonth",
      label: "Maintenance, worn",
      help: "Takes the place of the usual maintenance once a vehicle is worn.",
      value: termsOf({ ...technology, ...worn }, units).maintenancePerDistance,
      set: (cost) => set({ otherCostPerMonth: tidy(cost * units.distancePerMonth + electricity) }),
    },
    {
      name: "worn.salvageValue",
      label: "Resale value, worn",
      help: "What a worn vehicle fetches. At most what a sound one does.",
      value: worn.salvageValue,
      prefix: units.currency,
      range: RANGES.money,
      slider: { max: technology.salvageValue || 1 },
      set: (salvageValue) => set({ salvageValue }),
    },
  ]);
}
