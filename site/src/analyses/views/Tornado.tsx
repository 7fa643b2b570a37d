import type { JSX } from "preact";
import {
  formatNumber,
  formatPercent,
  money,
  mostSwayed,
  partOf,
  rankedBars,
  tornadoReport,
  tornadoTable,
  vehiclesOf,
} from "#fleetmix/report";
import { ChartFigure } from "../../charts/ChartFigure.tsx";
import { tornadoChart } from "../charts/sensitivity.ts";
import type { Answered } from "../jobs/useJob.ts";
import { QUESTIONS } from "../questions.ts";
import { OptionField, StartField } from "./controls.tsx";
import { Finding, JobView, useQuestion, type ViewProps } from "./JobView.tsx";

function Figures({ request, result }: Answered<"tornado">): JSX.Element {
  const { scenario } = request;
  const report = tornadoReport(request, result);
  const source = {
    about: request,
    notes: report.notes,
    note: "The largest effects. The table has every input.",
  };
  const id = mostSwayed(request, result)?.id;
  const ranked = tornadoTable(scenario, { ...result, bars: rankedBars(result, id) });
  return (
    <>
      <Finding {...report} />
      <div class="columns">
        {id && (
          <ChartFigure
            title={`What moves the number of ${vehiclesOf(scenario, id)}`}
            subtitle={`Against ${formatNumber(result.base.target[id], 1)} after this month’s order`}
            {...source}
            chart={tornadoChart(scenario, result, id)}
            table={partOf(ranked, "values", "fleet")}
          />
        )}
        <ChartFigure
          title="What moves the cost"
          subtitle={`Against ${money(scenario, result.base.costPerYear)} a year`}
          {...source}
          chart={tornadoChart(scenario, result)}
          table={partOf(report.table, "values", "cost")}
        />
      </div>
    </>
  );
}

export function Tornado({ request }: ViewProps): JSX.Element {
  const question = useQuestion(QUESTIONS["what-matters"], request);
  return (
    <JobView question={question} doing="Trying each input" show={Figures}>
      <OptionField
        label="Move each input by"
        option="change"
        value={question.options.change}
        values={[0.05, 0.1, 0.2, 0.5]}
        text={formatPercent}
      />
      <StartField request={request} />
    </JobView>
  );
}
