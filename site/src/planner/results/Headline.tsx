/** The plan in brief: what to order, what it saves, and which limits it meets. */
import type { JSX } from "preact";
import { hasLimit, LATER_YEARS, LIMIT_NAMES, totalOf } from "#fleetmix/plan";
import {
  formatNumber,
  money,
  planBindingSentences,
  planCurrency,
  planHeadline,
  planMissSentences,
  planTiming,
} from "#fleetmix/report";
import { Notice, type Stat, Stats } from "../../kit/feedback.tsx";
import type { Store } from "../state/store.ts";
import type { View } from "../state/worker.ts";
import { TryBudget } from "./Budgets.tsx";

const LONG_HEADLINE = 44;

function against(saving: number, write: (amount: number) => string): string {
  return Math.abs(saving) < 0.5
    ? "The same"
    : `${write(Math.abs(saving))} ${saving > 0 ? "less" : "more"}`;
}

function statsOf({ plan, answer }: View): Stat[] {
  const { saving } = answer;
  const amount = (value: number): string => money(planCurrency(plan), value);
  const tonnes = (value: number): string => `${formatNumber(value)} t`;
  const period = plan.years === 1 ? "1 year" : `${plan.years} years`;
  return [
    {
      label: `Cash over ${period}`,
      value: against(saving.cash, amount),
      note: `${amount(totalOf(answer, "totalCash"))} in all`,
    },
    {
      label: `CO₂ over ${period}`,
      value: against(saving.co2Tonnes, tonnes),
      note: `${tonnes(totalOf(answer, "co2Tonnes"))} in all`,
    },
    {
      label: `Present cost over ${plan.years + LATER_YEARS} years`,
      value: against(saving.cost, amount),
      note: `${amount(answer.cost)}${answer.overdueCost >= 0.5 ? ", downtime included" : " in all"}`,
    },
  ];
}

function Limits({ store, view }: { store: Store; view: View }): JSX.Element | null {
  const { plan, answer } = view;
  const { missed, remedy } = answer;
  if (missed.length === 0) {
    if (!LIMIT_NAMES.some((name) => hasLimit(plan.limits, name))) return null;
    const binding = planBindingSentences(plan, answer);
    return (
      <p class="limits-met">
        <strong>Every limit is met.</strong> {binding.join(" ") || "None holds the plan back."}
      </p>
    );
  }
  return (
    <Notice kind="warning" title="Your limits cannot all be met. This plan comes closest.">
      <p>{planMissSentences(plan, answer).join(" ")}</p>
      {remedy?.obstacles.includes("technology") && store.fleet.value?.kind !== "request" && (
        <p>
          Under Prices and use, each class says whether an electric one may be bought, and what
          share of the work is within its range.
        </p>
      )}
      {typeof remedy?.budget === "number" && (
        <p class="no-print">
          <TryBudget store={store} amount={remedy.budget} />
        </p>
      )}
    </Notice>
  );
}

export function Headline({ store, view }: { store: Store; view: View }): JSX.Element {
  const { plan, answer } = view;
  const headline = planHeadline(plan, answer);
  return (
    <>
      <div>
        <h1 class={headline.length > LONG_HEADLINE ? "long" : undefined}>{headline}</h1>
        <p class="timing">{planTiming(plan, answer)}</p>
      </div>
      <div class="versus">
        <p class="eyebrow">Against replacing like for like</p>
        <Stats items={statsOf(view)} />
      </div>
      <Limits store={store} view={view} />
      {answer.warnings.map((warning) => (
        <Notice key={warning} kind="warning">
          {warning}
        </Notice>
      ))}
    </>
  );
}
