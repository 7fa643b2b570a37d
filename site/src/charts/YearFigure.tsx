import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import type { PathMonth } from "#fleetmix/analysis";
import { SHORT_MONTHS } from "#fleetmix/report";
import type { ResolvedRequest } from "#fleetmix/scenario";
import { countOf } from "#fleetmix/scenario";
import { ChartFigure } from "./ChartFigure.tsx";
import type { FigureProps } from "./Figure.tsx";
import { RENTAL_TONE, technologyTone } from "./palette.ts";
import { type ChartSpec, type Series, tableOf } from "./spec.ts";

interface Props extends Partial<FigureProps> {
  request: ResolvedRequest;
  /** From `yearAhead`. */
  year: PathMonth[];
}

const sum = (values: number[]): number => values.reduce((total, value) => total + value, 0);

function chartOf({ scenario: { technologies } }: ResolvedRequest, year: PathMonth[]): ChartSpec {
  const own = technologies.map(({ id, name }) => ({
    label: name,
    tone: technologyTone(technologies, id),
    values: year.map(({ run }) => countOf(run, id)),
    held: sum(year.map(({ fleet }) => countOf(fleet, id))),
  }));
  // The hardest worked at the bottom, as the base that the others top up.
  const use = ({ values, held }: (typeof own)[number]): number => sum(values) / (held || 1);
  const rented = { label: "Rented", tone: RENTAL_TONE, values: year.map(({ rented }) => rented) };
  const bars = [...own.sort((a, b) => use(b) - use(a)), rented]
    .filter(({ values }) => values.some((value) => value >= 0.05))
    .map(({ label, tone, values }): Series => ({ label, tone, values, kind: "bar" }));
  const owned = year.map(({ fleet }) => sum(Object.values(fleet)));
  return {
    x: { label: "Month", values: year.map(({ month }) => SHORT_MONTHS[month - 1]) },
    y: { label: "Vehicles at work", format: { digits: 1 } },
    series: [...bars, { label: "Owned", tone: "ink", values: owned, dashed: true }],
    stacked: true,
  };
}

/** The coming year's demand, and which vehicles serve it. */
export function YearFigure({ request, year, ...figure }: Props): JSX.Element {
  const chart = useMemo(() => chartOf(request, year.slice(0, 12)), [request, year]);
  const { columns, rows } = tableOf(chart);
  const trades = (["bought", "sold"] as const)
    .flatMap((key) =>
      request.scenario.technologies.map(({ id, name }) => ({
        label: `${name}, ${key}`,
        format: chart.y.format,
        values: rows.map((_, i) => countOf(year[i][key], id)),
      })),
    )
    .filter(({ values }) => values.some((value) => value >= 0.05));
  return (
    <ChartFigure
      title="Which vehicles do the work"
      subtitle="The year ahead under this plan, if fuel follows its middle path. Vehicles owned but not at work stand idle."
      about={request}
      {...figure}
      chart={chart}
      table={{
        columns: [
          ...columns.toSpliced(1, 0, { label: "Needed", format: chart.y.format }),
          ...trades,
        ],
        rows: rows.map((row, i) => [
          ...row.toSpliced(1, 0, year[i].demand),
          ...trades.map(({ values }) => values[i]),
        ]),
      }}
    />
  );
}
