import type { JSX } from "preact";
import {
  accuracyText,
  changeSentences,
  costBasis,
  doubtsOf,
  formatPercent,
  money,
  nextSentence,
  orderSentence,
  savingSentence,
  situation,
  waitingWords,
  workSentence,
} from "#fleetmix/report";
import { Notice, Stats } from "../../kit/feedback.tsx";
import { plainMessage } from "../inputs/messages.ts";
import { LearnLink } from "../LearnLink.tsx";
import type { View } from "../solving/view.ts";
import { OrderTable } from "./OrderTable.tsx";

function Cost({ view: { request, answer } }: { view: View }): JSX.Element {
  const { scenario } = request;
  return (
    <div>
      <Stats
        items={[
          {
            label: "Expected total cost",
            value: money(scenario, answer.expectedCost),
            note: costBasis(scenario),
          },
          {
            label: "Cost per year",
            value: money(scenario, answer.costPerYear),
            note: `Spread evenly, at ${formatPercent(scenario.discountRate)}`,
          },
        ]}
      />
      <p class="answer-note">
        All that the fleet pays to buy, keep, run and rent vehicles, less resale
        {scenario.horizonMonths !== undefined && " and what it fetches at the end"}: an average over
        possible fuel prices, solved to within {accuracyText(answer)}.
        {answer.expectedCost < 0 &&
          " The cost is negative because resale brings in more than all the rest."}{" "}
        <LearnLink to="method">What it leaves out</LearnLink>
      </p>
    </div>
  );
}

export function Answer({ view }: { view: View }): JSX.Element {
  const { request, answer, year, saving } = view;
  const { scenario } = request;
  const sentence = orderSentence(scenario, answer);
  const waiting = waitingWords(scenario, answer);
  // A draft has a mark of its own, which does not push the page down.
  const warnings = answer.warnings.filter((text) => !text.startsWith("This is a draft"));
  const changes = changeSentences(request);
  return (
    <>
      <div>
        <p class="situation">{situation(request)}</p>
        <h1 class={sentence.length > 42 ? "long" : undefined}>{sentence}</h1>
        <p class="standfirst">
          {saving && <strong class="saving">{savingSentence(scenario, saving, year)}</strong>}{" "}
          <span>{workSentence(scenario, year)}</span> <span>{nextSentence(scenario, year)}</span>
        </p>
      </div>
      {[...doubtsOf(request)].map(({ input, text }) => (
        <Notice key={input} kind="warning">
          {text}
        </Notice>
      ))}
      <div class="answer-figures">
        <Cost view={view} />
        <OrderTable view={view} />
      </div>
      {changes.length > 0 && (
        <Notice title="The plan knows what changes ahead">
          <ul>
            {changes.map((change) => (
              <li key={change}>{change}</li>
            ))}
          </ul>
        </Notice>
      )}
      {waiting && (
        <Notice title={waiting.title}>
          {waiting.text} <LearnLink to="buy-or-wait">Buy now or wait?</LearnLink>
        </Notice>
      )}
      {warnings.map((warning) => (
        <Notice key={warning} kind="warning">
          {plainMessage(warning)}{" "}
          {warning.includes("replacement plan") && <a href="/planner/">Open the planner</a>}
        </Notice>
      ))}
    </>
  );
}
