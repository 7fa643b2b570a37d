import type { JSX } from "preact";
import {
  averagedOver,
  compareReport,
  formatCell,
  formatPercent,
  largestPart,
  partOf,
  presentValueOf,
  tieShare,
} from "#fleetmix/report";
import { LearnLink } from "../../calculator/LearnLink.tsx";
import { ChartFigure } from "../../charts/ChartFigure.tsx";
import { Figure } from "../../charts/Figure.tsx";
import { breakdownChart, extraCostChart } from "../charts/compare.ts";
import type { Answered } from "../jobs/useJob.ts";
import { QUESTIONS } from "../questions.ts";
import { Finding, JobView, type ViewProps } from "./JobView.tsx";

function Figures({ request, result }: Answered<"compare">): JSX.Element {
  const { scenario } = request;
  const report = compareReport(request, result);
  const source = { about: request, notes: report.notes };
  const part = (...parts: string[]) => ({ ...partOf(report.table, ...parts), highlight: 0 });
  const price = formatCell(scenario, result.strategies[0].meanPrice, "price");
  return (
    <>
      <Finding {...report}>
        <LearnLink to="mixed-fleet">Why the rule misleads</LearnLink>
      </Finding>
      <Figure
        title="Each strategy’s fleet today, and its cost"
        subtitle={`Vehicles held after this month’s order. ${presentValueOf(scenario)}.`}
        {...source}
        table={part("summary")}
        note={`The optimal policy is the answer above, here in fractions of a vehicle. The NPV rule’s cost is simulated and the others are solved. Read a gap under ${formatPercent(tieShare(result))} as a tie.`}
      />
      <div class="columns">
        <ChartFigure
          title="The cost of a simpler strategy"
          subtitle="Present value, over the optimal policy’s"
          {...source}
          chart={extraCostChart(scenario, result)}
        />
        <ChartFigure
          title={largestPart(result)}
          subtitle="Fuel includes tax and what rented vehicles burn"
          {...source}
          chart={breakdownChart(scenario, result)}
          table={part("breakdown")}
        />
      </div>
      <Figure
        title={`An average year ${averagedOver(request)}`}
        subtitle={`With fuel at ${price} on average. “In use” is the share of the year that a vehicle runs.`}
        {...source}
        table={part("emissions", "use")}
      />
    </>
  );
}

export function Compare({ request }: ViewProps): JSX.Element {
  return (
    <JobView question={QUESTIONS.strategies(request)} doing="Comparing strategies" show={Figures} />
  );
}
