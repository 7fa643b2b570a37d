/** Finds room for a label inside a zone. Everything here is in pixels. */
import type { ChartArea } from "chart.js";
import type { Point } from "#fleetmix/report";
import { crossingsAt, isInside } from "#fleetmix/report";

export interface Box extends Point {
  width: number;
  height: number;
}

const SPOT_GAP = 6;

export function overlaps(a: Box, b: Box): boolean {
  return (
    2 * Math.abs(a.x - b.x) < a.width + b.width && 2 * Math.abs(a.y - b.y) < a.height + b.height
  );
}

/** A zone as it lies on the screen. */
export interface Region {
  holds(x: number, y: number): boolean;
  /** Its points that are in view, nearest to its middle first. */
  spots: Point[];
  /** In view, in square pixels. */
  size: number;
}

/** Thousands of points are tried on each redraw, so the outline is walked once for each row. */
export function regionOf(outline: readonly Point[], area: ChartArea): Region {
  const rows: number[][] = [];
  const holds = (x: number, y: number): boolean => {
    const row = Math.round(y);
    rows[row] ??= crossingsAt(outline, row);
    return isInside(rows[row], x);
  };
  const spots: Point[] = [];
  for (let y = area.top + SPOT_GAP / 2; y < area.bottom; y += SPOT_GAP) {
    for (let x = area.left + SPOT_GAP / 2; x < area.right; x += SPOT_GAP) {
      if (holds(x, y)) spots.push({ x, y });
    }
  }
  const mean = (axis: "x" | "y"): number =>
    spots.reduce((sum, spot) => sum + spot[axis], 0) / spots.length;
  const [x, y] = [mean("x"), mean("y")];
  const distance = (spot: Point): number => (spot.x - x) ** 2 + (spot.y - y) ** 2;
  spots.sort((a, b) => distance(a) - distance(b));
  return { holds, spots, size: spots.length * SPOT_GAP ** 2 };
}

export function inView({ x, y, width, height }: Box, area: ChartArea): boolean {
  const across = x - width / 2 >= area.left && x + width / 2 <= area.right;
  return across && y - height / 2 >= area.top && y + height / 2 <= area.bottom;
}

export function fitsIn({ holds }: Region, { x, y, width, height }: Box): boolean {
  return [-0.5, 0.5].every((across) =>
    [-0.5, 0.5].every((up) => holds(x + across * width, y + up * height)),
  );
}
