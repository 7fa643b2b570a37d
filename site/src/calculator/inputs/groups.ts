/** The inputs that are shown on request, by subject. */
import { formatMoney, formatNumber, formatPercent } from "#fleetmix/report";
import type { ResolvedRequest, Scenario } from "#fleetmix/scenario";
import { displayOf } from "#fleetmix/scenario";
import {
  demandInputs,
  drivingInputs,
  energyInputs,
  financeInputs,
  rentalInputs,
} from "./operations.ts";
import { incentiveInputs, longRunInput, outlookInputs } from "./prices.ts";
import type { InputSpec } from "./spec.ts";
import { todayInputs } from "./today.ts";
import { arrivalInputs, vehicleInputs, wornInputs } from "./vehicle.ts";

interface Group {
  title: string;
  /** The start of its fields' names. */
  holds: string[];
  hint(scenario: Scenario): string;
  specs(inputs: ResolvedRequest): InputSpec[];
}

const money = (scenario: Scenario, amount: number): string =>
  formatMoney(amount, displayOf(scenario).currency);

export const GROUPS: readonly Group[] = [
  {
    title: "Demand",
    holds: ["demand"],
    hint: ({ demand: { monthly } }) =>
      `${[...new Set([Math.min(...monthly), Math.max(...monthly)].map((end) => formatNumber(end)))].join(" to ")} vehicles`,
    specs: demandInputs,
  },
  {
    title: "Fuel price outlook",
    holds: ["fuelPrice.re", "fuelPrice.volatility", "fuelPrice.m"],
    hint: ({ fuelPrice }) => `swings of ${formatPercent(fuelPrice.volatility, 0)} a year`,
    specs: outlookInputs,
  },
  {
    title: "Rental",
    holds: ["rental"],
    hint: (scenario) => `${money(scenario, scenario.rental.feePerMonth)} a month`,
    specs: rentalInputs,
  },
  {
    title: "Credits and taxes",
    holds: ["purchaseCredit", "fuelPrice.tax"],
    hint(scenario) {
      const {
        purchaseCredit: credit,
        fuelPrice: { tax },
      } = scenario;
      const parts = [
        credit && `${formatPercent(credit, 0)} credit`,
        tax && `${money(scenario, tax)} tax`,
      ];
      return parts.filter(Boolean).join(" · ") || "none";
    },
    specs: incentiveInputs,
  },
  {
    title: "Discount and horizon",
    holds: ["discountRate", "horizonMonths"],
    hint: ({ discountRate, horizonMonths }) =>
      `${formatPercent(discountRate)} · ${horizonMonths ? `${horizonMonths} months` : "no end"}`,
    specs: financeInputs,
  },
  {
    title: "Electricity and CO₂",
    holds: ["display.electricityPrice", "display.gridCo2", "co2"],
    hint: (scenario) => `${money(scenario, displayOf(scenario).electricityPrice)} a kWh`,
    specs: energyInputs,
  },
];

/** Every number of the scenario but the twelve months, under the headings of the printed report. */
export function assumptions(inputs: ResolvedRequest): { title: string; specs: InputSpec[] }[] {
  const vehicles = inputs.scenario.technologies.map((one) => ({
    title: one.name,
    specs: [vehicleInputs, arrivalInputs, wornInputs].flatMap((of) => of(inputs, one)),
  }));
  const [demand, outlook, ...rest] = GROUPS.map(({ title, specs }) => ({
    title,
    specs: specs(inputs),
  }));
  demand.specs.unshift(...drivingInputs(inputs));
  outlook.specs.unshift(longRunInput(inputs));
  return [...vehicles, demand, outlook, ...rest];
}

export function inputNamed(inputs: ResolvedRequest, name: string): InputSpec | undefined {
  const all = [...todayInputs(inputs), ...assumptions(inputs).flatMap(({ specs }) => specs)];
  return all.find((spec) => spec.name === name);
}
