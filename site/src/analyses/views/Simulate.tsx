import type { JSX } from "preact";
import { strategyIds } from "#fleetmix/analysis";
import { costCheck, pathTable, simulateReport, span, strategyLabel } from "#fleetmix/report";
import { ChartFigure } from "../../charts/ChartFigure.tsx";
import { YearFigure } from "../../charts/YearFigure.tsx";
import { Button } from "../../kit/Button.tsx";
import { Stats } from "../../kit/feedback.tsx";
import {
  fleetBandChart,
  pathChart,
  pathPriceChart,
  purchasesChart,
  yearlyChart,
} from "../charts/simulate.ts";
import type { Answered } from "../jobs/useJob.ts";
import { choose } from "../place.ts";
import { QUESTIONS } from "../questions.ts";
import { OptionField } from "./controls.tsx";
import { Finding, JobView, useQuestion, type ViewProps } from "./JobView.tsx";

function Figures({ request, options, result }: Answered<"simulate">): JSX.Element {
  const { scenario } = request;
  const { sample, yearly } = result;
  const report = simulateReport(request, result);
  const source = { about: request, notes: report.notes };
  const future = options.future === "middle" ? "if fuel follows its middle path" : "in one future";
  return (
    <>
      <Finding {...report}>
        Each line or bar is the median, and the band or whisker around it holds nine futures in ten.
      </Finding>
      <ChartFigure
        title="The fleet, month by month"
        subtitle="Vehicles wear away gradually here, so they are counted in fractions"
        {...source}
        chart={fleetBandChart(request, result)}
      />
      <div class="columns">
        {yearly.length > 1 && (
          <>
            <ChartFigure
              title="Vehicles bought each year"
              subtitle="The first year includes today’s order"
              {...source}
              chart={purchasesChart(request, yearly)}
            />
            <ChartFigure
              title="Cash needed each year"
              subtitle="Purchases, running costs and rental, less resale. Not discounted."
              {...source}
              chart={yearlyChart(request, yearly, "cash")}
            />
            <ChartFigure
              title="CO₂ emitted each year"
              subtitle="Rented vehicles included"
              {...source}
              chart={yearlyChart(request, yearly, "co2Tonnes")}
            />
          </>
        )}
        <YearFigure
          title={`The first year’s work, ${future}`}
          subtitle="Vehicles owned but not at work stand idle"
          {...source}
          request={request}
          year={sample}
        />
      </div>
      <ChartFigure
        title={`The fleet ${future}`}
        subtitle="Vehicles under the line are needed, and those above it stand idle. What the fleet cannot do is rented."
        {...source}
        chart={pathChart(request, sample)}
        table={pathTable(scenario, sample)}
      />
      <ChartFigure
        title="The fuel price on that path"
        subtitle="The same under every strategy"
        {...source}
        chart={pathPriceChart(request, sample)}
      />
      <section class="stack cross-check">
        <p class="figure-title">A check on the solver</p>
        <Stats items={costCheck(scenario, result)} />
      </section>
    </>
  );
}

export function Simulate({ request }: ViewProps): JSX.Element {
  const { scenario } = request;
  const question = useQuestion(QUESTIONS["years-ahead"], request);
  const { strategy, years, future, seed } = question.options;
  return (
    <JobView question={question} doing="Simulating" show={Figures}>
      <OptionField
        label="Strategy"
        option="strategy"
        value={strategy}
        values={strategyIds(scenario)}
        text={(id) => strategyLabel(scenario, id)}
      />
      <OptionField
        label="Look ahead"
        option="years"
        value={years}
        values={[5, 10, 20, 30]}
        text={(count) => span(12 * count)}
      />
      <OptionField
        label="Show in detail"
        option="future"
        value={future}
        values={["random", "middle"]}
        text={(one) => (one === "middle" ? "The middle price path" : "One random future")}
      />
      <Button onClick={() => choose({ seed: seed + 1, future: undefined })}>
        Draw other futures
      </Button>
    </JobView>
  );
}
