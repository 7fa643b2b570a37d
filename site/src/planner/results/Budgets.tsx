/** What a budget buys: the same plan at several level budgets. */
import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { planBudgetSentence, planBudgetsTable } from "#fleetmix/report";
import { ChartFigure } from "../../charts/ChartFigure.tsx";
import { Button } from "../../kit/Button.tsx";
import { Progress } from "../../kit/feedback.tsx";
import { useCurrent } from "../../kit/Results.tsx";
import { Segmented } from "../../kit/Tabs.tsx";
import type { Store } from "../state/store.ts";
import type { View } from "../state/worker.ts";
import { type BudgetMeasure, budgetsChart } from "./charts.ts";

const TITLE = "What a budget buys";
const MEASURES = [
  { value: "overdue", label: "Overdue vehicles" },
  { value: "cost", label: "Cost" },
  { value: "co2Tonnes", label: "CO₂" },
] as const;

/** Plans again at a level budget. */
export function TryBudget({ store, amount }: { store: Store; amount: number }): JSX.Element {
  const carriesOver = store.further.view.value?.plan.limits.budgetCarriesOver;
  return (
    <Button
      disabled={!useCurrent()}
      onClick={() => store.setGoal("budget", { amount, carriesOver }, "the budget")}
    >
      Plan with that budget
    </Button>
  );
}

function Waiting({ store }: { store: Store }): JSX.Element {
  const { further } = store;
  const current = useCurrent();
  return (
    <div class={further.stopped.value ? "figure no-print" : "figure waiting no-print"}>
      <p class="figure-title">{TITLE}</p>
      {!current ? (
        <p class="muted">This follows once the plan is ready.</p>
      ) : further.stopped.value ? (
        <p>
          <Button onClick={() => further.setStopped(false)}>Try other budgets</Button>
        </p>
      ) : (
        <Progress
          label="Trying other budgets and fuel prices"
          onCancel={() => further.setStopped(true)}
        />
      )}
    </div>
  );
}

export function Budgets({ store, view }: { store: Store; view: View }): JSX.Element {
  const { plan, answer } = view;
  const { budgets } = answer;
  const [measure, setMeasure] = useState<BudgetMeasure>("overdue");
  if (!budgets) return <Waiting store={store} />;
  const { clearsBacklog, levels } = budgets;
  const own = levels.findIndex(({ budget }) => budget === plan.limits.budget);
  const notes = [
    levels[own]?.missed.length === 0 && "The stronger blue is your budget.",
    levels.some(({ missed }) => missed.length > 0) &&
      "A grey bar’s budget misses one of your other limits, or leaves work undone.",
  ];
  return (
    <ChartFigure
      title={TITLE}
      subtitle={planBudgetSentence(plan, budgets)}
      note={notes.filter(Boolean).join(" ")}
      controls={
        <div class="row spread">
          <Segmented
            label="Measure of a budget"
            options={MEASURES}
            value={measure}
            onChange={setMeasure}
          />
          {!!clearsBacklog && clearsBacklog !== plan.limits.budget && (
            <TryBudget store={store} amount={clearsBacklog} />
          )}
        </div>
      }
      chart={budgetsChart(plan, budgets, measure)}
      table={{ ...planBudgetsTable(plan, budgets), highlight: own }}
    />
  );
}
