/** What a valid request says that its author may not expect. */

import { nameOf } from "./names.ts";
import { lowestNetPrices } from "./net-price.ts";
import { todayOf } from "./schedule.ts";
import type { ResolvedRequest, Scenario } from "./types.ts";
import { displayOf } from "./units.ts";

const amount = (value: number): string => value.toLocaleString("en-US");

function* resaleCuts({ scenario, state }: ResolvedRequest): Generator<string> {
  const lowest = lowestNetPrices(scenario, todayOf(state));
  for (const [i, { id, salvageValue }] of scenario.technologies.entries()) {
    const price = Math.max(0, lowest[i].price);
    if (salvageValue - price <= 1e-9 * salvageValue) continue;
    yield `${nameOf(scenario, id)}: the resale value is cut from ${amount(salvageValue)} to ${amount(price)}, the lowest price that a new one will have after grants and credits. Nobody pays more for a used one.`;
  }
}

/** Warnings about electricity, which hold for a replacement plan too. */
export function electricityWarnings(scenario: Scenario): string[] {
  const { technologies, changes = [] } = scenario;
  const isSet = (field: "electricityPrice" | "co2TonnesPerKwh"): boolean =>
    scenario[field] !== undefined || changes.some((change) => change.field === field);
  const charged = technologies.some(({ kwhPerMonth }) => kwhPerMonth);
  const labelled = technologies.some(({ display }) => display?.kwhPerMonth);
  const shown = displayOf(scenario);
  const [usual, real] = [displayOf({}), displayOf({ ...scenario, display: {} })];
  const differs = (label: "electricityPrice" | "gridCo2KgPerKwh"): boolean =>
    shown[label] !== usual[label] && shown[label] !== real[label];
  // A change of currency also moves the price's label, and nobody then expects it to count.
  const isMeant = charged || labelled || shown.currency === usual.currency;
  const labelOnly = (label: string, field: string): string =>
    `display.${label} is only a label, and does not change the answer. The input is ${field}, with technologies.<id>.kwhPerMonth.`;
  return [
    isMeant && differs("electricityPrice") && labelOnly("electricityPrice", "electricityPrice"),
    differs("gridCo2KgPerKwh") && labelOnly("gridCo2KgPerKwh", "co2TonnesPerKwh"),
    charged &&
      !isSet("electricityPrice") &&
      "Electricity is counted as free, since electricityPrice is not set.",
    !charged &&
      labelled &&
      isSet("electricityPrice") &&
      "electricityPrice changes nothing here: no technology has a kwhPerMonth. Its electricity is part of otherCostPerMonth, and display.kwhPerMonth is only a label.",
  ].filter((warning) => warning !== false);
}

export function scenarioWarnings(request: ResolvedRequest): string[] {
  return [...resaleCuts(request), ...electricityWarnings(request.scenario)];
}
