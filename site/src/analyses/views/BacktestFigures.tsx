import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import { backtestReport, keptFleetNote, monthText, partOf, strategyLabel } from "#fleetmix/report";
import { ChartFigure } from "../../charts/ChartFigure.tsx";
import { Figure } from "../../charts/Figure.tsx";
import { SelectField } from "../../kit/fields.tsx";
import { replayChart, replayCo2Chart } from "../charts/backtest.ts";
import type { Answered } from "../jobs/useJob.ts";
import { Finding } from "./JobView.tsx";

interface Props extends Answered<"backtest"> {
  /** Whose fleet is charted. */
  strategy?: string;
  onStrategy(id: string): void;
}

export function BacktestFigures({ request, result, strategy, onStrategy }: Props): JSX.Element {
  const { scenario } = request;
  const { strategies } = result;
  const shown = strategies.find(({ id }) => id === strategy) ?? strategies[0];
  const fleet = useMemo(() => replayChart(request, shown), [shown]);
  const co2 = useMemo(() => replayCo2Chart(scenario, result), [result]);
  const report = backtestReport(request, result);
  const source = { about: request, notes: report.notes };
  return (
    <>
      <Finding {...report} />
      <Figure
        title="What each strategy would have cost"
        subtitle={`Present values in ${monthText(result.from)}, less what the final fleet would sell for.`}
        {...source}
        table={partOf(report.table, "summary")}
      />
      <ChartFigure
        title="The fleet, month by month"
        subtitle={strategyLabel(scenario, shown.id)}
        {...source}
        controls={
          <SelectField
            inline
            label="Strategy"
            value={shown.id}
            onChange={onStrategy}
            options={strategies.map(({ id }) => ({
              value: id,
              label: strategyLabel(scenario, id),
            }))}
          />
        }
        chart={fleet}
      />
      <ChartFigure title="CO₂ emitted" {...source} chart={co2} />
      <Figure
        title="The fleet at the end"
        subtitle={keptFleetNote(scenario, result)}
        {...source}
        table={partOf(report.table, "final")}
      />
    </>
  );
}
