import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import type { DemandFit, DemandOptions } from "#fleetmix/calibrate";
import { seasonFacts } from "#fleetmix/report";
import { ChartFigure } from "../../charts/ChartFigure.tsx";
import { Notice, Stats } from "../../kit/feedback.tsx";
import { SelectField } from "../../kit/fields.tsx";
import { Step, Warnings, WindowFields } from "../parts.tsx";
import { answersOf, type FitProps, useAnswer, windowOf } from "../reader.ts";
import { historyChart, indexChart, MONTHS_SHOWN } from "./charts.ts";
import { VehiclesStep } from "./VehiclesStep.tsx";

const COMBINATIONS = [
  { value: "sum", label: "The sum of its values, as for loads" },
  { value: "mean", label: "Their mean, as for vehicles in use" },
  { value: "rise", label: "Their rise, as for a running total" },
] as const;

function Seasons({ fit }: { fit: DemandFit }): JSX.Element {
  const [index, history] = useMemo(() => [indexChart(fit), historyChart(fit)], [fit]);
  return (
    <>
      <Stats items={seasonFacts(fit)} />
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
  const { file, options, reading, draft } = props;
  const [answers, set] = answersOf(draft);
  const { averaged, runningTotal } = answers;
  const settings: DemandOptions = { ...windowOf(answers, reading), averaged, runningTotal };
  const { outcome, stale } = useAnswer(file, [options, settings], (reader) =>
    reader.fitDemand(options, settings),
  );
  if (!outcome) return null;
  const { value: fit, refusal } = outcome;
  const used = fit ?? settings;
  return (
    <>
      <Step title="Find the seasons">
        <div class="import-window">
          {reading.months.length > 12 && !reading.undated && (
            <WindowFields months={reading.months} window={settings} onChange={set} />
          )}
          {!reading.undated && (
            <SelectField
              label="A month is"
              options={COMBINATIONS}
              value={used.runningTotal ? "rise" : used.averaged ? "mean" : "sum"}
              onChange={(value) =>
                set({ averaged: value === "mean", runningTotal: value === "rise" })
              }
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
      {fit && <VehiclesStep {...props} fit={fit} stale={stale} />}
    </>
  );
}
