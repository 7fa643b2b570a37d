/** A chart's spec in the terms of chart.js. */
import type { ChartDataset, ChartOptions, ScriptableContext, TooltipItem } from "chart.js";
import { formatValue } from "#fleetmix/report";
import { annotate, labelRoom } from "./annotations.ts";
import { categoryAxis, numberAxis, valueAxis } from "./axes.ts";
import type { Kind, Picture, Surface } from "./engine.ts";
import { eventRoom } from "./events.ts";
import type { ChartSpec, Series } from "./spec.ts";
import { drawLabel } from "./text.ts";
import type { Theme } from "./theme.ts";

function barSet(series: Series, { color }: Theme): ChartDataset<Kind> {
  const { values, low, tone, tones, faint } = series;
  return {
    type: "bar",
    order: 2,
    data: values.map((value, i) => (low && value !== null ? [low[i] ?? 0, value] : value)),
    backgroundColor: values.map((_, i) => color(`${tones?.[i] ?? tone}-fill`, faint ? 0.4 : 1)),
    maxBarThickness: 44,
    categoryPercentage: 0.82,
  };
}

/** Half of the width that each category has. */
const halfSlot = ({ chart }: ScriptableContext<"line">): number =>
  chart.scales.x.width / (chart.data.labels?.length || 1) / 2;

function lineSet(series: Series, spec: ChartSpec, { color }: Theme): ChartDataset<Kind> {
  const { kind = "line", tone, faint } = series;
  const index = spec.series.indexOf(series);
  const area = kind === "area";
  const below = spec.series.findLastIndex((one, i) => i < index && one.kind === "area");
  return {
    type: "line",
    order: kind === "band" || area ? 3 : 1,
    data: series.values,
    stack: area ? "areas" : `line ${index}`,
    fill: area && (spec.stacked && below >= 0 ? below : "origin"),
    showLine: kind !== "points" && kind !== "limit",
    stepped: series.stepped,
    borderColor: color(tone, faint ? 0.45 : 1),
    backgroundColor:
      kind === "band" || area
        ? color(`${tone}-fill`, area && spec.stacked ? 0.9 : 0.26)
        : color(tone),
    borderWidth:
      kind === "band" || (area && spec.stacked) ? 0 : faint || series.dashed ? 1.5 : 2.25,
    borderDash: series.dashed ? [5, 4] : [],
    borderJoinStyle: "round",
    // Or a dot on the plot's edge would be cut in half.
    ...((series.dots || kind === "points") && { clip: 5 }),
    pointRadius: kind === "points" || series.dots ? 3 : 0,
    pointHoverRadius: kind === "band" ? 0 : 4,
    ...(kind === "limit" && {
      pointStyle: "line",
      pointRadius: halfSlot,
      pointHoverRadius: halfSlot,
      pointHoverBorderWidth: 2.25,
    }),
  };
}

/** One dataset for each series, in order, then the bands' lower edges. */
function datasets(spec: ChartSpec, theme: Theme): ChartDataset<Kind>[] {
  const sets = spec.series.map((series) =>
    series.kind === "bar" ? barSet(series, theme) : lineSet(series, spec, theme),
  );
  for (const [index, series] of spec.series.entries()) {
    if (series.kind !== "band" || !series.low) continue;
    const edge = lineSet(series, spec, theme);
    sets.push({ ...edge, data: series.low, stack: `edge ${index}`, fill: index });
  }
  return sets;
}

function tooltip({ x, y, series }: ChartSpec, { color }: Theme) {
  type Item = TooltipItem<Kind>;
  return {
    backgroundColor: color("raised", 0.97),
    borderColor: color("rule"),
    borderWidth: 1,
    titleColor: color("ink"),
    bodyColor: color("ink"),
    padding: 9,
    cornerRadius: 4,
    boxWidth: 8,
    boxHeight: 8,
    boxPadding: 4,
    filter: (item: Item) => series[item.datasetIndex]?.values[item.dataIndex] != null,
    callbacks: {
      title: ([item]: Item[]) => {
        const at = item ? x.values[item.dataIndex] : "";
        return typeof at === "string" && !x.titled
          ? at
          : `${x.label}: ${formatValue(at, x.format)}`;
      },
      label: ({ datasetIndex, dataIndex }: Item) => {
        const { label, low, values, whiskers } = series[datasetIndex];
        const span = (...ends: Series["values"][]): string =>
          ends.map((end) => formatValue(end[dataIndex], y.format)).join(" to ");
        const range = whiskers ? ` (${span(whiskers.low, whiskers.high)})` : "";
        return `${label}: ${low ? span(low, values) : span(values)}${range}`;
      },
    },
  };
}

export function pictureOf(spec: ChartSpec, surface: Surface): Picture {
  const { x, y, series, horizontal = false, stacked = false } = spec;
  const { theme } = surface;
  const hasBars = series.some(({ kind }) => kind === "bar");
  const named = typeof x.values[0] === "string";
  const titled = x.titled ?? (!named && !/year|date/.test(x.format?.style ?? ""));
  const title = (text: string) => ({ display: true, text, color: theme.color("muted") });
  const along = {
    ...(named ? categoryAxis(x.values as string[], surface, horizontal) : numberAxis(x, surface)),
    bounds: "data",
    offset: hasBars,
    stacked: stacked && hasBars,
    ...(titled && !horizontal && { title: title(x.label) }),
  };
  const ruled = [
    ...(spec.rules ?? []).filter(({ axis }) => axis === "y").map(({ value }) => value),
    ...series.flatMap(({ whiskers }) => (whiskers ? [...whiskers.low, ...whiskers.high] : [])),
  ];
  const across = {
    ...valueAxis(y, surface, horizontal),
    beginAtZero: y.zero ?? y.min === undefined,
    // Room for the value over the tallest bar.
    ...(spec.barValues && !horizontal && { grace: "8%" }),
    stacked,
    ...(ruled.length > 0 && { suggestedMin: Math.min(...ruled), suggestedMax: Math.max(...ruled) }),
    ...(horizontal && { title: title(y.label) }),
  };
  const options = {
    indexAxis: horizontal ? "y" : "x",
    layout: {
      padding: {
        top: horizontal ? 16 : 28 + eventRoom(spec, surface),
        right: labelRoom(spec, surface),
      },
    },
    interaction: { mode: "index", intersect: false, axis: horizontal ? "y" : "x" },
    scales: horizontal ? { x: across, y: along } : { x: along, y: across },
    plugins: { tooltip: tooltip(spec, theme) },
  };
  return {
    data: { labels: [...x.values], datasets: datasets(spec, theme) },
    options: options as ChartOptions<Kind>,
    over(chart) {
      const heading = { lines: [y.label], x: 0, y: 8, color: theme.color("muted"), weight: 400 };
      if (!horizontal) drawLabel(chart.ctx, theme, heading);
      annotate(chart, spec, surface);
    },
  };
}
