import type { JSX } from "preact";
import {
  type AnalysisReport,
  abatementFinding,
  abatementNote,
  averagedOver,
  changeFinding,
  effectFinding,
  effectNote,
  effectSpan,
  partOf,
  presentValueOf,
  sweepReport,
} from "#fleetmix/report";
import type { ResolvedRequest } from "#fleetmix/scenario";
import { LearnLink } from "../../calculator/LearnLink.tsx";
import { ChartFigure } from "../../charts/ChartFigure.tsx";
import { Figure } from "../../charts/Figure.tsx";
import {
  abatementChart,
  effectCostChart,
  effectTonnesChart,
  type PlannedSweep,
  sweepFigureChart,
  sweepFleetChart,
} from "../charts/sweep.ts";
import type { Answered } from "../jobs/useJob.ts";
import { sweptValues } from "../questions.ts";
import { Finding } from "./JobView.tsx";

interface EffectProps {
  request: ResolvedRequest;
  sweep: PlannedSweep;
  report: AnalysisReport;
}

/** What a measure does to this fleet over the coming years. */
function Effect({ request, sweep, report }: EffectProps): JSX.Element {
  const source = { about: request, notes: report.notes };
  return (
    <>
      <Figure
        title={`Its effect over ${effectSpan(sweep)}`}
        note={effectNote(request, sweep)}
        {...source}
        table={partOf(report.table, "effect")}
      />
      <div class="columns">
        <ChartFigure
          title="CO₂ avoided"
          subtitle={`In all, over ${effectSpan(sweep)}`}
          {...source}
          chart={effectTonnesChart(request.scenario, sweep)}
        />
        <ChartFigure
          title="Who pays"
          subtitle={`In all, over ${effectSpan(sweep)}. Below zero is a gain.`}
          {...source}
          chart={effectCostChart(request.scenario, sweep)}
        />
      </div>
    </>
  );
}

export function SweepFigures({ request, options, result }: Answered<"sweep">): JSX.Element {
  const { scenario } = request;
  const report = sweepReport(request, result);
  const source = { about: request, notes: report.notes };
  const sweep = { ...result, values: sweptValues(request, options) };
  const abatement = abatementFinding(scenario, result);
  const averageYear = `An average year ${averagedOver(request, result.yearlyBasis)}`;
  return (
    <>
      <Finding {...report} />
      {effectFinding(scenario, result) && (
        <Effect request={request} sweep={sweep} report={report} />
      )}
      <div class="columns">
        <ChartFigure
          title="The best fleet"
          subtitle="Vehicles held after the first month’s order"
          {...source}
          chart={sweepFleetChart(scenario, sweep, "target")}
          table={partOf(report.table, "summary")}
        />
        <ChartFigure
          title={`Vehicles bought a year ${averagedOver(request, result.yearlyBasis)}`}
          subtitle="On average"
          {...source}
          chart={sweepFleetChart(scenario, sweep, "purchasesPerYear")}
          table={partOf(report.table, "emissions", "use")}
        />
        <ChartFigure
          title={changeFinding("The fleet’s cost", result, "expectedCost")}
          subtitle={presentValueOf(scenario)}
          {...source}
          chart={sweepFigureChart(scenario, sweep, "expectedCost")}
        />
        <ChartFigure
          title={changeFinding(
            result.yearlyBasis === "long-run" ? "Long-run CO₂" : "CO₂",
            result,
            "co2TonnesPerYear",
          )}
          subtitle={averageYear}
          {...source}
          chart={sweepFigureChart(scenario, sweep, "co2TonnesPerYear")}
        />
      </div>
      {result.points.some(({ optionValue }) => optionValue) && (
        <ChartFigure
          title="What the option to wait is worth"
          subtitle="How much more the fleet would cost if the awaited vehicle never came"
          {...source}
          chart={sweepFigureChart(scenario, sweep, "optionValue")}
        />
      )}
      {abatement && (
        <ChartFigure
          title={result.partial ? "The cost of avoiding a tonne of CO₂" : abatement}
          subtitle={`${averageYear}, against none at all`}
          note={
            <>
              {abatementNote(result)}{" "}
              <LearnLink to="credits-and-taxes">Credits and taxes compared</LearnLink>
            </>
          }
          {...source}
          chart={abatementChart(scenario, sweep)}
          table={partOf(report.table, "abatement")}
        />
      )}
    </>
  );
}
