/** What is written on a chart: names at the ends of lines, values on bars, rules and marks. */
import type { Chart } from "chart.js";
import { formatValue } from "#fleetmix/report";
import type { Kind, Surface } from "./engine.ts";
import { drawEvents } from "./events.ts";
import { type ChartSpec, inLegend, type Series } from "./spec.ts";
import { drawLabel, type Label, spread, wrap } from "./text.ts";

const GAP = 7;

function pixelOf(chart: Chart<Kind>, spec: ChartSpec, at: number, value: number) {
  const [x, y] = spec.horizontal ? [value, at] : [at, value];
  return { x: chart.scales.x.getPixelForValue(x), y: chart.scales.y.getPixelForValue(y) };
}

function positionOf({ x }: ChartSpec, index: number): number {
  const value = x.values[index];
  return typeof value === "number" ? value : index;
}

const isStacked = (spec: ChartSpec, { kind }: Series): boolean =>
  spec.stacked === true && (kind === "area" || kind === "bar");

function endLabels(spec: ChartSpec, { ctx, theme, width }: Surface): Map<Series, string[]> {
  const named = spec.series.filter(({ faint, kind }) => !faint && kind !== "bar");
  if (inLegend(spec).length > 0 || spec.series.length < 2) return new Map();
  ctx.font = theme.font(600);
  const room = Math.max(64, Math.min(130, width * 0.2));
  return new Map(named.map((series) => [series, wrap(ctx, series.label, room)]));
}

function barEnds(spec: ChartSpec): { index: number; dataset: number; value: number }[] {
  if (!spec.barValues) return [];
  const bars = spec.series.filter(({ kind }) => kind === "bar");
  return spec.x.values.flatMap((_, index) => {
    const ends = bars.flatMap((series) => {
      const value = series.values[index];
      return value == null ? [] : [{ index, dataset: spec.series.indexOf(series), value }];
    });
    if (!spec.stacked || ends.length === 0) return ends;
    return [{ ...ends[0], value: ends.reduce((sum, { value }) => sum + value, 0) }];
  });
}

/** The margin that the labels need on the right. */
export function labelRoom(spec: ChartSpec, surface: Surface): number {
  const { ctx, theme } = surface;
  const texts = spec.horizontal
    ? barEnds(spec).map(({ value }) => formatValue(value, spec.y.format))
    : [...endLabels(spec, surface).values()].flat();
  ctx.font = theme.font(600);
  return GAP + 2 + Math.max(0, ...texts.map((text) => ctx.measureText(text).width));
}

function drawEndLabels(chart: Chart<Kind>, spec: ChartSpec, surface: Surface): void {
  const labels: Label[] = [];
  const early: Label[] = [];
  for (const [series, lines] of endLabels(spec, surface)) {
    const last = series.values.findLastIndex((value) => value !== null);
    if (last < 0) continue;
    const top = series.values[last] ?? 0;
    const below = spec.series
      .slice(0, spec.series.indexOf(series))
      .reduce((sum, one) => sum + (isStacked(spec, one) ? (one.values[last] ?? 0) : 0), 0);
    const low = series.low?.[last] ?? top;
    // A band's name sits near its top, clear of the line through its middle.
    const value = isStacked(spec, series) ? below + top / 2 : top - (top - low) * 0.1;
    const { x, y } = pixelOf(chart, spec, positionOf(spec, last), value);
    const color = surface.theme.color(series.tone);
    if (x < chart.chartArea.right - 40) {
      early.push({ lines: [series.label], x, y: y - 14, color, align: "center", halo: true });
    } else {
      const weight = series.kind === "band" ? 400 : 600;
      labels.push({ lines, x: chart.chartArea.right + GAP, y, color, weight });
    }
  }
  spread(labels, 0, chart.chartArea.bottom + 6);
  for (const label of [...labels, ...early]) drawLabel(chart.ctx, surface.theme, label);
}

