import type { JSX } from "preact";
import { outlookRisks, wrongOutlookReport } from "#fleetmix/report";
import { displayOf } from "#fleetmix/scenario";
import { ChartFigure } from "../../charts/ChartFigure.tsx";
import { Stats } from "../../kit/feedback.tsx";
import { NumberField } from "../../kit/NumberField.tsx";
import { wrongOutlookChart } from "../charts/sensitivity.ts";
import type { Answered } from "../jobs/useJob.ts";
import { choose } from "../place.ts";
import { QUESTIONS, unitsOf } from "../questions.ts";
import { refusalOf } from "./controls.tsx";
import { Finding, JobView, useQuestion, type ViewProps } from "./JobView.tsx";

function Figures({ request, result }: Answered<"wrong-outlook">): JSX.Element {
  const report = wrongOutlookReport(request, result);
  return (
    <>
      <Finding {...report} />
      <Stats items={outlookRisks(request.scenario, result)} />
      <ChartFigure
        title="What each mistake costs"
        subtitle="Against the policy made for the outlook that comes true, on the same simulated prices"
        about={request}
        notes={report.notes}
        chart={wrongOutlookChart(request.scenario, result)}
        table={report.table}
      />
    </>
  );
}

const MOVEMENTS = [
  { key: "reversion", label: "Their pull to the long run", scale: 1 },
  { key: "volatility", label: "Their yearly swings", scale: 100, suffix: "%" },
] as const;

export function WrongOutlook({ request }: ViewProps): JSX.Element {
  const question = useQuestion(QUESTIONS["wrong-outlook"], request);
  const { outlooks } = question.options;
  const longRuns = outlooks.map(({ longRun }) => longRun);
  const setLongRuns = (prices: number[]): void =>
    choose({ longRuns: prices.join(), units: unitsOf(request) });
  return (
    <JobView question={question} doing="Testing each outlook" show={Figures}>
      {["Another long-run price", "And another"].map((label, i) => (
        <NumberField
          key={label}
          label={label}
          inline={false}
          prefix={displayOf(request.scenario).currency}
          value={longRuns.at(i)}
          check={(value) => (value > 0 ? undefined : "Enter a price above 0.")}
          onChange={(value) => setLongRuns(longRuns.toSpliced(i, 1, value))}
          onClear={i > 0 ? () => setLongRuns(longRuns.slice(0, 1)) : undefined}
        />
      ))}
      {MOVEMENTS.map(({ key, scale, ...field }) => (
        <NumberField
          key={key}
          {...field}
          inline={false}
          value={scale * outlooks[0][key]}
          check={(value) => refusalOf(request, `fuelPrice.${key}`, value / scale)}
          onChange={(value) => choose({ [key]: value / scale })}
          onClear={() => choose({ [key]: undefined })}
        />
      ))}
    </JobView>
  );
}
