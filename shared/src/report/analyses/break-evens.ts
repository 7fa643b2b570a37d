import { type BreakEven, type BreakEvens, HALF_A_VEHICLE } from "#fleetmix/analysis";
import type { ResolvedRequest, Scenario } from "#fleetmix/scenario";
import { field, span, type Table, wholeVehicles } from "../format/index.ts";
import { inputFields, tableOf } from "./fields.ts";
import { inputLabel, vehiclesOf } from "./labels.ts";
import { type AnalysisReport, partBlock, sentences, unconverged } from "./report.ts";
import { inputText, keptChangesSentence } from "./words.ts";

/** A row for each of the two break-evens. Part: `id`. */
function breakEvenTable(scenario: Scenario, result: BreakEvens): Table {
  return tableOf<BreakEven>(
    scenario,
    [result.longRunPrice, result.purchasePrice],
    [
      ...inputFields(scenario),
      field("current", "Now", "price", (one) => one.current),
      field("value", "Break-even", "price", (one) => one.value),
      field("boughtWhen", "Bought when", "text", (one) => one.boughtWhen),
      field("searchedTo", "Searched to", "price", (one) => one.searchedTo),
    ],
  );
}

/** "Long-run fuel price: break-even at $5.35". */
export function breakEvenTitle(scenario: Scenario, one: BreakEven): string {
  const { input, value, searchedTo } = one;
  const name = input.startsWith("technologies.")
    ? "Purchase price"
    : inputLabel(scenario, input).label;
  return value === null
    ? `${name}: no break-even as far as ${inputText(scenario, input, searchedTo)}`
    : `${name}: break-even at ${inputText(scenario, input, value)}`;
}

function finding(scenario: Scenario, found: BreakEvens): string {
  const { withinMonths } = found;
  const buying = found.bought >= HALF_A_VEHICLE;
  const trigger = (subject: string, { input, value, boughtWhen }: BreakEven): string[] => {
    const side = (boughtWhen === "above") === buying ? "below" : "above";
    return value === null ? [] : [`${subject} ${side} ${inputText(scenario, input, value)}`];
  };
  const triggers = [
    ...trigger("fuel is heading", found.longRunPrice),
    ...trigger("their price is", found.purchasePrice),
  ];
  const when =
    withinMonths === 1
      ? "this month"
      : `within ${withinMonths === 12 ? "a year" : span(withinMonths)}`;
  const advice = `${buying ? "Buy" : "Buy no"} ${vehiclesOf(scenario, found.technology)} ${when}`;
  if (triggers.length === 0) return `${advice}, at any fuel or vehicle price that was tried`;
  return `${advice}, unless ${triggers.join(" or ")}`;
}

function explanation(request: ResolvedRequest, result: BreakEvens): string {
  const { scenario } = request;
  const { technology, withinMonths, bought } = result;
  const buying = bought >= HALF_A_VEHICLE;
  const when =
    withinMonths === 1
      ? "this month"
      : `in the next ${span(withinMonths)}, if fuel follows its middle path`;
  return sentences(
    `As things stand, the policy buys ${buying ? "about " : ""}${wholeVehicles(scenario, technology, bought)} ${when}.`,
    "A break-even is where the first one is bought, with every other input unchanged.",
    withinMonths === 1 && !buying && "It may only be the wrong month to buy: try within a year.",
    scenario.fuelPrice.reversion === 0 &&
      "This outlook never moves towards its long-run price, so that price has no effect.",
    keptChangesSentence(request, result.purchasePrice.input),
  );
}

export function breakEvensReport(request: ResolvedRequest, result: BreakEvens): AnalysisReport {
  const { scenario } = request;
  const { technology, withinMonths } = result;
  const table = breakEvenTable(scenario, result);
  return {
    title: `Where ${vehiclesOf(scenario, technology)} start to be bought`,
    finding: finding(scenario, result),
    explanation: explanation(request, result),
    warnings: unconverged([result]),
    table,
    notes: Object.entries({ technology, withinMonths }),
    blocks: () => [partBlock(scenario, table)],
  };
}
