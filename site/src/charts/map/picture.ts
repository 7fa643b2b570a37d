/** The policy map: buying is a wash of the technology's colour, and selling a hatch of it. */
import type { Chart, ChartArea, ChartOptions } from "chart.js";
import type { Move } from "#fleetmix/policy";
import type { Point, Zone } from "#fleetmix/report";
import { numberAxis } from "../axes.ts";
import type { Kind, Picture, Surface } from "../engine.ts";
import type { Tone } from "../palette.ts";
import { drawLabel } from "../text.ts";
import { HANDLE, isNarrow, nameZone, tag } from "./labels.ts";
import { type Box, regionOf } from "./placement.ts";

export interface MapData {
  /** One for a single technology, whose map is a strip. */
  axes: { label: string; tone: Tone }[];
  upTo: number;
  zones: (Zone & { label: string })[];
  fleet: Point;
  target: Point;
  targetLabel: string;
  /** Told where the plot lies, so that the fleet's handle can be laid over it. */
  onFrame(area: ChartArea): void;
}

const staysPut = ({ x, y }: Zone): boolean => x === "keep" && y === "keep";

function trace(ctx: CanvasRenderingContext2D, points: Point[]): void {
  ctx.beginPath();
  for (const { x, y } of points) ctx.lineTo(x, y);
  ctx.closePath();
}

const HATCH_GAP = 8;

/** A tile, since stroking each line through a clip is slow without a graphics card. */
function hatching(
  ctx: CanvasRenderingContext2D,
  color: string,
  rising: boolean,
): CanvasPattern | null {
  const side = Math.round(HATCH_GAP * ctx.getTransform().a);
  const tile = Object.assign(document.createElement("canvas"), { width: side, height: side });
  const pen = tile.getContext("2d");
  if (!pen) return null;
  pen.strokeStyle = color;
  pen.lineWidth = side / HATCH_GAP;
  for (const x of [-side, 0, side]) {
    pen.moveTo(x, rising ? side : 0);
    pen.lineTo(x + side, rising ? 0 : side);
  }
  pen.stroke();
  const pattern = ctx.createPattern(tile, "repeat");
  pattern?.setTransform(new DOMMatrix().scale(1 / ctx.getTransform().a));
  return pattern;
}

function paintZones(zones: Zone[], { axes }: MapData, area: ChartArea, { ctx, theme }: Surface) {
  ctx.save();
  ctx.beginPath();
  ctx.rect(area.left, area.top, area.width, area.height);
  ctx.clip();
  ctx.lineJoin = "round";
  // Two washes would mix to mud, so buying both has a colour of its own.
  const both = (["purple", "gold", "green"] as const).find((one) =>
    axes.every(({ tone }) => tone !== one),
  );
  const hatches = new Map(
    axes.map(({ tone }, axis) => [
      tone,
      hatching(ctx, theme.color(`${tone}-fill`, 0.5), axis === 0),
    ]),
  );
  for (const zone of zones) {
    const tones = (move: Move): Tone[] =>
      axes.filter((_, axis) => [zone.x, zone.y][axis] === move).map(({ tone }) => tone);
    const [bought, alsoBought] = tones("buy");
    if (bought) {
      trace(ctx, zone.outline);
      ctx.fillStyle = theme.color(`${(alsoBought && both) ?? bought}-fill`, 0.34);
      ctx.fill();
    }
    for (const tone of tones("sell")) {
      trace(ctx, zone.outline);
      ctx.fillStyle = hatches.get(tone) ?? theme.color("grid");
      ctx.fill();
    }
  }
  for (const zone of zones) {
    trace(ctx, zone.outline);
    ctx.fillStyle = theme.color("raised");
    ctx.strokeStyle = theme.color(staysPut(zone) ? "ink" : "paper");
    ctx.lineWidth = 1.5;
    if (staysPut(zone)) ctx.fill();
    ctx.stroke();
  }
  ctx.restore();
}

/** Returns the room that the arrow takes up. */
function paintArrow(from: Point, to: Point, { ctx, theme }: Surface): Box[] {
  const length = Math.hypot(to.x - from.x, to.y - from.y);
  if (length < 2) return [];
  ctx.save();
  ctx.translate(to.x, to.y);
  ctx.rotate(Math.atan2(to.y - from.y, to.x - from.x));
  ctx.fillStyle = theme.color("ink");
  if (length > HANDLE + 16) {
    ctx.fillRect(HANDLE - length, -1, length - HANDLE - 15, 2);
    trace(ctx, [
      { x: -7, y: 0 },
      { x: -18, y: -5 },
      { x: -18, y: 5 },
    ]);
    ctx.fill();
  }
  ctx.beginPath();
  ctx.arc(0, 0, 5, 0, 2 * Math.PI);
  ctx.fillStyle = theme.color("raised");
  ctx.strokeStyle = theme.color("ink");
  ctx.lineWidth = 2.5;
  ctx.fill();
  ctx.stroke();
  ctx.restore();
  const count = Math.ceil(length / 8);
  return Array.from({ length: count + 1 }, (_, i) => ({
    x: from.x + ((to.x - from.x) * i) / count,
    y: from.y + ((to.y - from.y) * i) / count,
    width: 6,
    height: 6,
  }));
}

function paint({ scales, chartArea: area }: Chart<Kind>, data: MapData, surface: Surface): void {
  const pixel = ({ x, y }: Point): Point => ({
    x: area.left + (area.width * x) / scales.x.max,
    y: area.bottom - (area.height * y) / scales.y.max,
  });
  const zones = data.zones.map((zone) => {
    const outline = zone.outline.map(pixel);
    return { ...zone, outline, ...regionOf(outline, area) };
  });
  const [fleet, target] = [pixel(data.fleet), pixel(data.target)];
  paintZones(zones, data, area, surface);
  const arrow = paintArrow(fleet, target, surface);
  const taken = [{ ...fleet, width: 2 * HANDLE, height: 2 * HANDLE }, ...arrow];
  const room = { area, taken, zones };
  const goal = isNarrow(area) ? "Target" : data.targetLabel;
  if (arrow.length > 0) tag(goal, target, true, room, surface);
  tag(isNarrow(area) ? "Now" : "Your fleet", fleet, false, room, surface);
  for (const zone of zones) nameZone(zone, room, surface);
  // On paper the canvas may be scaled, and the handle that lies over it would miss its place.
  if (matchMedia("print").matches) {
    surface.ctx.beginPath();
    surface.ctx.arc(fleet.x, fleet.y, 7, 0, 2 * Math.PI);
    surface.ctx.fillStyle = surface.theme.color("ink");
    surface.ctx.fill();
  }
  data.onFrame(area);
}

export function mapPicture(data: MapData, surface: Surface): Picture {
  const { ctx, theme } = surface;
  const [across, up] = data.axes;
  const axis = numberAxis({ label: "", min: 0, max: data.upTo }, surface);
  const color = theme.color(across.tone);
  const title = { display: true, text: across.label, align: "end", color, font: { weight: 600 } };
  const options = {
    events: [],
    layout: { padding: { top: up ? 28 : 0, right: 6, left: up ? 0 : 6 } },
    scales: { x: { ...axis, title }, y: { ...axis, display: !!up } },
  };
  return {
    data: { datasets: [] },
    options: options as ChartOptions<Kind>,
    over(chart) {
      if (up) drawLabel(ctx, theme, { lines: [up.label], x: 0, y: 8, color: theme.color(up.tone) });
      paint(chart, data, surface);
    },
  };
}
