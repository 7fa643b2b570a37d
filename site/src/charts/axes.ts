import type { Scale, ScaleOptions } from "chart.js";
import { formatTick, roundTicks } from "#fleetmix/report";
import type { Surface } from "./engine.ts";
import type { Axis } from "./spec.ts";
import { wrap } from "./text.ts";

/** Pixels that a tick's label needs, with the space around it. */
const TICK_ROOM = { across: 52, up: 40 };

const isWhole = ({ format }: Axis): boolean =>
  format?.style === "year" || format?.style === "date" || (format?.digits === 0 && !format.style);

function ticksOf({ format }: Axis, { theme }: Surface) {
  return {
    color: theme.color("muted"),
    maxRotation: 0,
    autoSkip: false,
    callback: (value: number | string, _: number, ticks: { value: number }[]) =>
      formatTick(Number(value), format, Math.max(...ticks.map((tick) => Math.abs(tick.value)))),
  };
}

/** An axis that ends where its data do. Left alone, chart.js would count ticks from that end. */
export function numberAxis(axis: Axis, surface: Surface): ScaleOptions<"linear"> {
  const color = surface.theme.color("edge");
  return {
    type: "linear",
    min: axis.min,
    max: axis.max,
    border: { color },
    grid: { drawOnChartArea: false, offset: false, tickLength: 5, color },
    ticks: { ...ticksOf(axis, surface), padding: 2 },
    afterBuildTicks(scale: Scale) {
      const room = scale.isHorizontal()
        ? scale.width / TICK_ROOM.across
        : scale.height / TICK_ROOM.up;
      const values = roundTicks(scale.min, scale.max, Math.min(11, room), isWhole(axis));
      scale.ticks = values.map((value) => ({ value }));
    },
  } as ScaleOptions<"linear">;
}

/** The axis that values are read against: it has grid lines, and ends on one. */
export function valueAxis(axis: Axis, surface: Surface, sideways: boolean): ScaleOptions<"linear"> {
  const { theme, width } = surface;
  const most = sideways
    ? Math.max(3, Math.min(7, Math.floor((0.6 * width) / TICK_ROOM.across)))
    : 6;
  return {
    type: "linear",
    min: axis.min,
    max: axis.max,
    border: { display: false },
    grid: { tickLength: 0, color: ({ tick }) => theme.color(tick?.value === 0 ? "edge" : "grid") },
    ticks: {
      ...ticksOf(axis, surface),
      padding: 6,
      maxTicksLimit: most + 1,
      includeBounds: false,
      precision: isWhole(axis) ? 0 : undefined,
    },
  } as ScaleOptions<"linear">;
}

export function categoryAxis(
  names: string[],
  { theme, ctx, width }: Surface,
  sideways: boolean,
): ScaleOptions<"category"> {
  ctx.font = theme.font();
  const room = sideways ? width * 0.34 : Math.max(60, (width - 60) / names.length);
  const labels = names.map((name) => wrap(ctx, name, room, sideways ? 2 : 3));
  return {
    type: "category",
    border: { display: !sideways, color: theme.color("edge") },
    grid: { display: false },
    ticks: {
      color: theme.color(sideways ? "ink" : "muted"),
      autoSkip: !sideways,
      autoSkipPadding: 6,
      maxRotation: 0,
      callback: (index) => labels[Number(index)],
    },
  } as ScaleOptions<"category">;
}
