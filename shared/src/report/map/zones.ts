/** The shapes that the four limit curves cut the plane of two technologies into. */
import type { Move } from "#fleetmix/policy";
import { type Edge, edgesOf, farOf, type Point } from "./edges.ts";
import type { MapView } from "./view.ts";

export interface Zone {
  /** What to do with the technology on each axis. */
  x: Move;
  y: Move;
  outline: Point[];
}

/** The nine zones, some perhaps empty or past `upTo`. The stay-put region is the last. */
export function zonesOf({ limits, ids, upTo, corners, coarse }: MapView): Zone[] {
  const far = farOf(upTo);
  const edges = edgesOf(limits, ids, upTo, coarse);
  const [a, b, c, d] = [corners.buy.buy, corners.buy.sell, corners.sell.sell, corners.sell.buy];
  const upright = ({ at, others }: Edge, from: Point, to: Point): Point[] => [
    from,
    ...others.filter((y) => y > from.y && y < to.y).map((y) => ({ x: at(y), y })),
    to,
  ];
  const level = ({ at, others }: Edge, from: Point, to: Point): Point[] => [
    from,
    ...others.filter((x) => x > from.x && x < to.x).map((x) => ({ x, y: at(x) })),
    to,
  ];
  const [left, right] = [upright(edges.x.buy, a, b), upright(edges.x.sell, d, c)];
  const [bottom, top] = [level(edges.y.buy, a, d), level(edges.y.sell, b, c)];
  const box = (corner: Point, x: number, y: number): Point[] => [
    corner,
    { x, y: corner.y },
    { x, y },
    { x: corner.x, y },
  ];
  return [
    { x: "buy", y: "buy", outline: box(a, 0, 0) },
    { x: "buy", y: "sell", outline: box(b, 0, far) },
    { x: "sell", y: "sell", outline: box(c, far, far) },
    { x: "sell", y: "buy", outline: box(d, far, 0) },
    { x: "buy", y: "keep", outline: [...left, { x: 0, y: b.y }, { x: 0, y: a.y }] },
    { x: "sell", y: "keep", outline: [...right, { x: far, y: c.y }, { x: far, y: d.y }] },
    { x: "keep", y: "buy", outline: [...bottom, { x: d.x, y: 0 }, { x: a.x, y: 0 }] },
    { x: "keep", y: "sell", outline: [...top, { x: c.x, y: far }, { x: b.x, y: far }] },
    {
      x: "keep",
      y: "keep",
      outline: [...left, ...top, ...right.toReversed(), ...bottom.toReversed()],
    },
  ];
}

/** Where the outline crosses the level line at `y`, from left to right. */
export function crossingsAt(outline: readonly Point[], y: number): number[] {
  const xs: number[] = [];
  let from = outline[outline.length - 1];
  for (const to of outline) {
    if (from.y > y !== to.y > y)
      xs.push(from.x + ((to.x - from.x) * (y - from.y)) / (to.y - from.y));
    from = to;
  }
  return xs.sort((a, b) => a - b);
}

/** Whether `x` lies inside the shape that has these crossings. */
export function isInside(crossings: readonly number[], x: number): boolean {
  return (crossings.findLastIndex((crossing) => crossing <= x) + 1) % 2 === 1;
}

export function contains(outline: readonly Point[], { x, y }: Point): boolean {
  return isInside(crossingsAt(outline, y), x);
}
