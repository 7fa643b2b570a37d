import type { Comparison } from "#fleetmix/analysis";
import { boughtBy, OPTIMAL } from "#fleetmix/analysis";
import { breakdownParts, formatOf, strategyLabel } from "#fleetmix/report";
import type { Scenario } from "#fleetmix/scenario";
import { RENTAL_TONE, type Tone, technologyTone } from "../../charts/palette.ts";
import type { ChartSpec } from "../../charts/spec.ts";

export function strategyTone({ technologies }: Scenario, id: string): Tone {
  const only = boughtBy(id);
  if (only !== undefined) return technologyTone(technologies, only);
  return id === OPTIMAL ? "ink" : "grey";
}

export function extraCostChart(scenario: Scenario, { strategies }: Comparison): ChartSpec {
  const others = strategies.slice(1).sort((a, b) => a.extraCost - b.extraCost);
  return {
    x: { label: "Strategy", values: others.map(({ id }) => strategyLabel(scenario, id)) },
    y: { label: "Extra cost", format: formatOf(scenario, "large-money") },
    series: [
      {
        label: "Extra cost",
        kind: "bar",
        values: others.map(({ extraCost }) => extraCost),
        tone: "grey",
        tones: others.map(({ id }) => strategyTone(scenario, id)),
      },
    ],
    horizontal: true,
    barValues: true,
    height: "short",
  };
}

/** The five kinds that every scenario has come first. Of those, only resale has a technology's colour. */
const PART_TONES: Tone[] = [
  "purple",
  "green",
  "gold",
  "ink",
  RENTAL_TONE,
  "pink",
  "sky",
  "brown",
  "blue",
  "orange",
];

export function breakdownChart(scenario: Scenario, result: Comparison): ChartSpec {
  const { strategies } = result;
  const parts = breakdownParts(result).map(([key, label], i) => ({
    label,
    kind: "bar" as const,
    values: strategies.map(({ breakdown }) => breakdown[key] ?? 0),
    tone: PART_TONES[i % PART_TONES.length],
  }));
  const visible = 5e-4 * Math.abs(strategies[0].expectedCost);
  return {
    x: { label: "Strategy", values: strategies.map(({ id }) => strategyLabel(scenario, id)) },
    y: { label: "Present value", format: formatOf(scenario, "large-money") },
    series: parts.filter(({ values }) => values.some((value) => Math.abs(value) >= visible)),
    horizontal: true,
    stacked: true,
    barValues: true,
    height: "short",
  };
}
