/** Phrases that several analyses' sentences share. */
import { boughtBy, OPTIMAL, ownsVehicles } from "#fleetmix/analysis";
import {
  MONTH_NAMES,
  nameOf,
  type ResolvedRequest,
  type Scenario,
  vehicleNoun,
} from "#fleetmix/scenario";
import { formatCell, span } from "../format/index.ts";
import { inputLabel, vehiclesOf } from "./labels.ts";

export function strategyLabel(scenario: Scenario, id: string): string {
  const only = boughtBy(id);
  if (only !== undefined) return `Only ${vehiclesOf(scenario, only)}`;
  return id === OPTIMAL ? "Optimal policy" : "NPV rule";
}

/** What yearly figures are averages over. */
export function averagedOver({ scenario: { horizonMonths } }: ResolvedRequest): string {
  return horizonMonths === undefined ? "in the long run" : `over the next ${span(horizonMonths)}`;
}

export function presentValueOf({ horizonMonths }: Scenario): string {
  const costs =
    horizonMonths === undefined ? "all future costs" : `costs over ${span(horizonMonths)}`;
  return `Expected present value of ${costs}`;
}

const PHRASES = new Map([
  ["wear", "yearly wear"],
  ["seasonality", "seasonality"],
  ["demand.perPriceUnit", "demand’s link to the fuel price"],
]);

/** An input inside a sentence: "the hybrid’s purchase price", "the fuel tax". */
export function inputPhrase(scenario: Scenario, input: string): string {
  const { label } = inputLabel(scenario, input);
  const [head, id] = input.split(".");
  if (head === "technologies") {
    const name = nameOf(scenario, id);
    return `the ${vehicleNoun(name, false)}’s ${label.slice(name.length + 2).replace(/, .*/, "")}`;
  }
  const words = label
    .replace(/, .*/, "")
    .replace(/^[A-Z](?=[a-z])/, (first) => first.toLowerCase());
  if (head === "fleet" || head === "wornFleet") return `the number of ${words}`;
  return PHRASES.get(input) ?? (/^(today|this|demand|CO)/.test(words) ? words : `the ${words}`);
}

/** A value of an input, in its unit: "$4.10", "7.5%". */
export function inputText(scenario: Scenario, input: string, value: number | null): string {
  return formatCell(scenario, value, inputLabel(scenario, input).unit);
}

export function startSentence({ state }: ResolvedRequest): string {
  const month = MONTH_NAMES[state.month - 1];
  return ownsVehicles(state)
    ? `It starts from today’s fleet in ${month}; a start from no vehicles shows the best mix more plainly.`
    : `It starts from no vehicles in ${month}.`;
}