function drawBarValues(chart: Chart<Kind>, spec: ChartSpec, { theme }: Surface): void {
  for (const { index, dataset, value } of barEnds(spec)) {
    const bar = chart.getDatasetMeta(dataset).data[index];
    const { series, stacked, horizontal } = spec;
    const reach = stacked
      ? series.reduce((sum, { values }) => sum + Math.max(0, values[index] ?? 0), 0)
      : Math.max(value, series[dataset].low?.[index] ?? 0);
    const end = pixelOf(chart, spec, index, reach);
    drawLabel(chart.ctx, theme, {
      lines: [formatValue(value, spec.y.format)],
      color: theme.color("ink"),
      ...(horizontal ? { x: end.x + GAP, y: bar.y } : { x: bar.x, y: end.y - 9, align: "center" }),
    });
  }
}

function drawWhiskers(chart: Chart<Kind>, { series }: ChartSpec, { ctx, theme }: Surface): void {
  ctx.save();
  ctx.fillStyle = theme.color("ink");
  for (const [dataset, { whiskers }] of series.entries()) {
    if (!whiskers) continue;
    for (const [i, { x }] of chart.getDatasetMeta(dataset).data.entries()) {
      const [top, bottom] = [whiskers.high[i], whiskers.low[i]].map((value) =>
        Math.round(chart.scales.y.getPixelForValue(value)),
      );
      if (bottom - top < 2) continue;
      ctx.fillRect(Math.round(x), top, 1, bottom - top);
      for (const y of [top, bottom - 1]) ctx.fillRect(Math.round(x) - 2, y, 5, 1);
    }
  }
  ctx.restore();
}

function drawRules(chart: Chart<Kind>, spec: ChartSpec, { theme }: Surface): void {
  const { ctx, chartArea: area } = chart;
  for (const { axis, value, label = "" } of spec.rules ?? []) {
    const { x, y } = pixelOf(chart, spec, value, value);
    const upright = (axis === "x") !== (spec.horizontal ?? false);
    const [at, from, to] = upright ? [x, area.left, area.right] : [y, area.top, area.bottom];
    if (at < from - 1 || at > to + 1) continue;
    ctx.save();
    ctx.strokeStyle = theme.color("muted");
    ctx.lineWidth = 1;
    ctx.setLineDash([3, 3]);
    ctx.beginPath();
    ctx.moveTo(upright ? x : area.left, upright ? area.top : y);
    ctx.lineTo(upright ? x : area.right, upright ? area.bottom : y);
    ctx.stroke();
    ctx.restore();
    const align = x > (area.left + area.right) / 2 ? "right" : "left";
    drawLabel(ctx, theme, {
      lines: [label],
      color: theme.color("muted"),
      weight: 400,
      halo: true,
      ...(upright
        ? { x: x + (align === "left" ? 5 : -5), y: area.top + (spec.horizontal ? -8 : 8), align }
        : { x: area.left + 4, y: y - 9 }),
    });
  }
}

function drawMarks(chart: Chart<Kind>, spec: ChartSpec, { theme }: Surface): void {
  const { ctx, chartArea: area } = chart;
  for (const mark of spec.marks ?? []) {
    const { x, y } = pixelOf(chart, spec, mark.x, mark.y);
    const color = theme.color(mark.tone ?? "ink");
    ctx.save();
    ctx.fillStyle = color;
    ctx.beginPath();
    ctx.arc(x, y, 4, 0, 2 * Math.PI);
    ctx.fill();
    ctx.restore();
    const align = x > (area.left + area.right) / 2 ? "right" : "left";
    const place = { x: x + (align === "left" ? 8 : -8), y: Math.max(area.top - 4, y - 12) };
    drawLabel(ctx, theme, { lines: [mark.label], ...place, align, color, halo: true });
  }
}

export function annotate(chart: Chart<Kind>, spec: ChartSpec, surface: Surface): void {
  for (const draw of [
    drawWhiskers,
    drawEvents,
    drawRules,
    drawEndLabels,
    drawBarValues,
    drawMarks,
  ]) {
    draw(chart, spec, surface);
  }
}
