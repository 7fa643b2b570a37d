/** What stands around an answer's table, on the page and in the command. */
import type { Answer } from "#fleetmix/policy";
import {
  awaitedTechnology,
  countOf,
  listOf,
  MONTH_NAMES,
  nameOf,
  type ResolvedRequest,
  type Scenario,
  vehicleNoun,
} from "#fleetmix/scenario";
import {
  type Block,
  currencyOf,
  fleetWords,
  formatMoney,
  formatPercent,
  fuelPriceText,
  money,
  span,
  textRows,
  vehicleCount,
} from "../format/index.ts";
import { changeSentences } from "./changes.ts";
import { answerTable, neededSentence, rangeNote } from "./lines.ts";
import { orderSentence } from "./order.ts";

/** "In July, with 95 diesels and 5 hybrids and fuel at $4.10 a US gallon", with no full stop. */
export function situation({ scenario, state }: ResolvedRequest): string {
  const held = scenario.technologies.flatMap(({ id }) =>
    [state.fleet, state.wornFleet].flatMap((counts, worn) =>
      countOf(counts, id) > 0
        ? [vehicleCount(countOf(counts, id), nameOf(scenario, id), worn === 1)]
        : [],
    ),
  );
  const fleet = `${listOf(held) || "no vehicles yet"}${held.length > 1 ? "," : ""}`;
  const date = [MONTH_NAMES[state.month - 1], state.year ?? []].flat().join(" ");
  return `In ${date}, with ${fleet} and fuel at ${fuelPriceText(scenario, state.price)}`;
}

/** "Present value, all years". */
export function costBasis({ horizonMonths }: Scenario): string {
  return `Present value, ${horizonMonths === undefined ? "all years" : span(horizonMonths)}`;
}

/** "0.02%": never less than the figures can show. */
export function accuracyText({ errorEstimate }: Answer): string {
  return formatPercent(Math.max(1e-4, errorEstimate), 2);
}

/** Present while a technology is awaited. */
export function waitingWords(
  scenario: Scenario,
  { waiting }: Answer,
): { title: string; text: string } | undefined {
  const awaited = awaitedTechnology(scenario);
  if (!waiting || !awaited) return undefined;
  const whole = (amount: number): string => money(scenario, Math.max(0, Math.round(amount)));
  const ignoring =
    waiting.costOfIgnoring < 1
      ? "The hope of them does not change today’s best move."
      : `If you ignored them, you would hold ${fleetWords(scenario, waiting.targetIfIgnored)} now, which would add ${whole(waiting.costOfIgnoring)} to the cost.`;
  return {
    title: `The option to wait for ${vehicleNoun(awaited.name)} is worth ${whole(waiting.optionValue)}`,
    text: `That is how much more the fleet would cost if they never came. ${ignoring}`,
  };
}

/** The whole answer, as the command prints it. */
export function answerBlocks(request: ResolvedRequest, answer: Answer): Block[] {
  const { scenario } = request;
  const exact = (amount: number): string => formatMoney(amount, currencyOf(scenario));
  const waiting = waitingWords(scenario, answer);
  return [
    { title: `${orderSentence(scenario, answer)}.` },
    `${situation(request)}.`,
    { table: textRows(scenario, answerTable(scenario, answer)) },
    `${neededSentence(answer)} ${rangeNote(scenario)}`,
    {
      facts: [
        ["Expected cost", `${exact(answer.expectedCost)} (${costBasis(scenario).toLowerCase()})`],
        ["Cost a year", exact(answer.costPerYear)],
        ["Solver's error", `within ${accuracyText(answer)}`],
      ],
    },
    ...(scenario.changes?.length
      ? [{ title: "What changes ahead" }, ...changeSentences(request)]
      : []),
    ...(waiting ? [`${waiting.title}. ${waiting.text}`] : []),
  ];
}
