import type { JSX } from "preact";
import { useMemo, useState } from "preact/hooks";
import type { DemandFit, DemandOptions } from "#fleetmix/calibrate";
import { formatPercent } from "#fleetmix/report";
import { MONTH_NAMES } from "#fleetmix/scenario";
import { ChartFigure } from "../../charts/ChartFigure.tsx";
import { Notice, type Stat, Stats } from "../../kit/feedback.tsx";
import { SelectField } from "../../kit/fields.tsx";
import { Step, Warnings, WindowFields } from "../parts.tsx";
import { type FitProps, useAnswer } from "../reader.ts";
import { historyChart, indexChart, MONTHS_SHOWN } from "./charts.ts";
import { VehiclesStep } from "./VehiclesStep.tsx";

const COMBINATIONS = [
  { value: "sum", label: "The sum of its dates, as for loads" },
  { value: "mean", label: "Their mean, as for vehicles in use" },
] as const;

function statsOf({ seasonalIndex: index, seasonal, noise, trendPerYear }: DemandFit): Stat[] {
  const end = (label: string, value: number): Stat => ({
    label,
    value: MONTH_NAMES[index.indexOf(value)],
    note: `${formatPercent(Math.abs(value - 1), 0)} ${value < 1 ? "below" : "above"} average`,
  });
  return [
    ...(seasonal
      ? [end("Busiest", Math.max(...index)), end("Quietest", Math.min(...index))]
      : [{ label: "Seasons", value: "None" }]),
    ...(trendPerYear === null
      ? []
      : [{ label: "Trend removed", value: formatPercent(trendPerYear, 1, true), note: "a year" }]),
    ...(noise === null
      ? []
      : [{ label: "Scatter left", value: formatPercent(noise), note: "of a month’s demand" }]),
  ];
}

function Seasons({ fit }: { fit: DemandFit }): JSX.Element {
  const [index, history] = useMemo(() => [indexChart(fit), historyChart(fit)], [fit]);
  return (
    <>
      <Stats items={statsOf(fit)} />
      <div class="columns">
        <ChartFigure title="The seasons" chart={index} />
        {fit.noise !== null && (
          <ChartFigure
            title={`How well they explain the ${fit.months.length > MONTHS_SHOWN ? "last five years" : "history"}`}
            chart={history}
          />
        )}
      </div>
    </>
  );
}

export function DemandSteps(props: FitProps): JSX.Element | null {
  const { file, options, reading } = props;
  const [settings, setSettings] = useState<DemandOptions>({});
  const { outcome } = useAnswer(file, [options, settings], (reader) =>
    reader.fitDemand(options, settings),
  );
  const change = (changes: DemandOptions): void => setSettings({ ...settings, ...changes });
  if (!outcome) return null;
  const { value: fit, refusal } = outcome;
  return (
    <>
      <Step title="Find the seasons">
        <div class="import-window">
          {reading.months.length > 12 && !reading.undated && (
            <WindowFields months={reading.months} window={settings} onChange={change} />
          )}
          {fit && reading.frequency !== "monthly" && (
            <SelectField
              label="A month is"
              options={COMBINATIONS}
              value={fit.averaged ? "mean" : "sum"}
              onChange={(value) => change({ averaged: value === "mean" })}
            />
          )}
        </div>
        {refusal && (
          <Notice kind="error" title="No seasons can be found">
            {refusal.message}
          </Notice>
        )}
        {fit && <Seasons fit={fit} />}
        {fit && <Warnings of={fit.warnings.slice(reading.warnings.length)} />}
      </Step>
      {fit && <VehiclesStep {...props} fit={fit} />}
    </>
  );
}
