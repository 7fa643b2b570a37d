/** Phrases that several analyses' sentences share. */

import { boughtBy, OPTIMAL, ownsVehicles, yearlyBasisOf } from "#fleetmix/analysis";
import {
  capitalised,
  MONTH_NAMES,
  nameOf,
  type ResolvedRequest,
  type Scenario,
  technologyOfInput,
  vehicleNoun,
} from "#fleetmix/scenario";
import { formatCell, monthText, span } from "../format/index.ts";
import { inputLabel, vehiclesOf } from "./labels.ts";

export function strategyLabel(scenario: Scenario, id: string): string {
  const only = boughtBy(id);
  if (only !== undefined) return `Only ${vehiclesOf(scenario, only)}`;
  return id === OPTIMAL ? "Optimal policy" : "NPV rule";
}

/** What yearly figures are averages over. */
export function averagedOver(request: ResolvedRequest, basis = yearlyBasisOf(request)): string {
  if (basis === "long-run") return "in the long run";
  return `over the next ${span(basis === "horizon" ? (request.scenario.horizonMonths ?? 0) : 120)}`;
}

export function presentValueOf({ horizonMonths }: Scenario): string {
  const costs =
    horizonMonths === undefined ? "all future costs" : `costs over ${span(horizonMonths)}`;
  return `Expected present value of ${costs}`;
}

/** Labels that do not read well after "the". */
const PHRASES = new Map([
  ["wear", "yearly wear"],
  ["seasonality", "seasonality"],
  ["price", "today’s fuel price"],
  ["demand", "this month’s demand"],
  ["horizonMonths", "the horizon in months"],
  ["fuelPrice.volatility", "the fuel price’s volatility"],
  ["fuelPrice.reversion", "the fuel price’s pull to the long run"],
  ["demand.perPriceUnit", "demand’s link to the fuel price"],
  ["demand.noise", "the size of demand’s surprises"],
  ["rental.fuelPerMonth", "a rented vehicle’s fuel a month"],
]);

/** An input inside a sentence: "the hybrid’s purchase price", "the rental fee". */
export function inputPhrase(scenario: Scenario, input: string): string {
  const change = input.startsWith("changes.") && scenario.changes?.[Number(input.split(".")[1])];
  if (change) return `${inputPhrase(scenario, change.field)} from ${monthText(change.at)}`;
  const { label } = inputLabel(scenario, input);
  const id = technologyOfInput(input);
  if (id !== undefined && input.startsWith("technologies.")) {
    const name = nameOf(scenario, id);
    const words = label
      .slice(name.length + 2)
      .replace(/, (?!worn).*/, "")
      .replace(", ", " once ");
    return `the ${vehicleNoun(name, false)}’s ${words}`;
  }
  const words = label.replace(/^[A-Z](?=[a-z])/, (first) => first.toLowerCase());
  if (id !== undefined) return `the number of ${words}`;
  return PHRASES.get(input) ?? (words.startsWith("demand") ? words : `the ${words}`);
}

/** Empty unless the input has dated changes, which a sweep or a search leaves as they are. */
export function keptChangesSentence({ scenario }: ResolvedRequest, input: string): string {
  if (!scenario.changes?.some(({ field }) => field === input)) return "";
  return `${capitalised(inputPhrase(scenario, input))} has dated changes. They keep their values, and only the value before them is varied.`;
}

/** A value of an input, in its unit: "$4.10", "7.5%". */
export function inputText(scenario: Scenario, input: string, value: number | null): string {
  if (input === "month" && value) return MONTH_NAMES[value - 1];
  if (input === "year" && value) return String(value);
  return formatCell(scenario, value, inputLabel(scenario, input).unit);
}

export function startSentence({ state }: ResolvedRequest): string {
  const month = `${MONTH_NAMES[state.month - 1]} ${state.year ?? ""}`.trim();
  return ownsVehicles(state)
    ? `It starts from today’s fleet in ${month}; a start from no vehicles shows the best mix more plainly.`
    : `It starts from no vehicles in ${month}.`;
}
