import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import type { FanMonth } from "#fleetmix/analysis";
import { fuelPriceText, perFuel, span } from "#fleetmix/report";
import type { ResolvedRequest } from "#fleetmix/scenario";
import { displayOf } from "#fleetmix/scenario";
import { ChartFigure } from "./ChartFigure.tsx";
import type { FigureProps } from "./Figure.tsx";
import type { ChartSpec, Series } from "./spec.ts";
import { timeAxis } from "./time.ts";

interface Props extends Partial<FigureProps> {
  request: ResolvedRequest;
  /** From `priceFan`. */
  fan: FanMonth[];
}

function chartOf({ scenario, state }: ResolvedRequest, fan: FanMonth[]): ChartSpec {
  const shown = fan.length > 37 ? fan.filter((_, i) => i % 3 === 0 || i === fan.length - 1) : fan;
  const of = (key: keyof FanMonth): number[] => shown.map((month) => month[key]);
  const bands: Series[] = [
    { label: "9 in 10 futures", kind: "band", tone: "gold", low: of("p5"), values: of("p95") },
    { label: "Half of futures", kind: "band", tone: "gold", low: of("p25"), values: of("p75") },
  ];
  const certain = fan.every(({ p5, p95 }) => p5 === p95);
  return {
    x: timeAxis(state, of("elapsed")),
    y: {
      label: `Price ${perFuel(scenario)}`,
      format: { prefix: displayOf(scenario).currency, digits: 2 },
    },
    series: [...(certain ? [] : bands), { label: "Middle path", tone: "ink", values: of("p50") }],
  };
}

/** The fuel price outlook, as a fan. */
export function FanFigure({ request, fan, ...figure }: Props): JSX.Element {
  const chart = useMemo(() => chartOf(request, fan), [request, fan]);
  const { elapsed, p50 } = fan[fan.length - 1];
  return (
    <ChartFigure
      title="Where the fuel price may go"
      subtitle={`The outlook that the plan allows for, before any extra tax. Its middle path is at ${fuelPriceText(request.scenario, p50)} in ${span(elapsed)}.`}
      about={request}
      {...figure}
      chart={chart}
    />
  );
}
