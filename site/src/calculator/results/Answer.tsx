import type { JSX } from "preact";
import {
  formatMoney,
  formatNumber,
  formatPercent,
  orderSentence,
  vehicleCount,
} from "#fleetmix/report";
import {
  awaitedTechnology,
  countOf,
  displayOf,
  listOf,
  MONTH_NAMES,
  vehicleNoun,
} from "#fleetmix/scenario";
import { fuelPriceText } from "../../charts/words.ts";
import { Notice, Stats } from "../../kit/feedback.tsx";
import { plainMessage } from "../inputs/messages.ts";
import { LearnLink } from "../LearnLink.tsx";
import type { View } from "../solving/view.ts";
import { OrderTable } from "./OrderTable.tsx";
import { nextSentence, workSentence } from "./year-words.ts";

export function money({ request }: View, amount: number): string {
  return formatMoney(amount, displayOf(request.scenario).currency, { compact: "long" });
}

export function situation({ request: { scenario, state } }: View): string {
  const owned = [state.fleet, state.wornFleet].flatMap((counts) => Object.values(counts ?? {}));
  const total = owned.reduce((sum, count) => sum + count, 0);
  const fleet = total === 0 ? "no vehicles yet" : `a fleet of ${formatNumber(total, 1)}`;
  return `In ${MONTH_NAMES[state.month - 1]}, with ${fleet} and fuel at ${fuelPriceText(scenario, state.price)}`;
}

function Waiting({ view }: { view: View }): JSX.Element | null {
  const { scenario } = view.request;
  const { waiting } = view.answer;
  const awaited = awaitedTechnology(scenario);
  if (!waiting || !awaited) return null;
  const noun = vehicleNoun(awaited.name);
  const fleet = scenario.technologies
    .map(({ id, name }) => ({ name, count: Math.round(countOf(waiting.targetIfIgnored, id)) }))
    .filter(({ count }) => count > 0)
    .map(({ count, name }) => vehicleCount(count, name));
  const whole = (amount: number): string => money(view, Math.max(0, Math.round(amount)));
  return (
    <Notice title={`The option to wait for ${noun} is worth ${whole(waiting.optionValue)}`}>
      That is how much more the fleet would cost if they never came.{" "}
      {waiting.costOfIgnoring < 1
        ? "The hope of them does not change today’s best move."
        : `If you ignored them, you would hold ${listOf(fleet) || "no vehicles"} now, which would add ${whole(waiting.costOfIgnoring)} to the cost.`}{" "}
      <LearnLink to="buy-or-wait">Buy now or wait?</LearnLink>
    </Notice>
  );
}

export function Answer({ view }: { view: View }): JSX.Element {
  const { request, answer, year } = view;
  const { horizonMonths, discountRate } = request.scenario;
  const span =
    horizonMonths === undefined
      ? "all years"
      : `${horizonMonths} month${horizonMonths > 1 ? "s" : ""}`;
  const sentence = orderSentence(request.scenario, answer);
  // A draft has a mark of its own, which does not push the page down.
  const warnings = answer.warnings.filter((text) => !text.startsWith("This is a draft"));
  const accuracy = formatPercent(Math.max(1e-4, answer.errorEstimate), 2);
  return (
    <>
      <div>
        <p class="situation">{situation(view)}</p>
        <h1 class={sentence.length > 42 ? "long" : undefined}>{sentence}</h1>
        <p class="standfirst">
          <span>{workSentence(request.scenario, year)}</span>{" "}
          <span>{nextSentence(request.scenario, year)}</span>
        </p>
      </div>
      <div class="answer-figures">
        <div>
          <Stats
            items={[
              {
                label: "Expected total cost",
                value: money(view, answer.expectedCost),
                note: `Present value, ${span}`,
              },
              {
                label: "Cost per year",
                value: money(view, answer.costPerYear),
                note: `Spread evenly, at ${formatPercent(discountRate)}`,
              },
            ]}
          />
          <p class="answer-note">
            Purchases, fuel, upkeep and rental, less resale
            {horizonMonths !== undefined && " and what the fleet fetches at the end"}: an average
            over possible fuel prices, solved to within {accuracy}.
            {answer.expectedCost < 0 &&
              " The cost is negative because resale brings in more than all the rest."}{" "}
            <LearnLink to="method">What it leaves out</LearnLink>
          </p>
        </div>
        <OrderTable view={view} />
      </div>
      <Waiting view={view} />
      {warnings.map((warning) => (
        <Notice key={warning} kind="warning">
          {plainMessage(warning)}
        </Notice>
      ))}
    </>
  );
}
