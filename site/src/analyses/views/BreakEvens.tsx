import type { JSX } from "preact";
import { efficientFirst } from "#fleetmix/analysis";
import { breakEvensReport, breakEvenTitle, inputText, partOf, span } from "#fleetmix/report";
import { nameOf } from "#fleetmix/scenario";
import { ChartFigure } from "../../charts/ChartFigure.tsx";
import { Figure } from "../../charts/Figure.tsx";
import { breakEvenChart } from "../charts/sensitivity.ts";
import type { Answered } from "../jobs/useJob.ts";
import { QUESTIONS } from "../questions.ts";
import { OptionField } from "./controls.tsx";
import { Finding, JobView, useQuestion, type ViewProps } from "./JobView.tsx";

function Figures({ request, result }: Answered<"break-evens">): JSX.Element {
  const { scenario } = request;
  const report = breakEvensReport(request, result);
  const source = { about: request, notes: report.notes };
  return (
    <>
      <Finding {...report} />
      <div class="columns">
        {[result.longRunPrice, result.purchasePrice].map((one) => (
          <ChartFigure
            key={one.input}
            title={breakEvenTitle(scenario, one)}
            subtitle={`Now ${inputText(scenario, one.input, one.current)}`}
            {...source}
            chart={breakEvenChart(scenario, result.technology, one)}
          />
        ))}
      </div>
      <Figure title="Both break-evens" {...source} table={partOf(report.table)} />
    </>
  );
}

export function BreakEvens({ request }: ViewProps): JSX.Element {
  const question = useQuestion(QUESTIONS["break-evens"], request);
  const { technology, withinMonths } = question.options;
  if (!technology) {
    return <p class="analysis plain">No vehicle is on sale yet, so none has a break-even.</p>;
  }
  return (
    <JobView question={question} doing="Searching" show={Figures}>
      <OptionField
        label="Vehicle"
        option="technology"
        value={technology}
        values={efficientFirst(request)}
        text={(id) => nameOf(request.scenario, id)}
      />
      <OptionField
        label="Bought"
        option="withinMonths"
        value={withinMonths}
        values={[1, 12]}
        text={(months) =>
          ({ 1: "This month", 12: "Within a year" })[months] ?? `Within ${span(months)}`
        }
      />
    </JobView>
  );
}
