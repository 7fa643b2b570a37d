/** Answers in the words of someone who runs a fleet. Everything returned is plain text. */

import type { Answer, Move } from "#fleetmix/policy";
import type { Scenario } from "#fleetmix/scenario";
import { capitalised, countOf, listOf, nameOf, vehicleNoun } from "#fleetmix/scenario";
import { vehicleCount } from "../format/index.ts";

/** "Buy 47 hybrids and 40 diesels this month", with no full stop. */
export function orderSentence(
  scenario: Scenario,
  answer: Pick<Answer, "order" | "wornOrder"> &
    Partial<Pick<Answer, "state" | "dispatch" | "afterOrder">>,
): string {
  const trades = scenario.technologies
    .flatMap(({ id }) => [
      { id, worn: false, count: countOf(answer.order, id) },
      { id, worn: true, count: countOf(answer.wornOrder, id) },
    ])
    .sort((a, b) => Math.abs(b.count) - Math.abs(a.count));
  const [bought, sold] = [1, -1].map((sign) =>
    listOf(
      trades
        .filter(({ count }) => count * sign > 0)
        .map(({ id, worn, count }) => vehicleCount(count * sign, nameOf(scenario, id), worn)),
    ),
  );
  if (bought && sold) {
    const comma = trades.filter(({ count }) => count !== 0).length > 2 ? "," : "";
    return `Buy ${bought}${comma} and sell ${sold} this month`;
  }
  if (bought || sold) return `${bought ? `Buy ${bought}` : `Sell ${sold}`} this month`;

  const { state, dispatch, afterOrder = dispatch } = answer;
  const owned = [state?.fleet, state?.wornFleet].flatMap((counts) => Object.values(counts ?? {}));
  if (!state || owned.some((count) => count > 0)) return "Keep the fleet as it is this month";
  return afterOrder?.rented ? "Buy nothing this month, and rent instead" : "Buy nothing this month";
}

/** "Buy hybrids, sell diesels" or "Stay put", from the move of each technology id. */
export function movesLabel(scenario: Scenario, moves: Iterable<readonly [string, Move]>): string {
  const named = [...moves].map(([id, move]) => ({ noun: vehicleNoun(nameOf(scenario, id)), move }));
  const clauses = (["buy", "sell"] as const).flatMap((verb) => {
    const nouns = named.filter(({ move }) => move === verb).map(({ noun }) => noun);
    return nouns.length > 0 ? [`${verb} ${listOf(nouns)}`] : [];
  });
  return capitalised(clauses.join(", ") || "stay put");
}
