import type { JSX } from "preact";
import { monthText } from "#fleetmix/report";
import { displayOf } from "#fleetmix/scenario";
import type { Answered } from "../jobs/useJob.ts";
import { choose, place } from "../place.ts";
import { QUESTIONS } from "../questions.ts";
import { BacktestFigures } from "./BacktestFigures.tsx";
import { OptionField } from "./controls.tsx";
import { Finding, JobView, useQuestion, type ViewProps } from "./JobView.tsx";

const OWN_FILE =
  "To replay other prices, choose “Use your own price or demand file” among the inputs.";

function Figures(answered: Answered<"backtest">): JSX.Element {
  const { strategy } = place.value.chosen;
  return (
    <BacktestFigures
      {...answered}
      strategy={strategy}
      onStrategy={(id) => choose({ strategy: id })}
    />
  );
}

export function PastPrices({ request }: ViewProps): JSX.Element {
  const question = useQuestion(QUESTIONS["past-prices"], request);
  const { prices, from } = question.options;
  if (!/^(US)?\$$|^USD$/.test(displayOf(request.scenario).currency)) {
    return (
      <div class="analysis plain stack">
        <Finding
          finding="The built-in history is of US diesel, in dollars"
          explanation={OWN_FILE}
        />
      </div>
    );
  }
  const yearly = prices
    .slice(0, -1)
    .map(({ month }) => month)
    .filter((month) => month.endsWith(from.slice(4)));
  return (
    <JobView question={question} doing="Replaying each strategy" show={Figures}>
      <OptionField label="Start in" option="from" value={from} values={yearly} text={monthText} />
      <p class="muted small analysis-source">
        Each month has its year’s mean price of US retail diesel, from the Energy Information
        Administration. {OWN_FILE}
      </p>
    </JobView>
  );
}
