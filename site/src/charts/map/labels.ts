/** The words on the policy map. Everything here is in pixels. */
import type { ChartArea } from "chart.js";
import type { Point, Zone } from "#fleetmix/report";
import type { Surface } from "../engine.ts";
import { drawLabel, LINE_HEIGHT, wrap } from "../text.ts";
import { type Box, fitsIn, inView, overlaps, type Region } from "./placement.ts";

/** The radius of the fleet's handle. */
export const HANDLE = 11;
export const isNarrow = (area: ChartArea): boolean => area.width < 440;

interface Room {
  area: ChartArea;
  taken: Box[];
  /** A tag spares the small ones, for their names. */
  zones: Region[];
}

/** In square pixels: too little for both a tag and a name. */
const SMALL_ZONE = 7000;

/** Across and down from a point, in order of preference. */
const SIDES = [
  [1, -1],
  [1, 0],
  [0, -1],
  [-1, -1],
  [-1, 0],
  [1, 1],
  [0, 1],
  [-1, 1],
];

/** How far off, across and down: close by, else far enough to clear the arrow. */
const GAPS = [
  [1, 1],
  [4.5, 0.25],
  [0.5, 3],
];

/** A tag beside a point, on the first side with room. It adds itself to `taken`. */
export function tag(
  text: string,
  at: Point,
  dark: boolean,
  { area, taken, zones }: Room,
  surface: Surface,
): void {
  const { ctx, theme } = surface;
  ctx.font = theme.font(600);
  const lines = wrap(ctx, text, area.width / 2);
  const width = Math.max(...lines.map((line) => ctx.measureText(line).width)) + 12;
  const height = lines.length * LINE_HEIGHT + 7;
  const gap = dark ? 8 : HANDLE + 1;
  // On a small map, a tag far from the handle would seem to name something else.
  const sides = (!dark && isNarrow(area) ? GAPS.slice(0, 1) : GAPS)
    .flatMap(([wide, high]) =>
      SIDES.map(([across, down]) => ({
        x: at.x + across * (width / 2 + wide * gap),
        y: at.y + down * (height / 2 + high * gap),
        width,
        height,
      })),
    )
    .filter((box) => inView(box, area));
  const clashes = (side: Box): number => taken.filter((other) => overlaps(side, other)).length;
  const covers = ({ x, y }: Box): number =>
    [-0.5, 0, 0.5].reduce((sum, along) => {
      const zone = zones.find(({ holds }) => holds(x + along * width, y));
      return sum + (zone && zone.size < SMALL_ZONE ? 1 : 0);
    }, 0);
  const cost = (side: Box): number => 4 * clashes(side) + covers(side);
  const [box] = sides.sort((a, b) => cost(a) - cost(b));
  // The handle speaks for itself, so its tag gives way.
  if (!box || (!dark && clashes(box) > 0)) return;
  taken.push(box);
  ctx.beginPath();
  ctx.roundRect(box.x - width / 2, box.y - height / 2, width, height, 3);
  ctx.fillStyle = theme.color(dark ? "ink" : "raised", dark ? 1 : 0.92);
  ctx.fill();
  drawLabel(ctx, theme, {
    lines,
    ...box,
    color: theme.color(dark ? "paper" : "ink"),
    align: "center",
  });
}

/** Writes a zone's name inside it, near its middle and in few lines. A sliver goes unnamed. */
export function nameZone(
  zone: Zone & Region & { label: string },
  { area, taken }: Room,
  surface: Surface,
): void {
  const { ctx, theme } = surface;
  const weight = zone.x === "keep" && zone.y === "keep" ? 700 : 500;
  const size = isNarrow(area) ? 12 : 14;
  ctx.font = theme.font(weight, size);
  const { spots } = zone;
  if (spots.length === 0) return;
  const both = zone.x === zone.y && zone.x !== "keep";
  const cramped = zone.size < 2 * SMALL_ZONE || zone.label.length > 44;
  const label = both && cramped ? `${zone.x === "buy" ? "Buy" : "Sell"} both` : zone.label;
  const shapes = [300, 150, 120, 80, 60, 42, 28]
    .map((width) => wrap(ctx, label, width, 6))
    .filter((lines) => lines.join(" ") === label);
  const solid = taken.filter(({ width }) => width > HANDLE);
  // With a margin if it can be, then without; over the arrow or the zone's edge rather than unnamed.
  for (const [margin, obstacles, inside] of [
    [18, taken, true],
    [2, taken, true],
    [0, solid, true],
    [0, solid, false],
  ] as const) {
    const [best] = shapes
      .flatMap((lines) => {
        const width = Math.max(...lines.map((line) => ctx.measureText(line).width)) + margin;
        const height = lines.length * LINE_HEIGHT + margin / 2 - 2;
        const spot = spots.find(({ x, y }) => {
          const box = { x, y, width, height };
          const free = inView(box, area) && !obstacles.some((other) => overlaps(box, other));
          const core = { ...box, width: width / 2, height: height / 2 };
          return free && fitsIn(zone, inside ? box : core);
        });
        if (!spot) return [];
        const offCentre = Math.hypot(spot.x - spots[0].x, spot.y - spots[0].y);
        return [{ lines, ...spot, width, height, flaw: offCentre + LINE_HEIGHT * lines.length }];
      })
      .sort((a, b) => a.flaw - b.flaw);
    if (!best) continue;
    taken.push(best);
    const halo = obstacles === solid || zone.x === "sell" || zone.y === "sell";
    drawLabel(ctx, theme, {
      ...best,
      color: theme.color("ink"),
      align: "center",
      weight,
      size,
      halo,
    });
    return;
  }
}
