import type { JSX } from "preact";
import type { TableData } from "#fleetmix/report";
import { Figure, type FigureProps } from "./Figure.tsx";
import { type ChartSpec, inLegend, tableOf } from "./spec.ts";
import { useDrawing } from "./useDrawing.ts";

const loadPainter = async () => (await import("./picture.ts")).pictureOf;

function Plot({ chart, label }: { chart: ChartSpec; label: string }): JSX.Element {
  const canvas = useDrawing(chart, loadPainter);
  const legend = inLegend(chart);
  return (
    <>
      {legend.length > 0 && (
        <ul class="legend">
          {legend.map((series, i) => (
            <li key={i} class={`tone-${series.tone}`}>
              <span
                class={
                  /line|limit/.test(series.kind ?? "line")
                    ? `swatch stroke${series.dashed ? " dashed" : ""}`
                    : "swatch"
                }
              />
              {series.label}
            </li>
          ))}
        </ul>
      )}
      <div class={`plot ${chart.height ?? "normal"}`}>
        <canvas ref={canvas} role="img" aria-label={`${label}. The table view has the figures.`} />
      </div>
      {chart.events && chart.events.length > 0 && (
        <ol class="events">
          {chart.events.map(({ label }, i) => (
            <li key={i}>{label}</li>
          ))}
        </ol>
      )}
    </>
  );
}

interface Props extends FigureProps {
  chart: ChartSpec;
  /** Replaces the table that is made from the chart. */
  table?: TableData;
}

export function ChartFigure({ chart, table, ...figure }: Props): JSX.Element {
  return (
    <Figure {...figure} table={table ?? tableOf(chart)}>
      <Plot chart={chart} label={figure.title} />
    </Figure>
  );
}
