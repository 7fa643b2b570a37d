import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import type { DemandFit, DemandOptions } from "#fleetmix/calibrate";
import { applyDemand, vehiclesOf } from "#fleetmix/calibrate";
import { checkWork } from "#fleetmix/policy";
import { appliedDemandSentence, formatPercent, formatValue } from "#fleetmix/report";
import type { ResolvedRequest } from "#fleetmix/scenario";
import { FleetmixError } from "#fleetmix/scenario";
import { ChartFigure } from "../../charts/ChartFigure.tsx";
import { Button } from "../../kit/Button.tsx";
import { Notice } from "../../kit/feedback.tsx";
import { CheckField, SelectField } from "../../kit/fields.tsx";
import { NumberField } from "../../kit/NumberField.tsx";
import { Step } from "../parts.tsx";
import { answersOf, type FitProps, isTyping } from "../reader.ts";
import { vehiclesChart } from "./charts.ts";

const SCALES = [
  { value: "peak", label: "The vehicles needed at the peak" },
  { value: "load", label: "What one vehicle carries" },
  { value: "vehicles", label: "Nothing: these are vehicles" },
] as const;

/** The request with the new demand, or why the solver would not take it. */
function attempt(
  request: ResolvedRequest,
  fit: DemandFit,
  options: DemandOptions,
): ResolvedRequest | string | undefined {
  try {
    const demand = vehiclesOf(fit, options);
    const next = demand && applyDemand(request, demand);
    if (next) checkWork(next);
    return next;
  } catch (error) {
    if (error instanceof FleetmixError) return error.errors[0].message;
    throw error;
  }
}

const positive = (value: number): string | undefined =>
  value > 0 ? undefined : "Enter a number above 0.";

export function VehiclesStep({
  request,
  onApply,
  reading,
  draft,
  fit,
  stale,
}: FitProps & { fit: DemandFit; stale: boolean }): JSX.Element {
  const before = request.scenario.demand.monthly;
  const [answers, set] = answersOf(draft);
  const { peakVehicles: peak = Math.max(...before) || undefined, loadPerVehicle: load } = answers;
  const {
    scale = reading.countsVehicles ? "vehicles" : "peak",
    noisy = true,
    flat = false,
  } = answers;
  const next = useMemo(() => {
    const seasonalIndex =
      flat && !fit.seasonal ? fit.seasonalIndex.map(() => 1) : fit.seasonalIndex;
    const options = {
      peak: { peakVehicles: peak },
      load: { loadPerVehicle: load },
      vehicles: { loadPerVehicle: 1 },
    }[scale];
    return attempt(request, { ...fit, seasonalIndex, noise: noisy ? fit.noise : null }, options);
  }, [request, fit, scale, peak, load, noisy, flat]);
  const ready = typeof next === "object" && !isTyping(draft, scale) ? next : undefined;
  const summary = ready ? appliedDemandSentence(ready, request) : "";
  const chart = useMemo(
    () => ready && vehiclesChart(ready.scenario.demand.monthly, before),
    [ready],
  );
  return (
    <Step title="Turn it into vehicles">
      <div class="field-grid">
        <SelectField
          label="What you know"
          options={SCALES}
          value={scale}
          onChange={(value) => set({ scale: value })}
        />
        {scale === "peak" && (
          <NumberField
            label="In the busiest month"
            inline={false}
            suffix="vehicles"
            value={peak}
            check={positive}
            draft={draft}
            name="peak"
            kind="amount"
            onChange={(peakVehicles) => set({ peakVehicles })}
          />
        )}
        {scale === "load" && (
          <NumberField
            label="One vehicle’s load"
            inline={false}
            suffix="a month"
            help={`In the file’s unit, with the vehicle fully used. An average month of the latest year comes to ${formatValue(fit.level)}.`}
            value={load}
            check={positive}
            draft={draft}
            name="load"
            kind="amount"
            onChange={(loadPerVehicle) => set({ loadPerVehicle })}
            onClear={() => set({ loadPerVehicle: undefined })}
          />
        )}
      </div>
      {(fit.noise !== null || !fit.seasonal) && (
        <div class="preview-checks import-checks">
          {!fit.seasonal && (
            <CheckField
              label="Use the same demand in every month"
              value={flat}
              onChange={(value) => set({ flat: value })}
            />
          )}
          {fit.noise !== null && (
            <CheckField
              label={`Plan for the scatter of ${formatPercent(fit.noise)} as well`}
              value={noisy}
              onChange={(value) => set({ noisy: value })}
            />
          )}
        </div>
      )}
      {typeof next === "string" && (
        <Notice kind="error" title="This cannot be planned">
          {next}
        </Notice>
      )}
      {chart && <ChartFigure title="Vehicles needed each month" about={ready} chart={chart} />}
      {typeof next !== "string" && (
        <p class={ready ? undefined : "muted"}>{summary || "Enter the number above first."}</p>
      )}
      <p>
        <Button
          kind="primary"
          disabled={!ready || stale}
          onClick={() => ready && onApply(ready, summary)}
        >
          Plan with this demand
        </Button>
      </p>
    </Step>
  );
}
