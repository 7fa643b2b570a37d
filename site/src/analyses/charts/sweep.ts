import type { Sweep, SweepPoint } from "#fleetmix/analysis";
import { measureKind, SOCIAL_COST_OF_CARBON } from "#fleetmix/analysis";
import { formatOf, inputLabel } from "#fleetmix/report";
import type { Scenario } from "#fleetmix/scenario";
import { displayOf } from "#fleetmix/scenario";
import type { ChartSpec, Series } from "../../charts/spec.ts";
import { eachTechnology } from "./simulate.ts";

/** `values` holds every value planned, so that the axis stands still while points arrive. */
export type PlannedSweep = Sweep & { values: number[] };

function frame(scenario: Scenario, { input, current, points, values: all }: PlannedSweep) {
  const { label, unit } = inputLabel(scenario, input);
  return {
    x: { label, format: formatOf(scenario, unit), values: all, min: all[0], max: all.at(-1) },
    rules: current === null ? [] : [{ axis: "x" as const, value: current, label: "As entered" }],
    line: (read: (point: SweepPoint) => number | null | undefined) => ({
      dots: true,
      values: all.map((at) => {
        const point = points.find(({ value }) => value === at);
        return (point && read(point)) ?? null;
      }),
    }),
  };
}

export function sweepFleetChart(
  scenario: Scenario,
  sweep: PlannedSweep,
  key: "target" | "purchasesPerYear",
): ChartSpec {
  const { line, ...axes } = frame(scenario, sweep);
  const series = eachTechnology(scenario, (id, label, tone) => ({
    label,
    tone,
    ...line((point) => point[key][id]),
  }));
  return { ...axes, y: { label: "Vehicles", format: { digits: 1 } }, series };
}

export function sweepFigureChart(
  scenario: Scenario,
  sweep: PlannedSweep,
  key: "expectedCost" | "co2TonnesPerYear" | "optionValue",
): ChartSpec {
  const { line, ...axes } = frame(scenario, sweep);
  const isCo2 = key === "co2TonnesPerYear";
  const label = isCo2 ? "Tonnes a year" : "Present value";
  const series: Series = { label, tone: isCo2 ? "ink" : "purple", ...line((point) => point[key]) };
  const known = series.values.filter((value) => value !== null);
  const [least, most] = [Math.min(...known), Math.max(...known)];
  // An axis that spans less than this would blow rounding up into a trend.
  const margin = 0.01 * Math.abs(most);
  const range = most - least < margin ? { min: least - margin, max: most + margin } : {};
  const format = formatOf(scenario, isCo2 ? "amount" : "money");
  return {
    ...axes,
    y: { label, format, zero: false, ...range },
    series: [series],
    height: "short",
  };
}

type Total = "tonnesAvoided" | "publicCost" | "fleetCost";

/** The effect is measured from 0, where it is nothing. */
const effectOn =
  (key: Total) =>
  ({ value, effect }: SweepPoint) =>
    value === 0 ? 0 : effect?.[key];

export function effectTonnesChart(scenario: Scenario, sweep: PlannedSweep): ChartSpec {
  const { line, ...axes } = frame(scenario, sweep);
  const series: Series = {
    label: "Tonnes of CO₂ avoided",
    tone: "ink",
    ...line(effectOn("tonnesAvoided")),
  };
  return { ...axes, y: { label: "Tonnes" }, series: [series], height: "short" };
}

export function effectCostChart(scenario: Scenario, sweep: PlannedSweep): ChartSpec {
  const { line, ...axes } = frame(scenario, sweep);
  return {
    ...axes,
    y: { label: "Cost", format: formatOf(scenario, "large-money") },
    series: [
      {
        label: "The public",
        heading: "Public money spent",
        tone: "purple",
        ...line(effectOn("publicCost")),
      },
      {
        label: "The fleet",
        heading: "Cost to the fleet",
        tone: "gold",
        ...line(effectOn("fleetCost")),
      },
    ],
    height: "short",
  };
}

export function abatementChart(scenario: Scenario, sweep: PlannedSweep): ChartSpec {
  const { line, x } = frame(scenario, sweep);
  const all = line(({ abatement }) => abatement?.costPerTonne);
  const extra = line(({ abatement }) => abatement?.costPerTonneOnExtra);
  const series: Series[] =
    measureKind(sweep.input) === "subsidy"
      ? [
          { label: "Paid on all vehicles", tone: "purple", ...all },
          { label: "On extra vehicles only", tone: "gold", ...extra },
        ]
      : [{ label: "Extra bill for fuel and carbon", tone: "purple", ...all }];
  const { dollars } = SOCIAL_COST_OF_CARBON[2];
  const harm = {
    axis: "y" as const,
    value: dollars,
    label: `Harm done by a tonne: $${dollars} (US EPA)`,
  };
  return {
    x,
    y: { label: "For each tonne avoided", format: formatOf(scenario, "money") },
    series,
    rules: displayOf(scenario).currency === "$" ? [harm] : [],
  };
}
