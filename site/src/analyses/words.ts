/** Figures as a sentence would give them. */
import { formatMoney, inputLabel, vehicleCount } from "#fleetmix/report";
import type { ById, Scenario, State } from "#fleetmix/scenario";
import { displayOf, listOf, nameOf, vehicleNoun } from "#fleetmix/scenario";

/** "$415,000", "$31.5 million". */
export function money(scenario: Scenario, amount: number): string {
  return formatMoney(amount, displayOf(scenario).currency, { compact: "long" });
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

/** "12 months", "10 years". */
export function span(months: number): string {
  if (months > 12 && months % 12 === 0) return `${months / 12} years`;
  return months === 1 ? "1 month" : `${months} months`;
}

/** What yearly figures are averages over. */
export function averagedOver({ horizonMonths }: Scenario): string {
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

export function ownsVehicles({ fleet, wornFleet }: State): boolean {
  return [fleet, wornFleet].some((counts) =>
    Object.values(counts ?? {}).some((count) => count > 0),
  );
}
