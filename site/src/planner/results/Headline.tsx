/** The plan in brief: what to order, what it saves, and which limits it meets. */
import { maxIndex } from "d3-array";
import type { JSX } from "preact";
import { hasLimit, LATER_YEARS, LIMIT_NAMES, limitIn, totalOf } from "#fleetmix/plan";
import {
  formatNumber,
  money,
  planBindingSentences,
  planCurrency,
  planHeadline,
  planMissSentences,
  planTiming,
  planYearLabel,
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

/** Why a plan can lose to like for like, which need not be affordable. */
function baselineNote({ plan, answer: { baseline } }: View): string {
  const year = maxIndex(
    baseline.years,
    ({ capital }, i) => capital - (limitIn(plan, "budget", i) ?? capital),
  );
  const { capital } = baseline.years[year];
  const isOver = capital > (limitIn(plan, "budget", year) ?? capital);
  const over = `: it would spend ${money(planCurrency(plan), capital)} in ${planYearLabel(plan, year)}`;
  return `Like for like replaces each vehicle with its own kind as it falls due, and keeps no limit${isOver ? over : ""}.`;
}

function Limits({ store, view }: { store: Store; view: View }): JSX.Element | null {
  const { plan, answer } = view;
  const { missed, remedy } = answer;
  if (store.planning.shown.value?.coarse) {
    return (
      <p class="limits draft">
        This is a first draft. A better plan may follow, and will say which limits bind.
      </p>
    );
  }
  if (missed.length === 0) {
    if (!LIMIT_NAMES.some((name) => hasLimit(plan.limits, name))) return null;
    const binding = planBindingSentences(plan, answer);
    return (
      <p class="limits">
        <strong>Every limit is met{answer.missedLater.length > 0 && " in the years shown"}.</strong>{" "}
        {binding.join(" ") || "None holds the plan back."}
      </p>
    );
  }
  return (
    <Notice kind="warning" title="Your limits cannot all be met. This plan comes closest.">
      <p>{planMissSentences(plan, answer).join(" ")}</p>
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
        <p class="muted small">{baselineNote(view)}</p>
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
