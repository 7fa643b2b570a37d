import type { DemandFit } from "#fleetmix/calibrate";
import { SHORT_MONTHS } from "#fleetmix/report";
import type { ChartSpec } from "../../charts/spec.ts";
import { yearsOf } from "../words.ts";

/** More months than this run together. */
export const MONTHS_SHOWN = 60;

export function historyChart(fit: DemandFit): ChartSpec {
  const months = fit.months.slice(-MONTHS_SHOWN);
  return {
    x: {
      label: "Month",
      values: months.map(({ month }) => yearsOf(month)),
      format: { style: "date" },
    },
    y: { label: "A month, as in the file", zero: false },
    series: [
      { label: "Actual", tone: "blue", values: months.map(({ value }) => value) },
      {
        label: "Trend and season",
        tone: "ink",
        dashed: true,
        values: months.map(({ fitted }) => fitted),
      },
    ],
    height: "short",
  };
}

export function indexChart({ seasonalIndex }: DemandFit): ChartSpec {
  return {
    x: { label: "Month", values: SHORT_MONTHS },
    y: { label: "Against an average month", format: { style: "percent", digits: 0, signed: true } },
    series: [
      {
        label: "Season",
        kind: "bar",
        tone: "blue",
        values: seasonalIndex.map((value) => value - 1),
      },
    ],
    height: "short",
  };
}

export function vehiclesChart(monthly: number[], before: number[]): ChartSpec {
  return {
    x: { label: "Month", values: SHORT_MONTHS },
    y: { label: "Vehicles needed", format: { digits: 1 } },
    series: [
      { label: "From the file", kind: "bar", tone: "blue", values: monthly },
      { label: "The scenario now", tone: "ink", dashed: true, values: before },
    ],
    height: "short",
  };
}
