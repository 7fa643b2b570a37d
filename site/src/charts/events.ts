/** A chart's events, as numbered badges above its plot: a line marks a step, and a bar a ramp. */
import type { Chart } from "chart.js";
import type { Kind, Surface } from "./engine.ts";
import type { ChartSpec } from "./spec.ts";
import { drawLabel } from "./text.ts";

const RADIUS = 8;
const LANE_HEIGHT = 2 * RADIUS + 3;
/** Any more would leave no room for the plot, so they share. */
const MOST_LANES = 7;

/** Each event's ends within the axis, and the lowest lane in which it touches no other. */
function placed({ events = [], x }: ChartSpec, { width }: Surface) {
  const [first, last] = [x.min ?? Number(x.values[0]), x.max ?? Number(x.values.at(-1))];
  const within = (value: number): number => Math.min(last, Math.max(first, value));
  // The plot is not laid out yet, but has at least half of the width.
  const gap = ((last - first) * LANE_HEIGHT) / (width / 2);
  const laneEnds: number[] = [];
  return events
    .map(({ from, at }, i) => ({ number: i + 1, start: within(from ?? at), end: within(at) }))
    .sort((a, b) => a.start - b.start)
    .map((event) => {
      const free = laneEnds.findIndex((end) => end + gap <= event.start);
      const lane = free < 0 ? laneEnds.length : free;
      laneEnds[lane] = event.end;
      return { ...event, lane: lane % MOST_LANES };
    });
}

/** The margin that the badges need above the plot. */
export function eventRoom(spec: ChartSpec, surface: Surface): number {
  return LANE_HEIGHT * Math.max(0, ...placed(spec, surface).map(({ lane }) => lane + 1));
}

export function drawEvents(chart: Chart<Kind>, spec: ChartSpec, surface: Surface): void {
  const { ctx, theme } = surface;
  const { top, bottom } = chart.chartArea;
  const badges = placed(spec, surface).map(({ number, start, end, lane }) => ({
    number,
    left: Math.round(chart.scales.x.getPixelForValue(start)),
    right: Math.round(chart.scales.x.getPixelForValue(end)),
    y: top - RADIUS - 3 - lane * LANE_HEIGHT,
  }));
  ctx.save();
  ctx.fillStyle = theme.color("muted", 0.5);
  for (const { left, right, y } of badges) {
    if (right > left) ctx.fillRect(left, y - 2, right - left, 4);
    else ctx.fillRect(left, y, 1, bottom - y);
  }
  ctx.fillStyle = theme.color("ink");
  for (const { number, left, right, y } of badges) {
    const x = (left + right) / 2;
    ctx.beginPath();
    ctx.arc(x, y, RADIUS, 0, 2 * Math.PI);
    ctx.fill();
    const look = { color: theme.color("paper"), align: "center", size: 11 } as const;
    drawLabel(ctx, theme, { lines: [`${number}`], x, y: y + 0.5, ...look });
  }
  ctx.restore();
}
