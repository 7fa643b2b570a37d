/** How the fleet is used and financed. */

import { fuelPriceText } from "#fleetmix/report";
import type { ResolvedRequest } from "#fleetmix/scenario";
import {
  DISTANCE_UNITS,
  displayOf,
  economyOf,
  FUEL_UNITS,
  fuelPerMonthOf,
  RANGES,
  tidy,
  type Usage,
  withUsage,
} from "#fleetmix/scenario";
import { type InputSpec, withPart, withScenario } from "./spec.ts";
import { actualDemandInput } from "./today.ts";
import { economyInput } from "./vehicle.ts";

function usage(inputs: ResolvedRequest, key: keyof Usage) {
  return {
    name: `display.${key}`,
    value: displayOf(inputs.scenario)[key],
    set: (value: number) => ({ ...inputs, scenario: withUsage(inputs.scenario, { [key]: value }) }),
  };
}

export function drivingInputs(inputs: ResolvedRequest): InputSpec[] {
  const { distanceUnit, distancePerMonth } = displayOf(inputs.scenario);
  const { short } = DISTANCE_UNITS[distanceUnit];
  return [
    {
      ...usage(inputs, "distancePerMonth"),
      label: "Distance a month",
      help: "Driven by one vehicle that works the whole month. Fuel, electricity and maintenance grow with it.",
      suffix: short,
      measure: true,
      range: { min: 1, max: 1e7 },
      slider: { min: Math.min(100, distancePerMonth), step: 50 },
    },
  ];
}

export function demandInputs(inputs: ResolvedRequest): InputSpec[] {
  const { demand } = inputs.scenario;
  const perUnit = fuelPriceText(inputs.scenario, 1);
  return [
    actualDemandInput(inputs),
    {
      name: "demand.noise",
      label: "Monthly surprises",
      help: "How far a month's demand typically strays from its usual level (a standard deviation). You see each surprise before you decide that month.",
      value: demand.noise ?? 0,
      percent: true,
      suffix: "%",
      range: RANGES.share,
      slider: { max: 0.5, step: 0.01 },
      set: (noise) => withPart(inputs, "demand", { noise: noise || undefined }),
    },
    {
      name: "demand.perPriceUnit",
      label: "Link to fuel price",
      help: `Extra vehicles needed when fuel rises by ${perUnit}. Negative if dear fuel means less work.`,
      value: demand.perPriceUnit,
      suffix: `per ${displayOf(inputs.scenario).currency}1`,
      measure: true,
      range: RANGES.demandLink,
      slider: { min: -10, max: 10, step: 0.1 },
      set: (perPriceUnit) => withPart(inputs, "demand", { perPriceUnit }),
    },
  ];
}

export function rentalInputs(inputs: ResolvedRequest): InputSpec[] {
  const { rental } = inputs.scenario;
  const units = displayOf(inputs.scenario);
  return [
    {
      name: "rental.feePerMonth",
      label: "Rental fee",
      help: "For one vehicle for a month, without its fuel. Work that your own fleet cannot cover goes to rented vehicles.",
      value: rental.feePerMonth,
      prefix: units.currency,
      suffix: "/month",
      range: RANGES.money,
      slider: { reach: 1e4 },
      set: (feePerMonth) => withPart(inputs, "rental", { feePerMonth }),
    },
    {
      ...economyInput(units, {
        name: "rental.fuelPerMonth",
        value: economyOf(rental.fuelPerMonth, units),
        set: (economy) =>
          withPart(inputs, "rental", { fuelPerMonth: fuelPerMonthOf(economy, units) }),
      }),
      context: "Rented",
    },
  ];
}

export function financeInputs(inputs: ResolvedRequest): InputSpec[] {
  const { discountRate, horizonMonths } = inputs.scenario;
  return [
    {
      name: "discountRate",
      label: "Discount rate",
      help: "Your cost of capital, above inflation. The higher it is, the less future fuel savings are worth today.",
      value: discountRate,
      percent: true,
      suffix: "% a year",
      range: RANGES.discountRate,
      slider: { min: 0.005, max: 0.2, step: 0.005 },
      set: (rate) => withScenario(inputs, { discountRate: rate }),
    },
    {
      name: "horizonMonths",
      label: "Fleet is sold after",
      help: "For a contract with an end: the months until every vehicle is sold at its resale value. Leave it empty for a fleet that carries on.",
      value: horizonMonths,
      placeholder: "never",
      suffix: horizonMonths === undefined ? undefined : "months",
      whole: true,
      range: RANGES.horizonMonths,
      slider: horizonMonths === undefined ? false : { min: 1, max: 240, step: 1 },
      set: (months) => withScenario(inputs, { horizonMonths: months }),
      clear: () => withScenario(inputs, { horizonMonths: undefined }),
    },
  ];
}

export function energyInputs(inputs: ResolvedRequest): InputSpec[] {
  const { currency, fuelUnit } = displayOf(inputs.scenario);
  return [
    {
      ...usage(inputs, "electricityPrice"),
      label: "Electricity price",
      help: "What charging costs you, taken as fixed. It counts for every vehicle with an electricity use.",
      prefix: currency,
      suffix: "/kWh",
      range: { min: 0, max: 1e6 },
      slider: { reach: 0.5 },
    },
    {
      ...usage(inputs, "gridCo2KgPerKwh"),
      label: "CO₂ of the grid",
      help: "Emitted for each kWh that you charge. It changes the CO₂ figures, not the plan.",
      suffix: "kg/kWh",
      measure: true,
      range: { min: 0, max: 100 },
      slider: { max: 1.2, step: 0.01 },
    },
    {
      name: "co2TonnesPerFuelUnit",
      label: "CO₂ of the fuel",
      help: "Emitted by burning the fuel. It changes the CO₂ figures, not the plan.",
      value: tidy(1000 * inputs.scenario.co2TonnesPerFuelUnit),
      suffix: `kg/${FUEL_UNITS[fuelUnit].short}`,
      measure: true,
      range: RANGES.co2,
      slider: false,
      set: (kg) => withScenario(inputs, { co2TonnesPerFuelUnit: tidy(kg / 1000) }),
    },
  ];
}
